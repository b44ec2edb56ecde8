import { type CaptureHeader, concatBytes } from '../capture';
import { EsclogReader, type EsclogRecord } from './reader';

/** What the lines of a whole log hold. */
export interface LogLines {
  header: CaptureHeader;
  lines: readonly string[];
  /** One for each line. */
  records: readonly EsclogRecord[];
  received: Uint8Array;
  /** How many bytes are received before each line, and last, in all. */
  offsets: Uint32Array;
  /** How many lines at the start are as they were before the edit. */
  sharedLines: number;
}

/**
 * Reads a log. After an edit, the records of the lines that it left alone are moved over from
 * `previous`, which is of no more use: copying them would take most of the time.
 */
export function readLines(text: string, previous?: LogLines): LogLines {
  // Splitting at a string is quicker than at a pattern.
  const lines = text.replace(/\r\n?/g, '\n').split('\n');
  const log = new Assembly(lines);
  const { atStart, atEnd } = countUnchanged(previous?.lines ?? [], lines);
  // Only below the header does a line read the same wherever it stands.
  log.readHeader();
  const firstEvent = previous?.records.findIndex(({ event }) => event) ?? -1;
  if (previous && firstEvent >= 0) {
    const shift = previous.lines.length - lines.length;
    log.moveOver(previous, 0, atStart);
    log.readTo(Math.max(lines.length - atEnd, firstEvent + 1 - shift));
    log.moveOver(previous, shift, lines.length);
  } else log.readTo(lines.length);
  const { reader, records, offsets, parts } = log;
  return {
    header: reader.header,
    lines,
    records,
    offsets,
    received: concatBytes(parts),
    sharedLines: atStart,
  };
}

function countUnchanged(before: readonly string[], after: readonly string[]) {
  const most = Math.min(before.length, after.length);
  let atStart = 0;
  let atEnd = 0;
  while (atStart < most && before[atStart] === after[atStart]) atStart++;
  while (atStart + atEnd < most && before.at(-1 - atEnd) === after.at(-1 - atEnd)) atEnd++;
  return { atStart, atEnd };
}

/** Collects a log's records from the top down. Each method goes on from where the last one stopped. */
class Assembly {
  readonly reader = new EsclogReader();
  readonly records: EsclogRecord[] = [];
  readonly offsets: Uint32Array;
  /** The received bytes, in order. */
  readonly parts: Uint8Array[] = [];

  constructor(private readonly lines: readonly string[]) {
    this.offsets = new Uint32Array(lines.length + 1);
  }

  /** Reads up to and including the first line with an event. */
  readHeader(): void {
    const { records, lines } = this;
    while (records.length < lines.length && !records.at(-1)?.event) this.readTo(records.length + 1);
  }

  readTo(end: number): void {
    for (const text of this.lines.slice(this.records.length, end)) {
      const record = this.reader.read(text);
      const bytes = record.event?.kind === 'received' ? record.event.bytes : undefined;
      if (bytes) this.parts.push(bytes);
      this.add(record, bytes?.length ?? 0);
    }
  }

  /** Takes the lines up to `end` from the version in which they stood `shift` lines further down. */
  moveOver({ records, offsets, received }: LogLines, shift: number, end: number): void {
    const [from, to] = [this.records.length + shift, end + shift];
    if (from >= to) return;
    this.parts.push(received.subarray(offsets[from], offsets[to]));
    for (let line = from; line < to; line++)
      this.add(records[line] as EsclogRecord, (offsets[line + 1] as number) - (offsets[line] as number));
  }

  private add(record: EsclogRecord, receivedCount: number): void {
    const line = this.records.push(record) - 1;
    this.offsets[line + 1] = (this.offsets[line] as number) + receivedCount;
    record.line = line;
    for (const problem of record.problems) problem.line = line;
  }
}
