import type { Core } from '../core/core';
import type { Line, LineObserver } from '../screen/line';
import { RowDrawer } from '../view/draw-row';
import { folded, placesOf } from '../view/find-text';

class WatchedLine implements LineObserver {
  /** How many matches ended in it at the last look. */
  matches = 0;

  constructor(
    readonly line: Line,
    private readonly changed: Set<WatchedLine>,
  ) {}

  wrote(from: number, to: number): void {
    // A line that scrolls off is cleared and used again, maybe before the next look.
    if (to - from === this.line.columns) this.matches = 0;
    this.changed.add(this);
  }

  willErase(): void {
    this.changed.add(this);
  }

  moved(): void {
    this.changed.add(this);
  }

  resized(): void {
    this.changed.add(this);
  }
}

/** Notices a text coming onto the screen, in whatever order it is drawn. It reads only the lines that change. */
export class TextWatcher {
  /** How many matches both pages held at the start. */
  readonly initialCount: number;
  private readonly wanted: string;
  private readonly watched: Line[] = [];
  private readonly changed = new Set<WatchedLine>();
  private adoptedAt = { scrolledOff: 0, rows: 0 };

  constructor(
    private readonly core: Core,
    text: string,
  ) {
    this.wanted = folded(text);
    this.initialCount = this.newMatches();
  }

  /** How many matches have appeared since the last call. One that has only moved, or is drawn over itself, has not. */
  newMatches(): number {
    this.adoptNewLines();
    if (this.changed.size === 0) return 0;
    let count = 0;
    for (const each of this.changed) {
      const matches = this.matchesEndingIn(each.line);
      count += Math.max(matches - each.matches, 0);
      each.matches = matches;
    }
    this.changed.clear();
    return count;
  }

  stop(): void {
    for (const line of this.watched) line.observe(undefined);
  }

  private matchesEndingIn(line: Line): number {
    const text = line.end === 0 ? '' : this.read(line);
    return text === '' ? 0 : placesOf(this.wanted, this.runOnInto(line) + text).length;
  }

  /** The end of the line above, if that reaches the right margin or stops a space short of it. */
  private runOnInto(line: Line): string {
    for (const page of this.core.pages) {
      for (let row = 1; row < page.rows; row++) {
        if (page.line(row) !== line) continue;
        const above = page.line(row - 1);
        const gap = above.width - above.end;
        if (gap > 1) return '';
        const text = this.read(above) + (gap === 1 ? ' ' : '');
        return text.slice(Math.max(text.length - this.wanted.length + 1, 0));
      }
    }
    return '';
  }

  private read(line: Line): string {
    return folded(new RowDrawer(this.core).read(line));
  }

  /** A page gets new lines in exchange for those that go to the scrollback, and when its height changes. */
  private adoptNewLines(): void {
    const { scrollback, screen, pages } = this.core;
    if (scrollback.total === this.adoptedAt.scrolledOff && screen.rows === this.adoptedAt.rows) return;
    this.adoptedAt = { scrolledOff: scrollback.total, rows: screen.rows };
    for (const page of pages) {
      for (let row = 0; row <= page.rows; row++) {
        const line = page.line(row);
        if (line.isObserved) continue;
        this.watched.push(line);
        const watcher = new WatchedLine(line, this.changed);
        line.observe(watcher);
        this.changed.add(watcher);
      }
    }
  }
}
