import { hexByte, toBytes } from '../../../src/basics';
import { offsetText, type RowRange } from '../../shared/hex/hex-row';
import type { TrafficRow } from './traffic-decoder';

/** The part of a row that falls on one line. */
export interface DumpPiece {
  row: TrafficRow;
  /** The row's index. */
  index: number;
  column: number;
  bytes: string;
}

export interface DumpLine {
  offset: number;
  direction: TrafficRow['direction'];
  pieces: DumpPiece[];
}

export const asHex = (bytes: string): string => Array.from(toBytes(bytes), hexByte).join(' ');
export const asText = (bytes: string): string => bytes.replace(/[^ -~]/g, '.');

/**
 * Rows laid out as a hex dump. A byte's column follows from its offset, and a change of direction starts
 * a new line, so a line may have gaps. Only where each line starts is kept, since there can be very many.
 */
export class DumpLines {
  private readonly firstRows: number[] = [];
  private readonly offsets: number[] = [];

  constructor(
    private readonly rows: readonly TrafficRow[],
    readonly bytesPerLine: number,
  ) {
    const { firstRows, offsets } = this;
    let [lastDirection, lastOffset] = ['', -1];
    rows.forEach(({ direction, offset, bytes }, index) => {
      for (let at = offset - (offset % bytesPerLine); at < offset + bytes.length; at += bytesPerLine) {
        if (at === lastOffset && direction === lastDirection) continue;
        firstRows.push(index);
        offsets.push(at);
        lastDirection = direction;
        lastOffset = at;
      }
    });
  }

  get count(): number {
    return this.offsets.length;
  }

  /** The line on which a row starts. Past the last row, it is `count`. */
  lineOf(index: number): number {
    const row = this.rows[index];
    if (!row) return this.count;
    const next = this.firstRows.findIndex((first) => first >= index);
    const startsLine = this.firstRows[next] === index && (this.offsets[next] ?? 0) <= row.offset;
    return startsLine ? next : (next < 0 ? this.count : next) - 1;
  }

  /** The index of the first row that has bytes on a line. */
  firstRowOf(line: number): number | undefined {
    return this.firstRows[line];
  }

  slice({ start, end }: RowRange): DumpLine[] {
    return this.firstRows
      .slice(start, end)
      .map((first, line) => this.lineFrom(first, this.offsets[start + line] ?? 0));
  }

  /** As plain text, in which `<` was received and `>` was sent. */
  text(range: RowRange = { start: 0, end: this.count }): string {
    const lines = this.slice(range).map(({ offset, direction, pieces }) => {
      let [hex, text] = ['', ''];
      for (const { column, bytes } of pieces) {
        hex = hex.padEnd(3 * column) + asHex(bytes);
        text = text.padEnd(column) + asText(bytes);
      }
      const arrow = direction === 'sent' ? '>' : '<';
      return `${arrow} ${offsetText(offset)}  ${hex.padEnd(3 * this.bytesPerLine)} ${text}\n`;
    });
    return lines.join('');
  }

  private lineFrom(first: number, offset: number): DumpLine {
    const { direction } = this.rows[first] as TrafficRow;
    const end = offset + this.bytesPerLine;
    const pieces: DumpPiece[] = [];
    for (let index = first; ; index++) {
      const row = this.rows[index];
      if (row?.direction !== direction || row.offset >= end) return { offset, direction, pieces };
      const start = Math.max(offset, row.offset);
      const bytes = row.bytes.slice(start - row.offset, end - row.offset);
      pieces.push({ row, index, column: start - offset, bytes });
    }
  }
}
