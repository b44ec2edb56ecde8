import type { LineFormat } from '../core/model';
import { choice, numberChoices, numbered, type Switch, toggle, type ValuesOfSwitches } from '../setup/switch';

/** The switches for the lines to the host and to the printer, of which each model takes those that it has. */

export const baudChoices = (...rates: number[]) => numberChoices(rates, 'baud');

export const baud = (label: string, help: string): Switch<number> =>
  numbered(
    label,
    help,
    [75, 110, 134.5, 150, 200, 300, 600, 1200, 2000, 2400, 4800, 9600, 19200],
    'baud',
    9600,
  );
const dataBits = (label: string, help: string): Switch<LineFormat['dataBits']> => ({
  label,
  help,
  default: 8,
  choices: numberChoices([7, 8]),
});
export const stopBits = (label: string, help: string): Switch<1 | 2> => ({
  label,
  help,
  default: 1,
  choices: numberChoices([1, 2]),
});

const SENSES = { odd: 'Odd', even: 'Even' };
const ON_SERIAL = 'on a serial line.';
export const TO_PRINTER = 'on the line to a serial printer.';

/** The form of a character on the host's line. */
export const UART_SWITCHES = {
  baudRate: baud('Baud rate', `The speed ${ON_SERIAL}`),
  dataBits: dataBits('Data bits', `Bits in each character ${ON_SERIAL}`),
  stopBits: stopBits('Stop bits', `Stop bits after each character ${ON_SERIAL}`),
  parity: toggle('Parity', `Add a parity bit ${ON_SERIAL}`),
  paritySense: choice('Parity sense', 'The kind of parity, when it is on.', SENSES),
  eighthBit: toggle('Set the 8th bit', 'Send bit 7 as 1. Most hosts today need it off.'),
};

export const FLOW_SWITCHES = {
  autoProtocol: toggle(
    'Auto protocol',
    'Tell a serial host to wait while the input buffer is filling.',
    true,
  ),
  hostXonXoff: toggle('XON/XOFF from host', 'Stop transmitting from a received XOFF until the next XON.'),
  limitRate: toggle('Limit transmission', 'Send at most 60 characters a second.'),
};

export const PRINTER_SWITCHES = {
  printerBaudRate: {
    ...baud('Printer baud rate', `The speed ${TO_PRINTER}`),
    choices: baudChoices(50, 75, 110, 134.5, 150, 300, 600, 1200, 2400, 4800, 7200, 9600, 19200),
  },
  printerDataBits: dataBits('Printer data bits', `Bits in each character ${TO_PRINTER}`),
  printerParity: toggle('Printer parity', `Add a parity bit ${TO_PRINTER}`),
  printerParitySense: choice(
    'Printer parity sense',
    "The kind of the printer's parity, when it is on.",
    SENSES,
  ),
  printerToHost: toggle('Printer to host', "Pass what the printer's keyboard types to the host."),
};

/** The second port of the MIME and the ACT-5A. `auxPort` stands for moving the cable. */
export const SECOND_PORT_SWITCHES = {
  printerBaudRate: PRINTER_SWITCHES.printerBaudRate,
  auxPort: toggle(
    'Second port is AUX',
    "Use the connection's printer as a second host: it gets what is sent, and what it sends is shown.",
  ),
};

export function uartFormat(
  uart: ValuesOfSwitches<typeof UART_SWITCHES>,
  handshake: LineFormat['handshake'],
  rateLimit = Infinity,
): LineFormat {
  const { baudRate, dataBits, stopBits } = uart;
  const parity = uart.parity ? uart.paritySense : 'none';
  const eighthBit = uart.eighthBit && dataBits === 8 ? 'set' : 'keep';
  return { baudRate, dataBits, stopBits, parity, eighthBit, handshake, rateLimit };
}

export function ergoPrinterFormat(
  own: ValuesOfSwitches<typeof PRINTER_SWITCHES>,
  stopBits: 1 | 2,
  eighthBit: boolean,
): LineFormat {
  const { printerBaudRate: baudRate, printerDataBits: dataBits, printerParity: parity } = own;
  const uart = { baudRate, dataBits, stopBits, parity, paritySense: own.printerParitySense, eighthBit };
  return uartFormat(uart, 'none');
}

/** The MIME's and the ACT-5A's printer has a speed of its own, and the word format of the host's line. */
export const sharedPrinterFormat = (
  own: ValuesOfSwitches<typeof UART_SWITCHES & typeof SECOND_PORT_SWITCHES>,
): LineFormat => uartFormat({ ...own, baudRate: own.printerBaudRate }, 'none');
