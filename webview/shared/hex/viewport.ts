import type { RowRange } from './hex-row';

/** Browsers cap an element's height, at as little as 2^25 device pixels. */
const MAX_SCROLL_HEIGHT = 4_000_000;

/**
 * The part of a long list that is in view, in CSS pixels. The scrollbar covers a list that is too tall
 * for the browser in proportion, so `top` and not the scrollbar holds the exact position.
 */
export class Viewport {
  count = 0;
  rowHeight = 1;
  height = 0;
  /** In rows, so that it survives a change of row height. */
  private position = 0;

  get top(): number {
    return Math.min(Math.round(this.position * this.rowHeight), this.maxTop);
  }

  set top(pixels: number) {
    this.position = Math.max(0, Math.min(pixels, this.maxTop)) / this.rowHeight;
  }

  get atEnd(): boolean {
    return this.top >= this.maxTop;
  }

  get range(): RowRange {
    const start = Math.floor(this.top / this.rowHeight);
    const end = this.height ? Math.ceil((this.top + this.height) / this.rowHeight) : start;
    return { start, end: Math.min(end, this.count) };
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.height / this.rowHeight) - 1);
  }

  get scrollHeight(): number {
    return Math.min(this.count * this.rowHeight, MAX_SCROLL_HEIGHT);
  }

  get scrollTop(): number {
    return this.maxTop && (this.top / this.maxTop) * this.maxScrollTop;
  }

  set scrollTop(pixels: number) {
    // At a fractional zoom, the scrollbar stops up to a pixel short of the end.
    this.top = pixels >= this.maxScrollTop - 1 ? Infinity : (pixels / this.maxScrollTop) * this.maxTop;
  }

  /** Scrolls as little as it takes for a nearby row, and puts a distant one in the middle. */
  reveal(index: number): void {
    const rowTop = index * this.rowHeight;
    const lowest = rowTop + this.rowHeight - this.height;
    const nearest = Math.min(Math.max(this.top, lowest), rowTop);
    this.top = Math.abs(nearest - this.top) > this.height ? (rowTop + lowest) / 2 : nearest;
  }

  private get maxTop(): number {
    return Math.max(0, this.count * this.rowHeight - this.height);
  }

  private get maxScrollTop(): number {
    return this.scrollHeight - this.height;
  }
}
