import { printable } from '../../emulator/notation';
import { Attribute } from '../../emulator/screen/cell';
import { clamp } from '../../emulator/screen/screen';
import type { Frame, FrameRow } from '../../emulator/view/frame';

/** Fitting a frame to a modern terminal's grid of equal cells. */

export interface Size {
  rows: number;
  columns: number;
}

export interface Place {
  row: number;
  column: number;
}

/** A row of the grid. Cells beyond its text are plain spaces. */
export interface GridRow {
  text: string;
  /** `Attribute` bits, of which blink and blank have been worked into the text. */
  attributes: number[];
}

export interface Look {
  /** Blinking text is in the half of its cycle in which it shows. */
  blinkOn: boolean;
  /** Replace the glyphs that common fonts lack. */
  safeGlyphs: boolean;
}

export const EMPTY_ROW: GridRow = { text: '', attributes: [] };

// prettier-ignore
const SAFE_GLYPHS: Readonly<Record<string, string>> = {
  '⎺': '▔', '⎻': '¯', '⎼': '─', '⎽': '▁', '␡': '▒', '␤': '↵', '․': '.', 'ˈ': "'", '∙': '·', '⅟': '¹',
};
const RARE_GLYPHS = new RegExp(`[${Object.keys(SAFE_GLYPHS).join('')}␀-␟]`, 'g');
const isControlPicture = (glyph: string): boolean => glyph >= '␀' && glyph <= '␟';

/** A control picture becomes the letter of its ^X form, which `gridRow` reverses. */
const safeGlyph = (glyph: string): string =>
  SAFE_GLYPHS[glyph] ?? String.fromCharCode(glyph.charCodeAt(0) - 0x2400 + 0x40);

/** A double-size row has a space after each character. Its bottom half is left empty if it only repeats `above`. */
export function gridRow(
  row: FrameRow,
  above: FrameRow | undefined,
  lightBackground: boolean,
  look: Look,
): GridRow {
  const isRepeat = row.size === 'bottom' && above?.size === 'top' && above.text === row.text;
  const glyphs = look.safeGlyphs ? row.text.replace(RARE_GLYPHS, safeGlyph) : row.text;
  const attributes: number[] = [];
  let text = '';
  row.attributes.forEach((stored, column) => {
    const isHidden = (stored & Attribute.blank) !== 0 || ((stored & Attribute.blink) !== 0 && !look.blinkOn);
    let shown = stored & ~(Attribute.blink | Attribute.blank | (isHidden ? Attribute.underline : 0));
    if (lightBackground !== (look.safeGlyphs && isControlPicture(row.text.charAt(column))))
      shown ^= Attribute.reverse;
    const glyph = isHidden || isRepeat ? ' ' : glyphs.charAt(column);
    text += row.size === 'single' ? glyph : glyph + rightHalf(glyph);
    attributes.push(shown);
    if (row.size !== 'single') attributes.push(shown);
  });
  return { text, attributes };
}

/** Lines and blocks carry on into the second cell of a wide character. */
function rightHalf(glyph: string): string {
  if ('─┌└├┬┴┼'.includes(glyph)) return '─';
  return '▒█▔▁¯⎺⎻⎼⎽'.includes(glyph) ? glyph : ' ';
}

/** Our own words under the screen, in reverse so that they cannot be taken for the host's. */
function noticeRows(notice: string, columns: number): GridRow[] {
  // Characters outside ASCII may take two cells, or none.
  const ascii = printable(notice).replace(/[^ -~]/gu, '?');
  const lines = ascii.match(new RegExp(`.{1,${columns}}(?= |$)|.{1,${columns}}`, 'g')) ?? [];
  return lines.map((line) => ({
    text: line.trim().padEnd(columns),
    attributes: new Array<number>(columns).fill(Attribute.reverse),
  }));
}

/** Chooses the part of the screen that fits the window, and keeps the cursor in it. */
export class Viewport {
  private top = 0;
  private left = 0;

  /** The window's rows, and where its cursor is. */
  arrange(frame: Frame, size: Size, look: Look, notice: string): { rows: GridRow[]; cursor: Place } {
    const frameRows = frame.statusRow ? [...frame.rows, frame.statusRow] : frame.rows;
    const width = Math.min(size.columns, frame.columns);
    const isCropped = size.rows < frameRows.length || size.columns < frame.columns;
    const cropNotice = `Cropped: enlarge this window to ${frame.columns}x${frameRows.length}`.slice(0, width);
    const footer = noticeRows(notice || (isCropped ? cropNotice : ''), width).slice(0, size.rows - 1);
    const height = Math.min(frameRows.length, size.rows - footer.length);

    const row = Math.min(frame.cursor.row, frameRows.length - 1);
    const column = frame.cursor.column * (frameRows[row]?.size === 'single' ? 1 : 2);
    this.top = follow(this.top, row, height, frameRows.length);
    this.left = follow(this.left, column, width, frame.columns);

    const rows = frameRows
      .slice(this.top, this.top + height)
      .map((shown, i) => gridRow(shown, frameRows[this.top + i - 1], frame.lightBackground, look))
      .map((grid) => crop(grid, this.left, width));
    return { rows: [...rows, ...footer], cursor: { row: row - this.top, column: column - this.left } };
  }
}

/** The start of a window of `length`, moved as little as brings `target` into it. */
const follow = (start: number, target: number, length: number, total: number): number =>
  clamp(clamp(start, target - length + 1, target), 0, total - length);

export function crop(row: GridRow, left: number, width: number): GridRow {
  if (left === 0 && row.text.length <= width) return row;
  return { text: row.text.slice(left, left + width), attributes: row.attributes.slice(left, left + width) };
}
