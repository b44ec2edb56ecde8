import { caretNotation } from '../../basics';
import type { ControlRule } from './grammar';

/** Further parameters of a control sequence are dropped. */
export const MAX_ARGUMENTS = 96;
/** Larger parameters count as this. */
export const MAX_PARAMETER = 9999;

/** The arguments of the sequence being decoded. One instance is reused, so do not keep it. */
export class Arguments {
  readonly values = new Int32Array(MAX_ARGUMENTS);
  length = 0;
  /** The last byte of the code itself. */
  code = 0;
  /** The content of a control string, as a byte string. */
  string = '';
  /** They are sub-parameters, which were written with colons. */
  areSubParameters = false;

  /** A missing argument is 0. */
  at(index: number): number {
    return index < this.length ? (this.values[index] ?? 0) : 0;
  }

  /** A repeat count or a position, for which 0 and nothing both mean 1. */
  count(index = 0): number {
    return this.at(index) || 1;
  }

  push(value: number): void {
    if (this.length < MAX_ARGUMENTS) this.values[this.length++] = value;
  }

  list(): number[] {
    const list = new Array<number>(this.length);
    for (let i = 0; i < list.length; i++) list[i] = this.at(i);
    return list;
  }

  text(): string {
    let text = '';
    for (let i = 0; i < this.length; i++) text += String.fromCharCode(this.at(i));
    return text;
  }
}

export const NO_ARGUMENTS = new Arguments();

export interface ArgumentShape {
  /** How the manual would write them, such as "row column". */
  readonly syntax: string;
  /** How many bytes there are, if that is always the same. */
  readonly count?: number;
  readonly isComplete: (args: Arguments) => boolean;
  /** Without a rule, control codes are argument bytes like any other. */
  readonly controls?: ControlRule;
}

/** One byte for each word of `syntax`. */
export function bytesNamed(syntax: string, controls?: ControlRule): ArgumentShape {
  const count = syntax.split(' ').length;
  return { syntax, count, controls, isComplete: (args) => args.length === count };
}

export const quoteArguments = (args: Arguments): string => `"${caretNotation(args.list())}"`;
