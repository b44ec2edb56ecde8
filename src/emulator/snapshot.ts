import type { CalendarDate, TimeOfDay } from './clock';
import type { PendingSequence } from './decoder/decoder';
import { initialModes, type Modes } from './modes';
import { SPACE } from './screen/cell';
import type { Line } from './screen/line';
import { clamp, ROWS, type Screen, SPLIT_COLUMNS, SPLIT_ROWS } from './screen/screen';
import { currentSetup } from './operator';
import type { Setup } from './setup/setup';
import type { Settings } from './setup/switches';
import type { Terminal } from './terminal';
import type { LineSize } from './view/frame';

/**
 * A terminal's whole state as JSON data, but for the scrollback. Recordings store it, so fields
 * may be added but never change their meaning.
 */
export interface Snapshot {
  setup: Setup;
  /** What a reset returns to. */
  savedSetup: Setup;
  /** Every switch, the unsaved ones too. */
  settings: Partial<Settings>;
  modes: Partial<Modes>;
  split: boolean;
  pages: PageSnapshot[];
  time: TimeOfDay;
  date: CalendarDate;
  lightPen: { row: number; column: number };
  pending?: PendingSequence;
}

export interface PageSnapshot {
  row: number;
  column: number;
  pendingWrap: boolean;
  /** Trailing plain spaces are left out. */
  lines: { cells: number[]; size: LineSize }[];
}

/** No stored string is longer than a line. */
const MAX_TEXT = 132;

export function takeSnapshot(t: Terminal): Snapshot {
  return {
    setup: currentSetup(t),
    savedSetup: t.savedSetup,
    settings: { ...t.settings },
    modes: overlay(t.modes, {}),
    split: t.screen.rows === SPLIT_ROWS,
    pages: t.pages.map(({ row, column, pendingWrap, lines }) => ({
      row,
      column,
      pendingWrap,
      lines: lines.map(lineSnapshot),
    })),
    time: t.clock.time,
    date: t.clock.date,
    lightPen: t.lightPen,
    pending: t.decoder.pending,
  };
}

function lineSnapshot({ cells, size }: Line): PageSnapshot['lines'][number] {
  // Snapshots are taken during a flood, and plain loops are several times faster than iterators.
  let length = cells.length;
  while (length > 0 && cells[length - 1] === SPACE) length--;
  const kept = new Array<number>(length);
  for (let i = 0; i < length; i++) kept[i] = cells[i] as number;
  return { cells: kept, size };
}

/** Returns a terminal of the same model to a snapshot. Values that make no sense are replaced by ones that do. */
export function restoreSnapshot(t: Terminal, snapshot: Snapshot): void {
  t.savedSetup = snapshot.savedSetup;
  t.reset(snapshot.setup);
  t.settings = overlay(t.settings, snapshot.settings);
  const { page } = t.settings;
  t.settings.columns = t.screen.columns;
  if (snapshot.split) t.formatPages(SPLIT_ROWS, SPLIT_COLUMNS);
  t.pages.forEach((screen, index) => restorePage(screen, snapshot.pages[index]));
  t.showPage(page === 2 ? 2 : 1);

  t.modes = overlay(initialModes(t.emulation.delimiters), snapshot.modes);
  t.modes.bottom = clamp(t.modes.bottom, 1, snapshot.split ? SPLIT_ROWS - 1 : ROWS);
  t.modes.top = clamp(t.modes.top, 0, t.modes.bottom - 1);
  t.clock.time = snapshot.time;
  t.clock.date = snapshot.date;
  t.lightPen = snapshot.lightPen;
  t.selectTables();
  t.decoder.pending = snapshot.pending;
}

function restorePage(screen: Screen, page: PageSnapshot | undefined): void {
  if (!page) return;
  page.lines.slice(0, screen.lines.length).forEach(({ cells, size }, row) => {
    screen.line(row).cells.set(cells.slice(0, screen.columns));
    screen.line(row).size = size;
  });
  screen.moveTo(page.row, page.column);
  screen.pendingWrap = page.pendingWrap;
}

/** A deep copy of `base`, with each value replaced by the one in `stored` if that is of the same type. */
function overlay<Value>(base: Value, stored: unknown): Value {
  if (typeof base === 'object' && base !== null) {
    const fields = (typeof stored === 'object' && stored !== null ? stored : {}) as Record<string, unknown>;
    return Object.fromEntries(
      Object.entries(base).map(([key, value]) => [key, overlay(value, fields[key])]),
    ) as Value;
  }
  if (typeof stored !== typeof base) return base;
  if (typeof stored === 'number') return Number.isInteger(stored) ? (stored as Value) : base;
  return (typeof stored === 'string' ? stored.slice(0, MAX_TEXT) : stored) as Value;
}
