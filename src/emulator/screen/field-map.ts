export const NOT_FOUND = -1;

/** The first and the last of some cells, or `NOT_FOUND` if there are none. */
export class Extent {
  first = NOT_FOUND;
  last = NOT_FOUND;

  clear(): void {
    this.first = this.last = NOT_FOUND;
  }

  include(first: number, last: number): void {
    if (first < this.first || this.first === NOT_FOUND) this.first = first;
    if (last > this.last) this.last = last;
  }
}

export type Protection = 'protected' | 'unprotected';

const OUT_OF_DATE = -1;

/**
 * Where the protected and the unprotected cells of a line or a page are. With it, a byte that changes
 * nothing does not search the screen again.
 */
export class FieldMap {
  /** How many maps of lines have gone out of date. A page's map holds for as long as this stays. */
  static invalidations = 0;

  readonly protected = new Extent();
  readonly unprotected = new Extent();
  /** The attributes that were taken to protect a cell. */
  protecting = OUT_OF_DATE;

  get isCurrent(): boolean {
    return this.protecting !== OUT_OF_DATE;
  }

  of(kind: Protection): Extent {
    return kind === 'protected' ? this.protected : this.unprotected;
  }

  start(protecting: number): void {
    this.protecting = protecting;
    this.protected.clear();
    this.unprotected.clear();
  }

  invalidate(): void {
    if (!this.isCurrent) return;
    this.protecting = OUT_OF_DATE;
    FieldMap.invalidations = (FieldMap.invalidations + 1) & 0x3fffffff;
  }
}
