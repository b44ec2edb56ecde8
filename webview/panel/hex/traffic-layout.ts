import type { RowRange } from '../../shared/hex/hex-row';
import type { VirtualList } from '../../shared/hex/virtual-list';
import type { TrafficRow } from './traffic-decoder';

/** A way to show traffic: the list or the dump. Its indexes count `rows`, however it lays them out. */
export interface TrafficLayout extends VirtualList {
  rows: readonly TrafficRow[];
  /** The row whose detail is on show. */
  readonly picked: number | undefined;
  /** Selects a row and scrolls to it. */
  pick(index: number | undefined): void;
  /** Keeps its place, given that the next `rows` lack this many of the first. */
  forget(dropped: number): void;
  /** For the clipboard: the lines of a `selection`, or else all. */
  text(range: RowRange | undefined): string;
}
