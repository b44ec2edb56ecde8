import { clamp } from '../../../../src/basics';
import { Attribute } from '../../../../src/emulator';
import type { Finish } from '../finish';
import { drawCellGraphic, isBraille } from './cell-graphics';
import { letterPattern, pairPattern, type Pattern, smallPattern } from './patterns';
import { MIDDLE_LINE, SCAN_LINES } from './scan-lines';
import { Stencil } from './stencil';

/** The dots across a cell, and the steps from a letter's first dot to its last. */
const CELL_DOTS = 9;
const LETTER_STEPS = 6;
/** The beam stays on for half a dot after each one, which makes an upright as strong as a bar. */
const STRETCHED_DOT = 1.5;
/** A narrower cell takes the small letters. */
const MIN_WIDTH = 5;
/** In dots for each scan line. */
const ITALIC_SLANT = 0.2;
/** A host can show any number of different characters. */
const MAX_CACHED = 2000;

/** Where the dots of a pattern fall, in pixels: the first, the distance between two, and the length of each. */
interface Spacing {
  left: number;
  step: number;
  pen: number;
}

/** The outer stems start on whole pixels, and every stem has at least one pixel at full strength. */
function letterSpacing(width: number): Spacing {
  const dot = width / CELL_DOTS;
  const pen = Math.max(1, Math.round(2 * STRETCHED_DOT * dot) / 2);
  const span = pen > 1 ? Math.round(LETTER_STEPS * dot) : clamp(width - 2, 2, 4);
  return { left: Math.floor((width - span - pen + 0.5) / 2), step: span / LETTER_STEPS, pen };
}

const SMALL_SPACING: Spacing = { left: 0, step: 1, pen: 1 };
/** With no pixel to spare between two letters, a faint last column parts them. */
const CRAMPED_SPACING: Spacing = { left: 0, step: 0.87, pen: 0.75 };

/** The tiny letters of a pair are not stretched, which would close them up. */
function pairSpacing(width: number): Spacing {
  const dots = LETTER_STEPS + 1;
  const step = width < dots ? width / dots : Math.max(1, Math.floor((2 * width) / (dots + 1)) / 2);
  return { left: Math.floor((width - dots * step) / 2), step, pen: step };
}

/** Makes the stencils for cells of one size. Cells of a fractional pitch come in two widths, with the same letters. */
export class CharacterGenerator {
  /** The thickness of an upright line, in whole pixels. */
  readonly pen: number;
  private readonly letterWidth: number;
  private readonly spacing: Spacing;
  private readonly isSmall: boolean;
  private readonly cache = new Map<string, (Stencil | null | undefined)[]>();

  /** Without `dots`, it draws only the graphics and the control pictures, which many fonts lack. */
  constructor(
    pitch: number,
    private readonly lineHeights: number[],
    private readonly finish: Pick<Finish, 'dots' | 'solidBraille'>,
  ) {
    this.letterWidth = Math.floor(pitch);
    this.spacing = letterSpacing(this.letterWidth);
    this.pen = Math.round(this.spacing.pen - 0.25);
    this.isSmall = pitch < MIN_WIDTH;
  }

  /** Null for a character that is left to the editor's font. */
  stencil(char: string, width: number, attributes: number): Stencil | null {
    let variants = this.cache.get(char);
    if (!variants) {
      if (this.cache.size >= MAX_CACHED) this.cache.clear();
      this.cache.set(char, (variants = []));
    }
    const isBold = (attributes & Attribute.bold) !== 0;
    const isItalic = (attributes & Attribute.italic) !== 0;
    const variant = 4 * width + (isBold ? 2 : 0) + (isItalic ? 1 : 0);
    const known = variants[variant];
    return known === undefined ? (variants[variant] = this.draw(char, width, isBold, isItalic)) : known;
  }

  private draw(char: string, width: number, isBold: boolean, isItalic: boolean): Stencil | null {
    const { spacing, pen, lineHeights, letterWidth, isSmall, finish } = this;
    if (isBraille(char) && !finish.solidBraille) return null;
    const stencil = new Stencil(width);
    const stem = Math.floor(spacing.left + (LETTER_STEPS / 2) * spacing.step + 0.25);
    if (char === '\xa0' || drawCellGraphic(stencil, char, { stem, pen, lineHeights })) return stencil;

    const slant = isItalic && !isSmall ? ITALIC_SLANT * spacing.step : 0;
    const pair = pairPattern(char);
    const small = finish.dots && isSmall ? smallPattern(char) : undefined;
    const letter = finish.dots ? letterPattern(char) : undefined;
    const boldPen = spacing.pen + (isBold && !isSmall ? letterWidth / CELL_DOTS / 2 : 0);
    if (pair) drawDots(stencil, pair, pairSpacing(letterWidth), slant);
    else if (small) drawDots(stencil, small, width > 3 ? SMALL_SPACING : CRAMPED_SPACING, slant);
    else if (letter) drawDots(stencil, letter, { ...spacing, pen: boldPen }, slant);
    else return null;
    return stencil;
  }
}

function drawDots(stencil: Stencil, pattern: Pattern, { left, step, pen }: Spacing, slant: number): void {
  pattern.slice(0, SCAN_LINES).forEach((dots, line) => {
    const x = (dot: number) => left + dot * step + (MIDDLE_LINE - line) * slant;
    for (const { index, 0: run } of dots.matchAll(/#+/g))
      stencil.fill(x(index), x(index + run.length - 1) + pen, line);
  });
}
