import type { Core } from '../core/core';
import { attributesOf, type Cell, codeOf, withoutAttributes } from '../screen/cell';
import { NOT_FOUND } from '../screen/field-map';
import type { Line } from '../screen/line';
import { avoidProtected } from './fields';

/** Reading the screen back, for the host or the printer. */

/** The cells from offset `from` up to `to`. */
export interface Span {
  from: number;
  to: number;
}

export const lineToCursor = ({ screen }: Core): Span => ({
  from: screen.rowStart(),
  to: screen.offset + 1,
});
export const pageToCursor = ({ screen }: Core): Span => ({ from: 0, to: screen.offset + 1 });
export const rowsSpan = ({ screen }: Core, first: number, last: number): Span => ({
  from: screen.rowStart(first),
  to: screen.rowStart(last + 1),
});
export const cursorLine = (t: Core): Span => rowsSpan(t, t.screen.row, t.screen.row);

/** Reads each line that a span touches, between the columns that it covers there. */
function mapLines<Result>(
  { screen }: Core,
  { from, to }: Span,
  read: (line: Line, first: number, end: number) => Result,
): Result[] {
  const results: Result[] = [];
  for (let row = screen.rowOf(from); screen.rowStart(row) < to; row++) {
    const start = screen.rowStart(row);
    const line = screen.line(row);
    results.push(read(line, Math.max(from - start, 0), Math.min(to - start, line.width)));
  }
  return results;
}

/** The span's cells, line by line. */
export const cellsIn = (t: Core, span: Span): Cell[][] =>
  mapLines(t, span, (line, first, end) => line.slice(first, end));

export const characterOf = (cell: Cell): string => String.fromCharCode(codeOf(cell));

/** The span's lines as byte strings, without the cells that have any `omitted` attribute. */
export function textIn(t: Core, span: Span, omitted = 0): string[] {
  return mapLines(t, span, (line, first, end) => {
    if (omitted !== 0 && line.fields(omitted).unprotected.first === NOT_FOUND) return '';
    const codes: number[] = [];
    for (let column = first; column < end; column++) {
      const cell = line.at(column);
      if ((attributesOf(cell) & omitted) === 0) codes.push(codeOf(cell));
    }
    return String.fromCharCode(...codes);
  });
}

export const endEachWith = (lines: string[], ending: string): string =>
  lines.map((line) => line + ending).join('');

/** Puts `marker` at the cursor, steps past it, and returns the block that reaches back to the last one, or to home. */
export function markBlock(t: Core, marker: Cell): Span {
  const { screen } = t;
  const to = screen.offset;
  let from = to;
  while (from > 0 && withoutAttributes(screen.cellAt(from - 1)) !== marker) from--;
  screen.line().put(screen.column, marker);
  screen.moveToOffset(Math.min(to + 1, screen.end - 1));
  avoidProtected(t);
  return { from, to };
}
