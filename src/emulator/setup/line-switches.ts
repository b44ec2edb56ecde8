import { choice, numberChoices, type Switch, toggle } from './switch';

export const baudChoices = (...rates: number[]) => numberChoices(rates, 'baud');

const baud = (label: string, help: string): Switch<number> => ({
  label,
  help,
  default: 9600,
  choices: baudChoices(75, 110, 134.5, 150, 200, 300, 600, 1200, 2000, 2400, 4800, 9600, 19200),
});
const dataBits = (label: string, help: string): Switch<5 | 6 | 7 | 8> => ({
  label,
  help,
  default: 8,
  choices: numberChoices([7, 8]),
});
const stopBits = (label: string, help: string): Switch<1 | 2> => ({
  label,
  help,
  default: 1,
  choices: numberChoices([1, 2]),
});
const answerback: Switch<string> = {
  label: 'Answerback',
  help: 'The message that identifies this terminal to the host.',
  default: '',
  maxLength: 20,
};

const SENSES = { odd: 'Odd', even: 'Even' };
const ON_SERIAL = 'on a serial line.';
const NO_PRINTER_LINE = 'It has no effect here, because the printer is a document.';

/** The lines to the host and to the printer. */
export const LINE_SWITCHES = {
  lineMode: choice('Line', 'On line, keys go to the host. Otherwise they act on the screen.', {
    line: 'On line',
    local: 'Local',
    block: 'Block',
  }),
  offLineOverride: toggle('Off-line override', 'Work on line even while OFF LINE is down.'),
  enhanced: toggle('Enhanced mode', 'Add the functions that the imitated terminal lacks.', true),
  localEcho: toggle('Local echo', 'Show what is typed, for a half-duplex host that does not echo.'),
  limitRate: toggle('Limit transmission', 'Send at most 60 characters a second.'),
  answerback,
  hostDownload: toggle(
    'Host download',
    'Let the host bind Custom Mode codes and choose what the function keys send. Turn it on only for a host that you trust.',
  ),
  deviceReport: choice(
    'Device report',
    'What the terminal says that it is. Some old programs know only the plain VT100.',
    {
      full: 'With printer and editing',
      plain: 'Plain VT100',
    },
  ),

  baudRate: baud('Baud rate', `The speed ${ON_SERIAL}`),
  receiveBaudRate: baud(
    'Receive speed',
    "A PC's serial port has one speed, so the transmit speed serves for both.",
  ),
  dataBits: dataBits('Data bits', `Bits in each character ${ON_SERIAL}`),
  stopBits: stopBits('Stop bits', `Stop bits after each character ${ON_SERIAL}`),
  parity: toggle('Parity', `Add a parity bit ${ON_SERIAL}`),
  paritySense: choice('Parity sense', 'The kind of parity, when it is on.', SENSES),
  eighthBit: toggle('Set the 8th bit', 'Send bit 7 as 1. Most hosts today need it off.'),
  eighthBitMode: choice('8th bit', 'What bit 7 means in each direction.', {
    zero: 'Ignored, sent as 0',
    one: 'Ignored, sent as 1',
    escape: 'One-byte escape sequences',
    'escape-inverted': 'One-byte escape sequences, inverted',
    data: 'Data',
    'data-inverted': 'Data, inverted',
    odd: 'Odd parity',
    even: 'Even parity',
  }),

  protocol: choice('Protocol', 'How a serial host is told to wait.', { 'xon-xoff': 'XON/XOFF', dtr: 'DTR' }),
  autoProtocol: toggle(
    'Auto protocol',
    'Tell a serial host to wait while the input buffer is filling.',
    true,
  ),
  hostXonXoff: toggle('XON/XOFF from host', 'Stop transmitting from a received XOFF until the next XON.'),

  printerBaudRate: {
    ...baud('Printer baud rate', NO_PRINTER_LINE),
    choices: baudChoices(50, 75, 110, 134.5, 150, 300, 600, 1200, 2400, 4800, 7200, 9600, 19200),
  },
  printerDataBits: dataBits('Printer data bits', NO_PRINTER_LINE),
  printerStopBits: stopBits('Printer stop bits', NO_PRINTER_LINE),
  printerParity: toggle('Printer parity', NO_PRINTER_LINE),
  printerParitySense: choice('Printer parity sense', NO_PRINTER_LINE, SENSES),
  printerEighthBit: toggle("Set the printer's 8th bit", NO_PRINTER_LINE),
  printerToHost: toggle(
    'Printer to host',
    `Pass what the printer's keyboard types to the host. ${NO_PRINTER_LINE}`,
  ),
  printerTest: {
    ...toggle('Printer test', 'Send what is typed to the printer instead of the host.'),
    unsaved: true,
  },
};
