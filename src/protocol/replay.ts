import * as z from 'zod/mini';
import type { ScreenLook } from '../basics';
import { FORMAT_NAMES, type FormatName, MOVES, SEARCH_DIRECTIONS, type Speed, type Step } from '../capture';
import type { Frame, Position } from '../emulator';
import type { Protocol } from './channel';
import { message, POSITION, text } from './vocabulary';

/** The most rows that a page gets at once, and so the most that it can copy. */
export const MAX_ROWS = 10_000;
export const MAX_FIND_LENGTH = 200;

const count = z.int().check(z.minimum(0));

const fromReplay = z.discriminatedUnion('type', [
  message('move', { move: z.enum(MOVES) }),
  message('seek', { position: count }),
  message('showStep', { index: count }),
  message('findOrigin', POSITION),
  message('find', {
    text: z.string().check(z.maxLength(MAX_FIND_LENGTH)),
    direction: z.enum(SEARCH_DIRECTIONS),
  }),
  message('playOrPause', {}),
  message('speed', { speed: z.union([z.literal('recorded'), z.int().check(z.positive())]) }),
  message('terminal', { id: text }),
  message('format', { format: z.enum(FORMAT_NAMES) }),
  message('stream', { stream: text }),
  message('chooseTiming', {}),
  message('showMistake', {}),
  message('detect', {}),
  message('export', {}),
  message('bindCode', { code: text }),
  message('wantRows', { start: count, end: count, purpose: z.enum(['show', 'copy']) }),
  message('copy', { text }),
]);
export type FromReplay = z.infer<typeof fromReplay>;

/** Something to tell the user, and what can be done about it. */
export interface Notice {
  severity: 'info' | 'warning' | 'error';
  text: string;
  actions?: { label: string; request: FromReplay }[];
}

export interface CaptureSummary {
  /** The page keeps it, so that a preview comes back after the window is reloaded. */
  uri: string;
  /** Rises whenever the steps change. */
  version: number;
  /** Undefined beside a log's text. */
  format?: FormatName;
  terminal?: string;
  notices: Notice[];
  isBusy: boolean;
  length: number;
  stepCount: number;
  problemCount: number;
  isTimed: boolean;
  isPlaying: boolean;
  speed: Speed;
  look: ScreenLook;
}

export interface StepRow extends Pick<Step, 'index' | 'kind' | 'offset' | 'meaning' | 'isProblem'> {
  /** A byte string. */
  bytes: string;
  time?: number;
}

export interface ReplayView {
  position: number;
  frame: Frame;
  /** The cells that the step changed, or that show the text that was found. */
  changed: Position[];
  conditions: string[];
  /** Undefined at the start, and until the user has gone anywhere. */
  step?: StepRow;
  /** What another terminal makes of a problem, or why a click led nowhere. */
  remark?: Notice;
}

export type ToReplay =
  | { type: 'summary'; summary: CaptureSummary }
  | { type: 'view'; view: ReplayView }
  | { type: 'rows'; purpose: 'show' | 'copy'; rows: StepRow[] };

export const replayProtocol: Protocol<ToReplay, FromReplay> = { page: 'replay', toHost: fromReplay };
