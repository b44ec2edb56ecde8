import { type Phosphor, PHOSPHOR_COLOURS } from '../../basics';
import type { Size } from '../../emulator';

/**
 * In a larger window, a shaded band runs along the right and the bottom of the screen. Its cells are
 * erased in colour and hold no characters, so that copying, searching and reflowing never meet it.
 */

/** What the window's own background is like. The band is a little off it. */
export type Backdrop = 'dark' | 'light';

/** The part of the band in one row of the window. */
export interface Band {
  column: number;
  length: number;
  /** The SGR parameters of its colour, after a semicolon. */
  rendition: string;
}

/** Two cells are about as wide as a row is high. */
const WIDTH = 2;
const SHADES: Record<Backdrop, string> = { dark: ';48;5;235', light: ';48;5;255' };
/** Under a phosphor, the band is its paper with this much ink. */
const INK_SHARE = 0.05;

export function shadeOf(backdrop: Backdrop, phosphor: Phosphor): string {
  if (phosphor === 'theme') return SHADES[backdrop];
  const { ink, paper } = PHOSPHOR_COLOURS[phosphor];
  return `;48;2;${paper.map((level, index) => Math.round(level + INK_SHARE * (ink[index] ?? 0))).join(';')}`;
}

/** The band of each row, from the top, around the part of the window that is in use. */
export function bandsAround(used: Size, window: Size, rendition: string): (Band | undefined)[] {
  const length = Math.min(WIDTH, window.columns - used.columns);
  const side = length > 0 ? { column: used.columns, length, rendition } : undefined;
  const bottom = { column: 0, length: used.columns + length, rendition };
  return [...new Array<Band | undefined>(used.rows).fill(side), bottom];
}

/** An ANSI terminal's background, as far as its variables tell. Most that say nothing are dark. */
export function backdropIn({ COLORFGBG = '', TERM_PROGRAM }: NodeJS.ProcessEnv): Backdrop {
  const isLight = COLORFGBG ? /;(7|15)$/.test(COLORFGBG) : TERM_PROGRAM === 'Apple_Terminal';
  return isLight ? 'light' : 'dark';
}
