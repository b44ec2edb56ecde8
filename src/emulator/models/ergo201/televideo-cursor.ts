import type { Core } from '../../core/core';
import { operation } from '../../decoder/operation';
import { cursorBytes } from '../../operations/addressing';
import {
  fieldAttributes,
  findBackward,
  findForward,
  isAutoPaging,
  isProtected,
  leaveProtected,
  moveToFirstField,
  previousFieldStart,
  showOtherPage,
} from '../../operations/fields';
import { feedOrHold, index, lineFeed } from '../../operations/scrolling';
import {
  moveToNextField,
  moveToNextStop,
  moveToPreviousField,
  moveToPreviousStop,
  setTabStop,
} from '../../operations/tabs';
import { advance } from '../../operations/text';
import { makeCell } from '../../screen/cell';
import { NOT_FOUND } from '../../screen/field-map';
import type { Own } from './own';

/** The TeleVideo 925's movements, which run over the ends of lines and pages. */

const leadsBackToFirstPage = (t: Core): boolean => isAutoPaging(t) && t.settings.page === 2;

/** Every cell is protected, and there is no other page to look on. */
const hasNowhereToGo = (t: Core): boolean =>
  t.settings.protect && !isAutoPaging(t) && findForward(t, 0, t.screen.end, 'unprotected') === NOT_FOUND;

export const left = operation(
  '925 Cursor Left',
  'Moves left, and from the margin to the end of the line above.',
  (t) => {
    if (hasNowhereToGo(t)) return;
    let target = t.screen.offset - 1;
    if (target < 0 && leadsBackToFirstPage(t)) {
      showOtherPage(t);
      target = t.screen.end - 1;
    }
    if (t.settings.protect) target = findBackward(t, target, 0, 'unprotected');
    t.screen.moveToOffset(Math.max(target, 0));
    leaveProtected(t);
  },
  { mnemonic: 'BS' },
);

export const right = operation(
  '925 Cursor Right',
  'Moves right, and from the margin to the start of the next line.',
  (t) => {
    advance(t, true);
    leaveProtected(t);
  },
  { mnemonic: 'CUF' },
);

function moveToField(t: Core): void {
  if (!hasNowhereToGo(t)) leaveProtected(t);
}

function feedAfterReturn(t: Core): void {
  index(t);
  moveToField(t);
}

export const carriageReturn = operation(
  '925 Carriage Return',
  'Moves to the left margin, and on past any protected field.',
  (t) => {
    t.screen.column = 0;
    if (t.settings.autoLineFeed) feedOrHold(t, feedAfterReturn);
    else moveToField(t);
  },
  { mnemonic: 'CR' },
);

export const newLine = operation(
  '925 New Line',
  'Moves to the start of the next line, and on past any protected field.',
  (t, args) => {
    lineFeed.run(t, args);
    t.screen.column = 0;
    leaveProtected(t);
  },
  { mnemonic: 'NEL' },
);

export const home = operation(
  '925 Home',
  'Moves to the top left corner, and on past any protected field.',
  (t) => {
    t.screen.moveTo(0, 0);
    leaveProtected(t);
  },
);

/** Past the last field, the search goes on from home, unless the page has no fields at all. */
function tabToField(t: Core): void {
  if (moveToNextField(t)) return;
  if (findForward(t, t.screen.offset, t.screen.end, 'protected') !== NOT_FOUND) moveToFirstField(t);
}

export const tab = operation(
  '925 Tab',
  'Moves to the next tab stop or, in protect mode, the next field.',
  (t) => {
    if (t.settings.protect) tabToField(t);
    else moveToNextStop(t, t.screen.column);
  },
  { mnemonic: 'HT' },
);

export const fieldTab = operation('925 Field Tab', 'In protect mode, moves to the next field.', (t) => {
  if (t.settings.protect) tabToField(t);
});

function backTabToField(t: Core): void {
  const wasAtHome = t.screen.offset === 0;
  if (moveToPreviousField(t)) return;
  const changesPage = leadsBackToFirstPage(t);
  if (changesPage) showOtherPage(t);
  const last = wasAtHome || changesPage ? previousFieldStart(t, t.screen.end - 1, 0) : NOT_FOUND;
  t.screen.moveToOffset(Math.max(last, 0));
  if (!changesPage && isAutoPaging(t)) leaveProtected(t);
}

export const backTab = operation(
  'Back Tab',
  'Moves to the previous tab stop or the margin or, in protect mode, the start of a field.',
  (t) => {
    if (t.settings.protect) backTabToField(t);
    else moveToPreviousStop(t, 0);
  },
  { mnemonic: 'CBT' },
);

export const setColumnTab = operation(
  'Set Column Tab',
  "Sets a tab stop in the cursor's column. In protect mode, writes a column of protected blanks from the cursor down.",
  (t) => {
    const { screen } = t;
    setTabStop(t, screen.column, true);
    if (!t.settings.protect) return;
    const divider = makeCell(t.modes.clearCode, fieldAttributes(t));
    for (let at = screen.offset; at < screen.end && !isProtected(t, at); at += screen.columns) {
      screen.fill(at, at + 1, divider);
    }
  },
  { mnemonic: 'HTS' },
);

export const advancePage = operation<Own>(
  'Advance Page',
  'Shows the other page, where the cursor is as it was left.',
  (t) => {
    if (t.own.secondPage) showOtherPage(t);
  },
  { mnemonic: 'NP' },
);

export const backPage = operation(
  'Back Page',
  'Shows the first page, where the cursor is as it was left.',
  (t) => t.showPage(1),
  { mnemonic: 'PP' },
);

export const reportPosition = operation(
  '925 Report Cursor Position: Row, Column',
  'Replies with the row and column, each plus 32, and CR.',
  (t) => t.send(`${cursorBytes(t, 32)}\r`, 'readback'),
  { mnemonic: 'DSR' },
);

export const reportPageAndPosition = operation(
  '925 Report Cursor Position: Page, Row, Column',
  'Replies with the page as the digit 0 or 1, the row and column, each plus 32, and CR.',
  (t) => t.send(`${t.settings.page - 1}${cursorBytes(t, 32)}\r`, 'readback'),
  { mnemonic: 'DECXCPR' },
);
