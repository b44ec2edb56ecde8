import type { Core } from '../../core/core';
import type { PrinterPort } from '../../core/model';
import { bytesNamed, quoteArguments } from '../../decoder/arguments';
import { operation } from '../../decoder/operation';
import { enforcedAttributes } from '../../operations/fields';
import { isPassingThrough } from '../../operations/printing';
import { cellsIn, characterOf, cursorLine, type Span } from '../../operations/read-screen';
import { attributesOf, type Cell, Font, fontOf } from '../../screen/cell';
import { ergoPrinterFormat } from '../serial-switches';
import type { Ergo201, Own } from './own';
import { attributeControl, type Extent, setDelimiter, spanOf } from './sending';

export const PRINTER_PORT: PrinterPort<Own> = {
  format: ({ own }) => ergoPrinterFormat(own, own.printerStopBits, own.printerEighthBit),
  whilePrinting: 'goes-on',
  passesToHost: ({ own }) => own.printerToHost,
};

function televideoText(t: Core, cell: Cell): string {
  if (attributesOf(cell) & enforcedAttributes(t)) return ' ';
  return fontOf(cell) === Font.field ? attributeControl(cell) : characterOf(cell);
}

function linesToPrint(t: Ergo201, span: Span): string[] {
  return cellsIn(t, span).map((cells) => {
    if (!t.behaviour.attributeCells) return cells.map(characterOf).join('');
    const text = cells.map((cell) => televideoText(t, cell)).join('');
    return text.replace(/\0+$/, '');
  });
}

const lineEnding = (t: Ergo201): string =>
  t.own.delimiters.printLine + (t.behaviour.attributeCells ? '\0' : '');

export const autoPrint = (t: Ergo201): string => linesToPrint(t, cursorLine(t)).join('') + lineEnding(t);

export function print(t: Ergo201, extent: Extent): void {
  if (isPassingThrough(t)) return;
  const { printEnd, printDone } = t.own.delimiters;
  t.print(linesToPrint(t, spanOf(t, extent, t.own.printRange)).join(lineEnding(t)) + printEnd);
  // The operator's own print is no readback, even if it ends later.
  const source = t.keyboard.isActive ? 'keyboard' : 'readback';
  if (printDone !== '') t.peripherals.afterPrinting(() => t.send(printDone, source));
}

export const printLine = operation<Own>(
  'Print Line',
  "Prints the cursor's line, whole or up to the cursor as set up.",
  (t) => print(t, 'line'),
  { mnemonic: 'MC' },
);
export const printPage = operation<Own>(
  'Print Page',
  'Prints the page, whole or up to the cursor as set up.',
  (t) => print(t, 'page'),
  { mnemonic: 'MC' },
);

export const setPrintDone = operation<Own>(
  'Set Print EOT Character to Host',
  'Sets the character that tells the host that a print has ended.',
  (t, args) => {
    setDelimiter(t, 'printDone', args.text());
  },
  { takes: bytesNamed('character'), explain: quoteArguments },
);
