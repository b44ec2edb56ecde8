import type { Core } from '../core/core';
import { changePen, changePenByEach, type PenChange } from '../operations/pen';
import { makeCell, withAttributes, withoutAttributes } from '../screen/cell';
import { characterWidth } from '../screen/character-width';
import { type Arguments, NO_ARGUMENTS } from './arguments';
import type { CodeTable } from './code-table';
import { controlSequenceKey, readParameters } from './control-sequence';
import type { Operation } from './operation';
import { FIRST_AFTER_C1, shortCharacterIn } from './utf8';

/** Bytes as one number, the first in its low byte: `ESC [` and `ESC ( B`. */
export const CSI_PAIR = 0x5b1b;
const ASCII_AS_G0 = 0x42281b;
const SEMICOLON = 0x3b;
const FIRST_FINAL = 0x40;
const CUP = 0x48;
const EL = 0x4b;
const SGR = 0x6d;

/** The loop looks this far beyond the start of a unit. */
const LOOKAHEAD = 9;
/** It returns after this many bytes, because V8 compiles a loop that it has never seen end three times over. */
const LONGEST_RUN = 2048;

/**
 * The heart of the fast path: addresses, attributes, erased line ends and the text between them, which is
 * nearly all that screen programs send. It is one function, so that the cursor and the pen stay in
 * registers, which is twice as fast as calling each operation. Each `| 0` saves a check for overflow.
 */
export class DrawingLoop {
  /** By SGR's parameter. */
  private readonly penChanges: (PenChange | undefined)[];
  /** Terminfo's `sgr0` holds it, so it is as common as SGR. */
  private readonly asciiAsG0: Operation['run'] | undefined;
  private readonly eraseToLineEnd: Operation['run'] | undefined;
  private readonly asciiEnd: number;
  private readonly isUtf8: boolean;

  constructor(table: CodeTable) {
    const selectionsOf = (final: number) =>
      table.controlSequences.get(controlSequenceKey(0, final))?.selective ?? [];
    const renditions = selectionsOf(SGR);
    const length = Math.max(renditions.length, 10);
    this.penChanges = Array.from({ length }, (_, parameter) => renditions[parameter]?.operation?.penChange);
    this.asciiAsG0 = table.find('\x1b(B')?.run;
    this.eraseToLineEnd = selectionsOf(EL)[0]?.run;
    this.asciiEnd = table.asciiEnd;
    this.isUtf8 = table.upperHalf === 'utf8';
  }

  /** For a table with ANSI's control sequences. Returns the index of the first unit that it leaves. */
  run(t: Core, args: Arguments, bytes: DataView, start: number, end: number): number {
    const { screen, modes } = t;
    const { penChanges } = this;
    const isPlain = modes.insert === 'off' && !t.settings.protect;
    const asciiEnd = isPlain ? this.asciiEnd | 0 : 0;
    const rows = modes.origin ? 0 : screen.rows | 0;
    const last = Math.min(start + LONGEST_RUN, end - LOOKAHEAD) | 0;
    let index = start | 0;
    let line = screen.line();
    let column = screen.column | 0;
    let pen = t.pen | 0;
    let colours = t.penColours;
    while (index < last) {
      let byte = bytes.getUint8(index);
      if (byte >= 0x20 && byte < asciiEnd) {
        const margin = (index + line.width - 1 - column) | 0;
        if (margin <= index) break;
        const stop = margin < last ? margin : last;
        const reached = line.writeWord(column, bytes, index, stop, asciiEnd, pen, colours);
        column = (column + reached - index) | 0;
        index = reached;
        if (index === last) break;
      }

      const four = bytes.getInt32(index, true);
      if ((four & 0xffff) !== CSI_PAIR) {
        if ((four & 0xffffff) === ASCII_AS_G0 && this.asciiAsG0 !== undefined) {
          this.asciiAsG0(t, NO_ARGUMENTS);
          pen = t.pen | 0;
          index = (index + 3) | 0;
          continue;
        }
        if (!this.isUtf8 || !isPlain || column >= line.width - 1) break;
        const codePoint = shortCharacterIn(four);
        if (codePoint < FIRST_AFTER_C1 || characterWidth(codePoint) !== 1) break;
        line.put(column++, makeCell(codePoint, modes.attributes), colours);
        index = (index + (codePoint < 0x800 ? 2 : 3)) | 0;
        continue;
      }

      // A count of digits goes into sums and not into branches, which the processor could not foresee.
      const head = bytes.getInt32((index + 2) | 0, true);
      const digits = digitsAt(head, 0);
      byte = byteAt(head, digits);
      if (byte === EL && digits === 0 && this.eraseToLineEnd !== undefined) {
        screen.column = column;
        this.eraseToLineEnd(t, NO_ARGUMENTS);
        index = (index + 3) | 0;
      } else if (byte >= FIRST_FINAL) {
        const change = byte === SGR ? penChanges[head & 0xf & (0 - digits)] : undefined;
        if (change === undefined) break;
        changePen(modes, change);
        index = (index + 3 + digits) | 0;
      } else {
        const moreForRow = digitsAt(head, 1);
        const middle = (index + 4 + moreForRow) | 0;
        const tail = bytes.getInt32(middle, true);
        const moreForColumn = digitsAt(tail, 1);
        if (byteAt(tail >> 8, moreForColumn) === CUP && byteAt(head >> 8, moreForRow) === SEMICOLON) {
          const row = (numberIn(head, moreForRow) - 1) | 0;
          const wanted = (numberIn(tail, moreForColumn) - 1) | 0;
          if ((digits & digitsAt(tail, 0)) === 0 || (row | wanted) < 0) break;
          if (row >= rows || wanted >= screen.line(row).width) break;
          line = screen.line(row);
          column = wanted;
          screen.row = row;
          screen.pendingWrap = false;
          index = (middle + 2 + moreForColumn) | 0;
          continue;
        }
        const final = readParameters(bytes, (index + 2) | 0, end, args);
        if (final < 0 || bytes.getUint8(final) !== SGR || !changePenByEach(modes, penChanges, args)) break;
        index = (final + 1) | 0;
      }
      pen = withAttributes(withoutAttributes(pen), modes.attributes);
      colours = t.penColours;
    }
    screen.column = column;
    return index;
  }
}

const byteAt = (four: number, position: number): number => (four >> (position << 3)) & 0xff;

/** 1 if that byte is a digit, and otherwise 0. */
const digitsAt = (four: number, position: number): number => ((byteAt(four, position) ^ 0x30) - 10) >>> 31;

/** The number made of the first byte and of `more` further ones, which is 0 or 1. */
const numberIn = (four: number, more: number): number =>
  ((four & 0xf) + (((four & 0xf) * 9 + ((four >> 8) & 0xf)) & (0 - more))) | 0;
