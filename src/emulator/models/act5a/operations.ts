import { type Operation, operation } from '../../decoder/operation';
import { fieldAttributes, findBackward, NOT_FOUND, previousFieldStart } from '../../operations/fields';
import { attributeByte } from '../../operations/reports';
import {
  endEachWith,
  lineToCursor,
  markBlock,
  pageToCursor,
  type Span,
  textIn,
} from '../../operations/transfer';
import { BLOCK_MARK } from '../../screen/cell';
import { COLUMNS, ROWS, SPLIT_COLUMNS, SPLIT_ROWS } from '../../screen/screen';
import type { Terminal } from '../../terminal';

const ring = (t: Terminal): void => t.peripherals.signal('bell');

export const enterFormat = operation(
  'Format On',
  'Keeps the cursor out of protected fields. On a split screen it only rings the bell.',
  (t) => {
    if (t.screen.rows === SPLIT_ROWS) ring(t);
    else t.settings.protect = true;
  },
);

export const enterSplitScreen = operation(
  'Enter Split Screen Mode',
  'Clears the screen to 48 lines of 39 characters. In format mode it only rings the bell.',
  (t) => {
    if (t.settings.protect) ring(t);
    else if (t.screen.rows !== SPLIT_ROWS) t.formatPages(SPLIT_ROWS, SPLIT_COLUMNS);
  },
);

export const exitSplitScreen = operation(
  'Exit Split Screen Mode',
  'Clears the screen to 24 lines of 80 characters.',
  (t) => {
    if (t.screen.rows === SPLIT_ROWS) t.formatPages(ROWS, COLUMNS);
  },
);

export const reverseTab = operation(
  'Reverse Tab',
  'Moves back to the start of an unprotected field that follows a protected one, in any mode.',
  (t) => {
    const start = previousFieldStart(t, t.screen.position - 1, 0);
    if (start !== NOT_FOUND && findBackward(t, start, 0, 'protected') !== NOT_FOUND)
      t.screen.moveToPosition(start);
  },
);

export const reportAttributes = operation(
  'Report Video Attributes',
  'Replies with the current attributes, as a character from @ to O, and the end-of-block character.',
  (t) => t.send(attributeByte(t.modes.attributes) + t.modes.delimiters.sendEnd, 'echo'),
);

export const markedBlock = (t: Terminal): Span => markBlock(t, BLOCK_MARK);

export function send(t: Terminal, span: Span, ending = ''): void {
  const lines = textIn(t, span, t.settings.sendProtected ? 0 : fieldAttributes(t));
  t.send(endEachWith(lines, '\r') + ending, 'echo');
}

export function print(t: Terminal, span: Span): void {
  // While pass-through printing is on, the printer's line is switched to the host.
  if (t.modes.printMode === 'off') t.print(endEachWith(textIn(t, span), '\r\n'));
  ring(t);
}

const prints = (name: string, from: string, span: (t: Terminal) => Span): Operation =>
  operation(name, `Prints from ${from} through the cursor, and rings the bell.`, (t) => print(t, span(t)));

export const printLine = prints('Print Line', 'the left margin', lineToCursor);
export const printPage = prints('Print Page', 'home', pageToCursor);
