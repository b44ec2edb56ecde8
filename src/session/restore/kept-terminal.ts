import * as z from 'zod/mini';
import type { Colour, FrameRow } from '../../emulator';
import { quote, readTable, writeTable } from '../../tables';
import type { Session, TableInUse } from '../session';
import { scrolledLines, shownLine, type StoredLine, storedLine, storedState } from './terminal-state';

/** The JSON file from which a terminal comes back. */

const VERSION = 1;
/** The largest file, in bytes. The oldest lines of scrollback give way. */
export const MAX_KEPT_SIZE = 2 * 1024 * 1024;
const MAX_LINE_LENGTH = 1024;
const DAMAGED_LINE = '[This line was damaged.]';

const tabSchema = z.object({
  /** What the tab showed. */
  title: z.string(),
  /** Its group in the editor area, counted from 1. A terminal in the panel has none. */
  column: z.optional(z.int().check(z.minimum(1))),
  isInFront: z.boolean(),
  /** It was VS Code's active terminal. */
  isActive: z.boolean(),
});
export type KeptTab = z.infer<typeof tabSchema>;

/** What only the terminal's owner knows. */
export interface Surroundings {
  name?: string;
  /** The host and its options, as an entry of `ergoterm.connections` has them. */
  connection: unknown;
  tab: KeptTab;
}

export interface KeptTerminal extends Surroundings {
  wasConnected: boolean;
  table?: TableInUse;
  /** For `sessionInState`, which checks it. */
  state: unknown;
  scrollback: FrameRow[];
  /** What was still waiting for the printer. */
  unprinted?: Uint8Array;
}

// This text is written to VS Code's terminal, which would obey a control code.
const textSchema = z.string().check(z.maxLength(MAX_LINE_LENGTH), z.regex(/^\P{Cc}*$/u));
const colourSchema = z.optional(
  z.union([
    z.int().check(z.minimum(0), z.maximum(255)),
    z.custom<Colour>((value) => typeof value === 'string' && /^#[\da-f]{6}$/.test(value)),
  ]),
);
const runSchema = z.object({
  text: z.union([textSchema, z.array(textSchema).check(z.maxLength(MAX_LINE_LENGTH))]),
  attributes: z.array(z.string()),
  foreground: colourSchema,
  background: colourSchema,
});
const lineSchema: z.ZodMiniType<StoredLine> = z.union([
  textSchema,
  z.object({
    size: z.enum(['single', 'wide', 'top', 'bottom']),
    runs: z.array(runSchema),
  }),
]);
const fileSchema = z.object({
  version: z.literal(VERSION),
  name: z.optional(z.string()),
  connection: z.looseObject({}),
  tab: tabSchema,
  wasConnected: z.boolean(),
  table: z.optional(z.object({ path: z.optional(z.string()), content: z.looseObject({}) })),
  state: z.looseObject({}),
  unprinted: z.optional(z.base64()),
  scrollback: z.array(z.catch(lineSchema, DAMAGED_LINE)),
});

/** Throws an Error that says why the text cannot be used. */
export function readKeptTerminal(text: string): KeptTerminal {
  const stored = parseJson(text);
  if (typeof stored?.version === 'number' && stored.version > VERSION)
    throw new Error('A newer Ergoterm wrote its file.');
  const { data, error } = fileSchema.safeParse(stored);
  if (!data) throw new Error(`In its file, ${quote(error.issues[0]?.path.join('.') ?? '')} is wrong.`);
  const content = data.table && readTable(JSON.stringify(data.table.content)).table;
  if (data.table && !content) throw new Error('In its file, the table is damaged.');
  const table = content && { content, path: data.table?.path };
  const unprinted = data.unprinted === undefined ? undefined : Buffer.from(data.unprinted, 'base64');
  return { ...data, table, unprinted, scrollback: data.scrollback.map(shownLine) };
}

function parseJson(text: string): { version?: unknown } | null {
  try {
    return JSON.parse(text) as { version?: unknown } | null;
  } catch {
    throw new Error('Its file is not JSON, or is cut off.');
  }
}

/** Writes one terminal's file again and again, and encodes each line of scrollback only once. */
export class KeptTerminalWriter {
  /** As JSON, oldest first. */
  private lines: string[];
  private linesSeen = 0;

  constructor(
    private readonly session: Session,
    private readonly maxLines: number,
    earlierLines: FrameRow[] = [],
  ) {
    this.lines = earlierLines.map(lineAsJson);
  }

  /** Throws if the terminal is too large even without its scrollback. */
  write(surroundings: Surroundings): string {
    const { table, linkState, secondPort } = this.session;
    const head = JSON.stringify({
      version: VERSION,
      ...surroundings,
      wasConnected: linkState.kind !== 'closed',
      table: table && { path: table.path, content: JSON.parse(writeTable(table.content)) as unknown },
      state: storedState(this.session),
      unprinted: secondPort.isIdle ? undefined : secondPort.unprinted.toString('base64'),
    });
    const withLines = (lines: string[]) => `${head.slice(0, -1)},"scrollback":[${lines.join(',')}]}\n`;
    const room = MAX_KEPT_SIZE - Buffer.byteLength(withLines([]));
    if (room < 0) throw new Error(`It takes more than ${MAX_KEPT_SIZE / 1024 / 1024} MB.`);
    return withLines(this.newestLines(room));
  }

  private newestLines(room: number): string[] {
    const { total, rows } = scrolledLines(this.session, this.linesSeen, this.maxLines);
    this.linesSeen = total;
    const lines = [...this.lines, ...rows.map(lineAsJson)].slice(-this.maxLines);
    const lastTooMany = lines.findLastIndex((line) => (room -= Buffer.byteLength(line) + ','.length) < 0);
    return (this.lines = lines.slice(lastTooMany + 1));
  }
}

const lineAsJson = (row: FrameRow): string => JSON.stringify(storedLine(row));
