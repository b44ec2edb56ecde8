import { parseCode } from '../../basics';
import { Arguments, MAX_ARGUMENTS, MAX_PARAMETER, NO_ARGUMENTS } from './arguments';
import type { CodeNode } from './code-node';

/** A control sequence is CSI, a prefix from `<=>?` or none, parameters, an intermediate or none, and a final byte. */

/** What the sequences with one prefix, intermediate and final byte do. */
export interface ControlSequence {
  numeric: CodeNode | undefined;
  readonly selective: (CodeNode | undefined)[];
}

/** A sequence's form is its prefix, from 0 to 4, plus 8 times its intermediate, from 0 to 16. */
const prefixForm = (code: number): number => code - 0x3b;
const intermediateForm = (code: number): number => 8 * (code - 0x1f);
export const PRIVATE_FORM = prefixForm(0x3f);
/** No code has this form, so a malformed sequence ends up unknown. */
const MALFORMED = 5;
const NO_DIGITS = -1;

export const controlSequenceKey = (form: number, final: number): number => (form << 8) | final;

const CODE = /^CSI (?:([<=>?])?(\d+)? )?(?:(SP|[!-/]) )?([@-~])$/;

/** Reads a code such as `CSI ?25 h`. Throws if it is no control sequence. */
export function readControlSequenceCode(code: string): { key: number; selector: number | undefined } {
  const [, prefix, selector, intermediate, final] = CODE.exec(code) ?? [];
  if (final === undefined)
    throw new RangeError(`${code} can never arrive, because it is no control sequence.`);
  const form =
    (prefix ? prefixForm(prefix.charCodeAt(0)) : 0) +
    (intermediate ? intermediateForm(parseCode(intermediate).charCodeAt(0)) : 0);
  return {
    key: controlSequenceKey(form, final.charCodeAt(0)),
    selector: selector === undefined ? undefined : Number(selector),
  };
}

/** Collects what comes between CSI and the final byte. A sub-parameter goes into the arguments as its complement. */
export class ParameterReader {
  form = 0;
  /** The parameter so far. */
  parameter = NO_DIGITS;
  isSubParameter = false;

  constructor(private readonly args: Arguments) {}

  start(): void {
    this.form = 0;
    this.parameter = NO_DIGITS;
    this.isSubParameter = false;
  }

  /** Takes a code from 20 to 3F. */
  add(code: number, hasSubParameters: boolean): void {
    if (this.form >= 8 || this.form === MALFORMED) this.form = MALFORMED;
    else if (code < 0x30) this.form += intermediateForm(code);
    else if (code <= 0x39)
      this.parameter = Math.min(Math.max(this.parameter, 0) * 10 + code - 0x30, MAX_PARAMETER);
    else if (code === 0x3b || (code === 0x3a && hasSubParameters)) {
      this.endParameter();
      this.isSubParameter = code === 0x3a;
    } else this.form = code >= 0x3c && this.form === 0 && this.isEmpty ? prefixForm(code) : MALFORMED;
  }

  /** Takes the final byte, and gives the sequence's key. */
  finish(final: number): number {
    if (!this.isEmpty) this.endParameter();
    return controlSequenceKey(this.form, final);
  }

  private get isEmpty(): boolean {
    return this.parameter === NO_DIGITS && this.args.length === 0;
  }

  private endParameter(): void {
    const value = Math.max(this.parameter, 0);
    this.args.push(this.isSubParameter ? ~value : value);
    this.parameter = NO_DIGITS;
  }
}

/** Reads parameters that are plain numbers, all at once. Returns the index of the final byte, or -1 if anything else comes first. */
export function readParameters(bytes: DataView, start: number, end: number, args: Arguments): number {
  const { values } = args;
  let length = 0;
  let parameter = 0;
  for (let index = start | 0; index < end; index = (index + 1) | 0) {
    const byte = bytes.getUint8(index);
    if (byte >= 0x30 && byte <= 0x39) {
      parameter = (parameter * 10 + byte - 0x30) | 0;
      if (parameter > MAX_PARAMETER) break;
      continue;
    }
    values[length++] = parameter;
    parameter = 0;
    if (byte === 0x3b && length < MAX_ARGUMENTS) continue;
    args.length = index === start ? 0 : length;
    return byte >= 0x40 && byte < 0x7f ? index : -1;
  }
  return -1;
}

export interface Runner {
  run(node: CodeNode, args: Arguments): void;
}

const selectionArguments = new Arguments();

/** Returns false if any part of the sequence is unknown. The known parts still run. */
export function runControlSequence(
  { numeric, selective }: ControlSequence,
  args: Arguments,
  runner: Runner,
): boolean {
  if (numeric) {
    for (let i = 0; i < args.length; i++) if (args.at(i) < 0) return false;
    runner.run(numeric, args);
    return true;
  }
  let isKnown = true;
  let index = 0;
  do {
    const node = selective[args.at(index++)];
    const own = argumentsOfSelection(node, args, index);
    if (node) runner.run(node, own);
    else isKnown = false;
    index += own.length;
  } while (index < args.length);
  return isKnown;
}

/** Of the parameters from `start` on, those that belong to the selection before them. */
function argumentsOfSelection(node: CodeNode | undefined, args: Arguments, start: number): Arguments {
  const next = args.at(start);
  const takesParameters = node?.takesParameters;
  if (next >= 0 && takesParameters === undefined) return NO_ARGUMENTS;
  const own = selectionArguments;
  own.length = 0;
  own.areSubParameters = next < 0;
  if (own.areSubParameters) for (let i = start; args.at(i) < 0; i++) own.push(~args.at(i));
  else {
    const end = Math.min(start + (takesParameters?.(next) ?? 0), args.length);
    for (let i = start; i < end; i++) own.push(args.at(i) < 0 ? ~args.at(i) : args.at(i));
  }
  return own;
}
