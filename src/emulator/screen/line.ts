import { attributesOf, type Cell, clusterOf, emptied, isRightHalf, SPACE, withCluster } from './cell';
import type { ColourPair } from './colour';
import { copyText, copyWord, type TextCodes } from './copy-text';
import { type Extent, NOT_FOUND } from './field-map';
import { LineFields } from './line-fields';

export const LINE_SIZES = ['single', 'wide', 'top', 'bottom'] as const;
export type LineSize = (typeof LINE_SIZES)[number];

/** Hears of every change to a line's cells. Each range runs from `from` up to `to`. */
export interface LineObserver {
  wrote(from: number, to: number): void;
  /** Called beforehand, while the cells can still be compared with `blank`. */
  willErase(from: number, to: number, blank: Cell, colours: ColourPair): void;
  moved(from: number, to: number, target: number): void;
  resized(columns: number): void;
}

/** The tail is stored four cells at a time, which may run this far past the last column. */
const SPARE_CELLS = 3;

/**
 * One row of cells, which keeps its identity as it scrolls. Only the first `length` cells are in
 * memory, and each later one is `tail`, so that erasing to the end costs the same at any width.
 */
export class Line {
  /** How many cells are shown: half of the columns on a double-size line. */
  width: number;
  private observer: LineObserver | undefined;
  /** Where the next change is to be noted, and as which row if it is to be at all. */
  private changedRows: Extent | undefined;
  private watchedRow = NOT_FOUND;
  /** An observer, a field map or `changedRows` may want to hear of text. One test for all three keeps `write` fast. */
  private hasFollowers = false;
  private lineSize: LineSize = 'single';
  private cells: Int32Array;
  private length = 0;
  private tail: Cell = SPACE;
  /** Made for the first coloured cell. */
  private colours: Float64Array | undefined;
  private tailColours: ColourPair = 0;
  private clusters: string[] | undefined;
  private fieldMap: LineFields | undefined;

  constructor(public columns: number) {
    this.cells = new Int32Array(columns + SPARE_CELLS);
    this.width = columns;
  }

  get isObserved(): boolean {
    return this.observer !== undefined;
  }

  observe(observer: LineObserver | undefined): void {
    this.observer = observer;
    this.hasFollowers = true;
    this.noteChange();
  }

  /** Adds `row` to `changedRows` when the line next changes. */
  reportChange(changedRows: Extent, row: number): void {
    this.changedRows = changedRows;
    this.watchedRow = row;
    this.hasFollowers = true;
  }

  get size(): LineSize {
    return this.lineSize;
  }

  /** Doubling a line loses its right half. */
  set size(size: LineSize) {
    this.lineSize = size;
    this.width = size === 'single' ? this.columns : this.columns >> 1;
    this.fill(SPACE, this.width, this.columns);
    this.noteChange();
  }

  /** The column from which on the line holds nothing but plain spaces. */
  get end(): number {
    let end = this.tail === SPACE && this.tailColours === 0 ? this.length : this.columns;
    while (end > 0 && this.at(end - 1) === SPACE && this.coloursAt(end - 1) === 0) end--;
    return end;
  }

  at(column: number): Cell {
    if (column < this.length) return this.cells[column] ?? SPACE;
    return column < this.columns ? this.tail : SPACE;
  }

  coloursAt(column: number): ColourPair {
    return column < this.length ? (this.colours?.[column] ?? 0) : this.tailColours;
  }

  /** The character and combining marks of a cell that has a cluster. */
  clusterAt(column: number): string | undefined {
    return this.clusters?.[clusterOf(this.at(column))];
  }

  slice(from = 0, to = this.width): Cell[] {
    const cells: Cell[] = [];
    for (let column = from; column < to; column++) cells.push(this.at(column));
    return cells;
  }

  put(column: number, cell: Cell, colours: ColourPair = 0): void {
    if (column > this.length) this.storeTail(column);
    this.store(column, cell);
    this.stored(column, column + 1, colours);
    this.observer?.wrote(column, column + 1);
  }

