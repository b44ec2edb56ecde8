/** What the tube shows at one instant, as plain data that any painter can draw. */
export interface Frame {
  /** 80 or 132. */
  columns: number;
  /** Always 24. */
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
}

export interface FrameRow {
  /** One UTF-16 unit per cell, never a control code. A double-size row has half as many cells. */
  text: string;
  /** `Attribute` bits, one entry per cell. */
  attributes: number[];
  size: LineSize;
}

export type LineSize = 'single' | 'wide' | 'top' | 'bottom';

export interface FrameCursor {
  /** Counted from 0. Row 24 is the 25th line. */
  row: number;
  column: number;
  visible: boolean;
  shape: 'block' | 'underline';
  /** In hertz; 0 is steady. */
  blinkRate: number;
}

/** Lets a painter animate smooth scrolling. */
export interface FrameScroll {
  /** Rises by one with each scroll up and falls by one with each scroll down. */
  position: number;
  /** The first and last row of the scrolling window, counted from 0. */
  top: number;
  bottom: number;
  /** 0 for jump scroll. */
  linesPerSecond: number;
}
