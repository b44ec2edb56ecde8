import type { Core } from '../../core/core';
import { printerStatus } from '../../core/peripherals';
import type { StatusPart } from '../../view/status-fields';
import { bufferGraph, statusField, statusGap } from '../ergo-family';

const level = (isHigh: boolean): string => (isHigh ? 'HIGH' : 'LOW ');
const pinHelp = (pin: number): string =>
  `Pin ${pin} of the host's connector: HIGH while it is asserted, LOW if not or if nothing is connected. Full duplex works without it.`;

/** The 25th line in diagnostic mode, by section 1.11.2 of the manual. */
export function diagnosticLine(t: Core): StatusPart[] {
  const { dsr, cts } = t.lineStatus;
  const { isReady, xoff } = printerStatus(t);
  return [
    statusField('Data Set Ready', `I/O: DSR ${level(dsr)}`, pinHelp(6)),
    statusGap(2),
    statusField('Clear to Send', `CTS ${level(cts)}`, pinHelp(5)),
    statusGap(2),
    statusField(
      'Host flow control',
      t.modes.xoffReceived ? 'XOFF' : 'XON ',
      'What the host sent last. XON: the terminal may send. XOFF: it has to wait.',
    ),
    statusGap(5),
    statusField(
      'Printer',
      `PRINTER: DTR ${level(isReady)}  ${xoff ? 'XOFF' : 'XON'}`,
      'DTR is HIGH while the printer is ready. XON: the terminal may print. XOFF: the printer has told it to wait.',
    ),
    statusGap(xoff ? 10 : 11),
    bufferGraph(t),
  ];
}
