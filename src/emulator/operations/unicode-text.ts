import type { Core } from '../core/core';
import { FIRST_AFTER_C1 } from '../decoder/utf8';
import { asLeftHalf, type Cell, isRightHalf, makeCell, rightHalfOf } from '../screen/cell';
import { characterWidth } from '../screen/character-width';
import { glyphOf } from '../view/glyphs';
import { startNewLine } from './scrolling';
import { putCell } from './text';

/** In UTF-16 units. Further combining marks on one character are dropped. */
export const MAX_CLUSTER_LENGTH = 16;

/** Writes a character beyond ASCII. Returns false for a C1 control code, which is no character. */
export function writeCharacter(t: Core, codePoint: number): boolean {
  if (codePoint >= 0x80 && codePoint < FIRST_AFTER_C1) return false;
  const width = characterWidth(codePoint);
  const cell = makeCell(codePoint, t.modes.attributes);
  if (width === 0) combine(t, String.fromCodePoint(codePoint));
  else if (width === 1) putCell(t, cell);
  else putWideCell(t, cell);
  return true;
}

/** A wide character that does not fit goes to the next line, or without wrap is dropped. */
function putWideCell(t: Core, cell: Cell): void {
  const { screen } = t;
  if (screen.column >= screen.line().width - 1) {
    if (!t.settings.wrap) return;
    if (!screen.pendingWrap) screen.line().fill(t.blank, screen.column, screen.columns, t.blankColours);
    startNewLine(t);
  }
  putCell(t, asLeftHalf(cell));
  putCell(t, rightHalfOf(cell));
}

/** The column of the character before the cursor, or -1 at the left margin. */
export function previousColumn({ screen }: Core): number {
  const column = screen.pendingWrap ? screen.column : screen.column - 1;
  return column > 0 && isRightHalf(screen.line().at(column)) ? column - 1 : column;
}

function combine(t: Core, mark: string): void {
  const line = t.screen.line();
  const column = previousColumn(t);
  if (column < 0 || isRightHalf(line.at(column))) return;
  const cluster = (line.clusterAt(column) ?? glyphOf(line.at(column), t.model.graphics)) + mark;
  if (cluster.length <= MAX_CLUSTER_LENGTH) line.setCluster(column, cluster);
}
