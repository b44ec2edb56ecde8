import { Ascii, isControl } from '../../basics';
import type { Core } from '../core/core';
import { carriageReturn } from '../operations/cursor';
import { lineFeed, startsLinesPlainly } from '../operations/scrolling';
import { writeText } from '../operations/text';
import { writeCharacter } from '../operations/unicode-text';
import { type Arguments, MAX_ARGUMENTS } from './arguments';
import type { CodeNode } from './code-node';
import type { CodeTable } from './code-table';
import {
  type ControlSequence,
  controlSequenceKey,
  PRIVATE_FORM,
  readParameters,
  runControlSequence,
} from './control-sequence';
import { CSI_PAIR, DrawingLoop } from './drawing-loop';
import { CR_LF_PAIR, writeLines } from './scrolling-loop';
import { shortCharacterIn } from './utf8';

/** Added to the final byte of a sequence with the prefix `?`. */
const PRIVATE = 0x80;
const NO_PAIR = -1;

const known = new WeakMap<CodeTable, FastPath>();

/**
 * Runs text and whole, well-formed sequences straight from a table, with no state kept between bytes.
 * It leaves everything else to the decoder, and must have the same effect as the decoder would.
 */
export class FastPath {
  private readonly drawing: DrawingLoop;
  /** The control sequences without an intermediate, by their final bytes. */
  private readonly sequences: (ControlSequence | undefined)[];
  /** CSI and the usual CR LF, where the table has them and takes their bytes as they are. */
  private readonly introducer: number;
  private readonly newLine: number;

  private constructor(private readonly table: CodeTable) {
    this.drawing = new DrawingLoop(table);
    this.sequences = Array.from({ length: 2 * PRIVATE }, (_, key) =>
      table.controlSequences.get(controlSequenceKey(key < PRIVATE ? 0 : PRIVATE_FORM, key % PRIVATE)),
    );
    const isUpright = table.input[Ascii.ESC] === Ascii.ESC;
    const hasNewLine = table.find('\r')?.run === carriageReturn.run && table.find('\n')?.run === lineFeed.run;
    this.introducer = isUpright && table.controlSequences.size > 0 ? CSI_PAIR : NO_PAIR;
    this.newLine = isUpright && hasNewLine ? CR_LF_PAIR : NO_PAIR;
  }

  static of(table: CodeTable): FastPath {
    let path = known.get(table);
    if (!path) known.set(table, (path = new FastPath(table)));
    return path;
  }

  /** Returns the index of the first unit that needs the decoder. */
  run(t: Core, args: Arguments, bytes: DataView, start: number, end: number): number {
    // Entering this mode interrupts, so it need not be looked for again.
    if (t.modes.insert === 'until-control') return start;
    const { table, introducer, newLine } = this;
    const { asciiEnd } = table;
    const last = (end - 1) | 0;
    let index = start | 0;
    while (index < last && !t.interrupted) {
      const pair = bytes.getUint16(index, true);
      let reached: number;
      if (pair === introducer) reached = this.draw(t, args, bytes, index, end);
      else if (pair === newLine && startsLinesPlainly(t)) reached = writeLines(t, bytes, index, end, table);
      else if ((pair & 0xff) >= 0x20 && (pair & 0xff) < asciiEnd)
        reached = writeText(t, bytes, index, end, table);
      else reached = this.code(t, args, bytes, index, end);
      if (reached === index) break;
      index = reached | 0;
    }
    return index;
  }

  /** Draws from the control sequence at `start` on, and then runs a sequence of any other kind. */
  private draw(t: Core, args: Arguments, bytes: DataView, start: number, end: number): number {
    const index = this.drawing.run(t, args, bytes, start, end);
    if (index + 2 >= end || bytes.getUint16(index, true) !== CSI_PAIR) return index;
    const isPrivate = bytes.getUint8(index + 2) === 0x3f;
    const final = readParameters(bytes, index + (isPrivate ? 3 : 2), end, args);
    const sequence =
      final < 0 ? undefined : this.sequences[bytes.getUint8(final) + (isPrivate ? PRIVATE : 0)];
    if (sequence === undefined) return index;
    if (!runControlSequence(sequence, args, t.decoder)) t.decoder.noteFault();
    return final + 1;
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
        if (index >= end || args.length === MAX_ARGUMENTS) return start;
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
