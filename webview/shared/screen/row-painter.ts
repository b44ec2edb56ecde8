import { Attribute, type FrameCursor, type FrameRow, glyphAt } from '../../../src/emulator';
import { Beam } from './beam';
import type { Finish } from './finish';
import { FontLetters, type Letter } from './font-letters';
import { CharacterGenerator } from './generator/character-generator';
import { BASELINE, MIDDLE_LINE, SCAN_LINES, scanLineHeights, shownLine } from './generator/scan-lines';
import { cellsInRow, type Geometry } from './geometry';
import { cssColour, DIM_INTENSITY, type Palette } from './palette';
import { mix, type Pixel, pixelOf, transparent } from './pixels';

/** `still` stands in for blinking where nothing may move: the text gets a dotted line above it. */
export type BlinkPhase = 'on' | 'off' | 'still';

/** Everything that the look of every row depends on. */
export interface Look {
  geometry: Geometry;
  palette: Palette;
  finish: Finish;
  columns: number;
  doubleUnderline: boolean;
}

/** Everything else that the look of one row depends on. */
export interface RowPicture {
  row: FrameRow;
  blink: BlinkPhase;
  cursor?: Pick<FrameCursor, 'column' | 'shape'>;
  markedColumns?: number[];
  /** The first selected column, and the one after the last. */
  selected?: [number, number];
}

/** The part of the canvas that a row may change. */
export interface Band {
  top: number;
  bottom: number;
}

/** The editor's font, as fractions of a row's height: by itself, and where it stands in among dots. */
const FONT_ALONE = { size: 0.82, baseline: 0.76 };
const FONT_AMONG_DOTS = { size: 0.92, baseline: BASELINE / SCAN_LINES };
const MARK_OPACITY = 0.25;
/** The first eight colours each have a bright form, this much further on. */
const BRIGHT = 8;
/** In a lower row, too few scan lines have a pixel to spare for their gap. */
const MIN_HEIGHT_FOR_GAPS = 18;

