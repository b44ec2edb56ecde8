import { ESC } from '../../../basics';
import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import { CSI, reportedPosition } from '../../operations/ansi';
import { fixedReport } from '../../operations/reports';
import { MAX_SAVED_TITLES, type Own, type Xterm } from './own';
import { ignored } from './unperformed';

/** The reports, and the requests about the window. A reply never holds text that the host has chosen. */

export const deviceControlString = (content: string): string => `${ESC}P${content}${ESC}\\`;

const reports = (name: string, mnemonic: string, what: string, reply: string): Operation => ({
  ...fixedReport(name, `Replies ${what}.`, reply),
  mnemonic,
});

const deviceAttributes = reports(
  'Device Attributes',
  'DA',
  'CSI ?62;22 c, for a VT220 with colour',
  `${CSI}?62;22c`,
);

const reportExtendedPosition = operation(
  'Report Extended Cursor Position',
  'Replies CSI ? row ; column R.',
  (t) => t.send(`${CSI}?${reportedPosition(t)}R`, 'report'),
  { mnemonic: 'DECXCPR' },
);

interface WindowRequest {
  readonly meaning: string;
  readonly run?: (t: Xterm) => void;
}

const reportSize = (reply: number) => (t: Xterm) =>
  t.send(`${CSI}${reply};${t.screen.rows};${t.screen.columns}t`, 'report');

/** By the first parameter. Those that would move or resize the window, or send its title, are refused. */
const WINDOW_REQUESTS: Partial<Record<number, WindowRequest>> = {
  1: { meaning: 'restore the window' },
  2: { meaning: 'minimise the window' },
  3: { meaning: 'move the window' },
  4: { meaning: 'resize the window in pixels' },
  5: { meaning: 'raise the window' },
  6: { meaning: 'lower the window' },
  7: { meaning: 'redraw the window' },
  8: { meaning: 'resize the window in cells' },
  9: { meaning: 'maximise the window' },
  10: { meaning: 'fill the display' },
  11: { meaning: 'report whether it is minimised' },
  13: { meaning: 'report its position' },
  14: { meaning: 'report its size in pixels' },
  15: { meaning: "report the display's size in pixels" },
  16: { meaning: "report a cell's size in pixels" },
  18: { meaning: 'report its size in cells', run: reportSize(8) },
  19: { meaning: "report the display's size in cells", run: reportSize(9) },
  20: { meaning: 'report the icon name' },
  21: { meaning: 'report the title' },
  22: {
    meaning: 'save the title',
    run: ({ own }) => (own.savedTitles = [...own.savedTitles.slice(1 - MAX_SAVED_TITLES), own.title]),
  },
  23: {
    meaning: 'restore the title',
    run({ own }) {
      own.title = own.savedTitles.at(-1) ?? own.title;
      own.savedTitles = own.savedTitles.slice(0, -1);
    },
  },
};

const windowOperation = operation<Own>(
  'Window Operation',
  'Reports the size in cells, or saves or restores the title. Every other request is refused.',
  (t, args) => WINDOW_REQUESTS[args.at(0)]?.run?.(t),
  {
    mnemonic: 'XTWINOPS',
    explain(args) {
      const { meaning = `request ${args.at(0)}`, run } = WINDOW_REQUESTS[args.at(0)] ?? {};
      return run ? meaning : `${meaning}, which is refused`;
    },
  },
);

export const reportCodes = (): Bindings<Own> => ({
  'ESC Z': { ...deviceAttributes, mnemonic: 'DECID' },
  'CSI 0 c': deviceAttributes,
  'CSI >0 c': reports('Secondary Device Attributes', 'DA2', 'CSI >1;10;0 c, for a VT220', `${CSI}>1;10;0c`),
  'CSI =0 c': reports(
    'Tertiary Device Attributes',
    'DA3',
    'with a unit id of zero',
    deviceControlString('!|00000000'),
  ),
  'CSI >0 q': reports(
    'Report Version',
    'XTVERSION',
    'with the name Ergoterm',
    deviceControlString('>|Ergoterm'),
  ),
  'CSI ?6 n': reportExtendedPosition,
  'CSI ?15 n': reports('Report Printer Status', 'DSR', 'CSI ?13 n, for no printer', `${CSI}?13n`),
  'CSI ?996 n': ignored('Request Colour Scheme', 'Asks whether the theme is light or dark', {
    mnemonic: 'DSR',
  }),
  'CSI t': windowOperation,
});
