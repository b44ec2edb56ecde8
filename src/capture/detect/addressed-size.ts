import { COLUMNS, createTerminal, MAX_SIZE, ROWS, type SwitchValues } from '../../emulator';
import { REFERENCE_TERMINAL, type ScreenSize } from '../capture';
import type { Work } from '../turns';
import type { Stream } from './sample';

/** Programs address such rows and columns only to find the corner. */
const PROBING = 255;
const BYTES_PER_PAUSE = 512;
/** CUP, HVP, DECSTBM, VPA and CHA, unless the cursor's position is asked for next. */
const ADDRESS = /\x1b\[(\d*)(?:;(\d*))?([HfrdG])(?!\x1b\[6n)/g;

/** The size that a stream's ANSI addresses call for, if that is larger than the usual one. */
export function* addressedSize(
  { bytes, text }: Stream,
  switches: SwitchValues,
): Work<ScreenSize | undefined> {
  let [rows, columns] = [ROWS, COLUMNS];
  for (const [, first = '', second = '', final] of text.matchAll(ADDRESS)) {
    const row = Number(final === 'G' ? 0 : final === 'r' ? second : first);
    const column = Number(final === 'G' ? first : final === 'r' ? 0 : second);
    if (row >= PROBING || column >= MAX_SIZE.columns - 1) continue;
    rows = Math.max(rows, row);
    columns = Math.max(columns, column);
    yield;
  }
  if (rows === ROWS && columns === COLUMNS) return undefined;
  return { rows, columns: yield* rightMargin(bytes, switches, { rows, columns }) };
}

/** On a screen that is too wide to wrap, the margin shows as the column in which most text ends. */
function* rightMargin(bytes: Uint8Array, switches: SwitchValues, least: ScreenSize): Work<number> {
  const size = { rows: least.rows, columns: MAX_SIZE.columns };
  const terminal = createTerminal(REFERENCE_TERMINAL, { size, switches, scrollbackLines: 1 });
  const endings = new Map<number, number>();
  let end = 0;
  const annotator = terminal.annotate(({ kind }) => {
    if (kind !== 'text' && end >= least.columns) endings.set(end, (endings.get(end) ?? 0) + 1);
    end = kind === 'text' ? terminal.status.cursor.column : 0;
  });
  for (let start = 0; start < bytes.length; start += BYTES_PER_PAUSE) {
    annotator.write(bytes, start, Math.min(start + BYTES_PER_PAUSE, bytes.length));
    yield;
  }
  const [commonest] = [...endings].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a);
  return commonest?.[0] ?? least.columns;
}
