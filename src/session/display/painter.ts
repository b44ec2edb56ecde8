import { isDeepStrictEqual } from 'node:util';
import { hexColour, type Phosphor, PHOSPHOR_COLOURS } from '../../basics';
import {
  Attribute,
  type Frame,
  type FrameCursor,
  type FrameRow,
  type Size,
  type Terminal,
} from '../../emulator';
import { type Backdrop, bandsAround, shadeOf } from './edge';
import { GridWriter } from './grid-writer';
import { crop, gridRow } from './layout';
import { Viewport } from './viewport';

export interface Appearance {
  phosphor: Phosphor;
  /** Replace the glyphs that common fonts lack. */
  safeGlyphs: boolean;
}

const HALF_INKS: Record<Phosphor, string> = {
  theme: '38;5;245',
  green: `38;2;${PHOSPHOR_COLOURS.green.half.join(';')}`,
  amber: `38;2;${PHOSPHOR_COLOURS.amber.half.join(';')}`,
};
const osc = (command: string): string => `\x1b]${command}\x1b\\`;
const THEME_COLOURS = ['110', '111', '112'].map(osc).join('');

/** Gives an ANSI terminal back the state that it had before the painter used it. */
export const RESTORE_TERMINAL = `\x1b[m\x1b[?7h\x1b[?25h\x1b[0 q${THEME_COLOURS}`;

/** DECSCUSR's numbers. The next one is the steady form. */
const BLINKING_CURSORS = { block: 1, underline: 3, bar: 5 };

const ERASE_SCROLLBACK = '\x1b[3J';

/** When more lines than this scroll off between two paints, the scrollback waits for the flood to end. */
const FLOOD_LINES = 100;
/** The most scrollback lines that one paint adds, which keeps it short. */
const LINES_PER_PAINT = 120;

/** Turns a terminal's screen into output for a modern ANSI terminal. No byte of the host's passes through. */
export class Painter {
  /** A message of ours to show under the screen. */
  notice = '';
  /** With one, the screen's edge is marked in a larger window. */
  backdrop: Backdrop | undefined;
  /** After a paint: how often the text on show blinks, or 0 if none does. */
  blinkRate = 0;
  private writer: GridWriter;
  private frame: Frame | undefined;
  private readonly viewport = new Viewport();
  private appearance: Appearance = { phosphor: 'theme', safeGlyphs: false };
  private colours = THEME_COLOURS;
  private cursorStyle = '';
  private scrolledAtLastPaint: number;
  private scrolledAndPainted: number;
  /** The lines of an earlier session, for as long as a resize rebuilds the scrollback. */
  private earlierLines: FrameRow[] | undefined;
  private earlierLinesOwed: FrameRow[] = [];
  private scrollbackLength = 0;

  constructor(
    private readonly terminal: Terminal,
    size: Size,
  ) {
    this.writer = new GridWriter(size, { doubleUnderline: false, halfInk: HALF_INKS.theme });
    this.scrolledAtLastPaint = this.scrolledAndPainted = terminal.status.scrolledOff;
  }

  /** Lines have scrolled off that are not in the scrollback yet, so another paint is due. */
  get isBehind(): boolean {
    return this.earlierLinesOwed.length > 0 || this.scrolledAndPainted < this.terminal.status.scrolledOff;
  }

  /**
   * A new window is often not of the size that it reports at first, and lines that are pushed into its
   * scrollback then get lost. So each resize empties the scrollback and fills it again.
   */
  startScrollbackWith(lines: FrameRow[]): void {
    this.earlierLines = this.earlierLinesOwed = lines;
  }

  stopRebuildingScrollback(): void {
    this.earlierLines = undefined;
  }

  resize(size: Size, style = this.writer.style): void {
    this.writer = new GridWriter(size, style);
    this.restyle(this.appearance);
    if (!this.earlierLines) return;
    this.writer.write(ERASE_SCROLLBACK);
    this.earlierLinesOwed = this.earlierLines;
    this.scrolledAndPainted = 0;
  }

  resizeWithTerminal(size: Size): void {
    const { terminal } = this;
    const wasBehind = this.isBehind;
    terminal.resize(size);
    // A window that shrinks moves the same lines into its scrollback by itself.
    if (!wasBehind) this.scrolledAndPainted = terminal.status.scrolledOff;
    this.resize(size);
  }

