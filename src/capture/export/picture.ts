import { DARK_ANSI, hexColour, paletteEntry } from '../../basics';
import { Attribute, type Colour, type Frame, type FrameRow, glyphAt, styleRuns } from '../../emulator';

/** What the SVG and the HTML of a screen have in common. */

/** In pixels. The fonts' characters are 0.6 em wide, and their line drawing joins up at this height. */
export const CELL = { width: 9, height: 17 };
export const MARGIN = 8;
export const FONT_FAMILY = "'DejaVu Sans Mono', Menlo, 'Liberation Mono', 'Courier New', monospace";
export const FONT = `15px ${FONT_FAMILY}`;

const LIGHT = '#cccccc';
const DARK = '#181818';
const ANSI = Object.values(DARK_ANSI);
/** The share of the ink in dim text. */
const DIM_INTENSITY = 0.58;

/** Latin-1, line drawing and blocks are one cell wide in any of the fonts. Each other glyph is placed by itself. */
const REGULAR_GLYPH = /^[ -~\xa0-\xac\xae-\xff─-▟]$/;

/** Cells side by side that look alike: any number of regular glyphs, or one other. */
export interface Span {
  column: number;
  /** In cells. */
  width: number;
  /** Escaped for XML and HTML. */
  markup: string;
  isRegular: boolean;
  /** Undefined for the screen's own. */
  ink: string | undefined;
  paper: string | undefined;
  /** CSS declarations for the weight, the slant and any lines. */
  style: string[];
  blinks: boolean;
}

export interface PictureRow {
  size: FrameRow['size'];
  spans: Span[];
}

export const inkAndPaper = ({ lightBackground }: Frame): [ink: string, paper: string] =>
  lightBackground ? [DARK, LIGHT] : [LIGHT, DARK];

export function pictureOf(frame: Frame): { ink: string; paper: string; rows: PictureRow[] } {
  const [ink, paper] = inkAndPaper(frame);
  const rows = [...frame.rows, ...(frame.statusRow ? [frame.statusRow] : [])];
  return {
    ink,
    paper,
    rows: rows.map((row) => ({ size: row.size, spans: spansOf(row, ink, paper, frame.doubleUnderline) })),
  };
}

/** The CSS of the class `blink`, given the declaration that makes text vanish. */
export const blinking = ({ blinkRate }: Frame, hidden: string): string =>
  `@keyframes blink{50%{${hidden}}}` +
  `@media (prefers-reduced-motion:no-preference){.blink{animation:blink ${1 / blinkRate}s step-end infinite}}`;

function spansOf(row: FrameRow, screenInk: string, screenPaper: string, doublesUnderline: boolean): Span[] {
  return styleRuns(row).flatMap(({ column: start, length, attributes, foreground, background }) => {
    const back = cssColour(background) ?? screenPaper;
    const full = cssColour(foreground) ?? screenInk;
    const fore = attributes & Attribute.dim ? mix(full, back, DIM_INTENSITY) : full;
    const [ink, paper] = attributes & Attribute.reverse ? [back, fore] : [fore, back];
    const isBlanked = (attributes & Attribute.blank) !== 0;
    const look = {
      ink: ink === screenInk ? undefined : ink,
      paper: paper === screenPaper ? undefined : paper,
      style: isBlanked ? [] : styleOf(attributes, doublesUnderline),
      blinks: (attributes & Attribute.blink) !== 0,
    };
    const spans: Span[] = [];
    for (let column = start; column < start + length; column++) {
      // Blanked cells often hold passwords, so their text stays out of the file.
      const glyph = isBlanked ? ' ' : glyphAt(row, column);
      const isRegular = REGULAR_GLYPH.test(glyph);
      const last = spans.at(-1);
      if (last && (glyph === '' || (isRegular && last.isRegular))) {
        last.markup += escaped(glyph);
        last.width++;
      } else spans.push({ ...look, column, width: 1, markup: escaped(glyph), isRegular });
    }
    return spans;
  });
}

function styleOf(attributes: number, doublesUnderline: boolean): string[] {
  const has = (bits: number) => (attributes & bits) !== 0;
  const lines = [
    has(Attribute.underline | Attribute.doubleUnderline) && 'underline',
    has(Attribute.overline) && 'overline',
    has(Attribute.strike) && 'line-through',
  ].filter(Boolean);
  const isDouble = has(Attribute.doubleUnderline) || (doublesUnderline && has(Attribute.underline));
  return [
    has(Attribute.bold) && 'font-weight:bold',
    has(Attribute.italic) && 'font-style:italic',
    lines.length > 0 && `text-decoration:${lines.join(' ')}`,
    isDouble && 'text-decoration-style:double',
  ].filter((declaration) => declaration !== false);
}

const cssColour = (colour: Colour | undefined): string | undefined =>
  typeof colour === 'number' ? paletteEntry(colour, ANSI) : colour;

/** Of two `#rrggbb`. Programs that show SVG seldom know `color-mix`. */
function mix(colour: string, other: string, share: number): string {
  const level = (of: string, at: number) => parseInt(of.slice(at, at + 2), 16);
  return hexColour(
    [1, 3, 5].map((at) => Math.round(level(colour, at) * share + level(other, at) * (1 - share))),
  );
}

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** XML has no way to write U+FFFE, U+FFFF or half a surrogate pair. */
export const escaped = (text: string): string =>
  text.replace(/[&<>\ufffe\uffff\p{Cs}]/gu, (found) => ENTITIES[found] ?? '\ufffd');
