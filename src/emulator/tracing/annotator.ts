import { toByteString } from '../../basics';
import type { Core } from '../core/core';
import { sectionOf } from '../core/model';
import type { Arguments } from '../decoder/arguments';
import type { Operation } from '../decoder/operation';
import type { Tracer, UnitKind } from '../decoder/tracer';
import { lengthToKeep, MAX_MODERN_LENGTH, type UnknownCode } from './modern-codes';

/** One operation that a unit ran. */
export interface Step {
  readonly operation: Operation;
  readonly args: number[];
  /** The arguments in words, or an empty string. */
  readonly explanation: string;
  /** What was wrong with the arguments. */
  readonly problem: string | undefined;
  /** Where the terminal's manual describes it. */
  readonly section: string | undefined;
}

/** A sequence, a control code or a run of text. Together, the units cover every byte once. */
export interface Unit {
  readonly offset: number;
  readonly length: number;
  readonly kind: UnitKind;
  readonly steps: readonly Step[];
  /** The offsets between which a sequence has its arguments, if it takes any. */
  readonly argumentRange?: readonly [from: number, to: number];
  /** Of an unknown unit that may be one of today's codes. */
  readonly unknown?: UnknownCode;
}

/** A sequence that never ends can hold any number of control codes. Only these many are listed. */
const MAX_STEPS = 128;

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
  private argumentsStart: number | undefined;
  /** The read that is being taken, and the start of a unit that began in an earlier one. */
  private read: Uint8Array = new Uint8Array();
  private carried = '';

  constructor(
    private readonly core: Core,
    private readonly report: (unit: Unit) => void,
    offset = 0,
  ) {
    this.offset = this.unitStart = offset;
  }

  /** As `Terminal.write`. */
  write(bytes: Uint8Array, start = 0, end = bytes.length): number {
    const { decoder } = this.core;
    this.indexToOffset = this.offset - start;
    this.read = bytes;
    decoder.tracer = this;
    const reached = this.core.receive(bytes, start, end);
    decoder.tracer = undefined;
    this.carried = this.bytesOfUnit(
      Math.min(this.offset + reached - start - this.unitStart, MAX_MODERN_LENGTH),
    );
    this.offset += reached - start;
    return reached;
  }

  /** Reports the sequence that the stream broke off in, if any. */
  finish(): void {
    this.end('cancelled', this.offset - this.indexToOffset);
  }

  step(operation: Operation, args: Arguments): void {
    const explanation = operation.explain?.(args, this.core) ?? '';
    const problem = operation.check?.(args, this.core);
    if (this.steps.length < MAX_STEPS)
      this.steps.push({
        operation,
        args: args.list(),
        explanation,
        problem,
        section: sectionOf(this.core, operation),
      });
  }

  startArguments(index: number): void {
    this.argumentsStart = this.indexToOffset + index;
  }

  end(kind: UnitKind, index: number, terminatorLength = 0): void {
    const { unitStart: offset, steps, argumentsStart } = this;
    const end = this.indexToOffset + index;
    if (end <= offset) return;
    const length = end - offset;
    const kept = kind === 'unknown' ? lengthToKeep(this.core, this.bytesOfUnit(2), length) : 0;
    const unit: { -readonly [Name in keyof Unit]: Unit[Name] } = { offset, length, kind, steps };
    if (argumentsStart !== undefined) unit.argumentRange = [argumentsStart, end - terminatorLength];
    if (kept > 0) unit.unknown = { bytes: this.bytesOfUnit(kept), modelName: this.core.model.name };
    this.unitStart = end;
    this.steps = [];
    this.argumentsStart = undefined;
    this.carried = '';
    this.report(unit);
  }

  /** Up to `length` bytes from the start of the current unit, as far as they have arrived. */
  private bytesOfUnit(length: number): string {
    const from = Math.max(this.unitStart, this.offset) - this.indexToOffset;
    const fresh = this.read.subarray(from, from + Math.max(length - this.carried.length, 0));
    return this.carried.slice(0, length) + toByteString(fresh);
  }
}
