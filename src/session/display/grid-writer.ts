import type { Position, Size } from '../../emulator';
import type { Band } from './edge';
import { EMPTY_ROW, type GridRow } from './layout';
import { looksAlike, renditionOf, type Style } from './rendition';

const CSI = '\x1b[';
/** Rewriting this many unchanged cells costs no more than moving over them. */
const SHORT_GAP = 6;

/**
 * Terminals agree on the width of these: European letters, punctuation, mathematics, lines and blocks, kana,
 * the common ideographs and Hangul. On emoji, combining marks and newer characters they do not.
 */
const AGREED_WIDTH =
  /^[ -\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u2070-\u209c\u2150-\u22ff\u23ba-\u23bd\u2400-\u2426\u2500-\u25fc\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\ufffd]?$/;
const hasDoubtfulWidth = (glyph: string): boolean =>
  (glyph.length > 1 || glyph > '~') && !AGREED_WIDTH.test(glyph);

const glyphAt = (row: GridRow, column: number): string => row.glyphs[column] ?? ' ';
const isSameCell = (a: GridRow, b: GridRow, column: number): boolean =>
  glyphAt(a, column) === glyphAt(b, column) && looksAlike(a, column, b, column);

/** The length of a row without its trailing plain spaces. */
function usedLength(row: GridRow): number {
  let length = row.glyphs.length;
  while (length > 0 && isSameCell(row, EMPTY_ROW, length - 1)) length--;
  return length;
}

/** Knows what an ANSI terminal shows, and writes the least that makes it show something else. */
export class GridWriter {
  private readonly shown: GridRow[];
  private readonly bands: (Band | undefined)[] = [];
  private output = '';
  private cursor: Position | undefined;
  private rendition = '';

  /** Starts by clearing the window, without pushing it into the scrollback. */
  constructor(
    readonly size: Size,
    readonly style: Style,
  ) {
    this.shown = new Array<GridRow>(size.rows).fill(EMPTY_ROW);
    this.output = `${CSI}m${CSI}?7l${CSI}H${CSI}J`;
  }

  /** Returns what has been written since the last call. */
  flush(): string {
    const { output } = this;
    this.output = '';
    return output;
  }

  write(sequence: string): void {
    this.output += sequence;
  }

  /** A row's band lies beyond its text. */
  paintRows(rows: GridRow[], bands: (Band | undefined)[] = []): void {
    for (let row = 0; row < this.size.rows; row++) {
      if (!isSameBand(bands[row], this.bands[row])) this.eraseBand(row);
      this.paintRow(row, rows[row] ?? EMPTY_ROW);
      if (!this.bands[row]) this.paintBand(row, bands[row]);
    }
  }

  /** Adds lines to the scrollback, by putting them at the top of the window and scrolling them off it. */
  pushToScrollback(lines: GridRow[]): void {
    for (let start = 0; start < lines.length; start += this.size.rows) {
      const batch = lines.slice(start, start + this.size.rows);
      batch.forEach((line, row) => {
        this.eraseBand(row);
        this.paintRow(row, line);
      });
      this.useRendition('');
      this.moveTo({ row: this.size.rows - 1, column: 0 });
      this.output += '\n'.repeat(batch.length);
      this.bands.splice(0, batch.length);
      this.shown.splice(0, batch.length);
      this.shown.push(...batch.map(() => EMPTY_ROW));
    }
  }

  moveTo(place: Position): void {
    if (this.cursor?.row === place.row && this.cursor.column === place.column) return;
    this.output += cursorPosition(place);
    this.cursor = place;
  }

  private paintRow(row: number, wanted: GridRow): void {
    const old = this.shown[row] ?? EMPTY_ROW;
    if (wanted === old) return;
    const length = usedLength(wanted);
    // A glyph that the window takes for wider than we do spills over the cells after it.
    const spillsFrom = Math.min(firstDoubtful(wanted), firstDoubtful(old));
    const isRewritten = spillsFrom < Infinity && !isSameRow(wanted, old);
    let from = 0;
    let to = 0;
    for (let column = 0; column < length; column++) {
      const isKept = isSameCell(wanted, old, column) && !(isRewritten && column >= spillsFrom);
      if (isKept || glyphAt(wanted, column) === '') continue;
      if (from === to || column - to > SHORT_GAP) {
        this.paintCells(row, from, to, wanted);
        from = column;
      }
      to = column + cellsAt(wanted, column);
    }
    this.paintCells(row, from, to, wanted);
    if (usedLength(old) > length || (isRewritten && length < this.size.columns))
      this.eraseToEnd({ row, column: length });
    this.shown[row] = wanted;
  }

  private eraseToEnd(from: Position): void {
    this.moveTo(from);
    this.useRendition('');
    this.output += `${CSI}K`;
    this.bands[from.row] = undefined;
  }

  private eraseBand(row: number): void {
    const band = this.bands[row];
    if (band) this.eraseToEnd({ row, column: band.column });
  }

  private paintBand(row: number, band: Band | undefined): void {
    if (!band) return;
    this.moveTo({ row, column: band.column });
    this.useRendition(band.rendition);
    this.output += `${CSI}${band.length}X`;
    this.useRendition('');
    this.bands[row] = band;
  }

  private paintCells(row: number, from: number, to: number, wanted: GridRow): void {
    if (from === to) return;
    this.moveTo({ row, column: from });
    for (let column = from, last = -1; column < to; last = column, column += cellsAt(wanted, column)) {
      if (last < 0 || !looksAlike(wanted, column, wanted, last))
        this.useRendition(renditionOf(wanted, column, this.style));
      const glyph = glyphAt(wanted, column);
      if (hasDoubtfulWidth(glyph)) this.paintDoubtful(glyph, { row, column }, cellsAt(wanted, column));
      else this.output += glyph;
    }
    // Terminals disagree on where the cursor is after the last column.
    this.cursor = to < this.size.columns ? { row, column: to } : undefined;
  }

  /** Fills the glyph's cells first and moves past them afterwards, so that its width shifts nothing. */
  private paintDoubtful(glyph: string, { row, column }: Position, cells: number): void {
    this.output += ' '.repeat(cells) + cursorPosition({ row, column }) + glyph;
    if (column + cells < this.size.columns) this.output += cursorPosition({ row, column: column + cells });
  }

  private useRendition(rendition: string): void {
    if (rendition !== this.rendition) this.output += `${CSI}0${rendition}m`;
    this.rendition = rendition;
  }
}

const cursorPosition = ({ row, column }: Position): string => `${CSI}${row + 1};${column + 1}H`;
const cellsAt = (row: GridRow, column: number): number => (glyphAt(row, column + 1) === '' ? 2 : 1);

const isSameBand = (a: Band | undefined, b: Band | undefined): boolean =>
  a?.column === b?.column && a?.length === b?.length && a?.rendition === b?.rendition;

const isSameRow = (a: GridRow, b: GridRow): boolean =>
  a.glyphs.length === b.glyphs.length && a.glyphs.every((_, column) => isSameCell(a, b, column));

function firstDoubtful({ glyphs }: GridRow): number {
  const column = glyphs.findIndex(hasDoubtfulWidth);
  return column < 0 ? Infinity : column;
}
