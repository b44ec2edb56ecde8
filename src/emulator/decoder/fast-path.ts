import { Ascii, isControl } from '../../basics';
import type { Core } from '../core/core';
import { carriageReturn } from '../operations/cursor';
import { lineFeed } from '../operations/scrolling';
import { writeText } from '../operations/text';
import { writeCharacter } from '../operations/unicode-text';
import { type Arguments, MAX_PARAMETER, NO_ARGUMENTS } from './arguments';
import { type CodeNode, emptySlots } from './code-node';
import type { CodeTable } from './code-table';
import {
  type ControlSequence,
  controlSequenceKey,
  PRIVATE_FORM,
  runControlSequence,
  type Runner,
} from './control-sequence';
import type { Operation } from './operation';
import { shortCharacterIn } from './utf8';

/** A sequence with more is left to the decoder. */
const MOST_ARGUMENTS = 32;
/** Enough for the usual attributes and colours. */
const SMALL_PARAMETERS = 50;

/** Two bytes as one number, the first in its low byte. */
const [CSI_PAIR, CR_LF_PAIR, NO_PAIR] = [0x5b1b, 0x0a0d, -1];

const known = new WeakMap<CodeTable, FastPath>();

/**
 * Runs text and whole, well-formed sequences straight from a table, with no state kept between bytes.
 * It leaves everything else to the decoder, and must have the same effect as the decoder would.
 */
export class FastPath {
  /** The control sequences without an intermediate: by their final byte, and 128 further on for the prefix `?`. */
  private readonly sequences: (ControlSequence | undefined)[];
  /** What `CSI n final` runs if `n` is selective and small, at `n * 128 + final`. */
  private readonly selections: (Operation['run'] | undefined)[];
  /** CSI and the usual CR LF, where the table has them and takes their bytes as they are. */
  private readonly introducer: number;
  private readonly newLine: number;

  private constructor(private readonly table: CodeTable) {
    this.sequences = Array.from({ length: 256 }, (_, index) =>
      table.controlSequences.get(controlSequenceKey(index < 128 ? 0 : PRIVATE_FORM, index & 0x7f)),
    );
    const hasSequences = table.controlSequences.size > 0;
    this.selections = emptySlots(hasSequences ? SMALL_PARAMETERS * 128 : 0);
    this.sequences.slice(0, 128).forEach((sequence, final) => {
      if (sequence?.numeric) return;
      sequence?.selective.slice(0, SMALL_PARAMETERS).forEach((node, parameter) => {
        if (!node?.check) this.selections[(parameter << 7) | final] = node?.run;
      });
    });
    const isUpright = table.input[Ascii.ESC] === Ascii.ESC;
    const hasNewLine = table.find('\r')?.run === carriageReturn.run && table.find('\n')?.run === lineFeed.run;
    this.introducer = isUpright && hasSequences ? CSI_PAIR : NO_PAIR;
    this.newLine = isUpright && hasNewLine ? CR_LF_PAIR : NO_PAIR;
  }

  static of(table: CodeTable): FastPath {
    let path = known.get(table);
    if (!path) known.set(table, (path = new FastPath(table)));
    return path;
  }

