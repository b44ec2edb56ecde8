import { CaptureError, type CaptureEvent, type CaptureHeader, concatBytes } from './capture';
import { type FormatGuess, type FormatName, SAMPLE_SIZE, sniffFormat } from './formats';
import { gunzip, isGzip, refuseCompressed } from './formats/compression';
import type { ReaderOptions, ReadReport } from './formats/format';
import { rawReader } from './formats/raw';
import { findSauce, isUtf8, SAUCE_REACH } from './formats/sauce';

/** The most bytes that a capture read into memory may have, and may stand for. Streaming has no limit. */
export const MAX_CAPTURE_SIZE = 64 * 1024 * 1024;

/** How far a stream is read ahead for a SAUCE record at its end. */
const SAUCE_LOOKAHEAD = 1024 * 1024;
const LATE_SAUCE =
  'It ends with a SAUCE record, which came too late and was shown as text. Choose the format "ans".';

export interface ReadOptions extends ReaderOptions {
  /** Without one, the format is told from the content and `fileName`. */
  format?: FormatName;
  fileName?: string;
  /** The file's length, if it is known. */
  length?: number;
}

export interface CaptureStream extends FormatGuess {
  header: CaptureHeader;
  batches: AsyncIterable<CaptureEvent[]>;
  isCompressed: boolean;
  /** What there is to say about the batches taken so far. */
  report(): ReadReport;
}

/** Throws a `CaptureError` if the bytes are compressed and no format is asked for. */
export function chooseFormat(start: Uint8Array, { format, fileName, timing }: ReadOptions): FormatGuess {
  const chosen = format ?? (timing && 'script');
  if (chosen) return { format: chosen, alternatives: [], reason: 'it was asked for' };
  refuseCompressed(start);
  return sniffFormat(start, fileName);
}

/** Throws a `CaptureError` for a size over `MAX_CAPTURE_SIZE`, so that a file can be refused before it is read. */
export function refuseOversize(size: number): void {
  if (size <= MAX_CAPTURE_SIZE) return;
  throw new CaptureError(
    `This capture is over ${MAX_CAPTURE_SIZE / 2 ** 20} MB. The ergoterm command line reads captures of any size.`,
  );
}

/** Takes any gzip off a file in memory. Throws a `CaptureError` if it is damaged, or too large for memory. */
export async function unpack(file: Uint8Array): Promise<Uint8Array> {
  if (!isGzip(file)) return file;
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of gunzip([file])) {
    refuseOversize((size += part.length));
    parts.push(part);
  }
  return concatBytes(parts);
}

/** Reads a capture of any size as far as its header. This, and taking the batches, can throw a `CaptureError`. */
export async function streamCapture(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): Promise<CaptureStream> {
  let source = chunks[Symbol.asyncIterator]();
  let start = await readOn(new Uint8Array(0), source, SAMPLE_SIZE);
  const isCompressed = isGzip(start);
  if (isCompressed) {
    source = gunzip(prepend(start, source));
    start = await readOn(new Uint8Array(0), source, SAMPLE_SIZE);
  }
  let guess = chooseFormat(start, options);
  const mayBeArt = guess.format === 'raw' && !options.format;
  const isEndInReach = (options.length ?? 0) <= SAUCE_LOOKAHEAD;
  // A pipe may be slow, so there it takes the look of CP437 to make the wait worth while.
  if (mayBeArt && isEndInReach && (options.fileName !== undefined || !isUtf8(start))) {
    start = await readOn(start, source, SAUCE_LOOKAHEAD);
    if (findSauce(start) >= 0) guess = chooseFormat(start, options);
  }
  // The other readers bring a JSON parser and a validator, which raw bytes need not wait for.
  const reader =
    guess.format === 'raw' ? rawReader() : (await import('./formats/readers')).READERS[guess.format](options);
  let tail: Uint8Array = new Uint8Array(0);

  async function* read(): AsyncGenerator<CaptureEvent[]> {
    for await (const chunk of prepend(start, source)) {
      if (mayBeArt) tail = concatBytes([tail, chunk.subarray(-SAUCE_REACH)]).subarray(-SAUCE_REACH);
      const events = reader.push(chunk);
      if (events.length > 0) yield events;
    }
    yield reader.end();
  }
  const report = (): ReadReport =>
    guess.format === 'raw' && findSauce(tail) >= 0 ? { warnings: [LATE_SAUCE] } : reader;
  const batches = read();
  const first = await batches.next();
  return {
    ...guess,
    isCompressed,
    report,
    header: reader.header,
    batches: prepend(first.done ? [] : first.value, batches),
  };
}

/** Adds to `start` until it has `size` bytes or the source ends. */
async function readOn(
  start: Uint8Array,
  source: AsyncIterator<Uint8Array>,
  size: number,
): Promise<Uint8Array> {
  const parts = [start];
  for (let { length } = start; length < size;) {
    const next = await source.next();
    if (next.done) break;
    parts.push(next.value);
    length += next.value.length;
  }
  return concatBytes(parts);
}

async function* prepend<Item>(first: Item, rest: AsyncIterator<Item>): AsyncGenerator<Item> {
  try {
    yield first;
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}
