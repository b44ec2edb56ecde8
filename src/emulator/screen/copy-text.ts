import type { Cell } from './cell';

/** Which bytes are plain text. */
export interface TextCodes {
  /** The character that each byte shows, or 0 if it is not plain text. */
  readonly text: Uint8Array;
  /** The bytes from space up to this one show as themselves. */
  readonly asciiEnd: number;
}

/**
 * Copies plain text from `start` into cells from `column` on, and returns the index reached. This is
 * the innermost loop, so it takes four bytes a step. Each `| 0` saves a check for overflow.
 */
export function copyText(
  bytes: DataView,
  start: number,
  stop: number,
  codes: TextCodes,
  cells: Int32Array,
  column: number,
  pen: Cell,
): number {
  const headroom = Math.imul(0x80 - codes.asciiEnd, 0x01010101);
  const shift = (column - start) | 0;
  let index = start | 0;
  for (const lastFour = (stop - 4) | 0; index <= lastFour; index = (index + 4) | 0) {
    const four = bytes.getInt32(index, true);
    // A byte below space borrows into its high bit, and one from `asciiEnd` on carries into it.
    const others = (four | (four - 0x20202020) | (four + headroom)) & 0x80808080;
    if (others === 0) storeFour(cells, (index + shift) | 0, four, pen);
    else if (index === start) break;
    else {
      // Copying the last four characters, some of them again, is faster than a loop over the odd ones.
      index = (index + ((31 - Math.clz32(others & ((0 - others) | 0))) >> 3)) | 0;
      storeFour(cells, (index + shift - 4) | 0, bytes.getInt32((index - 4) | 0, true), pen);
      return index;
    }
  }
  for (const { text } = codes; index < stop; index = (index + 1) | 0) {
    const character = text[bytes.getUint8(index)] as number;
    if (character === 0) break;
    cells[(index + shift) | 0] = character | pen;
  }
  return index;
}

/** Faster than `copyText` for a word, and slower for a line. The first byte must be ASCII text, and there must be one at `stop`. */
export function copyWord(
  bytes: DataView,
  start: number,
  stop: number,
  asciiEnd: number,
  cells: Int32Array,
  column: number,
  pen: Cell,
): number {
  let at = column;
  let index = start;
  let byte = bytes.getUint8(index);
  do {
    cells[at] = byte | pen;
    at = (at + 1) | 0;
    index = (index + 1) | 0;
    byte = bytes.getUint8(index);
  } while (byte >= 0x20 && byte < asciiEnd && index < stop);
  return index;
}

function storeFour(cells: Int32Array, at: number, four: number, pen: Cell): void {
  cells[(at + 3) | 0] = (four >>> 24) | pen;
  cells[(at + 2) | 0] = ((four >> 16) & 0xff) | pen;
  cells[(at + 1) | 0] = ((four >> 8) & 0xff) | pen;
  cells[at] = (four & 0xff) | pen;
}
