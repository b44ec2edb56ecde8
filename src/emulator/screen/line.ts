import type { LineSize } from '../view/frame';
import { type Cell, SPACE } from './cell';

const FOUR_CELLS = new Uint16Array(4);
const FOUR_CELLS_AS_ONE = new Float64Array(FOUR_CELLS.buffer);

/** Four blanks as one number. Only a cell in the extended font could make a NaN, whose bits would not last. */
function fourTimes(blank: Cell): number {
  if (FOUR_CELLS[0] !== blank) FOUR_CELLS.fill(blank);
  return FOUR_CELLS_AS_ONE[0] as number;
}

/** One row of cells. A line keeps its identity as it scrolls. */
export class Line {
  readonly cells: Uint16Array;
  /** How many cells are shown: half of them on a double-size line. */
  width: number;
  private lineSize: LineSize = 'single';
  private readonly memory: DataView;

  constructor(columns: number) {
    this.cells = new Uint16Array(columns).fill(SPACE);
    this.memory = new DataView(this.cells.buffer);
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

  /** Writes eight cells a step, which on a stretch this short beats the call to a typed array's own `fill`. */
  fill(blank: Cell, from: number, to: number): void {
    const { cells, memory } = this;
    if (to - from < 8) {
      for (let column = from; column < to; column++) cells[column] = blank;
      return;
    }
    const four = fourTimes(blank);
    const last = 2 * to - 16;
    for (let offset = 2 * from; offset < last; offset += 16) {
      memory.setFloat64(offset, four, true);
      memory.setFloat64(offset + 8, four, true);
    }
    memory.setFloat64(last, four, true);
    memory.setFloat64(last + 8, four, true);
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
