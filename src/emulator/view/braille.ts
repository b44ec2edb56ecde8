import { Ascii } from '../../basics';
import type { FrameRow } from './frame';

/** A braille character as a cell of dots, two across and four down. */

export const DOTS = { across: 2, down: 4 };
export const NO_DOTS = 0x2800;

const BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** The bit of a dot in its cell, given its place in a grid of such cells, from the top left. */
export const dotBit = (x: number, y: number): number => BITS[(y & 3) * 2 + (x & 1)] as number;

export const isBraille = (codePoint: number): boolean => codePoint >> 8 === NO_DOTS >> 8;

/** The rows of a plot in fewer rows. Dots keep their place in the picture, and text goes to the nearest row. */
export function squeezeBraille(rows: readonly FrameRow[], height: number): FrameRow[] {
  const scale = height / rows.length;
  const columns = rows[0]?.text.length ?? 0;
  const cells = Array.from({ length: height }, () => new Array<number>(columns).fill(NO_DOTS));
  rows.forEach(({ text }, row) => {
    for (let column = 0; column < columns; column++) {
      const code = text.charCodeAt(column);
      if (code === Ascii.SPACE) continue;
      if (!isBraille(code)) (cells[Math.floor((row + 0.5) * scale)] as number[])[column] = code;
      else
        BITS.forEach((bit, index) => {
          const y = Math.floor((row * DOTS.down + (index >> 1)) * scale);
          const line = cells[y >> 2] as number[];
          const cell = line[column] as number;
          if (code & bit && isBraille(cell)) line[column] = cell | dotBit(index, y);
        });
    }
  });
  return cells.map((line) => ({
    text: String.fromCharCode(...line.map((code) => (code === NO_DOTS ? Ascii.SPACE : code))),
    attributes: line.map(() => 0),
    size: 'single',
  }));
}
