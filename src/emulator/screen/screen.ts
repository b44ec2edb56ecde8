import { clamp } from '../../basics';
import { type Cell, SPACE } from './cell';
import type { ColourPair } from './colour';
import { Erasure } from './erasure';
import { FieldMap, NOT_FOUND } from './field-map';
import { type PageFormat, type Size, STANDARD_PAGE } from './geometry';
import { Line } from './line';
import type { Scrollback } from './scrollback';

/** Hears beforehand of whatever takes lines off a page, or the page off the screen. */
export interface PageObserver {
  willScrollOff(page: Screen, row: number): void;
  /** The rows are deleted, or pushed off the bottom. */
  willDrop(page: Screen, first: number, last: number): void;
  /** From offset `from` up to `to`. */
  willErase(page: Screen, from: number, to: number): void;
  willResize(page: Screen, size: Size): void;
  willHide(page: Screen): void;
}

/**
 * One page of display memory and its cursor. Rows and columns count from 0, and an offset counts
 * cells from home. Below the page's rows lies one more line, for an addressable status line.
 */
export class Screen implements PageFormat {
  rows = 0;
  columns = 0;
  panes = 1;
  row = 0;
  column = 0;
  /** The last column has been written, and the next character starts a new line. */
  pendingWrap = false;
  observer: PageObserver | undefined;
  /** Row 0 is at `origin`, so that scrolling the page moves next to nothing. Its length is a power of two. */
  private ring: Line[] = [];
  private mask = 0;
  private origin = 0;
  private readonly fieldMap = new FieldMap();
  /** `FieldMap.invalidations` when the map was made. */
  private mappedAt = 0;
  private readonly erasure = new Erasure();

  constructor(format = STANDARD_PAGE) {
    this.format(format);
  }

  /** From the top, with the status line last. */
  get lines(): Line[] {
    return Array.from({ length: this.rows + 1 }, (_, row) => this.line(row));
  }

  line(row = this.row): Line {
    return this.ring[(this.origin + row) & this.mask] as Line;
  }

  get cursorCell(): Cell {
    return this.line().at(this.column);
  }

  /** The cursor's offset. */
  get offset(): number {
    return this.row * this.columns + this.column;
  }

  /** The offset just after the page's last cell. */
  get end(): number {
    return this.rows * this.columns;
  }

  rowStart(row = this.row): number {
    return row * this.columns;
  }

  rowOf(offset: number): number {
    return Math.floor(offset / this.columns);
  }

  cellAt(offset: number): Cell {
    return this.line(this.rowOf(offset)).at(offset % this.columns);
  }

  /** The offsets of the cells with any of the `protecting` attributes, and of the others. */
  fields(protecting: number): FieldMap {
    const map = this.fieldMap;
    if (map.protecting === protecting && this.mappedAt === FieldMap.invalidations) return map;
    map.start(protecting);
    for (let row = 0, start = 0; row < this.rows; row++, start += this.columns) {
      const { protected: some, unprotected: others } = this.line(row).fields(protecting);
      if (some.first !== NOT_FOUND) map.protected.include(start + some.first, start + some.last);
      if (others.first !== NOT_FOUND) map.unprotected.include(start + others.first, start + others.last);
    }
    this.mappedAt = FieldMap.invalidations;
    return map;
  }

  /** Moves the cursor, stopping at the edges. */
  moveTo(row: number, column: number): void {
    this.row = clamp(row, 0, this.rows);
    this.column = clamp(column, 0, this.line().width - 1);
    this.pendingWrap = false;
  }

  moveToOffset(offset: number): void {
    this.moveTo(this.rowOf(offset), offset % this.columns);
  }

  /** Makes the page blank in a format, with the cursor at home. */
  format({ rows, columns, panes = 1 }: PageFormat): void {
    this.observer?.willDrop(this, 0, this.rows);
    if (rows !== this.rows || columns !== this.columns)
      this.arrange(rows, columns, rows === this.rows ? this.lines : []);
    this.erase(0, this.rowStart(rows + 1), SPACE, 0, 0);
    this.panes = panes;
    this.moveTo(0, 0);
  }

  /** Changes the size without reflowing. To keep the cursor's line, those at the top go to `scrollback`. */
  resize({ rows, columns }: Size, scrollback?: Scrollback): void {
    for (; this.row >= rows; this.row--) this.scrollUp(0, this.rows - 1, SPACE, 0, scrollback);
    this.observer?.willResize(this, { rows, columns });
    this.arrange(rows, columns, this.lines.slice(0, Math.min(rows, this.rows)));
    this.moveTo(this.row, this.column);
  }