  /** A phosphor's colours are sent again, since VS Code forgets them whenever it applies its theme. */
  restyle(appearance: Appearance): void {
    this.appearance = appearance;
    if (this.colours !== THEME_COLOURS) this.colours = '';
  }

  /** The output that brings the window up to date: an empty string if it is already. */
  paint(blinkOn = true): string {
    const frame = (this.frame = this.terminal.frame(this.frame));
    const style = { doubleUnderline: frame.doubleUnderline, halfInk: HALF_INKS[this.appearance.phosphor] };
    if (!isDeepStrictEqual(style, this.writer.style)) this.resize(this.writer.size, style);
    const { writer } = this;
    this.paintColours();
    this.followErasedScrollback();
    this.paintScrollback(frame);
    const { rows, cursor } = this.viewport.arrange(
      frame,
      writer.size,
      { ...this.appearance, blinkOn },
      this.notice,
    );
    const used = { rows: rows.length, columns: Math.min(frame.columns, writer.size.columns) };
    const shade = this.backdrop && shadeOf(this.backdrop, this.appearance.phosphor);
    writer.paintRows(rows, shade ? bandsAround(used, writer.size, shade) : []);
    writer.moveTo(cursor);
    this.paintCursor(frame.cursor);
    const blinks = [...frame.rows, frame.statusRow].some((row) =>
      row?.attributes.some((bits) => bits & Attribute.blink),
    );
    this.blinkRate = blinks ? frame.blinkRate : 0;
    return writer.flush();
  }

  /** `clear` erases the scrollback too. Only one that holds nothing but our lines may follow. */
  private followErasedScrollback(): void {
    const { status, model } = this.terminal;
    if (model.isResizable && this.earlierLines && status.scrollbackLength < this.scrollbackLength) {
      this.writer.write(ERASE_SCROLLBACK);
      this.startScrollbackWith([]);
    }
    this.scrollbackLength = status.scrollbackLength;
  }

  private paintScrollback({ lightBackground }: Frame): void {
    const total = this.terminal.status.scrolledOff;
    const isFlood = total - this.scrolledAtLastPaint > FLOOD_LINES;
    this.scrolledAtLastPaint = total;
    if (isFlood || !this.isBehind) return;
    const lines = this.takeOwedLines();
    const look = { ...this.appearance, blinkOn: true };
    const rows = lines.map((line, i) =>
      crop(gridRow(line, lines[i - 1], lightBackground, look), 0, this.writer.size.columns),
    );
    this.writer.pushToScrollback(rows);
  }

  private takeOwedLines(): FrameRow[] {
    const earlier = this.earlierLinesOwed.slice(0, LINES_PER_PAINT);
    this.earlierLinesOwed = this.earlierLinesOwed.slice(LINES_PER_PAINT);
    if (earlier.length > 0) return earlier;
    const { scrolledOff: total, scrollbackLength } = this.terminal.status;
    const owed = Math.min(total - this.scrolledAndPainted, scrollbackLength);
    const lines = this.terminal.scrollback(owed, LINES_PER_PAINT);
    this.scrolledAndPainted = total - owed + lines.length;
    return lines;
  }

  private paintColours(): void {
    const { phosphor } = this.appearance;
    const tube = phosphor === 'theme' ? undefined : PHOSPHOR_COLOURS[phosphor];
    const [ink, paper] = tube ? [tube.ink, tube.paper].map(hexColour) : [];
    const colours = ink ? osc(`10;${ink}`) + osc(`11;${paper}`) + osc(`12;${ink}`) : THEME_COLOURS;
    if (colours !== this.colours) this.writer.write(colours);
    this.colours = colours;
  }

  private paintCursor({ visible, shape, blinkRate }: FrameCursor): void {
    const style = `\x1b[?25${visible ? 'h' : 'l'}\x1b[${BLINKING_CURSORS[shape] + (blinkRate > 0 ? 0 : 1)} q`;
    if (style !== this.cursorStyle) this.writer.write(style);
    this.cursorStyle = style;
  }
}
