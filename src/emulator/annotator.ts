import type { Arguments } from './decoder/arguments';
import type { Operation } from './decoder/operation';
import type { Tracer, UnitKind } from './decoder/tracer';
import type { Terminal } from './terminal';

/** One operation that a unit ran. */
export interface Step {
  readonly operation: Operation;
  readonly args: number[];
  /** The arguments in words, or an empty string. */
  readonly explanation: string;
  /** What was wrong with the arguments. */
  readonly problem: string | undefined;
}

/** A sequence, a control code or a run of text. Together, the units cover every byte once. */
export interface Unit {
  readonly offset: number;
  readonly length: number;
  readonly kind: UnitKind;
  readonly steps: readonly Step[];
}

/** A sequence that never ends can hold any number of control codes. Only these many are listed. */
const MAX_STEPS = 128;

const KIND_NAMES: Record<UnitKind, string> = {
  text: 'Text',
  operation: '',
  unknown: 'Unknown',
  cancelled: 'Unfinished sequence',
  printer: 'Printer data',
};

/** Such as "Cursor Position". */
export function unitName({ kind, steps }: Unit): string {
  return KIND_NAMES[kind] || steps.map(({ operation }) => operation.name).join(', ');
}

/** Such as "Cursor Position: row 6, column 11". */
export function unitMeaning({ kind, steps }: Unit): string {
  const described = steps.map(
    ({ operation, explanation, problem }) =>
      operation.name + (explanation ? `: ${explanation}` : '') + (problem ? ` (${problem})` : ''),
  );
  return [KIND_NAMES[kind], ...described].filter(Boolean).join('; ');
}

/**
 * Feeds a terminal and reports what its decoder made of each byte. A unit is reported just after
 * it has taken effect. Text comes in pieces that never cross the end of a screen line or of a read.
 */
export class Annotator implements Tracer {
  /** The offset of the next byte to be received. */
  offset: number;
  private unitStart: number;
  private indexToOffset = 0;
  private steps: Step[] = [];

  constructor(
    private readonly terminal: Terminal,
    private readonly report: (unit: Unit) => void,
    offset = 0,
  ) {
    this.offset = this.unitStart = offset;
  }

  /** As `Terminal.receive`. */
  receive(bytes: Uint8Array, start = 0, end = bytes.length): number {
    const { decoder } = this.terminal;
    this.indexToOffset = this.offset - start;
    decoder.tracer = this;
    const reached = this.terminal.receive(bytes, start, end);
    decoder.tracer = undefined;
    this.offset += reached - start;
    return reached;
  }

  /** Reports the sequence that the stream broke off in, if any. */
  finish(): void {
    this.end('cancelled', this.offset - this.indexToOffset);
  }

  step(operation: Operation, args: Arguments): void {
    const explanation = operation.explain?.(args, this.terminal) ?? '';
    const problem = operation.check?.(args, this.terminal);
    if (this.steps.length < MAX_STEPS)
      this.steps.push({ operation, args: args.list(), explanation, problem });
  }

  end(kind: UnitKind, index: number): void {
    const length = this.indexToOffset + index - this.unitStart;
    if (length <= 0) return;
    const unit = { offset: this.unitStart, length, kind, steps: this.steps };
    this.unitStart += length;
    this.steps = [];
    this.report(unit);
  }
}
