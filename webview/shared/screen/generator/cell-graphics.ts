import { MIDDLE_LINE, SCAN_LINES, shownLine } from './scan-lines';
import type { Stencil } from './stencil';

/** What a character needs to know in order to meet its neighbours. */
export interface CellLayout {
  /** The left side and the thickness of an upright line, in whole pixels. */
  stem: number;
  pen: number;
  lineHeights: number[];
}

const series = <Value>(first: string, values: Value[]): Record<string, Value> =>
  Object.fromEntries(values.map((value, index) => [String.fromCharCode(first.charCodeAt(0) + index), value]));

/** The arms that meet in the middle of the cell: left, right, up and down. A capital is a double arm. */
// prettier-ignore
const JUNCTIONS: Partial<Record<string, string>> = {
  '─': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ru', '┘': 'lu',
  '├': 'rud', '┤': 'lud', '┬': 'lrd', '┴': 'lru', '┼': 'lrud',
  ...series('═', 'LR UD Rd rD RD Ld lD LD Ru rU RU Lu lU LU Rud rUD RUD Lud lUD LUD'.split(' ')),
  ...series('╤', 'LRd lrD LRD LRu lrU LRU LRud lrUD LRUD'.split(' ')),
};
const ROUND_CORNERS: Partial<Record<string, string>> = series('╭', ['rd', 'ld', 'lu', 'ru']);

/** The scan line of each horizontal rule. */
const RULES: Partial<Record<string, number>> = series('⎺', [0, 3, 8, 11]);

/** The first scan line of each block that stands on the bottom of the cell. */
const BARS: Partial<Record<string, number>> = series('▁', [10, 9, 8, 6, 5, 3, 2, 0]);
/** The left and right side of each block of full height, in eighths of the cell. */
const COLUMNS: Partial<Record<string, number[]>> = {
  ...series(
    '▉',
    [7, 6, 5, 4, 3, 2, 1].map((right) => [0, right]),
  ),
  '▐': [4, 8],
  '▕': [7, 8],
};

/** A cell of 2 by 4 pixels has a bit for each, in the order of Unicode's braille patterns. */
const PIXEL_ROWS = [0, 1, 2, 0, 1, 2, 3, 3];
const IS_RIGHT_PIXEL = 0b10111000;
const BRAILLE = 0x2800;
const QUADRANTS: Partial<Record<string, number>> = {
  '▀': 0x1b,
  ...series('▖', [0x44, 0xa0, 0x03, 0xe7, 0xa3, 0x5f, 0xbb, 0x18, 0x5c, 0xfc]),
};

const SHADES: Partial<Record<string, number>> = { '░': 0.25, '▓': 0.75 };

/** The sides of each slanting shape on a scan line, as fractions of the width. `down` runs from 0 to 1. */
type Sides = (down: number, pen: number) => [left: number, right: number][];
const falling: Sides = (down, pen) => [[down * (1 - pen), down * (1 - pen) + pen]];
const SLANTS: Partial<Record<string, Sides>> = {
  '╲': falling,
  '╱': (down, pen) => falling(1 - down, pen),
  '╳': (down, pen) => [...falling(down, pen), ...falling(1 - down, pen)],
  '◥': (down, pen) => [[down * (1 - pen), 1]],
  '◤': (down, pen) => [[0, 1 - down * (1 - pen)]],
};

/** Draws a character that reaches the edges of its cell. Returns false for any other. */
export function drawCellGraphic(stencil: Stencil, char: string, layout: CellLayout): boolean {
  const { width } = stencil;
  const [arms, corner, rule, bar] = [JUNCTIONS[char], ROUND_CORNERS[char], RULES[char], BARS[char]];
  const [column, shade, slant, pixels] = [COLUMNS[char], SHADES[char], SLANTS[char], pixelsOf(char)];
  if (arms) drawJunction(stencil, arms, layout);
  else if (corner) drawSingleArms(stencil, corner, layout, false);
  else if (rule !== undefined) stencil.fill(0, width, shownLine(layout.lineHeights, rule));
  else if (bar !== undefined) stencil.fill(0, width, bar, SCAN_LINES);
  else if (column) drawColumn(stencil, column);
  else if (shade) stencil.fill(0, width, 0, SCAN_LINES, shade);
  else if (slant) drawSlant(stencil, slant, layout);
  else if (pixels !== undefined) drawPixels(stencil, pixels);
  else if (char === '▔') stencil.fill(0, width, 0, 2);
  else if (char === '▒') drawCheckerboard(stencil, layout);
  else return false;
  return true;
}

