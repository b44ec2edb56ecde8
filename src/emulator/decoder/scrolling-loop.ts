import type { Core } from '../core/core';
import { scrollbackOf } from '../operations/scrolling';
import type { TextCodes } from '../screen/copy-text';

/** As one number, the first byte in its low byte. */
export const CR_LF_PAIR = 0x0a0d;

/**
 * The fast path's loop for scrolling text. It performs the CR LF at `start`, the text after it, and so
 * on, for as long as each line fits. It is for a terminal that `startsLinesPlainly`.
 */
export function writeLines(t: Core, bytes: DataView, start: number, end: number, codes: TextCodes): number {
  const { screen, pen, penColours, blank, blankColours } = t;
  const { top, bottom } = t.modes;
  const scrollback = scrollbackOf(t);
  let index = start | 0;
  let lineStart: number;
  do {
    if (screen.row < bottom) screen.row++;
    else {
      screen.scrollUp(top, bottom, blank, blankColours, scrollback);
      t.scrollPosition++;
    }
    lineStart = index = (index + 2) | 0;
    if (index === end || codes.text[bytes.getUint8(index)] === 0) continue;
    const line = screen.line();
    index =
      line.write(0, bytes, index, Math.min(end, (index + line.width - 1) | 0), codes, pen, penColours) | 0;
  } while (index + 1 < end && bytes.getUint16(index, true) === CR_LF_PAIR);
  screen.column = index - lineStart;
  screen.pendingWrap = false;
  return index;
}