  /** Erases from offset `from` up to `to`. A line that is erased whole becomes single size. */
  fill(from: number, to: number, blank: Cell, colours: ColourPair = 0): void {
    this.observer?.willErase(this, from, to);
    this.erase(from, to, blank, colours, 0);
  }

  /** As `fill`, but the cells with any of the `protecting` attributes stay. */
  fillUnprotected(from: number, to: number, blank: Cell, protecting: number): void {
    this.observer?.willErase(this, from, to);
    this.erase(from, to, blank, 0, protecting);
  }

  /** Moves rows `top` to `bottom` up by one. The top line goes to `scrollback`, if one is given. */
  scrollUp(top: number, bottom: number, blank: Cell, colours: ColourPair, scrollback?: Scrollback): void {
    this.observer?.willScrollOff(this, top);
    const fresh = scrollback ? scrollback.exchange(this.line(top)) : this.line(top);
    if (top === 0) {
      this.origin = (this.origin + 1) & this.mask;
      for (let row = this.rows; row > bottom; row--) this.setLine(row, this.line(row - 1));
    } else {
      for (let row = top; row < bottom; row++) this.setLine(row, this.line(row + 1));
    }
    fresh.clear(blank, colours);
    this.setLine(bottom, fresh);
  }

  scrollDown(top: number, bottom: number, blank: Cell, colours: ColourPair): void {
    this.observer?.willDrop(this, bottom, bottom);
    const fresh = this.line(bottom);
    for (let row = bottom; row > top; row--) this.setLine(row, this.line(row - 1));
    fresh.clear(blank, colours);
    this.setLine(top, fresh);
  }

  /** Moves rows `top` to `bottom` down by `count`, or up if it is negative. Blank lines fill the gap. */
  shiftLines(top: number, bottom: number, count: number, blank: Cell, colours: ColourPair): void {
    const height = bottom - top + 1;
    const distance = Math.min(Math.abs(count), height);
    if (distance <= 0) return;
    const firstLost = count > 0 ? bottom - distance + 1 : top;
    this.observer?.willDrop(this, firstLost, firstLost + distance - 1);
    // Three reversals rotate the lines in place.
    const pivot = top + (count > 0 ? height - distance : distance);
    if (distance < height) {
      this.reverse(top, pivot - 1);
      this.reverse(pivot, bottom);
      this.reverse(top, bottom);
    }
    const gap = count > 0 ? top : bottom - distance + 1;
    for (let row = gap; row < gap + distance; row++) this.line(row).clear(blank, colours);
  }

  private erase(from: number, to: number, blank: Cell, colours: ColourPair, protecting: number): void {
    const { columns, erasure } = this;
    const { changedRows } = erasure;
    if (!erasure.follow(from, to, blank, colours, protecting)) changedRows.include(0, this.rows);
    const first = Math.max(changedRows.first, this.rowOf(from));
    const { last } = changedRows;
    for (let row = first, start = row * columns; row <= last && start < to; row++, start += columns) {
      const line = this.line(row);
      const left = Math.max(from - start, 0);
      const right = Math.min(to - start, columns);
      if (protecting !== 0) line.fillUnprotected(blank, left, right, protecting);
      else if (left === 0 && right >= line.width) line.clear(blank, colours);
      else line.fill(blank, left, right, colours);
      line.reportChange(changedRows, row);
      // An observer hears of every erasure.
      if (line.isObserved) erasure.forget();
    }
    changedRows.clear();
    this.pendingWrap = false;
  }

  private reverse(first: number, last: number): void {
    for (let upper = first, lower = last; upper < lower; upper++, lower--) {
      const line = this.line(upper);
      this.setLine(upper, this.line(lower));
      this.setLine(lower, line);
    }
  }

  private setLine(row: number, line: Line): void {
    this.ring[(this.origin + row) & this.mask] = line;
    this.erasure.forget();
    this.mappedAt = NOT_FOUND;
  }

  /** Builds the ring for a number of rows, with the `kept` lines at the top. */
  private arrange(rows: number, columns: number, kept: Line[]): void {
    const lines = Array.from({ length: rows + 1 }, (_, row) => kept[row] ?? new Line(columns));
    for (const line of kept) line.resize(columns);
    const length = 2 << Math.log2(lines.length);
    this.ring = Array.from({ length }, (_, slot) => lines[slot % lines.length] as Line);
    this.mask = length - 1;
    this.origin = 0;
    this.mappedAt = NOT_FOUND;
    this.erasure.forget();
    this.rows = rows;
    this.columns = columns;
  }
}
