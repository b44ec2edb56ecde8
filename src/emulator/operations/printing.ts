import { ESC } from '../../basics';
import type { Core } from '../core/core';
import type { PrintMode } from '../core/modes';
import { printerStatus } from '../core/peripherals';
import { type Operation, operation, withMnemonic } from '../decoder/operation';

/** One print mode must end before another starts. */
function enterPrintMode(t: Core, mode: PrintMode): void {
  if (t.modes.printMode !== 'off') return;
  t.modes.printMode = mode;
  t.modes.printExitMatched = 0;
  t.interrupted = true;
}

export const isPassingThrough = ({ modes }: Core): boolean =>
  modes.printMode === 'monitored' || modes.printMode === 'controller';

/** Rings the bell once the printer has all that was printed. */
export function ringWhenPrinted({ peripherals }: Core): void {
  peripherals.afterPrinting(() => peripherals.signal('bell'));
}

export function leavePrintMode(t: Core): void {
  t.modes.printMode = 'off';
  t.interrupted = true;
}

export function toggleAutoPrint(t: Core): void {
  if (t.modes.printMode === 'auto') leavePrintMode(t);
  else enterPrintMode(t, 'auto');
}

const enters = (name: string, summary: string, mode: PrintMode): Operation =>
  operation(name, summary, (t) => enterPrintMode(t, mode));

function exits(name: string, summary: string, ...ends: PrintMode[]): Operation {
  const run = (t: Core) => {
    if (ends.includes(t.modes.printMode)) leavePrintMode(t);
  };
  return operation(name, summary, run, { ends });
}

export const enterAutoPrint = withMnemonic(
  'MC',
  enters('Enter Auto-Print Mode', 'Prints each line as the cursor leaves it.', 'auto'),
);
export const exitAutoPrint = withMnemonic(
  'MC',
  exits('Exit Auto-Print Mode', 'Stops printing each line.', 'auto'),
);
export const enterMonitoredPrint = enters(
  'Enter Monitored Printer Mode',
  'Prints what follows, and shows it too.',
  'monitored',
);
export const exitMonitoredPrint = exits(
  'Exit Monitored Printer Mode',
  'Stops printing what is shown.',
  'monitored',
);
export const enterPrinterController = withMnemonic(
  'MC',
  enters('Enter Non-Monitored Printer Mode', 'Prints what follows, without showing it.', 'controller'),
);
export const exitPrinterController = withMnemonic(
  'MC',
  exits('Exit Non-Monitored Printer Mode', 'Stops printing, and shows what follows.', 'controller'),
);
export const exitPassThrough = exits(
  'Exit Printer Mode',
  'Ends monitored and non-monitored printing.',
  'monitored',
  'controller',
);

export const reportPrinterStatus = operation(
  'Report Printer Status',
  'Replies CSI ?10 n for a ready printer, CSI ?11 n for one that is not ready, and CSI ?13 n for none.',
  (t) => {
    const { isReady, xoff, isAbsent } = printerStatus(t);
    t.send(`${ESC}[?${isAbsent ? 13 : isReady && !xoff ? 10 : 11}n`, 'report');
  },
  { mnemonic: 'DSR' },
);
