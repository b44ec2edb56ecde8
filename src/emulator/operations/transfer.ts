import { attributesOf, type Cell, codeOf, withoutAttributes } from '../screen/cell';
import type { Terminal } from '../terminal';
import { settle } from './fields';

/** Reading the screen back, for the host or the printer. */

/** The cells from position `from` up to `to`. */
export interface Span {
  from: number;
  to: number;
}

export const lineToCursor = ({ screen }: Terminal): Span => ({
  from: screen.rowStart(),
  to: screen.position + 1,
});
export const pageToCursor = ({ screen }: Terminal): Span => ({ from: 0, to: screen.position + 1 });
export const rowsSpan = ({ screen }: Terminal, first: number, last: number): Span => ({
  from: screen.rowStart(first),
  to: screen.rowStart(last + 1),
});
export const cursorLine = (t: Terminal): Span => rowsSpan(t, t.screen.row, t.screen.row);

/** The span's cells, line by line. */
export function cellsIn({ screen }: Terminal, { from, to }: Span): Cell[][] {
  const lines: Cell[][] = [];
  for (let row = Math.floor(from / screen.columns); screen.rowStart(row) < to; row++) {
    const start = screen.rowStart(row);
    const { cells, width } = screen.line(row);
    lines.push([...cells.subarray(Math.max(from - start, 0), Math.min(to - start, width))]);
  }
  return lines;
}

export const characterOf = (cell: Cell): string => String.fromCharCode(codeOf(cell));

/** The span's lines as byte strings, without the cells that have any `omitted` attribute. */
export function textIn(t: Terminal, span: Span, omitted = 0): string[] {
  return cellsIn(t, span).map((cells) =>
    cells
      .filter((cell) => (attributesOf(cell) & omitted) === 0)
      .map(characterOf)
      .join(''),
  );
}

export const endEachWith = (lines: string[], ending: string): string =>
  lines.map((line) => line + ending).join('');

/** Puts `marker` at the cursor, steps past it, and returns the block that reaches back to the last one, or to home. */
export function markBlock(t: Terminal, marker: Cell): Span {
  const { screen } = t;
  const to = screen.position;
  let from = to;
  while (from > 0 && withoutAttributes(screen.cellAt(from - 1)) !== marker) from--;
  screen.line().cells[screen.column] = marker;
  screen.moveToPosition(Math.min(to + 1, screen.end - 1));
  settle(t);
  return { from, to };
}
