import type { Colour } from '../screen/colour';
import type { LineSize } from '../screen/line';
import type { Plot } from './plot';

/** The dots of a capital, across and down. `7x9` stands in a cell of 9 by 12, with two rows for descenders. */
export type DotMatrix = '7x9';

/** What the screen shows at one instant, as plain data that any painter can draw. */
export interface Frame {
  columns: number;
  /** Absent where the terminal has no character generator. */
  matrix?: DotMatrix;
  rows: FrameRow[];
  /** The 25th line, or null while it is off. */
  statusRow: FrameRow | null;
  cursor: FrameCursor;
  lightBackground: boolean;
  /** From 0 to 1. */
  brightness: number;
  /** How often blinking text blinks, in hertz. */
  blinkRate: number;
  doubleUnderline: boolean;
  scroll: FrameScroll;
  /** On a terminal that draws vectors. The rows then show the same picture coarsely. */
  plot?: Plot;
}

export interface FrameRow {
  /** Every cell's glyph, and never a control code. A double-size row has half as many cells. */
  text: string;
  /**
   * The same cell by cell, on a row where some glyph is not one UTF-16 unit. The right half of a wide
   * character is an empty string. Use `glyphAt`.
   */
  glyphs?: string[];
  /** `Attribute` bits, one entry per cell. */
  attributes: number[];
  /** One entry per cell, on a row that has any such colour. Null is the default colour. */
  foreground?: (Colour | null)[];
  background?: (Colour | null)[];
  size: LineSize;
}

export interface FrameCursor {
  /** Counted from 0. The row after the last is the 25th line. */
  row: number;
  column: number;
  visible: boolean;
  shape: 'block' | 'underline' | 'bar';
  /** In hertz; 0 is steady. */
  blinkRate: number;
}

/** Lets a painter animate smooth scrolling. */
export interface FrameScroll {
  /** Rises by one with each scroll up and falls by one with each scroll down. */
  position: number;
  /** The first and last row of the scroll region, counted from 0. */
  top: number;
  bottom: number;
  /** 0 for jump scroll. */
  linesPerSecond: number;
}
