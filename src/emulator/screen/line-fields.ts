import { attributesOf, type Cell, SPACE } from './cell';
import { Extent, FieldMap, NOT_FOUND } from './field-map';

/** A line's map, which also knows how much of it an erasure would change. */
export class LineFields extends FieldMap {
  /** Every unprotected cell is `filler`, but for some of those in `filledIn`. */
  filler: Cell = SPACE;
  readonly filledIn = new Extent();

  /** Maps a line of `columns`, whose first `length` cells are given and whose others are `tail`. */
  survey(protecting: number, cells: Int32Array, length: number, tail: Cell, columns: number): void {
    this.invalidate();
    this.start(protecting);
    this.filledIn.clear();
    for (let column = 0; column < length; column++) this.add(cells[column] as Cell, column, column);
    if (length < columns) this.add(tail, length, columns - 1);
  }

  protects(cell: Cell): boolean {
    return (attributesOf(cell) & this.protecting) !== 0;
  }

  /** Follows the replacement of one cell. */
  replace(column: number, former: Cell, cell: Cell): void {
    if (this.protects(former) !== this.protects(cell)) this.invalidate();
    else if (!this.protects(cell) && cell !== this.filler) this.filledIn.include(column, column);
  }

  /** Follows the writing of text with a pen over the columns from `from` up to `to`. */
  overwrite(from: number, to: number, pen: Cell): void {
    if (this.protects(pen) || (from <= this.protected.last && to > this.protected.first)) this.invalidate();
    else this.filledIn.include(from, to - 1);
  }

  /** The unprotected cells that erasing to `blank` could change. */
  erasable(blank: Cell): Extent {
    return blank === this.filler ? this.filledIn : this.unprotected;
  }

  /** Follows the erasing of every unprotected cell from `column` on. */
  erasedFrom(column: number, blank: Cell): void {
    const { first } = this.erasable(blank);
    this.filler = blank;
    this.filledIn.clear();
    if (first < column) this.filledIn.include(first, column - 1);
  }

  private add(cell: Cell, first: number, last: number): void {
    if (this.protects(cell)) this.protected.include(first, last);
    else {
      if (this.unprotected.first === NOT_FOUND) this.filler = cell;
      this.unprotected.include(first, last);
      if (cell !== this.filler) this.filledIn.include(first, last);
    }
  }
}