  /** Writes plain text from `start` up to `stop` at most, and returns the index reached. */
  write(
    column: number,
    bytes: DataView,
    start: number,
    stop: number,
    codes: TextCodes,
    pen: Cell,
    colours: ColourPair,
  ): number {
    if (column > this.length) this.storeTail(column);
    const reached = copyText(bytes, start, stop, codes, this.cells, column, pen);
    this.wroteText(column, (column + reached - start) | 0, pen, colours);
    return reached;
  }

  /** As `write`, by way of `copyWord`. */
  writeWord(
    column: number,
    bytes: DataView,
    start: number,
    stop: number,
    asciiEnd: number,
    pen: Cell,
    colours: ColourPair,
  ): number {
    if (column > this.length) this.storeTail(column);
    const reached = copyWord(bytes, start, stop, asciiEnd, this.cells, column, pen);
    this.wroteText(column, (column + reached - start) | 0, pen, colours);
    return reached;
  }

  /** Gives a cell a character with combining marks. It keeps its width, attributes and colours. */
  setCluster(column: number, text: string): void {
    const clusters = (this.clusters ??= []);
    const own = clusterOf(this.at(column));
    const index = own >= 0 ? own : this.unusedCluster(clusters);
    clusters[index] = text;
    this.put(column, withCluster(this.at(column), index), this.coloursAt(column));
  }

  fill(blank: Cell, from: number, to: number, colours: ColourPair = 0): void {
    if (from >= to || (from >= this.length && blank === this.tail && colours === this.tailColours)) return;
    this.observer?.willErase(from, to, blank, colours);
    if (from > this.length) this.storeTail(from);
    if (to >= this.columns) this.setTail(from, blank, colours);
    else {
      for (let column = from; column < to; column++) this.store(column, blank);
      this.stored(from, to, colours);
    }
  }

  /** Erases the cells that have none of the `protecting` attributes. */
  fillUnprotected(blank: Cell, from: number, to: number, protecting: number): void {
    const fields = this.fields(protecting);
    const { first, last } = fields.erasable(blank);
    if (first === NOT_FOUND || last < from || first >= to) return;
    if (fields.protected.first === NOT_FOUND && fields.filler !== blank) {
      this.fill(blank, from, to);
      return;
    }
    for (let column = Math.max(from, first); column < to && column <= last; column++) {
      const found = this.at(column);
      if (found !== blank && (attributesOf(found) & protecting) === 0) this.put(column, blank);
    }
    if (to > last) fields.erasedFrom(from, blank);
  }

  /** Erases the whole line, and makes it single size. */
  clear(blank: Cell, colours: ColourPair = 0): void {
    this.setTail(0, blank, colours);
    this.lineSize = 'single';
    this.width = this.columns;
    this.observer?.wrote(0, this.columns);
  }

  /** Cuts the line, or pads it with spaces. */
  resize(columns: number): void {
    if (this.tail !== SPACE || this.tailColours !== 0) this.storeTail(this.columns);
    if (columns + SPARE_CELLS > this.cells.length) {
      const { cells, colours } = this;
      (this.cells = new Int32Array(columns + SPARE_CELLS)).set(cells);
      if (colours) (this.colours = new Float64Array(this.cells.length)).set(colours);
    }
    this.setTail(Math.min(this.length, columns), SPACE, 0);
    this.columns = columns;
    this.width = this.lineSize === 'single' ? columns : columns >> 1;
    this.observer?.resized(columns);
  }

  /** Opens a gap at `column`. The cells pushed up to `end` are lost. */
  insert(column: number, count: number, end: number, blank: Cell, colours: ColourPair = 0): void {
    const gapEnd = Math.min(column + count, end);
    if (this.holdsOnly(blank, colours, column, end)) this.fill(blank, column, end, colours);
    else {
      this.move(column, end - (gapEnd - column), gapEnd);
      this.fill(blank, column, gapEnd, colours);
    }
    this.observer?.wrote(column, gapEnd);
  }

  /** Closes up over the cells at `column`. Blanks enter at `end`. */
  delete(column: number, count: number, end: number, blank: Cell, colours: ColourPair = 0): void {
    const removed = Math.min(count, end - column);
    if (this.holdsOnly(blank, colours, column, end)) this.fill(blank, column, end, colours);
    else {
      this.move(column + removed, end, column);
      this.fill(blank, end - removed, end, colours);
    }
    this.observer?.wrote(end - removed, end);
    // The halves of two wide characters must not join into one.
    const joined = this.at(column);
    if (isRightHalf(joined)) this.put(column, emptied(joined), this.coloursAt(column));
  }

