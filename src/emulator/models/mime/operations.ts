import { Ascii } from '../../../basics';
import type { Core } from '../../core/core';
import { bytesNamed } from '../../decoder/arguments';
import { type Operation, operation } from '../../decoder/operation';
import {
  addressing,
  cursorBytes,
  LOW_FIVE_BITS,
  OFFSET_32,
  OFFSET_32_OR_LAST,
  PLUS_32_SUMMARY,
  within,
} from '../../operations/addressing';
import { protectedBlank, toScreenEnd } from '../../operations/erasing';
import { avoidProtected, findBackward } from '../../operations/fields';
import { ringWhenPrinted } from '../../operations/printing';
import { cursorLine, endEachWith, rowsSpan, type Span, textIn } from '../../operations/read-screen';
import { moveToNextField } from '../../operations/tabs';
import { putCell } from '../../operations/text';
import { Attribute, Font, fontOf } from '../../screen/cell';

export const adm3aAddressing = addressing({
  name: 'ADM-3A Cursor Addressing',
  summary: `${PLUS_32_SUMMARY} Rows repeat every 32, and the first 32 columns may come in binary.`,
  row: LOW_FIVE_BITS,
  column: { decode: (byte, size) => within(byte < 32 ? byte : byte - 32, size), otherwise: 'last' },
});

export const vt52Addressing = addressing({
  name: 'VT-52 Cursor Addressing',
  summary: `${PLUS_32_SUMMARY} Control codes among them are ignored.`,
  takes: bytesNamed('row column', (code) => (code < 32 ? 'skip' : 'data')),
  row: OFFSET_32,
  column: OFFSET_32_OR_LAST,
});

export const fillOrGraphic = operation(
  'Fill',
  'Gives the terminal time. In graphics mode it is the last of the graphics.',
  (t) => {
    if (fontOf(t.pen) === Font.graphics) putCell(t, Ascii.DEL | t.pen);
  },
  { mnemonic: 'DEL' },
);

export const wrappingBackspace = operation(
  'Backspace',
  'Moves left, and from the margin to the end of the line above.',
  (t) => {
    const before = t.screen.offset - 1;
    const target = t.settings.protect ? findBackward(t, before, 0, 'unprotected') : before;
    if (target >= 0) t.screen.moveToOffset(target);
  },
  { mnemonic: 'BS' },
);

export const wrappingCursorRight = operation(
  'Cursor Right',
  'Moves right, and from the margin to the next line, without scrolling.',
  (t) => {
    t.screen.moveToOffset(Math.min(t.screen.offset + 1, t.screen.end - 1));
    avoidProtected(t);
  },
  { mnemonic: 'CUF' },
);

export const skipProtected = operation(
  'Tab to Next Unprotected Field',
  'Moves to the next full-intensity field, if there is one.',
  moveToNextField,
);

export const clearToBackground = toScreenEnd(
  'Clear to End of Screen, Background Spaces',
  'Erases to the end of the screen, leaving half-intensity blanks that are never sent.',
  protectedBlank,
);

export const reportCursor = (offset: number): Operation =>
  operation(
    'Request Cursor Position',
    `Replies with the row and column, counted from 0 and sent ${offset ? `plus ${offset}` : 'in binary'}.`,
    (t) => t.send(cursorBytes(t, offset), 'readback'),
    { mnemonic: 'DSR' },
  );

const hazeltineByte = (value: number): number => (value < 32 ? value + 96 : value);

export const reportCursorAsHazeltine = operation(
  'Request Cursor Position',
  'Replies with the row and column, counted from 0 and plus 96 if under 32, and CR.',
  (t) =>
    t.send(
      `${String.fromCharCode(hazeltineByte(t.screen.row), hazeltineByte(t.screen.column))}\r`,
      'readback',
    ),
  { mnemonic: 'DSR' },
);

const foreground = (t: Core, span: Span): string[] => textIn(t, span, Attribute.dim);
const lineText = (t: Core): string => endEachWith(foreground(t, cursorLine(t)), '\r\n');

/** Lines that are all background are left out. */
const screenText = (t: Core): string =>
  endEachWith(foreground(t, rowsSpan(t, t.screen.row, t.screen.rows - 1)).filter(Boolean), '\r\n');

const sends = (name: string, what: string, text: (t: Core) => string): Operation =>
  operation(name, `${what}, and rings the bell. Under Hold Screen it does nothing.`, (t) => {
    if (t.modes.holdScreen) return;
    t.send(text(t), 'readback');
    t.peripherals.signal('bell');
  });

function prints(name: string, what: string, text: (t: Core) => string): Operation {
  const run = (t: Core): void => {
    t.print(text(t));
    ringWhenPrinted(t);
  };
  return operation(name, `${what}, and rings the bell.`, run, { mnemonic: 'MC' });
}

export const sendLine = sends('Send Line', "Sends the full-intensity text of the cursor's line", lineText);
export const sendScreen = sends(
  'Send Screen',
  "Sends the full-intensity text from the cursor's line down and ETX",
  (t) => `${screenText(t)}\x03`,
);
export const printLine = prints(
  'Print Line',
  "Prints the full-intensity text of the cursor's line",
  lineText,
);
export const printScreen = prints(
  'Print Screen',
  "Prints the full-intensity text from the cursor's line down",
  screenText,
);
