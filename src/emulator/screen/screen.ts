import { attributesOf, type Cell } from './cell';
import { Line } from './line';
import type { Scrollback } from './scrollback';

export const ROWS = 24;
export const COLUMNS = 80;
export const WIDE_COLUMNS = 132;
export const SPLIT_ROWS = 48;
export const SPLIT_COLUMNS = 39;

export const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

/**
 * One page of display memory and its cursor. Rows and columns count from 0, and a position
 * counts cells from home. Below the page's rows lies one more line: the addressable 25th.
 */
export class Screen {
  readonly lines: Line[];
  row = 0;
  column = 0;
  /** The last column has been written, and the next character starts a new line. */
  pendingWrap = false;

  constructor(
    readonly rows = ROWS,
    readonly columns = COLUMNS,
  ) {
    this.lines = Array.from({ length: rows + 1 }, () => new Line(columns));
  }

  line(row = this.row): Line {
    return this.lines[row] as Line;
  }

  get cursorCell(): Cell {
    return this.line().at(this.column);
  }

  get position(): number {
    return this.row * this.columns + this.column;
  }

  /** The position just after the page's last cell. */
  get end(): number {
    return this.rows * this.columns;
  }

  rowStart(row = this.row): number {
    return row * this.columns;
  }

  cellAt(position: number): Cell {
    return this.line(Math.floor(position / this.columns)).at(position % this.columns);
  }

  /** Moves the cursor, stopping at the edges. */
  moveTo(row: number, column: number): void {
    this.row = clamp(row, 0, this.rows);
    this.column = clamp(column, 0, this.line().width - 1);
    this.pendingWrap = false;
  }

  moveToPosition(position: number): void {
    this.moveTo(Math.floor(position / this.columns), position % this.columns);
  }

  /** Fills from position `from` up to `to`, leaving the cells that have any `spared` attribute. */
  fill(from: number, to: number, blank: Cell, spared = 0): void {
    for (let row = Math.floor(from / this.columns); this.rowStart(row) < to; row++) {
      const line = this.line(row);
      const first = Math.max(from - this.rowStart(row), 0);
      const end = Math.min(to - this.rowStart(row), this.columns);
      if (spared !== 0) {
        for (let i = first; i < end; i++)
          if ((attributesOf(line.at(i)) & spared) === 0) line.cells[i] = blank;
      } else if (first === 0 && end >= line.width) line.clear(blank);
      else line.fill(blank, first, end);
    }
    this.pendingWrap = false;
  }

  /** Moves rows `top` to `bottom` up by one. The top line goes to `scrollback`, if one is given. */
  scrollUp(top: number, bottom: number, blank: Cell, scrollback?: Scrollback): void {
    const { lines } = this;
    const fresh = scrollback ? scrollback.exchange(this.line(top)) : this.line(top);
    for (let row = top; row < bottom; row++) lines[row] = lines[row + 1] as Line;
    fresh.clear(blank);
    lines[bottom] = fresh;
  }

  scrollDown(top: number, bottom: number, blank: Cell): void {
    const { lines } = this;
    const fresh = this.line(bottom);
    for (let row = bottom; row > top; row--) lines[row] = lines[row - 1] as Line;
    fresh.clear(blank);
    lines[top] = fresh;
  }
}
