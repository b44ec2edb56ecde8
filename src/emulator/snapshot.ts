import type { CalendarDate, TimeOfDay } from './clock';
import type { PendingSequence } from './decoder/decoder';
import type { Modes } from './modes';
import { SPACE } from './screen/cell';
import type { Line } from './screen/line';
import { type Screen, SPLIT_COLUMNS, SPLIT_ROWS } from './screen/screen';
import { currentSetup } from './operator';
import type { Setup } from './setup/setup';
import type { Settings } from './setup/switches';
import { overlay, repairSnapshot } from './snapshot-repair';
import type { Terminal } from './terminal';
import type { LineSize } from './view/frame';

/**
 * A terminal's whole state as JSON data, but for the scrollback and its pace: a stall, the screen
 * saver and fractions of a second. Recordings store it, so fields may be added but never change
 * their meaning.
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
  /** The sequence that the host is in the middle of. */
  pending?: PendingSequence;
  /** The one that the operator is typing. */
  pendingKeys?: PendingSequence;
}

export interface PageSnapshot {
  row: number;
  column: number;
  pendingWrap: boolean;
  /** Trailing plain spaces are left out. */
  lines: { cells: number[]; size: LineSize }[];
}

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
    pendingKeys: t.keyboard.decoder.pending,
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
export function restoreSnapshot(t: Terminal, stored: Snapshot): void {
  const snapshot = repairSnapshot(t.model, stored);
  t.savedSetup = snapshot.savedSetup;
  t.reset(snapshot.setup);
  const settings = { ...t.settings, ...snapshot.settings, columns: t.screen.columns };
  if (snapshot.split) t.formatPages(SPLIT_ROWS, SPLIT_COLUMNS);
  t.pages.forEach((screen, index) => restorePage(screen, snapshot.pages[index]));
  t.settings = settings;
  t.showPage(settings.page);
  t.modes = snapshot.modes;
  t.clock.time = snapshot.time;
  t.clock.date = snapshot.date;
  t.lightPen = snapshot.lightPen;
  t.selectTables();
  t.decoder.pending = snapshot.pending;
  t.keyboard.decoder.pending = snapshot.pendingKeys;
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
