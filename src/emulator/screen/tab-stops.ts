import { WIDE_COLUMNS } from './screen';

/** Columns 9, 17, 25 and so on, counted from 1 as a set-up stores them. */
export const tabsEvery = (interval: number, columns: number): number[] =>
  Array.from({ length: Math.floor((columns - 1) / interval) }, (_, i) => (i + 1) * interval + 1);

export class TabStops {
  private readonly stops = new Uint8Array(WIDE_COLUMNS);

  /** The columns that have a stop, counted from 1. */
  get columns(): number[] {
    return [...this.stops.keys()].filter((column) => this.stops[column]).map((column) => column + 1);
  }

  set columns(columns: readonly number[]) {
    this.stops.fill(0);
    for (const column of columns) this.set(column - 1, true);
  }

  set(column: number, isStop: boolean): void {
    this.stops[column] = isStop ? 1 : 0;
  }

  /** The next stop to the right of `column` on a line of `width`, if there is one. */
  after(column: number, width: number): number | undefined {
    for (let next = column + 1; next < width; next++) if (this.stops[next]) return next;
    return undefined;
  }

  before(column: number): number | undefined {
    for (let next = column - 1; next >= 0; next--) if (this.stops[next]) return next;
    return undefined;
  }
}
