import { type CaptureEvent, type CaptureHeader, receivedBytes } from '../capture';
import { readData } from './notation';
import { type EsclogProblem, EsclogReader, type EsclogRecord, type Span } from './reader';

/** Counted from 0, as the Language Server Protocol and VS Code count. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** A whole log, with the way from a place in its text to a received byte and back. An offset counts received bytes. */
export class EsclogDocument {
  readonly header: CaptureHeader;
  readonly lines: readonly string[];
  /** One for each line. */
  readonly records: readonly EsclogRecord[];
  readonly events: readonly CaptureEvent[];
  readonly problems: readonly EsclogProblem[];
  readonly received: Uint8Array;
  /** How many bytes are received before each line, and last, in all. */
  private readonly lineOffsets: Uint32Array;
  private lastSpans: { line: number; spans: Span[] } | undefined;

  constructor(text: string, reader: Pick<EsclogReader, 'read' | 'header'> = new EsclogReader()) {
    this.lines = text.split(/\r\n?|\n/);
    this.records = this.lines.map((line) => reader.read(line));
    this.header = reader.header;
    this.events = this.records.map(({ event }) => event).filter((event) => event !== undefined);
    this.problems = this.records
      .filter(({ problems }) => problems.length > 0)
      .flatMap(({ problems }) => problems);
    this.received = receivedBytes(this.events);
    this.lineOffsets = new Uint32Array(this.lines.length + 1);
    for (const { line, event } of this.records)
      this.lineOffsets[line + 1] =
        this.offsetOfLine(line) + (event?.kind === 'received' ? event.bytes.length : 0);
  }

  /** How many bytes are received before a line. */
  offsetOfLine(line: number): number {
    return this.lineOffsets[line] ?? this.received.length;
  }

  /** Where each byte of a data line, received or sent, is written. */
  byteSpans(line: number): readonly Span[] {
    if (this.lastSpans?.line === line) return this.lastSpans.spans;
    const record = this.records[line];
    const spans: Span[] = [];
    if (record?.kind === 'data') {
      readData(this.lines[line] ?? '', record.start, record.end, {
        byte: (_, start, end) => spans.push({ start, end }),
        problem: () => undefined,
      });
    }
    this.lastSpans = { line, spans };
    return spans;
  }

  /** The received byte that is written at a place, or else the next one. */
  offsetAt({ line, character }: Position): number {
    if (this.records[line]?.event?.kind !== 'received') return this.offsetOfLine(line);
    const index = this.byteSpans(line).findIndex(({ end }) => end > character);
    return index < 0 ? this.offsetOfLine(line + 1) : this.offsetOfLine(line) + index;
  }

  /** Where received bytes are written. The range can cross lines. Past the last byte, it is the end of the text. */
  rangeOf(offset: number, length = 1): Range {
    const { start } = this.rangeOfByte(offset);
    return { start, end: length > 0 ? this.rangeOfByte(offset + length - 1).end : start };
  }

  private rangeOfByte(offset: number): Range {
    const line = this.lineOf(offset);
    const last = this.lines[line]?.length ?? 0;
    const span =
      offset < this.received.length ? this.byteSpans(line)[offset - this.offsetOfLine(line)] : undefined;
    return { start: { line, character: span?.start ?? last }, end: { line, character: span?.end ?? last } };
  }

  /** The last line that starts at or before an offset. */
  private lineOf(offset: number): number {
    let low = 0;
    let high = this.lines.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOfLine(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
