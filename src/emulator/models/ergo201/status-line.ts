import { Ascii, twoDigits } from '../../../basics';
import type { TimeOfDay } from '../../core/clock';
import type { PrintMode } from '../../core/modes';
import { printerStatus } from '../../core/peripherals';
import { type Arguments, type ArgumentShape, quoteArguments } from '../../decoder/arguments';
import { operation } from '../../decoder/operation';
import { COLUMNS } from '../../screen/geometry';
import { HOST_LINE, type StatusPart } from '../../view/status-fields';
import { bufferGraph, statusField, statusGap } from '../ergo-family';
import type { Ergo201, Own } from './own';

const PRINT_MODES: Record<PrintMode, string> = {
  off: '',
  auto: 'AUTO',
  monitored: 'COPY',
  controller: 'ONLY',
};

/** By sections 2.10.4, 2.17 and 2.18 of the manual. */
const HELP = {
  'User line': 'Text that the host has loaded. The switch "25th line shows" brings the status back.',
  'Cursor position': 'The page (P), row (R) and column (C) of the cursor.',
  Time: "The terminal's own 24-hour clock, which the host can set.",
  'Print operation':
    'What PRINT prints: the LINE, the PAGE or a block (BLCK). While the printer is on: AUTO prints each finished line, COPY shows and prints what the host sends, and ONLY prints it without showing it.',
  'Send operation':
    'What is sent to the host in block mode: the LINE, the PAGE or a block (BLCK), and of that ALL text or only the unprotected (UNP).',
  Printer:
    'DTR: the printer is ready. LOW: it is not. XON: the terminal may print. XOFF: the printer has told it to wait.',
  'Host flow control': 'XON: the terminal may send. XOFF: the host has told it to wait.',
};

type Placed = [isShown: boolean, gapBefore: number, part: StatusPart];

const field = (label: keyof typeof HELP, text: string): StatusPart => statusField(label, text, HELP[label]);

export function statusLine(t: Ergo201): StatusPart[] {
  const { settings, own, modes, screen, clock } = t;
  if (own.showsHostLine) {
    const cells = Array.from({ length: COLUMNS }, (_, column) => screen.line(screen.rows).at(column));
    return [{ cells, about: HOST_LINE }];
  }
  if (own.line25Shows === 'user') return [field('User line', own.userLine)];
  const extent = (key: string, unit: string) => (key === 'block' ? 'BLCK' : unit.toUpperCase());
  const cursor = `P${settings.page} R${twoDigits(screen.row + 1)} C${twoDigits(screen.column + 1)}`;
  const print = PRINT_MODES[modes.printMode] || extent(own.printKey, own.printExtent);
  const send = `${extent(own.sendKey, own.sendExtent)} ${own.sendProtected ? 'ALL' : 'UNP'}`;
  const { isReady, xoff } = printerStatus(t);
  const operations: Placed[] = [
    [own.statusPrinter, 2, field('Print operation', `PRINT ${print}`)],
    [own.statusSend, 2, field('Send operation', `SEND ${send}`)],
  ];
  const fields: Placed[] = [
    [own.statusCursor, 0, field('Cursor position', cursor)],
    [own.statusTime, 2, field('Time', `${twoDigits(clock.time.hours)}:${twoDigits(clock.time.minutes)}`)],
    // A plot is neither printed nor sent, and its page is too narrow for every field.
    ...(t.emulation.plotter ? [] : operations),
    [own.statusInterface, 2, field('Printer', `PTR ${isReady ? 'DTR' : 'LOW'} ${xoff ? 'XOFF' : 'XON'}`)],
    [own.statusInterface, 1, field('Host flow control', `IO ${modes.xoffReceived ? 'XOFF' : 'XON '}`)],
    [own.statusBuffer, 1, bufferGraph(t)],
  ];
  return fields.flatMap(([isShown, gap, part]) => [
    statusGap(gap),
    isShown ? part : statusGap(part.cells.length),
  ]);
}

export const loadUserLine = operation<Own>(
  'Load User Line',
  'Takes the text up to CR, or 80 characters, as the user line, and selects it for the 25th line.',
  (t, args) => {
    t.own.userLine = args.text().replace(/\r$/, '');
    t.own.line25Shows = 'user';
  },
  {
    takes: {
      syntax: 'text CR',
      isComplete: (args) => args.length === COLUMNS || args.at(args.length - 1) === Ascii.CR,
    },
    explain: quoteArguments,
  },
);

export const displayUserLine = operation<Own>(
  'Display User Line',
  'Shows the user line as the 25th line.',
  (t) => {
    t.settings.line25 = true;
    t.own.line25Shows = 'user';
  },
);

const TIME_ARGUMENTS: ArgumentShape = {
  syntax: '1 A|P hhmm, or 2',
  isComplete: (args) => args.length === (args.text().startsWith('1') ? 6 : 1),
};

function timeToLoad(args: Arguments): TimeOfDay | undefined {
  const [, half, hours, minutes] = /^1([AP])(0\d|1[0-2])([0-5]\d)$/.exec(args.text()) ?? [];
  return half
    ? { hours: (Number(hours) % 12) + (half === 'P' ? 12 : 0), minutes: Number(minutes), seconds: 0 }
    : undefined;
}

export const loadOrReportTime = operation(
  'Load/Report Time',
  'With 1, sets the clock from A or P and four digits. With 2, replies in that form.',
  (t, args) => {
    const loaded = timeToLoad(args);
    if (loaded) t.clock.time = loaded;
    if (args.text() !== '2') return;
    const { hours, minutes } = t.clock.time;
    t.send(`${hours < 12 ? 'A' : 'P'}${twoDigits(hours % 12 || 12)}${twoDigits(minutes)}`, 'report');
  },
  {
    takes: TIME_ARGUMENTS,
    explain: (args) => {
      const time = timeToLoad(args);
      return time
        ? `set to ${twoDigits(time.hours)}:${twoDigits(time.minutes)}`
        : args.text() === '2'
          ? 'report'
          : '';
    },
    check: (args) =>
      timeToLoad(args) || args.text() === '2' ? undefined : 'expected 2, or 1 and a time such as A0915',
  },
);
