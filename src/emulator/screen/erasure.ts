import { type Cell, SPACE } from './cell';
import type { ColourPair } from './colour';
import { Extent } from './field-map';

/**
 * A page's last erasure, and the rows that have changed since. A host that clears the screen again
 * and again then costs only what it wrote in between.
 */
export class Erasure {
  readonly changedRows = new Extent();
  private from = 0;
  private to = 0;
  private blank: Cell = SPACE;
  private colours: ColourPair = 0;
  private protecting = 0;

  /** Takes the place of the last erasure. Returns whether that did all of this one's work. */
  follow(from: number, to: number, blank: Cell, colours: ColourPair, protecting: number): boolean {
    const isWithin = from >= this.from && to <= this.to;
    const isAlike = blank === this.blank && colours === this.colours && protecting === this.protecting;
    this.from = from;
    this.to = to;
    this.blank = blank;
    this.colours = colours;
    this.protecting = protecting;
    return isWithin && isAlike;
  }

  /** Call this when lines change their rows. */
  forget(): void {
    this.to = 0;
  }
}
