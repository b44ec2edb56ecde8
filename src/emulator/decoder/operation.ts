import type { Core } from '../core/core';
import type { PrintMode } from '../core/modes';
import type { PenChange } from '../operations/pen';
import type { Arguments, ArgumentShape } from './arguments';

/**
 * One thing that a terminal can do. Tables bind codes to operations; every tool reads these.
 * `Own` is what it needs of a model's own switches and state.
 */
export interface Operation<Own = unknown> {
  readonly name: string;
  /** One sentence on its effect. */
  readonly summary: string;
  /** Its name in ECMA-48 or in DEC's manuals, such as CUP or DECSTBM. */
  readonly mnemonic?: string;
  /** The bytes that follow the code. Parameters inside a control sequence need no shape. */
  readonly takes?: ArgumentShape;
  /** For a selective parameter, as in `CSI 38;5;196 m`: given the next parameter, how many are its arguments. */
  readonly takesParameters?: (next: number) => number;
  readonly run: (terminal: Core<Own>, args: Arguments) => void;
  /** All that `run` does as a parameter of SGR, for the fast path. */
  readonly penChange?: PenChange;
  /** The decoded arguments in words, such as "row 6, column 11". Called before `run`. */
  readonly explain?: (args: Arguments, terminal: Core<Own>) => string;
  /** What is wrong with the arguments, if anything. Called before `run`. */
  readonly check?: (args: Arguments, terminal: Core<Own>) => string | undefined;
  /** The pass-through print modes that its code ends. */
  readonly ends?: readonly PrintMode[];
  /** What tools need to know of it where it has no mnemonic. A look that is chosen holds for the whole screen. */
  readonly role?: 'clears-screen' | 'addresses-point' | 'chooses-look' | 'flow-control' | 'ends-transparency';
}

export type Details<Own = unknown> = Omit<Operation<Own>, 'name' | 'summary' | 'run'>;

export function operation<Own = unknown>(
  name: string,
  summary: string,
  run: Operation<Own>['run'],
  details?: Details<Own>,
): Operation<Own> {
  return { name, summary, run, ...details };
}

/** The same operation under the name that another manual gives it. */
export function renamed<Own>(original: Operation<Own>, name: string): Operation<Own> {
  return { ...original, name };
}

/** An operation with the mnemonic by which the standards know it. */
export function withMnemonic<Own>(mnemonic: string, original: Operation<Own>): Operation<Own> {
  return { ...original, mnemonic };
}