/** Draws single rows in one look. */
export class RowPainter {
  private readonly lineHeights: number[];
  private readonly beam: Beam;
  private readonly generators: Record<'single' | 'double', CharacterGenerator>;
  private readonly font: typeof FONT_ALONE;
  private readonly fontLetters: FontLetters;
  private readonly colours: Record<'paper' | 'normal' | 'dim' | 'bold', Pixel>;
  private letters: Letter[] = [];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    readonly look: Look,
  ) {
    const { geometry, palette, finish, columns } = look;
    const { width, rowHeight, rasterWidth } = geometry;
    const hasGaps = finish.scanLines && rowHeight >= MIN_HEIGHT_FOR_GAPS;
    const generator = (cells: number) =>
      new CharacterGenerator(rasterWidth / cells, this.lineHeights, finish);
    this.lineHeights = scanLineHeights(rowHeight);
    this.beam = new Beam(width, this.lineHeights, hasGaps ? pixelOf(palette.unlit) : undefined);
    this.generators = { single: generator(columns), double: generator(Math.floor(columns / 2)) };
    this.font = finish.dots ? FONT_AMONG_DOTS : FONT_ALONE;
    this.fontLetters = new FontLetters(context, `${rowHeight * this.font.size}px ${palette.fontFamily}`);
    this.colours = {
      paper: pixelOf(palette.paper),
      normal: pixelOf(palette.normal),
      dim: pixelOf(palette.dim),
      bold: pixelOf(palette.bold),
    };
  }

  /** Paints a whole row, background included, with its top at `y`. */
  paint(picture: RowPicture, y: number, band?: Band): void {
    const { context, beam } = this;
    const { width, rowHeight } = this.look.geometry;
    const { row } = picture;
    const top = Math.max(y, band?.top ?? y);
    const height = Math.min(y + rowHeight, band?.bottom ?? Infinity) - top;
    if (height <= 0) return;

    this.letters = [];
    beam.clear(this.showingGlow(this.colours.paper, this.colours.normal));
    const cells = cellsInRow(row, this.look.columns);
    // A double-size row can hold fewer cells than the cursor's column.
    let cursorColumn = picture.cursor ? Math.min(picture.cursor.column, cells - 1) : -1;
    if (glyphAt(row, cursorColumn) === '') cursorColumn--;
    for (let column = 0; column < cells; column++) {
      if (glyphAt(row, column) === '') continue;
      this.paintCell(picture, column, column === cursorColumn ? picture.cursor?.shape : undefined);
    }
    const half = row.size === 'top' || row.size === 'bottom' ? row.size : undefined;
    context.putImageData(beam.image(half), 0, y, 0, top - y, width, height);
    if (this.letters.length === 0 && !picture.markedColumns?.length) return;

    context.save();
    context.beginPath();
    context.rect(0, top, width, height);
    context.clip();
    this.paintMarks(picture, y);
    const stretch = half ? 2 : 1;
    const baseline = y + Math.round(rowHeight * (stretch * this.font.baseline - (half === 'bottom' ? 1 : 0)));
    this.fontLetters.paint(this.letters, { pitch: this.pitchOf(row), baseline, stretch });
    context.restore();
  }

  /** The glow lies behind the picture, so the unlit paper round a letter is that letter's ink with no opacity. */
  private showingGlow(paper: Pixel, ink: Pixel): Pixel {
    const { finish, palette } = this.look;
    const isUnlit = paper === this.colours.paper && palette.paper === palette.unlit;
    return finish.glow && isUnlit ? transparent(ink) : paper;
  }

  private pitchOf(row: FrameRow): number {
    return this.look.geometry.rasterWidth / cellsInRow(row, this.look.columns);
  }

  /** Cells start on whole pixels, so that neighbours meet without a seam. */
  private leftOf(row: FrameRow, column: number): number {
    return this.look.geometry.margin + Math.round(column * this.pitchOf(row));
  }

  /** Bold brightens the first eight colours, as in VS Code's terminal and on a PC. */
  private coloursOf({ row, selected }: RowPicture, column: number): [ink: Pixel, paper: Pixel] {
    const { colours } = this;
    const { palette } = this.look;
    if (selected && column >= selected[0] && column < selected[1])
      return [pixelOf(palette.selectedInk), pixelOf(palette.selectedPaper)];
    const attributes = row.attributes[column] ?? 0;
    const isDim = (attributes & Attribute.dim) !== 0;
    const isBold = !isDim && (attributes & Attribute.bold) !== 0;
    const background = row.background?.[column] ?? null;
    let foreground = row.foreground?.[column] ?? null;
    if (isBold && typeof foreground === 'number' && foreground < BRIGHT) foreground += BRIGHT;
    const paper = background === null ? colours.paper : pixelOf(cssColour(background, palette));
    let ink = isBold ? colours.bold : colours.normal;
    if (foreground !== null) ink = pixelOf(cssColour(foreground, palette));
    if (isDim) ink = (foreground ?? background) === null ? colours.dim : mix(paper, ink, DIM_INTENSITY);
    return attributes & Attribute.reverse ? [paper, ink] : [ink, paper];
  }

  private paintCell(picture: RowPicture, column: number, cursor?: FrameCursor['shape']): void {
    const { beam } = this;
    const { row, blink } = picture;
    const attributes = row.attributes[column] ?? 0;
    const glyph = glyphAt(row, column);
    const cells = glyphAt(row, column + 1) === '' ? 2 : 1;
    const x = this.leftOf(row, column);
    const width = this.leftOf(row, column + cells) - x;
    const generator = this.generators[row.size === 'single' ? 'single' : 'double'];
    const colours = this.coloursOf(picture, column);
    const [ink, paper] = cursor === 'block' ? [colours[1], colours[0]] : colours;

    if (paper !== this.colours.paper) beam.fill(x, width, paper);
    const blinks = (attributes & Attribute.blink) !== 0;
    if (!(attributes & Attribute.blank) && !(blinks && blink === 'off')) {
      const stencil = glyph > ' ' && cells === 1 ? generator.stencil(glyph, width, attributes) : null;
      if (stencil) beam.stamp(x, stencil, ink, this.showingGlow(paper, ink));
      else if (glyph > ' ') {
        // These sit at the exact pitch, because the rounded cells would space small text unevenly.
        const middle = this.look.geometry.margin + (column + cells / 2) * this.pitchOf(row);
        this.letters.push({ glyph, x: middle, cells, attributes, ink });
      }
      if (attributes) this.paintRules(attributes, x, width, ink);
      if (blinks && blink === 'still') this.paintRule(x + (width >> 2), Math.ceil(width / 2), ink, 0);
    }
    if (cursor === 'underline') beam.fill(x, width, ink, BASELINE);
    if (cursor === 'bar') beam.fill(x, Math.max(2, generator.pen), ink);
  }

  /** As on the ACT-5A, an underline is on the last scan line of a descender, and a double one on both. */
  private paintRules(attributes: number, x: number, width: number, ink: Pixel): void {
    const { finish, doubleUnderline } = this.look;
    if (attributes & (Attribute.underline | Attribute.doubleUnderline)) {
      const isDouble = doubleUnderline || (attributes & Attribute.doubleUnderline) !== 0;
      this.paintRule(x, width, ink, finish.dots || isDouble ? SCAN_LINES - 1 : BASELINE);
      if (isDouble) this.paintRule(x, width, ink, finish.dots ? BASELINE : BASELINE - 1);
    }
    if (attributes & Attribute.strike) this.paintRule(x, width, ink, MIDDLE_LINE + 1);
    if (attributes & Attribute.overline) this.paintRule(x, width, ink, 0);
  }

  private paintRule(x: number, width: number, ink: Pixel, line: number): void {
    const shown = shownLine(this.lineHeights, line);
    this.beam.fill(x, width, ink, shown, shown + 1);
  }

  /** Tints each run of marked cells and draws one frame around it. */
  private paintMarks({ row, markedColumns }: RowPicture, y: number): void {
    const { context } = this;
    const { rowHeight } = this.look.geometry;
    const marked = new Set(markedColumns);
    const pen = (context.lineWidth = Math.max(1, Math.round(rowHeight / 16)));
    context.fillStyle = context.strokeStyle = this.look.palette.mark;
    for (const first of marked) {
      if (marked.has(first - 1)) continue;
      let end = first;
      while (marked.has(end)) end++;
      const x = this.leftOf(row, first);
      const width = this.leftOf(row, end) - x;
      context.globalAlpha = MARK_OPACITY;
      context.fillRect(x, y, width, rowHeight);
      context.globalAlpha = 1;
      context.strokeRect(x + pen / 2, y + pen / 2, width - pen, rowHeight - pen);
    }
  }
}
