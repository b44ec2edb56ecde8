import type { PrintMode } from '../modes';
import type { Terminal } from '../terminal';
import type { Arguments, ArgumentShape } from './arguments';

/** One thing that a terminal can do. Tables bind codes to operations; every tool reads these. */
export interface Operation {
  readonly name: string;
  /** One sentence on its effect. */
  readonly summary: string;
  /** The bytes that follow the code. Parameters inside a control sequence need no shape. */
  readonly takes?: ArgumentShape;
  readonly run: (terminal: Terminal, args: Arguments) => void;
  /** The decoded arguments in words, such as "row 6, column 11". Called before `run`. */
  readonly explain?: (args: Arguments, terminal: Terminal) => string;
  /** What is wrong with the arguments, if anything. Called before `run`. */
  readonly check?: (args: Arguments, terminal: Terminal) => string | undefined;
  /** The pass-through print modes that its code ends. */
  readonly ends?: readonly PrintMode[];
  readonly role?: 'clears-screen' | 'flow-control' | 'ends-transparency';
}

type Details = Omit<Operation, 'name' | 'summary' | 'run'>;

export function operation(
  name: string,
  summary: string,
  run: Operation['run'],
  details?: Details,
): Operation {
  return { name, summary, run, ...details };
}

/** The same operation under the name that another manual gives it. */
export function renamed(original: Operation, name: string): Operation {
  return { ...original, name };
}
