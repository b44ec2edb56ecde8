import type { Snapshot, SwitchValues } from '../emulator';
import type { CustomTable } from '../tables';

/** The terminal for whatever no period model can show: colour, UTF-8, CP437 and other sizes. */
export const REFERENCE_TERMINAL = 'xterm';

/** Seen from the terminal: it received the host's output, and sent keys and replies. */
export type Direction = 'received' | 'sent';

export interface BytesEvent {
  kind: Direction;
  bytes: Uint8Array;
  /** Milliseconds since the capture began. Without one, the event follows the last at once. */
  time?: number;
}

/** The terminal came to be in this state by some way other than the host's bytes. */
export interface StateEvent {
  kind: 'state';
  /** A model id, such as `ergo201`. */
  model: string;
  snapshot: Snapshot;
  time?: number;
}

export interface ScreenSize {
  columns: number;
  rows: number;
}

/** The window that the capture was made in changed its size. */
export interface ResizeEvent extends ScreenSize {
  kind: 'resize';
  time?: number;
}

/** What every format is read into. */
export type CaptureEvent = BytesEvent | StateEvent | ResizeEvent;

/** What a capture says about its terminal. */
export interface CaptureHeader {
  /** The version that a log names, if that is not 1. */
  version?: number;
  terminal?: string;
  table?: CustomTable;
  /** The table came with the terminal's name, so its base alone is another terminal. */
  isTableImplied?: boolean;
  /** A table file, relative to the capture. Whoever can read files loads it into `table`. */
  tablePath?: string;
  switches?: SwitchValues;
  /** The size of the screen at the start, from 1 to 65535. A picture may give one without the other. */
  columns?: number;
  rows?: number;
  /** The recorded `TERM`, as written. `terminal` is set too if it names one that is emulated, or an ANSI one. */
  term?: string;
  charset?: 'cp437' | 'utf-8';
}

/** A capture cannot be read. The message names the cause and the cure. */
export class CaptureError extends Error {
  constructor(
    message: string,
    /** Counted from 1. */
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }

  /** Such as `boot.esclog:3:7: …`. */
  describe(file: string): string {
    return `${[file, this.line, this.column].filter((part) => part !== undefined).join(':')}: ${this.message}`;
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** An event, with what it received cut into events of at most `length` bytes. */
export function* inSlices(event: CaptureEvent, length: number): Generator<CaptureEvent> {
  if (event.kind !== 'received') yield event;
  else
    for (let at = 0; at < event.bytes.length; at += length)
      yield { ...event, bytes: event.bytes.subarray(at, at + length) };
}
