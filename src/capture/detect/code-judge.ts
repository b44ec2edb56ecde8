import { Ascii } from '../../basics';
import { type Terminal, type Unit, unitName } from '../../emulator';
import { CUSTOM_MODE, isTelling, numbered } from '../../tables';
import { isFault } from '../is-fault';
import { COST } from './costs';
import type { Evidence } from './evidence';
import { isAddress } from './habits';

const NO_OPERATION = numbered(CUSTOM_MODE.noOperation);
/** Beyond this many bytes, a period code carries a message. That costs what text does, or swallowing text would pay. */
const LONGEST_CODE = 6;
const CONTROL_AND_LETTERS = /[\0-\x1a][a-z]{2}/y;
/** The start of a control sequence or of an OSC, in forms that a period code and its text hardly ever take. */
const ANSI_SEQUENCE = /\x1b(?:\[(?:[<=>?]?[\d;:]{1,45}[ -/]?[@-~]|[mHJK])|\]\d{1,45};)/y;

/** Judges each unit that is not text by itself: its length, its faults and its side effects. */
export class CodeJudge {
  /** To be set whenever the terminal replies or prints. */
  hadSideEffect = false;
  private conditions = 0;

  /** `stream` is a byte string of all that the terminal receives. */
  constructor(
    private readonly evidence: Evidence,
    private readonly status: Terminal['status'],
    private readonly stream: string,
  ) {}

  /** Takes a unit that has just taken effect. Returns whether it was a sound code, and one that a Teletype lacks. */
  add(unit: Unit): boolean {
    const { evidence } = this;
    const { offset, length, kind } = unit;
    const first = this.stream.charCodeAt(offset);
    const ansiLength = first === Ascii.ESC ? this.lengthOf(ANSI_SEQUENCE, offset) : 0;
    if (kind === 'operation' && ansiLength === 0) this.judgeEscapes(unit);
    if (kind === 'printer') evidence.cost += length * (COST.character + 1);
    else if (ansiLength > length) this.judgeMisreading(unit, ansiLength);
    else if (isFault(unit)) this.judgeFault(unit, ansiLength > 0);
    else if (length === 1 && !isTelling(first)) evidence.cost += COST.code;
    else {
      this.judgeOperation(unit, ansiLength > 0);
      return true;
    }
    return false;
  }

  /** How long a sticky pattern's match at an offset is, or 0. */
  private lengthOf(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.stream) ? pattern.lastIndex - offset : 0;
  }

  /** The terminal has taken the start of an ANSI sequence for a code of its own, and shows the rest. */
  private judgeMisreading({ offset, length }: Unit, ansiLength: number): void {
    this.evidence.cost += COST.fault + (length - 1) * COST.character;
    this.evidence.noteMisreading(this.stream.slice(offset, offset + ansiLength));
  }

  private judgeEscapes(unit: Unit): void {
    const { offset, length } = unit;
    let escapes = 0;
    for (let index = length > 1 ? 1 : 0; index < length; index++)
      if (this.stream.charCodeAt(offset + index) === Ascii.ESC) escapes++;
    // An address in binary can be any byte, and an ANSI string ends with an ESC.
    if (escapes > 0 && !this.status.codes.hasControlSequences && !unit.steps.some(isAddress))
      this.evidence.cost += escapes * COST.strayEscape;
  }

  private judgeFault({ offset, length, kind }: Unit, isAnsi: boolean): void {
    const { evidence } = this;
    evidence.noteFault(this.stream.slice(offset, offset + length));
    if (isAnsi && kind === 'unknown') {
      evidence.wellFormedFaults++;
      evidence.sequences++;
      evidence.cost += COST.code + (length - 1) * COST.argument + COST.unknownSequence;
    } else evidence.cost += COST.fault + (length - 1) * (isAnsi ? COST.argument : COST.character);
  }

  private judgeOperation(unit: Unit, isAnsi: boolean): void {
    const { evidence, status } = this;
    const { offset, length, steps } = unit;
    const isControlSequence = isAnsi || (length > 2 && status.codes.hasControlSequences);
    const form = isControlSequence ? 'control sequence' : length > 1 ? 'sequence' : 'control';
    evidence.noteCode(unitName(unit), form);
    const message = isControlSequence || steps.some(isAddress) ? 0 : Math.max(length - LONGEST_CODE, 0);
    evidence.cost += COST.code + (length - 1 - message) * COST.argument + message * COST.character;
    if (length === 3 && this.lengthOf(CONTROL_AND_LETTERS, offset) > 0)
      evidence.cost += COST.swallowedLetters;
    if (steps[0]?.operation === NO_OPERATION) evidence.cost += COST.ignored;

    const conditions = status.conditions.length;
    if ((this.hadSideEffect && !isControlSequence) || conditions > this.conditions) {
      evidence.cost += COST.sideEffect;
      evidence.sideEffects++;
    }
    this.hadSideEffect = false;
    this.conditions = conditions;
  }
}
