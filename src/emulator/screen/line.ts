import type { LineSize } from '../view/frame';
import { type Cell, SPACE } from './cell';

/** One row of cells. A line keeps its identity as it scrolls. */
export class Line {
  readonly cells: Uint16Array;
  /** How many cells are shown: half of them on a double-size line. */
  width: number;
  private lineSize: LineSize = 'single';
  /** The same memory, two cells at a time. */
  private readonly pairs: Int32Array;

  constructor(columns: number) {
    this.pairs = new Int32Array(Math.ceil(columns / 2));
    this.cells = new Uint16Array(this.pairs.buffer, 0, columns).fill(SPACE);
    this.width = columns;
  }

  get size(): LineSize {
    return this.lineSize;
  }

  /** Doubling a line loses its right half. */
  set size(size: LineSize) {
    this.lineSize = size;
    this.width = size === 'single' ? this.cells.length : this.cells.length >> 1;
    this.fill(SPACE, this.width, this.cells.length);
  }

  at(column: number): Cell {
    return this.cells[column] ?? SPACE;
  }

  /** On a stretch this short, a loop is quicker than the call to a typed array's own `fill`. */
  fill(blank: Cell, from: number, to: number): void {
    if (from >= to) return;
    const { cells, pairs } = this;
    const pair = blank | (blank << 16);
    for (let i = (from + 1) >> 1, end = to >> 1; i < end; i++) pairs[i] = pair;
    cells[from] = cells[to - 1] = blank;
  }

  clear(blank: Cell): void {
    this.fill(blank, 0, this.cells.length);
    this.lineSize = 'single';
    this.width = this.cells.length;
  }

  /** Opens a gap at `column`. The cells pushed up to `end` are lost. */
  insert(column: number, count: number, end: number, blank: Cell): void {
    const gapEnd = Math.min(column + count, end);
    this.cells.copyWithin(gapEnd, column, end - (gapEnd - column));
    this.fill(blank, column, gapEnd);
  }

  /** Closes up over the cells at `column`. Blanks enter at `end`. */
  delete(column: number, count: number, end: number, blank: Cell): void {
    const removed = Math.min(count, end - column);
    this.cells.copyWithin(column, column + removed, end);
    this.fill(blank, end - removed, end);
  }
}
