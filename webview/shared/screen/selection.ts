import { Attribute, type Frame, type FrameRow, glyphAt } from '../../../src/emulator';
import { type CellPosition, cellsInRow, rowOf } from './geometry';

/** Text in reading order. `end` is just after its last cell. */
export interface Selection {
  start: CellPosition;
  end: CellPosition;
}

export type SelectionUnit = 'cell' | 'word' | 'line';

/** Spaces, brackets, quotes and line drawing end a word. A file name such as B:HELLO.COM is one word. */
const WORD_BREAK = /[\s()[\]{}<>'"`,;|\u2500-\u259f]/;

/** Blanked cells, which often hold passwords, read as spaces. */
const shownAt = (row: FrameRow, column: number): string =>
  (row.attributes[column] ?? 0) & Attribute.blank ? ' ' : glyphAt(row, column);

const order = (a: CellPosition, b: CellPosition): number => a.row - b.row || a.column - b.column;

/** The first column of the unit that holds a cell, and the one after its last. */
function unitAt(frame: Frame, cell: CellPosition, unit: SelectionUnit): [number, number] {
  const row = rowOf(frame, cell.row);
  const cells = cellsInRow(row, frame.columns);
  if (unit === 'line') return [0, cells];
  const isInWord = (column: number) => unit === 'word' && !WORD_BREAK.test(shownAt(row, column));
  const joinsPrevious = (column: number) =>
    glyphAt(row, column) === '' || (isInWord(column) && isInWord(column - 1));
  let [start, end] = [cell.column, cell.column + 1];
  while (start > 0 && joinsPrevious(start)) start--;
  while (end < cells && joinsPrevious(end)) end++;
  return [start, end];
}

/** Everything between two cells, and the whole of the units that hold them. */
export function select(frame: Frame, from: CellPosition, to: CellPosition, unit: SelectionUnit): Selection {
  const [first, last] = order(from, to) <= 0 ? [from, to] : [to, from];
  return {
    start: { row: first.row, column: unitAt(frame, first, unit)[0] },
    end: { row: last.row, column: unitAt(frame, last, unit)[1] },
  };
}

export function selectedColumns(
  frame: Frame,
  { start, end }: Selection,
  row: number,
): [number, number] | undefined {
  if (row < start.row || row > end.row) return undefined;
  return [row === start.row ? start.column : 0, row === end.row ? end.column : frame.columns];
}

/** Each row is a line, without its trailing blanks. */
export function selectedText(frame: Frame, selection: Selection): string {
  const lines: string[] = [];
  for (let index = selection.start.row; index <= selection.end.row; index++) {
    const [from, to] = selectedColumns(frame, selection, index) ?? [0, 0];
    const cells = Array.from({ length: to - from }, (_, at) => shownAt(rowOf(frame, index), from + at));
    lines.push(cells.join('').trimEnd());
  }
  return lines.join('\n');
}

/** A selection stays with its text when that scrolls, and ends when the text changes or leaves the screen. */
export function followText(selection: Selection, before: Frame, after: Frame): Selection | undefined {
  const text = selectedText(before, selection);
  const rows = after.scroll.position - before.scroll.position;
  const up = ({ row, column }: CellPosition) => ({ row: row - rows, column });
  return [{ start: up(selection.start), end: up(selection.end) }, selection].find(
    (place) =>
      place.start.row >= 0 && place.end.row <= after.rows.length && selectedText(after, place) === text,
  );
}