  /** Where the cells with any of the `protecting` attributes are. */
  fields(protecting: number): LineFields {
    const map = (this.fieldMap ??= new LineFields());
    this.hasFollowers = true;
    if (map.protecting !== protecting)
      map.survey(protecting, this.cells, this.length, this.tail, this.columns);
    return map;
  }

  private store(column: number, cell: Cell): void {
    this.fieldMap?.replace(column, this.at(column), cell);
    this.cells[column] = cell;
    this.noteChange();
  }

  private wroteText(from: number, to: number, pen: Cell, colours: ColourPair): void {
    this.stored(from, to, colours);
    if (this.hasFollowers) this.tellFollowers(from, to, pen);
  }

  private tellFollowers(from: number, to: number, pen: Cell): void {
    this.fieldMap?.overwrite(from, to, pen);
    this.observer?.wrote(from, to);
    this.noteChange();
    this.hasFollowers = this.fieldMap !== undefined || this.isObserved;
  }

  /** Follows every store into `cells`. */
  private stored(from: number, to: number, colours: ColourPair): void {
    if (to > this.length) this.length = to;
    if (colours !== 0 || this.colours !== undefined) this.paint(from, to, colours);
  }

  private noteChange(): void {
    const row = this.watchedRow;
    if (row < 0) return;
    this.watchedRow = NOT_FOUND;
    this.changedRows?.include(row, row);
  }

  private paint(from: number, to: number, pair: ColourPair): void {
    const colours = (this.colours ??= new Float64Array(this.cells.length));
    // Beyond `length` nothing is read, so the end of a line can be painted four cells at a time.
    if (to < this.length) for (let column = from; column < to; column++) colours[column] = pair;
    else
      for (let column = from; column < to; column += 4)
        colours[column] = colours[column + 1] = colours[column + 2] = colours[column + 3] = pair;
  }

  /** Brings the tail into memory up to column `to`. */
  private storeTail(to: number): void {
    const { cells, length, tail } = this;
    for (let column = length; column < to; column += 4)
      cells[column] = cells[column + 1] = cells[column + 2] = cells[column + 3] = tail;
    this.stored(length, to, this.tailColours);
  }

  private setTail(from: number, blank: Cell, colours: ColourPair): void {
    this.length = from;
    this.tail = blank;
    this.tailColours = colours;
    this.fieldMap?.invalidate();
    this.noteChange();
  }

  /** Filling such cells changes nothing, but may put them in the tail, so that the next look is quick. */
  private holdsOnly(cell: Cell, colours: ColourPair, from: number, to: number): boolean {
    if (from >= this.length) return cell === this.tail && colours === this.tailColours;
    // One cell of the tail stands for all of it.
    const end = Math.min(to, this.length + 1);
    for (let column = from; column < end; column++)
      if (this.at(column) !== cell || this.coloursAt(column) !== colours) return false;
    return true;
  }

  private move(from: number, to: number, target: number): void {
    const { cells, fieldMap } = this;
    const shift = target - from;
    const end = to + Math.max(shift, 0);
    if (end > this.length) this.storeTail(end);
    for (let column = from; column < to && fieldMap?.isCurrent; column++)
      fieldMap.replace(column + shift, cells[column + shift] as Cell, cells[column] as Cell);
    cells.copyWithin(target, from, to);
    this.colours?.copyWithin(target, from, to);
    this.noteChange();
    this.observer?.moved(from, to, target);
  }

  /** An index for a new cluster. When the list has grown long, those of overwritten cells are dropped first. */
  private unusedCluster(clusters: string[]): number {
    if (clusters.length < 2 * this.columns) return clusters.length;
    const used = this.slice(0, this.columns).map((_, column) => this.clusterAt(column));
    clusters.length = 0;
    used.forEach((text, column) => {
      if (text !== undefined) this.cells[column] = withCluster(this.at(column), clusters.push(text) - 1);
    });
    return clusters.length;
  }
}
