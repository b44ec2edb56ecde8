import { clamp } from '../../../src/basics';
import type { Frame, FrameRow, Size } from '../../../src/emulator';
import { SCAN_LINES } from './generator/scan-lines';

/** Counted from 0. The row after the last is the 25th line. */
export interface CellPosition {
  row: number;
  column: number;
}

/** On a period tube the 25th line always has its place, so that the picture keeps still when it comes and goes. */
export const ROWS = 25;
const TUBE: Size = { rows: ROWS, columns: 80 };

/** Lengths in widths of a cell. 24 rows of 80 make a raster of about 8 by 5. */
const ROW_HEIGHT = 2.1;
const [LOWEST_ROW, HIGHEST_ROW] = [1.84, 2.45];
const MARGIN = 0.6;
/** Cells are made a whole number of pixels wide if that leaves this much of the picture. */
const LEAST_SHARE = 0.94;
/** In pixels: what the small letters need. */
const LEGIBLE_ROW_HEIGHT = 9;

/** The room that a frame takes, in cells of the normal width. A tube squeezes 132 columns into the room of 80. */
export function rasterOf(frame: Frame | undefined): Size {
  if (!frame || (frame.rows.length === ROWS - 1 && [80, 132].includes(frame.columns))) return TUBE;
  return { rows: frame.rows.length + (frame.statusRow ? 1 : 0), columns: frame.columns };
}

const widthOf = ({ columns }: Size): number => columns + 2 * MARGIN;
const heightOf = ({ rows }: Size): number => rows * ROW_HEIGHT + 2 * MARGIN;

export const aspectRatio = (raster = TUBE): number => widthOf(raster) / heightOf(raster);

/** The picture's measurements, in whole device pixels. */
export interface Geometry {
  width: number;
  height: number;
  margin: number;
  rasterWidth: number;
  rowHeight: number;
}

/** The largest picture that fits in a box, or a little less where that makes all its dots alike. */
export function fitGeometry(boxWidth: number, boxHeight: number, raster = TUBE): Geometry {
  const widest = Math.min(boxWidth / widthOf(raster), boxHeight / heightOf(raster));
  const cellWidth = Math.floor(widest) >= widest * LEAST_SHARE ? Math.floor(widest) : widest;
  const tallest = Math.floor((boxHeight - 2 * Math.floor(cellWidth * MARGIN)) / raster.rows);
  return geometryFor(cellWidth, raster, rowHeightFor(cellWidth, Math.floor(widest * ROW_HEIGHT), tallest));
}

/** Prefers a height that gives every scan line the same pixels. Tiny letters take what room there is. */
function rowHeightFor(cellWidth: number, usual: number, tallest: number): number {
  const lower = usual - (usual % SCAN_LINES);
  const even = [lower, lower + SCAN_LINES].find(
    (height) => height <= tallest && height >= cellWidth * LOWEST_ROW && height <= cellWidth * HIGHEST_ROW,
  );
  return even ?? Math.max(usual, Math.min(LEGIBLE_ROW_HEIGHT, tallest));
}

export function geometryFor(cellWidth: number, { rows, columns }: Size, height: number): Geometry {
  const margin = Math.floor(cellWidth * MARGIN);
  const rasterWidth = Math.max(1, Math.floor(cellWidth * columns));
  const rowHeight = Math.max(1, height);
  return {
    width: rasterWidth + 2 * margin,
    height: rows * rowHeight + 2 * margin,
    margin,
    rasterWidth,
    rowHeight,
  };
}

const EMPTY_ROW: FrameRow = { text: '', attributes: [], size: 'single' };

export const rowOf = (frame: Frame, index: number): FrameRow =>
  (index === frame.rows.length ? frame.statusRow : frame.rows[index]) ?? EMPTY_ROW;

/** The cell nearest to a point of the picture, and whether the point is in it. */
export function cellAt(frame: Frame, { margin, rasterWidth, rowHeight }: Geometry, x: number, y: number) {
  const down = Math.floor((y - margin) / rowHeight);
  const row = clamp(down, 0, frame.rows.length - (frame.statusRow ? 0 : 1));
  const cells = cellsInRow(rowOf(frame, row), frame.columns);
  const across = Math.floor(((x - margin) / rasterWidth) * cells);
  const column = clamp(across, 0, cells - 1);
  return { cell: { row, column }, isInside: row === down && column === across };
}

export function cellsInRow(row: FrameRow, columns: number): number {
  return row.size === 'single' ? columns : Math.floor(columns / 2);
}
