/** Ergoterm's terminals as a library, for Node and browsers. Rows and columns count from 1. */

export type SwitchValue = boolean | number | string;

/** A palette entry from 0 to 255, or `#rrggbb`. */
export type Colour = number | `#${string}`;

export type AttributeName =
  | 'reverse'
  | 'underline'
  | 'blink'
  | 'dim'
  | 'bold'
  | 'blank'
  | 'italic'
  | 'strike'
  | 'doubleUnderline'
  | 'overline';

export interface TerminalOptions {
  /** The set-up switches that differ from their defaults, such as `{ wrap: false }`. */
  switches?: Record<string, SwitchValue>;
  /** For a terminal that takes any size. The default is 80 by 24. */
  size?: { columns: number; rows: number };
  /** How many of the lines that scroll off are kept. The default is 1000. */
  scrollback?: number;
}

/** Cells side by side that look alike, and not plain. */
export interface AttributeRun {
  row: number;
  column: number;
  length: number;
  names: AttributeName[];
  foreground?: Colour;
  background?: Colour;
}

/** What `ergoterm render --json` prints. */
export interface Screen {
  /** Without trailing blanks. */
  rows: string[];
  /** The 25th line, or null while it is off. */
  statusLine: string | null;
  /** Oldest first. */
  scrollback: string[];
  cursor: { row: number; column: number };
  attributes: AttributeRun[];
  /** On `ergo201:plot10`, in 12-bit Tektronix coordinates from the bottom left. A point has no length. */
  vectors?: [x1: number, y1: number, x2: number, y2: number][];
  /** How many vectors and characters a full page has left out, if any. */
  dropped?: number;
  /** All that the terminal has sent to the host, in hex. */
  sent: string;
  /** All that it has printed, in hex. */
  printed: string;
}

/** A sequence, a control code or a run of text. */
export interface Annotation {
  /** How many bytes were written before it. */
  offset: number;
  length: number;
  kind: 'text' | 'operation' | 'unknown' | 'cancelled' | 'printer';
  /** Such as "Cursor Position". */
  name: string;
  /** Such as "Cursor Position: row 6, column 11". */
  meaning: string;
  /** What is wrong with its arguments. */
  problem?: string;
  /** Its name in ECMA-48 or in DEC's manuals, such as "CUP". */
  mnemonic?: string;
  /** Where the terminal's manual describes it. */
  section?: string;
}

declare const opaque: unique symbol;

/** A terminal's state without its scrollback. It is for the same model in the same release. */
export interface Snapshot {
  readonly [opaque]: true;
}

export interface Terminal {
  /** Such as `ergo201:adm3a`. It follows a change of emulation. */
  readonly id: string;

  /**
   * Takes output from the host, which may be split anywhere. A terminal that is set to UTF-8 takes a
   * string as text. Any other takes each character as one byte, and throws on one above U+00FF.
   */
  write(data: string | Uint8Array): void;

  /** As `write`, and says what the terminal made of the bytes. A sequence is reported once it has ended. */
  annotate(data: string | Uint8Array): Annotation[];

  /** Presses a key, such as `Up`, `Return` or `Shift+F1`. Throws if the terminal has no such key. */
  press(key: string): void;

  /** Types characters, control codes included. */
  type(text: string): void;

  screen(): Screen;

  /** Moves a set-up switch. Throws if there is no such switch or position. */
  set(name: string, value: SwitchValue): void;

  /** Switches the terminal off and on again. */
  reset(): void;

  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
}

/** Every terminal's id. */
export const TERMINAL_IDS: readonly string[];

/**
 * A terminal that is ready to use. It takes an id, or any name of `ergoterm list`, such as `vt100` or `wy50`.
 * Throws a `RangeError` that lists the choices for an unknown name or switch.
 */
export function createTerminal(id: string, options?: TerminalOptions): Terminal;
