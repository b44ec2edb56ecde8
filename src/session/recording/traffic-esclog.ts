import { toBytes } from '../../basics';
import { type CaptureEvent, type TrafficEntry, versionFor, writeEvent, writeHeader } from '../../capture';
import { findEmulation, idOf, type Model } from '../../emulator';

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
  const header = { terminal: idOf({ model, emulation }) };
  return writeHeader(header, versionFor(header, events)) + events.map(writeEvent).join('');
}
