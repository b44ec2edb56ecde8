import type { Core } from '../core/core';
import { changePen, changePenByEach, type PenChange } from '../operations/pen';
import { makeCell, withAttributes, withoutAttributes } from '../screen/cell';
import { characterWidth } from '../screen/character-width';
import { type Arguments, MAX_ARGUMENTS, MAX_PARAMETER, NO_ARGUMENTS } from './arguments';
import type { CodeTable } from './code-table';
import { controlSequenceKey } from './control-sequence';
import type { Operation } from './operation';
import { shortCharacterIn } from './utf8';

/** Bytes as one number, the first in its low byte: `ESC [` and `ESC ( B`. */
export const CSI_PAIR = 0x5b1b;
const ASCII_AS_G0 = 0x42281b;

/** A sequence's short key is its final byte, plus this if it has the prefix `?`. */
export const PRIVATE = 0x80;
export const NO_SEQUENCE = 0;
const CUP = 0x48;
const SGR = 0x6d;
const FIRST_CHARACTER_AFTER_C1 = 0xa0;

/**
 * The heart of the fast path: cursor addresses, attributes, and the text between them, which is nearly
 * all that screen programs send. It is one long function because the cursor and the pen then stay in
 * registers, which makes it 1.6 times as fast as calling each operation. Each `| 0` saves a check for overflow.
 */
export class DrawingLoop {
  /** The short key of a sequence that `run` has read into the arguments, and left for its caller to run. */
  undone = NO_SEQUENCE;
  private readonly penChanges: (PenChange | undefined)[];
  /** Terminfo's `sgr0` holds it, so it is as common as SGR. */
  private readonly asciiAsG0: Operation['run'] | undefined;
  private readonly asciiEnd: number;
  private readonly isUtf8: boolean;

  /** The table is one with ANSI's control sequences. */
  constructor(table: CodeTable) {
    const renditions = table.controlSequences.get(controlSequenceKey(0, SGR))?.selective ?? [];
    this.penChanges = Array.from(renditions, (node) => node?.operation?.penChange);
    this.asciiAsG0 = table.find('\x1b(B')?.run;
    this.asciiEnd = table.asciiEnd;
    this.isUtf8 = table.upperHalf === 'utf8';
  }

  /** Starts no unit after `last`, which is at least four bytes before the `end`. Returns the index reached. */
  run(t: Core, args: Arguments, bytes: DataView, start: number, last: number, end: number): number {
    const { screen, modes } = t;
    const { penChanges } = this;
    const { values } = args;
    const isPlain = modes.insert === 'off' && !t.settings.protect;
    const asciiEnd = isPlain ? this.asciiEnd | 0 : 0;
    const rows = modes.origin ? 0 : screen.rows | 0;
    let index = start | 0;
    let line = screen.line();
    let column = screen.column | 0;
    let pen = t.pen | 0;
    let colours = t.penColours;
    this.undone = NO_SEQUENCE;
    last |= 0;
    end |= 0;
    drawing: while (index < last) {
      let byte = bytes.getUint8(index);
      if (byte >= 0x20 && byte < asciiEnd) {
        const margin = (index + line.width - 1 - column) | 0;
        if (margin <= index) break;
        const stop = margin < last ? margin : last;
        const from = column;
        const cells = line.beginWriting(from);
        do {
          cells[column] = byte | pen;
          column = (column + 1) | 0;
          index = (index + 1) | 0;
          byte = bytes.getUint8(index);
        } while (byte >= 0x20 && byte < asciiEnd && index < stop);
        line.endWriting(from, column, pen, colours);
      }

      const four = bytes.getInt32(index, true);
      if ((four & 0xffff) !== CSI_PAIR) {
        if ((four & 0xffffff) === ASCII_AS_G0 && this.asciiAsG0 !== undefined) {
          this.asciiAsG0(t, NO_ARGUMENTS);
          pen = t.pen | 0;
          index = (index + 3) | 0;
          if (t.interrupted) break;
          continue;
        }
        if (!this.isUtf8 || !isPlain || column >= line.width - 1) break;
        const codePoint = shortCharacterIn(four);
        if (codePoint < FIRST_CHARACTER_AFTER_C1 || characterWidth(codePoint) !== 1) break;
        line.put(column++, makeCell(codePoint, modes.attributes), colours);
        index = (index + (codePoint < 0x800 ? 2 : 3)) | 0;
        continue;
      }

      let next = (index + 2) | 0;
      let prefix = 0;
      let separators = 0;
      let parameter = 0;
      for (;;) {
        if (next >= end) break drawing;
        byte = bytes.getUint8(next);
        next = (next + 1) | 0;
        if (byte >= 0x40) break;
        if (byte >= 0x30 && byte <= 0x39) {
          parameter = (parameter * 10 + byte - 0x30) | 0;
          if (parameter > MAX_PARAMETER) break drawing;
        } else if (byte === 0x3b && separators < MAX_ARGUMENTS - 1) {
          values[separators] = parameter;
          separators = (separators + 1) | 0;
          parameter = 0;
        } else if (byte === 0x3f && next === ((index + 3) | 0)) prefix = PRIVATE;
        else break drawing;
      }
      if (byte >= 0x7f) break;
      const key = byte | prefix;
      const sequenceStart = index;
      index = next;

      if (key === CUP && separators === 1) {
        const row = ((values[0] as number) - 1) | 0;
        if (row >= 0 && row < rows && parameter > 0 && parameter <= screen.line(row).width) {
          line = screen.line(row);
          column = (parameter - 1) | 0;
          screen.row = row;
          screen.pendingWrap = false;
          continue;
        }
      }
      const isLoneRendition = key === SGR && separators === 0 && parameter < penChanges.length;
      const change = isLoneRendition ? penChanges[parameter] : undefined;
      if (change !== undefined && change.chooses === undefined) changePen(modes, change);
      else {
        values[separators] = parameter;
        args.length = next - sequenceStart > (prefix === 0 ? 3 : 4) ? separators + 1 : 0;
        if (key !== SGR || separators === 0 || !changePenByEach(modes, penChanges, args)) {
          this.undone = key;
          break;
        }
      }
      pen = withAttributes(withoutAttributes(pen), modes.attributes);
      colours = t.penColours;
    }
    screen.column = column;
    return index;
  }
}
