import { clamp, printable } from '../../basics';
import {
  Attribute,
  type Frame,
  type FrameRow,
  type Position,
  type Size,
  squeezeBraille,
} from '../../emulator';
import { crop, type GridRow, gridRow, type Look } from './layout';

/** Our own words under the screen, in reverse so that they cannot be taken for the host's. */
function noticeRows(notice: string, columns: number): GridRow[] {
  // Characters outside ASCII may take two cells, or none.
  const ascii = printable(notice).replace(/[^ -~]/gu, '?');
  const lines = ascii.match(new RegExp(`.{1,${columns}}(?= |$)|.{1,${columns}}`, 'g')) ?? [];
  return lines.map((line) => ({
    glyphs: Array.from(line.trim().padEnd(columns)),
    attributes: new Array<number>(columns).fill(Attribute.reverse),
  }));
}

/** A drawing is of more use small than cropped. Text alone is not, since its lines would fall on each other. */
function withPlotFitted(frame: Frame, room: number): Frame {
  const { plot, rows, statusRow, cursor } = frame;
  const height = Math.max(room - (statusRow ? 1 : 0), 1);
  if (!plot || height >= rows.length || !rows.some(({ text }) => /[\u2801-\u28ff]/.test(text))) return frame;
  const row = Math.floor(((cursor.row + 0.5) * height) / rows.length);
  return { ...frame, rows: squeezeBraille(rows, height), cursor: { ...cursor, row } };
}

/** Keeps the grid rows of the last frame, so that an echo costs one row's work. */
class GridCache {
  private style = '';
  private rows: FrameRow[] = [];
  private grids: GridRow[] = [];

  gridsOf(rows: FrameRow[], lightBackground: boolean, look: Look): GridRow[] {
    const style = [lightBackground, look.blinkOn, look.safeGlyphs].join();
    const isKept = (row: FrameRow, i: number) =>
      style === this.style &&
      row === this.rows[i] &&
      (row.size !== 'bottom' || rows[i - 1] === this.rows[i - 1]);
    this.grids = rows.map((row, i) =>
      isKept(row, i) ? (this.grids[i] as GridRow) : gridRow(row, rows[i - 1], lightBackground, look),
    );
    this.style = style;
    this.rows = rows;
    return this.grids;
  }
}

/** Chooses the part of the screen that fits the window, and keeps the cursor in it. */
export class Viewport {
  private top = 0;
  private left = 0;
  private readonly grids = new GridCache();

  /** The window's rows, and where its cursor is. */
  arrange(whole: Frame, size: Size, look: Look, notice: string): { rows: GridRow[]; cursor: Position } {
    const frame = withPlotFitted(
      whole,
      size.rows - noticeRows(notice, Math.min(size.columns, whole.columns)).length,
    );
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

    const rows = this.grids
      .gridsOf(frameRows, frame.lightBackground, look)
      .slice(this.top, this.top + height)
      .map((grid) => crop(grid, this.left, width));
    return { rows: [...rows, ...footer], cursor: { row: row - this.top, column: column - this.left } };
  }
}

/** The start of a window of `length`, moved as little as brings `target` into it. */
const follow = (start: number, target: number, length: number, total: number): number =>
  clamp(clamp(start, target - length + 1, target), 0, total - length);
