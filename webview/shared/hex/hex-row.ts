import { caretNotation, hexByte } from '../../../src/basics';
import { bindableCode } from '../../../src/tables';

/** One sequence, or one run of text, of at most about 32 bytes. */
export interface HexRow {
  offset: number;
  /** In milliseconds from the start. */
  time?: number;
  direction: 'received' | 'sent';
  bytes: ArrayLike<number>;
  kind: 'text' | 'operation' | 'unknown' | 'cancelled' | 'printer';
  meaning: string;
}

/** The code of a row that the terminal did not know, if a table can bind it. */
export function unboundCode({ kind, direction, bytes }: HexRow): string | undefined {
  return kind === 'unknown' && direction === 'received' ? bindableCode(Uint8Array.from(bytes)) : undefined;
}

/** The rows from `start` up to but not including `end`. */
export interface RowRange {
  start: number;
  end: number;
}

export const offsetText = (offset: number): string => offset.toString(16).toUpperCase().padStart(6, '0');

type RowText = Record<'offset' | 'time' | 'hex' | 'text', string>;

export function rowText({ offset, time, bytes }: HexRow): RowText {
  return {
    offset: offsetText(offset),
    time: time === undefined ? '' : `${(time / 1000).toFixed(3)}s`,
    hex: Array.from(bytes, hexByte).join(' '),
    text: caretNotation(bytes),
  };
}

/** Rows as aligned plain text, a line each, for the clipboard. A column that is empty throughout is left out. */
export function formatRows(rows: readonly HexRow[]): string {
  const lines = rows.map((row) => {
    const { offset, time, hex, text } = rowText(row);
    return [offset, time, row.direction, hex, text, row.meaning];
  });
  const widths: number[] = [];
  for (const cells of lines) {
    cells.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  const pad = (cell: string, column: number): string =>
    widths[column] ? cell.padEnd(widths[column] + 2) : '';
  return lines.map((cells) => `${cells.map(pad).join('').trimEnd()}\n`).join('');
}
