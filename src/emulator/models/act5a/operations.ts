import type { Core } from '../../core/core';
import { type Operation, operation } from '../../decoder/operation';
import { fieldAttributes, findBackward, previousFieldStart } from '../../operations/fields';
import { ringWhenPrinted } from '../../operations/printing';
import {
  endEachWith,
  lineToCursor,
  markBlock,
  pageToCursor,
  type Span,
  textIn,
} from '../../operations/read-screen';
import { showAsSymbol } from '../../operations/transparency';
import { BLOCK_MARK, Font, fontOf } from '../../screen/cell';
import { NOT_FOUND } from '../../screen/field-map';
import { type PageFormat, STANDARD_PAGE } from '../../screen/geometry';
import { attributeByte, reply } from '../act-family/sending';
import type { Act5a, Own } from './own';

const ring = (t: Core): void => t.peripherals.signal('bell');

const SPLIT_PAGE: PageFormat = { rows: 48, columns: 39, panes: 2 };

export const pageFormat = (t: Act5a): PageFormat => (t.own.isSplit ? SPLIT_PAGE : STANDARD_PAGE);

function setSplit(t: Act5a, isSplit: boolean): void {
  t.own.isSplit = isSplit;
  t.formatPages();
}

export const enterFormat = operation<Own>(
  'Format On',
  'Keeps the cursor out of protected fields. On a split screen it only rings the bell.',
  (t) => {
    if (t.own.isSplit) ring(t);
    else t.settings.protect = true;
  },
);

export const enterSplitScreen = operation<Own>(
  'Enter Split Screen Mode',
  'Clears the screen to 48 lines of 39 characters. In format mode it only rings the bell.',
  (t) => {
    if (t.settings.protect) ring(t);
    else if (!t.own.isSplit) setSplit(t, true);
  },
);

export const exitSplitScreen = operation<Own>(
  'Exit Split Screen Mode',
  'Clears the screen to 24 lines of 80 characters.',
  (t) => {
    if (t.own.isSplit) setSplit(t, false);
  },
);

export const fillOrNullSymbol = operation<Own>(
  'Fill',
  'Gives the terminal time. In graphics mode it shows as a symbol, if the switch for that is on.',
  (t) => {
    if (t.own.showNull && fontOf(t.pen) === Font.graphics) showAsSymbol(t, 0);
  },
  { mnemonic: 'NUL' },
);

export const reverseTab = operation(
  'Reverse Tab',
  'Moves back to the start of an unprotected field that follows a protected one, in any mode.',
  (t) => {
    const start = previousFieldStart(t, t.screen.offset - 1, 0);
    if (start !== NOT_FOUND && findBackward(t, start, 0, 'protected') !== NOT_FOUND)
      t.screen.moveToOffset(start);
  },
  { mnemonic: 'CBT' },
);

export const reportAttributes = operation<Own>(
  'Report Video Attributes',
  'Replies with the current attributes, as a character from @ to O, and the end-of-block character.',
  (t) => reply(t, attributeByte(t.modes.attributes)),
);

export const markedBlock = (t: Core): Span => markBlock(t, BLOCK_MARK);

export function send(t: Act5a, span: Span, ending = ''): void {
  const lines = textIn(t, span, t.own.sendProtected ? 0 : fieldAttributes(t));
  t.send(endEachWith(lines, '\r') + ending, 'readback');
}

export function print(t: Core, span: Span): void {
  // While pass-through printing is on, the printer's line is switched to the host.
  if (t.modes.printMode === 'off') t.print(endEachWith(textIn(t, span), '\r\n'));
  ringWhenPrinted(t);
}

const prints = (name: string, from: string, span: (t: Core) => Span): Operation =>
  operation(name, `Prints from ${from} through the cursor, and rings the bell.`, (t) => print(t, span(t)), {
    mnemonic: 'MC',
  });

export const printLine = prints('Print Line', 'the left margin', lineToCursor);
export const printPage = prints('Print Page', 'home', pageToCursor);
