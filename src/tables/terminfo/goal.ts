import type { Trial } from './trial';

/**
 * What suffers when a program uses a lost capability: the `text` and the cursor, only the
 * `appearance` of the text, the `keys`, or one of the `extras` that drawing does not need.
 */
export type Harm = 'text' | 'appearance' | 'keys' | 'extras';

/** Bytes from the host, and the functions to try for the codes in them. */
export type Part = readonly [bytes: string, functions: readonly number[]];

/** One way of binding codes, and the test of whether it has worked. */
export interface Attempt {
  readonly parts: readonly Part[];
  readonly works: (trial: Trial) => boolean;
}

/** Something that a terminfo entry promises. */
export interface Goal {
  readonly capability: string;
  /** The capabilities that stand or fall with it. */
  readonly partners?: readonly string[];
  readonly harm: Harm;
  /** What is lost if no attempt works, as a sentence. */
  readonly failure: string;
  readonly attempts: readonly Attempt[];
  /** Second bests, each with the sentence that replaces `failure`. */
  readonly compromises?: readonly (Attempt & { readonly outcome: string })[];
}
