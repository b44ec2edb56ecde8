import type { CaptureEvent } from '../capture/capture';
import { writeEvent, writeHeader } from '../capture/esclog/writer';
import type { TrafficEntry } from '../capture/traffic-entry';
import type { Model } from '../emulator/model';
import { idOf } from '../emulator/models';
import { toBytes } from '../emulator/notation';
import { findEmulation } from '../emulator/setup/setup';

/** A traffic log's entries as an `.esclog`, which starts from the state that the terminal was in. */
export function trafficEsclog(model: Model, entries: readonly TrafficEntry[]): string {
  const [first] = entries;
  if (first?.kind !== 'checkpoint') throw new RangeError('Traffic must start at a checkpoint.');
  const events = entries.flatMap((entry): CaptureEvent[] => {
    const time = entry.time - first.time;
    if (entry.kind !== 'checkpoint') return [{ kind: entry.kind, bytes: toBytes(entry.bytes), time }];
    const isNeeded = entry.isChange || entry === first;
    return isNeeded ? [{ kind: 'state', model: model.id, snapshot: entry.snapshot, time }] : [];
  });
  const emulation = findEmulation(model, first.snapshot.setup.emulation);
  return writeHeader({ terminal: idOf({ model, emulation }) }) + events.map(writeEvent).join('');
}
