import type { Core } from '../../core/core';
import type { PrinterPort } from '../../core/model';
import { operation } from '../../decoder/operation';
import { cellsIn, cursorLine, endEachWith, rowsSpan, type Span } from '../../operations/read-screen';
import { type Cell, codeOf, Font, fontOf } from '../../screen/cell';
import { ergoPrinterFormat } from '../serial-switches';
import type { Ergo301, Own } from './own';

export const PRINTER_PORT: PrinterPort<Own> = {
  // With no parity, the sense switch gives the 8th bit.
  format: ({ own }) => ergoPrinterFormat(own, 1, !own.printerParity && own.printerParitySense === 'even'),
  whilePrinting: 'goes-on',
  passesToHost: ({ own }) => own.printerToHost,
};

/** The graphics set's 5E is a plain caret. */
const FIRST_UNPRINTABLE = 0x5f;

function printable(cell: Cell): string {
  const isGraphic =
    fontOf(cell) === Font.marks || (fontOf(cell) === Font.graphics && codeOf(cell) >= FIRST_UNPRINTABLE);
  return isGraphic ? ' ' : String.fromCharCode(codeOf(cell));
}

function printerText(t: Core, span: Span): string {
  const lines = cellsIn(t, span).map((cells) => cells.map(printable).join('').trimEnd());
  return endEachWith(lines, '\r\n');
}

export const autoPrint = (t: Core): string => printerText(t, cursorLine(t));

export function printScreen(t: Ergo301): void {
  const { own, modes, screen } = t;
  if (modes.printMode !== 'off') return;
  const span = own.printFullScreen ? rowsSpan(t, 0, screen.rows - 1) : rowsSpan(t, modes.top, modes.bottom);
  t.print(printerText(t, span) + (own.printFormFeed ? '\f' : ''));
}

export const printPage = operation(
  'Print Page',
  'Prints the page or the scroll region, as set up.',
  printScreen,
  { mnemonic: 'MC' },
);

export const printLine = operation(
  'Print Line',
  "Prints the cursor's line.",
  (t) => {
    if (t.modes.printMode === 'off') t.print(autoPrint(t));
  },
  { mnemonic: 'MC' },
);
