import { attributesOf, type Cell } from './cell';
import { Line } from './line';
import type { Scrollback } from './scrollback';

export const ROWS = 24;
export const COLUMNS = 80;
export const WIDE_COLUMNS = 132;
export const SPLIT_ROWS = 48;
export const SPLIT_COLUMNS = 39;

/** The power of two above the lines of the tallest page. */
const RING_SIZE = 64;

export const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

/**
 * One page of display memory and its cursor. Rows and columns count from 0, and a position
 * counts cells from home. Below the page's rows lies one more line: the addressable 25th.
 */
export class Screen {
  row = 0;
  column = 0;
  /** The last column has been written, and the next character starts a new line. */
  pendingWrap = false;
  /** Row 0 is at `origin`, so that scrolling the page moves next to nothing. */
  private readonly ring: Line[];
  private origin = 0;

  constructor(
    readonly rows = ROWS,
    readonly columns = COLUMNS,
  ) {
    const lines = Array.from({ length: rows + 1 }, () => new Line(columns));
    this.ring = Array.from({ length: RING_SIZE }, (_, slot) => lines[slot % lines.length] as Line);
  }

  /** From the top, with the 25th line last. */
  get lines(): readonly Line[] {
    return Array.from({ length: this.rows + 1 }, (_, row) => this.line(row));
  }

  line(row = this.row): Line {
    return this.ring[(this.origin + row) & (RING_SIZE - 1)] as Line;
  }

  setLine(row: number, line: Line): void {
    this.ring[(this.origin + row) & (RING_SIZE - 1)] = line;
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
    const fresh = scrollback ? scrollback.exchange(this.line(top)) : this.line(top);
    if (top === 0) {
      this.origin = (this.origin + 1) & (RING_SIZE - 1);
      for (let row = this.rows; row > bottom; row--) this.setLine(row, this.line(row - 1));
    } else {
      for (let row = top; row < bottom; row++) this.setLine(row, this.line(row + 1));
    }
    fresh.clear(blank);
    this.setLine(bottom, fresh);
  }

  scrollDown(top: number, bottom: number, blank: Cell): void {
    const fresh = this.line(bottom);
    for (let row = bottom; row > top; row--) this.setLine(row, this.line(row - 1));
    fresh.clear(blank);
    this.setLine(top, fresh);
  }
}
