import type { ArgumentShape } from './arguments';
import type { Operation } from './operation';

export const STRING_KINDS = ['OSC', 'DCS', 'APC', 'PM', 'SOS'] as const;
export type StringKind = (typeof STRING_KINDS)[number];

/** A place in the tree of codes: a whole code, or the start of longer ones. */
export class CodeNode {
  readonly run: Operation['run'] | undefined;
  readonly takes: ArgumentShape | undefined;
  readonly takesParameters: Operation['takesParameters'];
  readonly check: Operation['check'];
  readonly next: (CodeNode | undefined)[];
  /** What follows has a syntax of its own, and is not in the tree. */
  introduces: 'CSI' | StringKind | undefined;

  constructor(
    /** The byte string that leads here. */
    readonly path: string,
    readonly operation?: Operation,
  ) {
    // Copied so that the decoder meets objects of one shape.
    this.run = operation?.run;
    this.takes = operation?.takes;
    this.takesParameters = operation?.takesParameters;
    this.check = operation?.check;
    this.next = operation ? [] : new Array<CodeNode | undefined>(256).fill(undefined);
  }
}
