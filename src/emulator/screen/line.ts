import type { LineSize } from '../view/frame';
import { type Cell, SPACE } from './cell';

/** One row of cells. A line keeps its identity as it scrolls. */
export class Line {
  readonly cells: Uint16Array;
  /** How many cells are shown: half of them on a double-size line. */
  width: number;
  private lineSize: LineSize = 'single';

  constructor(columns: number) {
    this.cells = new Uint16Array(columns).fill(SPACE);
    this.width = columns;
  }

  get size(): LineSize {
    return this.lineSize;
  }

  /** Doubling a line loses its right half. */
  set size(size: LineSize) {
    this.lineSize = size;
    this.width = size === 'single' ? this.cells.length : this.cells.length >> 1;
    this.cells.fill(SPACE, this.width);
  }

  at(column: number): Cell {
    return this.cells[column] ?? SPACE;
  }

  clear(blank: Cell): void {
    this.cells.fill(blank);
    this.lineSize = 'single';
    this.width = this.cells.length;
  }

  /** Opens a gap at `column`. The cells pushed up to `end` are lost. */
  insert(column: number, count: number, end: number, blank: Cell): void {
    const gapEnd = Math.min(column + count, end);
    this.cells.copyWithin(gapEnd, column, end - (gapEnd - column));
    this.cells.fill(blank, column, gapEnd);
  }

  /** Closes up over the cells at `column`. Blanks enter at `end`. */
  delete(column: number, count: number, end: number, blank: Cell): void {
    const removed = Math.min(count, end - column);
    this.cells.copyWithin(column, column + removed, end);
    this.cells.fill(blank, end - removed, end);
  }
}
