import type { Core } from '../core/core';
import type { Cell } from '../screen/cell';
import type { TextCodes } from '../screen/copy-text';
import { fieldEnd, isProtected, leaveProtected, moveToFirstField } from './fields';
import { startNewLine, wrapLine } from './scrolling';

/** Writes plain text from `start`, up to the end of the line at most, and returns the index reached. */
export function writeText(t: Core, bytes: DataView, start: number, end: number, codes: TextCodes): number {
  const { screen } = t;
  const { column } = screen;
  const line = screen.line();
  const margin = (start + line.width - 1 - column) | 0;
  if (margin <= start || t.modes.insert !== 'off' || t.settings.protect)
    return writeCellByCell(t, bytes, start, end, codes.text);
  const reached = line.write(column, bytes, start, Math.min(end | 0, margin), codes, t.pen, t.penColours);
  screen.column = column + reached - start;
  return reached;
}

function writeCellByCell(t: Core, bytes: DataView, start: number, end: number, text: Uint8Array): number {
  let index = start;
  let hasLeftLine = false;
  while (index < end && !hasLeftLine && !t.interrupted) {
    const character = text[bytes.getUint8(index)] as number;
    if (character === 0) break;
    const { row, column } = t.screen;
    putCell(t, character | t.pen);
    hasLeftLine = t.screen.row !== row || t.screen.column < column || t.screen.pendingWrap;
    index++;
  }
  return index;
}

/** Writes one cell at the cursor and advances, minding every mode. */
export function putCell(t: Core, cell: Cell, wraps = t.settings.wrap): void {
  const { screen } = t;
  const line = screen.line();
  if (screen.column >= line.width - 1 || t.modes.insert !== 'off' || t.settings.protect)
    putCellWithCare(t, cell, wraps);
  else line.put(screen.column++, cell, t.penColours);
}

function putCellWithCare(t: Core, cell: Cell, wraps: boolean): void {
  if (t.screen.pendingWrap && wraps) startNewLine(t);
  leaveProtected(t);
  if (isProtected(t)) return;
  const { screen } = t;
  const line = screen.line();
  if (t.modes.insert !== 'off') line.insert(screen.column, 1, editingEnd(t), cell);
  line.put(screen.column, cell, t.penColours);
  advance(t, wraps);
  leaveProtected(t);
}

export function advance(t: Core, wraps = t.settings.wrap): void {
  const { screen, modes } = t;
  if (screen.column < screen.line().width - 1) {
    screen.column++;
    return;
  }
  if (modes.insert === 'until-control') modes.insert = 'off';
  screen.pendingWrap = t.behaviour.defersWrap(t, wraps) || screen.pendingWrap;
  const goesOn = wraps || (t.settings.protect && t.behaviour.alwaysWrapsForms);
  if (!goesOn || screen.pendingWrap) return;
  // Filling in the last cell of a form must not scroll the form away.
  if (t.settings.protect && screen.offset === screen.end - 1) moveToFirstField(t);
  else wrapLine(t);
}

/** The column at which inserting and deleting stop: the end of the line, or of the cursor's field. */
export function editingEnd(t: Core): number {
  const { screen } = t;
  return fieldEnd(t, screen.offset, screen.rowStart() + screen.line().width) - screen.rowStart();
}

export function endInsertOnControl(t: Core): void {
  t.modes.insert = 'off';
  if (t.behaviour.ringsAfterInsert) t.peripherals.signal('bell');
}