export const isBraille = (char: string): boolean => /^[\u2800-\u28ff]$/.test(char);

function pixelsOf(char: string): number | undefined {
  return isBraille(char) ? char.charCodeAt(0) - BRAILLE : QUADRANTS[char];
}

function drawPixels(stencil: Stencil, pixels: number): void {
  const middle = Math.round(stencil.width / 2);
  const lines = SCAN_LINES / 4;
  PIXEL_ROWS.forEach((row, bit) => {
    const [left, right] = IS_RIGHT_PIXEL & (1 << bit) ? [middle, stencil.width] : [0, middle];
    if (pixels & (1 << bit)) stencil.fill(left, right, row * lines, (row + 1) * lines);
  });
}

function drawColumn(stencil: Stencil, eighths: number[]): void {
  const [left = 0, right = 0] = eighths.map((side) => Math.round((side * stencil.width) / 8));
  stencil.fill(Math.min(left, stencil.width - 1), Math.max(right, 1), 0, SCAN_LINES);
}

function drawSlant(stencil: Stencil, sides: Sides, { pen }: CellLayout): void {
  const { width } = stencil;
  for (let line = 0; line < SCAN_LINES; line++) {
    for (const [left, right] of sides(line / (SCAN_LINES - 1), pen / width))
      stencil.fill(left * width, right * width, line);
  }
}

/** An even number of squares across, so that an area of them has no seams. */
function drawCheckerboard(stencil: Stencil, { pen, lineHeights }: CellLayout): void {
  const squares = 2 * Math.max(1, Math.round(stencil.width / pen / 2 - 0.1));
  const side = (square: number) => Math.round((square * stencil.width) / squares);
  let first = 0;
  lineHeights.forEach((height, line) => {
    for (let square = first; square < squares; square += 2)
      stencil.fill(side(square), side(square + 1), line);
    if (height > 0) first = 1 - first;
  });
}

function drawJunction(stencil: Stencil, arms: string, layout: CellLayout): void {
  if (/[LRUD]/.test(arms)) drawDoubleArms(stencil, arms, layout);
  drawSingleArms(stencil, arms, layout, true);
}

function drawSingleArms(stencil: Stencil, arms: string, { stem, pen }: CellLayout, hasMiddle: boolean): void {
  if (hasMiddle && /[lrud]/.test(arms)) stencil.fill(stem, stem + pen, MIDDLE_LINE);
  if (arms.includes('l')) stencil.fill(0, stem, MIDDLE_LINE);
  if (arms.includes('r')) stencil.fill(stem + pen, stencil.width, MIDDLE_LINE);
  if (arms.includes('u')) stencil.fill(stem, stem + pen, 0, MIDDLE_LINE);
  if (arms.includes('d')) stencil.fill(stem, stem + pen, MIDDLE_LINE + 1, SCAN_LINES);
}

/** A double arm is a band three pens wide without its middle. The cell is cut into five by five parts for that. */
function drawDoubleArms(stencil: Stencil, arms: string, { stem, pen }: CellLayout): void {
  const x = (part: number) => (part < -1 ? 0 : part > 2 ? stencil.width : stem + part * pen);
  const line = (part: number) => (part < -1 ? 0 : part > 2 ? SCAN_LINES : MIDDLE_LINE + part);
  const turnsCorner = /[LR]/.test(arms) && /[UD]/.test(arms);
  const isWithin = (reach: number, across: number, down: number): boolean =>
    Object.entries({ L: [-across, down], R: [across, down], U: [-down, across], D: [down, across] }).some(
      ([arm, [along = 0, aside = 0]]) =>
        arms.includes(arm) && along >= (turnsCorner ? -reach : 0) && Math.abs(aside) <= reach,
    );
  for (let down = -2; down <= 2; down++) {
    for (let across = -2; across <= 2; across++) {
      if (isWithin(1, across, down) && !isWithin(0, across, down))
        stencil.fill(x(across), x(across + 1), line(down), line(down + 1));
    }
  }
}
