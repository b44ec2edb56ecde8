import type { Core } from '../core/core';
import type { Cell } from '../screen/cell';
import type { ColourPair } from '../screen/colour';
import { fromShown, type Position, shownSize } from '../screen/geometry';
import type { Line, LineObserver } from '../screen/line';

/** A cell of display memory. */
export interface CellAddress extends Position {
  readonly page: number;
}

/** The address of the cell that a frame shows at a position. Undefined where the host cannot write. */
export function addressShownAt(t: Core, shown: Position): CellAddress | undefined {
  const { screen } = t;
  if (shown.row >= shownSize(screen).rows && t.model.statusLine !== 'addressable') return undefined;
  const position = fromShown(screen, shown);
  if (!position || position.column >= screen.line(position.row).width) return undefined;
  return { page: t.pages.indexOf(screen), ...position };
}

/** Where a cell's content comes from: the stamp under which it was written, or its address when tracing began. */
export type Origin = number | CellAddress;

/** A line's origins, which move along with its cells. One below zero is the complement of a column in `home`. */
class LineOrigins implements LineObserver {
  origins: Float64Array;

  constructor(
    private readonly tracer: CellTracer,
    private readonly line: Line,
    readonly home: Omit<CellAddress, 'column'>,
  ) {
    this.origins = new Float64Array(line.columns);
  }

  wrote(from: number, to: number): void {
    this.origins.fill(this.tracer.stamp, from, to);
  }

  resized(columns: number): void {
    const kept = this.origins.subarray(0, columns);
    this.origins = new Float64Array(columns).fill(this.tracer.stamp);
    this.origins.set(kept);
  }

  /** Erasing a blank does not make it any newer. */
  willErase(from: number, to: number, blank: Cell, colours: ColourPair): void {
    const { line } = this;
    for (let column = from; column < to; column++)
      if (line.at(column) !== blank || line.coloursAt(column) !== colours) this.wrote(column, column + 1);
  }

  moved(from: number, to: number, target: number): void {
    this.origins.copyWithin(target, from, to);
  }
}

/** Follows each cell of a terminal through scrolling and editing, and notes when it is written. */
export class CellTracer {
  private currentStamp = 0;
  private readonly traced = new Map<Line, LineOrigins>();

  constructor(private readonly core: Core) {
    this.adoptLines((origins) => origins.forEach((_, column) => (origins[column] = ~column)));
  }

  /** What is written from now on gets this number, which must not be negative. */
  get stamp(): number {
    return this.currentStamp;
  }

  set stamp(stamp: number) {
    this.adoptNewLines();
    this.currentStamp = stamp;
  }

  originOf({ page, row, column }: CellAddress): Origin {
    this.adoptNewLines();
    const line = this.core.pages[page]?.line(row);
    const traced = line && this.traced.get(line);
    const origin = traced?.origins[column] ?? this.stamp;
    return traced && origin < 0 ? { ...traced.home, column: ~origin } : origin;
  }

  /** Runs something that rewrites the whole screen, such as a restore. A cell that ends as it was keeps its origin. */
  across(rewrite: () => void): void {
    this.adoptNewLines();
    const before = [...this.traced].map(([line, { origins }]) => ({
      line,
      cells: line.slice(0, line.columns),
      colours: line.slice(0, line.columns).map((_, column) => line.coloursAt(column)),
      origins: origins.slice(),
    }));
    rewrite();
    for (const { line, cells, colours, origins } of before) {
      const now = this.traced.get(line)?.origins as Float64Array;
      cells.forEach((cell, column) => {
        const isSame = line.at(column) === cell && line.coloursAt(column) === colours[column];
        if (isSame) now[column] = origins[column] as number;
      });
    }
  }

  stop(): void {
    for (const line of this.traced.keys()) line.observe(undefined);
    this.traced.clear();
  }

  /** A line that has come onto a page since the last look was made blank meanwhile. */
  private adoptNewLines(): void {
    this.adoptLines((origins) => origins.fill(this.stamp));
  }

  private adoptLines(start: (origins: Float64Array) => void): void {
    this.core.pages.forEach((screen, page) => {
      for (let row = 0; row <= screen.rows; row++) {
        const line = screen.line(row);
        if (line.isObserved) continue;
        const traced = new LineOrigins(this, line, { page, row });
        start(traced.origins);
        line.observe(traced);
        this.traced.set(line, traced);
      }
    });
  }
}
