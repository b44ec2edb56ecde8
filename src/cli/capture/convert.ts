import {
  type CaptureEvent,
  CapturePlayer,
  type CaptureStream,
  changesTerminal,
  type Exporter,
  FitCheck,
  overriddenHeader,
  type Overrides,
  TranscriptExporter,
  versionFor,
  writeEvent,
  writeHeader,
} from '../../capture';
import { AsciicastExporter } from '../../session';
import { UsageError } from '../errors';
import { standardOutput, write } from '../output';
import { type CaptureOptions, withCapture } from './open-capture';
import { noteMisfit } from './play-checked';

export interface ConvertOptions extends CaptureOptions {
  to: 'raw' | 'esclog' | 'text' | 'asciicast';
}

/** In characters. Writing each of an exporter's parts by itself would cost more than making it. */
const WRITE_LENGTH = 64 * 1024;

export function convert(file: string, options: ConvertOptions): Promise<void> {
  if (options.to === 'raw' && standardOutput().isTTY)
    throw new UsageError(
      'Your terminal would obey the raw bytes. Send them to a file with "> FILE", or to a pipe.',
    );
  const writers = {
    raw: writeRaw,
    esclog: writeEsclog,
    text: exportWith(TranscriptExporter),
    asciicast: exportWith(AsciicastExporter),
  };
  return withCapture(file, options, writers[options.to]);
}

async function writeRaw({ batches }: CaptureStream): Promise<void> {
  for await (const events of batches)
    for (const event of events) if (event.kind === 'received') await write(event.bytes);
}

async function writeEsclog({ header, batches }: CaptureStream, overrides: Overrides): Promise<void> {
  const keepsStates = !changesTerminal(header, overrides);
  const chosen = overriddenHeader(header, overrides);
  // The version comes first, so only the log's own word can speak for its later states.
  const least = (keepsStates ? header.version : undefined) ?? 1;
  const start = (events: CaptureEvent[]) => writeHeader(chosen, Math.max(least, versionFor(chosen, events)));
  let hasStarted = false;
  for await (const batch of batches) {
    const events = batch.filter(({ kind }) => kind !== 'state' || keepsStates);
    if (!hasStarted) await write(start(events));
    hasStarted = true;
    for (const event of events) await write(writeEvent(event));
  }
  if (!hasStarted) await write(start([]));
}

const exportWith =
  (Kind: new (player: CapturePlayer) => Exporter) =>
  async ({ header, batches }: CaptureStream, overrides: Overrides): Promise<void> => {
    const player = new CapturePlayer(header, overrides);
    const exporter = new Kind(player);
    const check = new FitCheck(player.terminal, header, overrides);
    for await (const events of batches) {
      let text = '';
      for (const event of events) {
        check.add(event);
        for (const part of exporter.add(event)) {
          text += part;
          if (text.length < WRITE_LENGTH) continue;
          await write(text);
          text = '';
        }
      }
      await write(text);
    }
    await write(exporter.finish());
    await noteMisfit(check);
  };
