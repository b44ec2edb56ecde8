import { Ascii } from '../../../../basics';
import type { TextWriter } from '../../../decoder/code-table';
import { type Operation, operation } from '../../../decoder/operation';
import { characterSize, MAX_COORDINATE } from '../../../view/plot';
import type { Plot10, PlotState } from './state';
import { drawCharacter, eraseTube, isBlank, moveBeam } from './tube';

/** Alpha mode: text, on a page that never scrolls. After the last line comes the first, at the other margin. */

const MARGIN_2 = (MAX_COORDINATE + 1) / 2;

const sizeOf = ({ own }: Plot10) => characterSize(own.characterSize);
const marginOf = ({ own }: Plot10): number => (own.isAtMargin2 ? MARGIN_2 : 0);

/** Any change of mode also ends the bypass, and takes the crosshair away. */
export function enterMode(t: Plot10, mode: PlotState['plotMode']): void {
  const { own } = t;
  own.isBypassed = own.isBeamOn = false;
  if (own.showsCrosshair) moveBeam(t, own.beamX, own.beamY);
  own.showsCrosshair = false;
  if (own.plotMode === mode) return;
  own.plotMode = mode;
  t.selectTables();
}

/** Goes to a line, counted from the bottom. Beyond either end it comes round, in the other half of the page. */
function moveToLine(t: Plot10, line: number): void {
  const { own } = t;
  const { rows, height } = sizeOf(t);
  if (line >= 0 && line < rows) {
    moveBeam(t, own.beamX, line * height);
    return;
  }
  own.isAtMargin2 = !own.isAtMargin2;
  moveBeam(t, (own.beamX % MARGIN_2) + marginOf(t), line < 0 ? (rows - 1) * height : 0);
}

function moveDown(t: Plot10): void {
  const { rows, height } = sizeOf(t);
  moveToLine(t, Math.min(Math.floor(t.own.beamY / height), rows) - 1);
}

const moveUp = (t: Plot10): void => moveToLine(t, Math.ceil(t.own.beamY / sizeOf(t).height) + 1);
const moveToMargin = (t: Plot10): void => moveBeam(t, marginOf(t), t.own.beamY);

/** Returns whether it has begun a new line. The cursor goes a whole cell, so that small text stays legible. */
function moveRight(t: Plot10): boolean {
  const { own, screen } = t;
  const x = own.beamX + sizeOf(t).width;
  if (x > MAX_COORDINATE) {
    moveDown(t);
    moveToMargin(t);
    return true;
  }
  own.beamX = x;
  screen.moveTo(screen.row, screen.column + 1);
  return false;
}

function moveLeft(t: Plot10): void {
  const { own, screen } = t;
  const { width, columns } = sizeOf(t);
  if (own.beamX - width >= marginOf(t)) {
    own.beamX -= width;
    screen.moveTo(screen.row, screen.column - 1);
    return;
  }
  moveUp(t);
  moveBeam(t, (columns - 1) * width, own.beamY);
}

export const writeAlpha: TextWriter<PlotState> = (t, bytes, start, end, { text }) => {
  let index = start;
  while (index < end) {
    const code = text[bytes.getUint8(index)] as number;
    if (code === 0) break;
    index++;
    if (t.own.isBypassed) continue;
    if (code !== Ascii.SPACE) drawCharacter(t, code);
    if (moveRight(t)) break;
  }
  return index;
};

const movement = (name: string, mnemonic: string, summary: string, move: (t: Plot10) => unknown) =>
  operation<PlotState>(
    name,
    summary,
    (t) => {
      t.own.isBypassed = false;
      if (t.own.plotMode === 'alpha' && !t.own.showsCrosshair) move(t);
    },
    { mnemonic },
  );

export const backspace = movement('Cursor Left', 'BS', 'In alpha mode, moves back a character.', moveLeft);
export const tab = movement('Cursor Right', 'HT', 'In alpha mode, moves on a character.', moveRight);
export const lineUp = movement('Cursor Up', 'VT', 'In alpha mode, moves up a line.', moveUp);
export const lineFeed = movement(
  'Line Feed',
  'LF',
  'In alpha mode, moves down a line. From the last, it goes to the first at the other margin.',
  (t) => {
    moveDown(t);
    if (t.settings.newLine || t.settings.autoReturn) moveToMargin(t);
  },
);

export const carriageReturn = operation<PlotState>(
  'Carriage Return',
  'Enters alpha mode, and moves to the margin.',
  (t) => {
    enterMode(t, 'alpha');
    if (t.settings.autoLineFeed) moveDown(t);
    moveToMargin(t);
  },
  { mnemonic: 'CR' },
);

function startPage(t: Plot10): void {
  const { own } = t;
  const { rows, height } = sizeOf(t);
  enterMode(t, 'alpha');
  own.isAtMargin2 = false;
  own.lineStyle = 0;
  // The next picture may have 10-bit addresses, which would never clear the lowest two bits.
  own.addressX &= ~3;
  own.addressY &= ~3;
  moveBeam(t, 0, (rows - 1) * height);
}

/** What the PAGE key does. */
export function newPage(t: Plot10): void {
  eraseTube(t);
  startPage(t);
}

export const erasePage = operation<PlotState>(
  'Erase Page',
  'Erases the picture, selects alpha mode and solid lines, and moves to the top left corner.',
  (t) => (isBlank(t) ? startPage(t) : newPage(t)),
  { role: 'clears-screen' },
);

export function selectSize(index: number): Operation<PlotState> {
  const { columns, rows } = characterSize(index);
  return operation<PlotState>(
    'Select Character Size',
    `Makes characters of which ${rows} lines of ${columns} fill the page.`,
    (t) => (t.own.characterSize = index),
    { explain: () => `${columns} by ${rows}` },
  );
}
