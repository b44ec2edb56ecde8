import type { Motion } from './line-ends';

/** The widths of the period's narrow screens. */
const NARROW_WIDTHS = [32, 40, 52, 64];
/** So many lines must stop at such a width, or one column short of it. */
const LEAST_LINES = 16;

/** Notices a stream that was painted for a screen of fewer than 80 columns. */
export class Width {
  private widest = 0;
  private end = 0;
  /** How often the cursor was moved on from text that ended at each column. */
  private readonly endings = new Map<number, number>();

  /** Takes a motion that has just taken effect, and the column in which it has left the cursor. */
  add(motion: Motion, column: number): void {
    if (motion === 'move' && this.end > 0) this.endings.set(this.end, (this.endings.get(this.end) ?? 0) + 1);
    this.end = motion === 'text' ? column : 0;
    this.widest = Math.max(this.widest, column);
  }

  get narrow(): number | undefined {
    const linesAt = (column: number) => this.endings.get(column) ?? 0;
    return NARROW_WIDTHS.find(
      (width) => this.widest <= width && linesAt(width) + linesAt(width - 1) >= LEAST_LINES,
    );
  }
}
