import { bytesNamed, quoteArguments } from '../../decoder/arguments';
import { operation } from '../../decoder/operation';
import { guardedAttributes } from '../../operations/fields';
import { withoutFill } from '../../operations/reports';
import { cellsIn, characterOf, cursorLine, type Span } from '../../operations/transfer';
import { attributesOf, type Cell, Font, fontOf } from '../../screen/cell';
import type { Terminal } from '../../terminal';
import { attributeControl, type Extent, spanOf } from './sending';

function televideoText(t: Terminal, cell: Cell): string {
  if (attributesOf(cell) & guardedAttributes(t)) return ' ';
  return fontOf(cell) === Font.field ? attributeControl(cell) : characterOf(cell);
}

function linesToPrint(t: Terminal, span: Span): string[] {
  return cellsIn(t, span).map((cells) => {
    if (!t.behaviour.attributeCells) return cells.map(characterOf).join('');
    const text = cells.map((cell) => televideoText(t, cell)).join('');
    return text.replace(/\0+$/, '');
  });
}

const lineEnding = (t: Terminal): string =>
  t.modes.delimiters.printLine + (t.behaviour.attributeCells ? '\0' : '');

export const autoPrint = (t: Terminal): string => linesToPrint(t, cursorLine(t)).join('') + lineEnding(t);

export function print(t: Terminal, extent: Extent): void {
  if (t.modes.printMode === 'monitored' || t.modes.printMode === 'controller') return;
  const { printEnd, printDone } = t.modes.delimiters;
  t.print(linesToPrint(t, spanOf(t, extent, t.settings.printRange)).join(lineEnding(t)) + printEnd);
  t.send(printDone, 'echo');
}

export const printLine = operation(
  'Print Line',
  "Prints the cursor's line, whole or up to the cursor as set up.",
  (t) => print(t, 'line'),
);
export const printPage = operation(
  'Print Page',
  'Prints the page, whole or up to the cursor as set up.',
  (t) => print(t, 'page'),
);

export const setPrintDone = operation(
  'Set Print EOT Character to Host',
  'Sets the character that tells the host that a print has ended.',
  (t, args) => {
    t.modes.delimiters.printDone = withoutFill(args.text());
  },
  { takes: bytesNamed('character'), explain: quoteArguments },
);
