import { bytesNamed, quoteArguments } from '../decoder/arguments';
import { type Operation, operation } from '../decoder/operation';
import { ESC } from '../notation';
import { cursorBytes } from './addressing';
import { characterOf } from './transfer';

/** A request whose answer is always the same. */
export const fixedReport = (name: string, summary: string, reply: string): Operation =>
  operation(name, summary, (t) => t.send(reply, 'report'));

export const identifyAsVt52 = fixedReport(
  'Identify Terminal',
  'Replies ESC / K, as a VT52 does.',
  `${ESC}/K`,
);

export const reportCursorInBinary = operation(
  'Report Cursor Position',
  'Replies with the row and column in binary, counted from 0, and the end-of-block character.',
  (t) => t.send(cursorBytes(t, 0) + t.modes.delimiters.sendEnd, 'echo'),
);

export const reportCharacter = operation(
  'Report Character At Cursor',
  'Replies with the character at the cursor and the end-of-block character.',
  (t) => t.send(characterOf(t.screen.cursorCell) + t.modes.delimiters.sendEnd, 'echo'),
);

export const attributeByte = (attributes: number): string => String.fromCharCode(0x40 | (attributes & 0x1f));

/** In a delimiter, NUL is only a filler. */
export const withoutFill = (text: string): string => text.replaceAll('\0', '');

export const setEndOfBlock = operation(
  'Set Send Termination Character',
  'Sets the end-of-block character, which ends reports and block sends.',
  (t, args) => {
    t.modes.delimiters.sendEnd = withoutFill(args.text());
  },
  { takes: bytesNamed('character'), explain: quoteArguments },
);

/** The printer is a document, which is always ready. */
export const reportPrinterReady = fixedReport(
  'Report Printer Status',
  'Replies CSI ?10 n, for a ready printer.',
  `${ESC}[?10n`,
);
