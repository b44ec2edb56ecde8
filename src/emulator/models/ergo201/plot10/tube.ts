import { clamp } from '../../../../basics';
import { makeCell, SPACE } from '../../../screen/cell';
import type { Line } from '../../../screen/line';
import { dotBit, DOTS, isBraille, NO_DOTS } from '../../../view/braille';
import {
  characterSize,
  FIRST_CHARACTER_KIND,
  MAX_COORDINATE,
  packMark,
  PLOT_AREA,
  PLOT_PAGE,
} from '../../../view/plot';
import { CHUNK_LENGTH, MAX_CHUNKS, type Plot10 } from './state';

/** The storage tube. Each mark goes into its list, and coarsely into the screen's cells. */

const CELL_WIDTH = PLOT_AREA.width / PLOT_PAGE.columns;
const CELL_HEIGHT = PLOT_AREA.height / PLOT_PAGE.rows;
const LAST_ROW = PLOT_PAGE.rows - 1;

/** Counted from the top left, and negative above the tube. */
const dotX = (x: number): number => Math.floor((x * DOTS.across) / CELL_WIDTH);
const dotY = (y: number): number =>
  PLOT_PAGE.rows * DOTS.down - 1 - Math.floor((y * DOTS.down) / CELL_HEIGHT);

function store({ own }: Plot10, kind: number, c: number, d: number): void {
  if (own.marks.length >= MAX_CHUNKS) {
    own.droppedMarks++;
    return;
  }
  own.lastMarks += packMark(kind, own.beamX, own.beamY, c, d);
  if (own.lastMarks.length < CHUNK_LENGTH) return;
  own.marks = [...own.marks, own.lastMarks.slice(0, CHUNK_LENGTH)];
  own.lastMarks = '';
}

/** Takes the beam somewhere without drawing. The cursor goes to the cell nearest to a character there. */
export function moveBeam(t: Plot10, x: number, y: number): void {
  const { own, screen } = t;
  own.beamX = x;
  own.beamY = y;
  const middle = y + characterSize(own.characterSize).height / 2;
  screen.moveTo(LAST_ROW - Math.floor(middle / CELL_HEIGHT), Math.round(x / CELL_WIDTH));
}

/** In the cells, the cursor stands for the crosshair. */
export function moveCrosshair({ own, screen }: Plot10, x: number, y: number): void {
  own.crosshairX = clamp(x, 0, MAX_COORDINATE);
  own.crosshairY = clamp(y, 0, PLOT_AREA.height - 1);
  screen.moveTo(dotY(own.crosshairY) >> 2, dotX(own.crosshairX) >> 1);
}

export function drawTo(t: Plot10, x: number, y: number): void {
  const { own, screen } = t;
  store(t, own.lineStyle, x, y);
  const left = dotX(own.beamX);
  const top = dotY(own.beamY);
  const across = dotX(x) - left;
  const down = dotY(y) - top;
  const steps = Math.max(Math.abs(across), Math.abs(down), 1);
  // In fixed point, with 16 bits of fraction. The dots of one cell are gathered, and stored together.
  const strideX = ((across << 16) / steps) | 0;
  const strideY = ((down << 16) / steps) | 0;
  let atX = (left << 16) | 0x8000;
  let atY = (top << 16) | 0x8000;
  for (let step = 0, dots = 0; step <= steps; step++) {
    const column = atX >> 17;
    const row = atY >> 18;
    dots |= dotBit(atX >> 16, atY >> 16);
    atX += strideX;
    atY += strideY;
    if (step < steps && atX >> 17 === column && atY >> 18 === row) continue;
    if (row >= 0) light(screen.line(row), column, dots);
    dots = 0;
  }
  moveBeam(t, x, y);
}

/** A cell with a character keeps it. */
function light(line: Line, column: number, dots: number): void {
  const cell = line.at(column);
  const lit = (cell === SPACE ? NO_DOTS : cell) | dots;
  if (lit !== cell && isBraille(lit)) line.put(column, lit);
}

/** Draws a character at the beam, which stays. */
export function drawCharacter(t: Plot10, code: number): void {
  const { own, screen } = t;
  store(t, FIRST_CHARACTER_KIND + own.characterSize, code, 0);
  if (own.beamY < PLOT_AREA.height) screen.line().put(screen.column, makeCell(code));
}

export const isBlank = ({ own }: Plot10): boolean => own.lastMarks === '' && own.marks.length === 0;

export function eraseTube({ own, screen }: Plot10): void {
  own.marks = [];
  own.lastMarks = '';
  own.droppedMarks = 0;
  screen.fill(0, screen.end, SPACE);
}
