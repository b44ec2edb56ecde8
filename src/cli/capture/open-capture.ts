import { createReadStream, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  CaptureError,
  type CaptureHeader,
  type CaptureStream,
  changesTerminal,
  FORMAT_NAMES,
  type FormatName,
  FORMATS,
  MAX_TIMING_SIZE,
  overriddenHeader,
  type Overrides,
  parseAssignment,
  parseSize,
  REFERENCE_TERMINAL,
  streamCapture,
  type StreamChoice,
  terminalIdOf,
  unpack,
} from '../../capture';
import { type Model, MODELS, terminalType } from '../../emulator';
import { readLimited } from '../../session';
import { chooseTerminal, type TerminalChoice } from '../choose-terminal';
import { asInput, asUsage, InputError, note, UsageError } from '../errors';
import { lengthOfFile, readChunks } from './read-chunks';
import { followSizes } from './sizes';

export interface CaptureOptions extends TerminalChoice {
  set?: string[];
  size?: string;
  format?: string;
  timing?: string;
  stream?: string;
  json?: boolean;
  /** The format to write. */
  to?: string;
  /** The command needs only the bytes, and no terminal for them. */
  playsNothing?: boolean;
}

const CHUNK_SIZE = 128 * 1024;

/** Opens a capture as the options say, and hands it to `use`. A fault in it becomes an `InputError`. */
export async function withCapture(
  file: string,
  options: CaptureOptions,
  use: (capture: CaptureStream, overrides: Overrides) => Promise<void>,
  bytes: 'kept' | 'used at once' = 'kept',
): Promise<void> {
  const name = file === '-' ? 'standard input' : file;
  const format = chooseFormat(options);
  const { stream } = options;
  const overrides = await chooseTerminal(options);
  const timing = options.timing === undefined ? undefined : await readTiming(options.timing);
  let reused: Uint8Array | undefined;
  const chunks = readChunks(file, name, () => reused ?? new Uint8Array(CHUNK_SIZE));
  try {
    const capture = await streamCapture(chunks, {
      format,
      timing,
      stream,
      fileName: file === '-' ? undefined : file,
      length: lengthOfFile(file),
    });
    if (stream !== undefined && capture.format !== 'strace' && capture.format !== 'socat')
      throw new UsageError(
        `${name} is read as ${FORMATS[capture.format].title}, which has one stream. Leave out --stream.`,
      );
    if (capture.alternatives.length > 0) note(`${name}: ${describeDoubt(capture)}`);
    await loadOwnTable(capture.header, overrides, dirname(file));
    if (!options.playsNothing && options.to !== 'raw')
      await settleTerminal(capture, overrides, options, (message) => note(`${name}: ${message}`));
    // Fresh memory for each read costs as much as decoding it. Other formats' readers hold on to theirs.
    if (bytes === 'used at once' && capture.format === 'raw' && !capture.isCompressed)
      reused = new Uint8Array(CHUNK_SIZE);
    await use(capture, overrides);
    const { warnings, streams } = capture.report();
    if (streams && stream === undefined) note(`${name}: ${describeStreams(streams)}`);
    for (const warning of warnings) note(`${name}: ${warning}`);
  } catch (error) {
    throw error instanceof CaptureError ? new InputError(error.describe(name)) : error;
  } finally {
    await chunks.return(undefined);
  }
}

/** Detects the terminal if nothing names one, and puts `--set` and `--size` into the overrides. */
async function settleTerminal(
  capture: CaptureStream,
  overrides: Overrides,
  { set = [], size }: CaptureOptions,
  say: (message: string) => void,
): Promise<void> {
  const choicesOn = (model: Model): Overrides => ({
    switches: Object.fromEntries(set.flatMap((each) => Object.entries(parseAssignment(model, each)))),
    ...(size !== undefined && parseSize(model, size)),
  });
  const isNamed = [capture.header, overrides].some(({ terminal, table }) => terminal ?? table);
  if (!isNamed && capture.format !== 'esclog') {
    const models = MODELS.filter((model) => succeeds(() => choicesOn(model)));
    // Only xterm takes a size, so its own error is the one that helps.
    if (size !== undefined)
      capture.header = {
        ...capture.header,
        ...asUsage(() => parseSize(terminalType(REFERENCE_TERMINAL).model, size)),
      };
    const { guessTerminal } = await import('./guess');
    const message = models.length > 0 && (await guessTerminal(capture, (model) => models.includes(model)));
    if (message) say(message);
  }
  const { model } = terminalType(terminalIdOf(overriddenHeader(capture.header, overrides)));
  Object.assign(
    overrides,
    asUsage(() => choicesOn(model)),
  );
  followSizes(capture, model, size === undefined ? say : undefined);
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

function chooseFormat({ format, timing }: CaptureOptions): FormatName | undefined {
  const known = FORMAT_NAMES.find((name) => name === format);
  if (format !== undefined && !known)
    throw new UsageError(
      `There is no format ${JSON.stringify(format)}. Use one of: ${FORMAT_NAMES.join(', ')}.`,
    );
  if (timing !== undefined && known && known !== 'script')
    throw new UsageError('Only a script typescript has a timing file. Leave out --timing or --format.');
  return known;
}

/** Loads the table that a header names. One that the options make void need not exist. */
async function loadOwnTable(header: CaptureHeader, overrides: Overrides, folder: string): Promise<void> {
  if (header.tablePath === undefined || overrides.table) return;
  const path = resolve(folder, header.tablePath);
  try {
    // A device or a pipe could keep the command waiting for ever.
    if (existsSync(path) && !statSync(path).isFile())
      throw new InputError(`${path} is not a file. Correct the %table line.`);
    header.table = await loadTable(path);
  } catch (error) {
    if (!changesTerminal(header, overrides)) throw error;
  }
}

const loadTable = async (path: string) => (await import('../load-table')).loadTableFile(path).catch(asInput);
const readTiming = (path: string) =>
  readLimited(createReadStream(path), path, MAX_TIMING_SIZE).then(unpack).catch(asInput);

function describeDoubt({ format, alternatives, reason }: CaptureStream): string {
  const doubt = format === 'raw' ? `though ${reason}` : `because ${reason}`;
  const options = alternatives.map((name) => `--format ${name}`).join(' or ');
  return `Read as ${FORMATS[format].title}, ${doubt}. If that is wrong, add ${options}.`;
}

function describeStreams({ title, others }: StreamChoice): string {
  const options = others.map((other) => `--stream ${other.name} for ${other.title}`).join(', or ');
  return `Took ${title} as the host's output. If that is wrong, add ${options}.`;
}
