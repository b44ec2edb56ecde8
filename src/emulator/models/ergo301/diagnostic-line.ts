import type { Core } from '../../core/core';
import type { StatusPart } from '../../view/status-fields';
import { bufferGraph, statusField, statusGap } from '../ergo-family';

const level = (isHigh: boolean): string => (isHigh ? 'HIGH' : 'LOW ');
const pinHelp = (pin: number): string =>
  `Pin ${pin} of the host's connector: HIGH while it is asserted, LOW if not or if nothing is connected. Full duplex works without it.`;

/** The 25th line in diagnostic mode, by section 1.11.2 of the manual. */
export function diagnosticLine(t: Core): StatusPart[] {
  const { dsr, cts } = t.lineStatus;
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
      'PRINTER: DTR HIGH  XON',
      'The printer is ready (DTR HIGH), and has not asked the terminal to wait (XON).',
    ),
    statusGap(11),
    bufferGraph(t),
  ];
}
