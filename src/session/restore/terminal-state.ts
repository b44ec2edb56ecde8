import { toBytes } from '../../basics';
import { decodeState, encodeState } from '../../capture';
import {
  Attribute,
  type Colour,
  type FrameRow,
  glyphAt,
  styleRuns,
  terminalType,
  visibleText,
} from '../../emulator';
import { Session, type SessionOptions, type TableInUse } from '../session';

/** All that keeping and restoring a terminal has to do with the emulator. */

/** A line of scrollback as it was shown. One of single size without attributes is only its text. */
export type StoredLine = string | { size: FrameRow['size']; runs: StoredRun[] };

interface StoredRun {
  /** A list has one entry for each cell. It is used where some glyph is not one UTF-16 unit. */
  text: string | string[];
  attributes: string[];
  foreground?: Colour;
  background?: Colour;
}

const ATTRIBUTES = Object.entries(Attribute);
const [CR, LF] = [0x0d, 0x0a];
/** What a full-screen program does as it ends: back to the main screen, a soft reset, no bracketed paste, no title. */
const LEAVE_PROGRAM = toBytes('\x1b[?47l\x1b[!p\x1b[?2004l\x1b]2;\x07');

/** The terminal's state as a log's `%state` line has it. */
export const storedState = ({ terminal }: Session): object =>
  encodeState({ kind: 'state', model: terminal.model.id, snapshot: terminal.snapshot() });

interface RestoreOptions extends Pick<
  SessionOptions,
  'link' | 'printer' | 'table' | 'scrollbackLines' | 'timers'
> {
  /** What was still waiting for the printer. */
  unprinted?: Uint8Array;
}

/** A session that is not connected yet, with its terminal in a stored state. Throws if that is damaged. */
export function sessionInState(
  state: unknown,
  { table, printer, unprinted, ...options }: RestoreOptions,
): Session {
  const { model, snapshot } = readState(state);
  const session = new Session({ ...options, model: terminalType(model).model, setup: snapshot.setup });
  session.terminal.restore(snapshot);
  session.terminal.port.abandonUnfinished();
  if (table) reattach(session, table);
  if (printer) session.secondPort.attach(printer);
  if (unprinted) session.secondPort.print(unprinted);
  return session;
}

function readState(state: unknown): ReturnType<typeof decodeState> {
  try {
    return decodeState(JSON.stringify(state));
  } catch (cause) {
    // Its own message gives advice for a log.
    throw new Error('In its file, the state of the terminal is damaged.', { cause });
  }
}

/** The state holds what the table did and all that was changed after it, so using it again must change nothing. */
function reattach(session: Session, { content, path }: TableInUse): void {
  const { terminal } = session;
  const setup = terminal.setup.current;
  const table = { content: { ...content, switches: terminal.setup.saved.switches }, path } as TableInUse;
  session.useTable(table);
  table.content = content;
  terminal.setup.apply({ ...setup, codes: content.codes });
}

/** Moves the cursor under all that the screen shows, so that a new prompt overwrites nothing. */
export function startNewLine({ terminal }: Session): void {
  if (terminal.model.isModern) terminal.write(LEAVE_PROGRAM);
  const { rows, cursor } = terminal.frame();
  const lineFeeds = Math.max(rows.findLastIndex((row) => visibleText(row) !== '') + 1 - cursor.row, 0);
  terminal.write(Uint8Array.of(CR, ...new Array<number>(lineFeeds).fill(LF)));
}

/** How many lines have ever scrolled off, and up to `most` of those after the first `known`. */
export function scrolledLines(
  { terminal }: Session,
  known: number,
  most: number,
): { total: number; rows: FrameRow[] } {
  const total = terminal.status.scrolledOff;
  return { total, rows: terminal.scrollback(Math.min(total - known, most)) };
}

export function storedLine(row: FrameRow): StoredLine {
  const { size, glyphs, foreground, background } = row;
  const isPlain = (column: number): boolean =>
    !row.attributes[column] && (foreground?.[column] ?? background?.[column] ?? null) === null;
  if (size === 'single' && !glyphs && row.attributes.every((_, column) => isPlain(column)))
    return visibleText(row);
  const used =
    row.attributes.findLastIndex((_, column) => !isPlain(column) || glyphAt(row, column) !== ' ') + 1;
  const runs = styleRuns({ ...row, attributes: row.attributes.slice(0, used) }).map(
    ({ column, length, attributes, ...colours }) => ({
      text: (glyphs ?? row.text).slice(column, column + length),
      attributes: ATTRIBUTES.filter(([, bit]) => attributes & bit).map(([name]) => name),
      ...colours,
    }),
  );
  return { size, runs };
}

/** An attribute that this release does not know is left out. */
export function shownLine(line: StoredLine): FrameRow {
  const { size, runs }: Exclude<StoredLine, string> =
    typeof line === 'string' ? { size: 'single', runs: [{ text: line, attributes: [] }] } : line;
  const bitsOf = (names: string[]) =>
    ATTRIBUTES.reduce((bits, [name, bit]) => (names.includes(name) ? bits | bit : bits), 0);
  const perCell = <Value>(valueOf: (run: StoredRun) => Value): Value[] =>
    runs.flatMap((run) => new Array<Value>(run.text.length).fill(valueOf(run)));
  const glyphs = runs.flatMap(({ text }) => (typeof text === 'string' ? text.split('') : text));
  const row: FrameRow = { size, text: glyphs.join(''), attributes: perCell((run) => bitsOf(run.attributes)) };
  if (glyphs.some((glyph) => glyph.length !== 1)) row.glyphs = glyphs;
  for (const layer of ['foreground', 'background'] as const)
    if (runs.some((run) => run[layer] !== undefined)) row[layer] = perCell((run) => run[layer] ?? null);
  return row;
}