  /**
   * Returns the index of the first unit that needs the decoder. Control sequences are parsed in the
   * loop itself, because a call for each would cost a fifth of the speed.
   */
  run(t: Core, runner: Runner, args: Arguments, bytes: DataView, start: number, end: number): number {
    // Entering this mode interrupts, so it need not be looked for again.
    if (t.modes.insert === 'until-control') return start;
    const { table, introducer, newLine, sequences, selections } = this;
    const { asciiEnd } = table;
    const { values } = args;
    const last = (end - 1) | 0;
    const largest = MAX_PARAMETER | 0;
    let index = start | 0;
    while (index < last && !t.interrupted) {
      const pair = bytes.getUint16(index, true);
      if ((pair & 0xff) >= 0x20 && (pair & 0xff) < asciiEnd) {
        index = writeText(t, bytes, index, end, table) | 0;
        continue;
      }
      if (pair !== introducer) {
        const reached =
          pair === newLine ? this.lines(t, bytes, index, end) : this.code(t, args, bytes, index, end);
        if (reached === index) break;
        index = reached | 0;
        continue;
      }

      let next = (index + 2) | 0;
      let offset = 0;
      let length = 0;
      let parameter = 0;
      let byte: number;
      for (;;) {
        if (next > last) return index;
        byte = bytes.getUint8(next);
        next = (next + 1) | 0;
        if (byte >= 0x40) break;
        if (byte >= 0x30 && byte <= 0x39) parameter = (parameter * 10 + byte - 0x30) | 0;
        else if (byte === 0x3b && length < MOST_ARGUMENTS) {
          values[length++] = parameter;
          parameter = 0;
        } else if (byte === 0x3f && next === index + 3) offset = 128;
        else return index;
        if (parameter > largest) return index;
      }
      if (byte >= 0x7f) break;
      const selected =
        (length | offset) === 0 && parameter < SMALL_PARAMETERS
          ? selections[(parameter << 7) | byte]
          : undefined;
      if (selected !== undefined) selected(t, NO_ARGUMENTS);
      else {
        const sequence = sequences[offset | byte];
        if (sequence === undefined) break;
        if (next > index + (offset === 0 ? 3 : 4)) values[length++] = parameter;
        args.length = length;
        const { numeric } = sequence;
        if (numeric !== undefined) {
          if (t.decoder.faults !== undefined) t.decoder.check(numeric, args);
          numeric.run?.(t, args);
        } else if (!runControlSequence(sequence, args, runner)) t.decoder.noteFault();
      }
      index = next;
    }
    return index;
  }

  /** Scrolling text, from a CR LF on. Called by name, the two operations are compiled into this loop. */
  private lines(t: Core, bytes: DataView, start: number, end: number): number {
    const { table } = this;
    let index = start | 0;
    do {
      carriageReturn.run(t, NO_ARGUMENTS);
      if (t.interrupted) return index + 1;
      lineFeed.run(t, NO_ARGUMENTS);
      index = (index + 2) | 0;
      // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- The line feed may have set it.
      if (index === end || t.interrupted) break;
      if (table.text[bytes.getUint8(index)] !== 0) index = writeText(t, bytes, index, end, table) | 0;
    } while (index + 1 < end && bytes.getUint16(index, true) === CR_LF_PAIR && !(t.interrupted as boolean));
    return index;
  }

  /** Returns the index after the code at `start` and its arguments, or `start` if it leaves them to the decoder. */
  private code(t: Core, args: Arguments, bytes: DataView, start: number, end: number): number {
    const { input, root, upperHalf } = this.table;
    if (upperHalf === 'utf8' && bytes.getUint8(start) >= 0xc2) return characters(t, bytes, start, end);
    let index = start | 0;
    let node: CodeNode | undefined = root;
    let code: number;
    do {
      if (index >= end || node.introduces !== undefined) return start;
      code = input[bytes.getUint8(index++)] as number;
      node = node.next[code];
      if (node === undefined) return start;
    } while (node.run === undefined);
    args.code = code;
    args.length = 0;
    if (node.takes !== undefined) {
      const { count, controls, isComplete } = node.takes;
      do {
        if (index >= end || args.length === MOST_ARGUMENTS) return start;
        code = input[bytes.getUint8(index++)] as number;
        if (controls !== undefined && isControl(code)) return start;
        args.values[args.length++] = code;
      } while (count === undefined ? !isComplete(args) : args.length < count);
    }
    t.decoder.check(node, args);
    node.run(t, args);
    return index;
  }
}

/** Writes the UTF-8 characters of two and three bytes at `start`, and returns the index after them. */
function characters(t: Core, bytes: DataView, start: number, end: number): number {
  let index = start;
  while (index + 4 <= end && !t.interrupted) {
    const codePoint = shortCharacterIn(bytes.getInt32(index, true));
    if (codePoint === 0 || !writeCharacter(t, codePoint)) break;
    index += codePoint < 0x800 ? 2 : 3;
  }
  return index;
}
