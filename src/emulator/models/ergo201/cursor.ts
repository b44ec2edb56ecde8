import { Ascii } from '../../../basics';
import { type Arguments, bytesNamed } from '../../decoder/arguments';
import { obeyControls } from '../../decoder/grammar';
import { operation } from '../../decoder/operation';
import {
  addressing,
  type AxisEncoding,
  LOW_FIVE_BITS,
  OFFSET_32,
  PLUS_32_SUMMARY,
  within,
} from '../../operations/addressing';
import { avoidProtected } from '../../operations/fields';
import { describeScrollRegion, scrollRegionProblem, setScrollRegion } from '../../operations/scrolling';
import { moveToPreviousField, moveToPreviousStop } from '../../operations/tabs';
import { ROWS } from '../../screen/geometry';
import type { Own } from './own';

const plus32 = { summary: PLUS_32_SUMMARY, row: OFFSET_32, column: OFFSET_32 };

export const vt52Addressing = addressing({
  ...plus32,
  name: 'VT52 Cursor Addressing',
  takes: bytesNamed('row column', (code) => (code === Ascii.DEL ? 'data' : obeyControls(code))),
});
export const adm3aAddressing = addressing({ ...plus32, name: 'ADM 3A Cursor Addressing' });
export const addsAddressing = addressing({ ...plus32, name: 'ADDS Cursor Addressing' });
export const televideoAddressing = addressing({ ...plus32, name: '925 Cursor Addressing: Row, Column' });

const positionOnPage = addressing({
  ...plus32,
  name: 'Cursor Addressing: Page, Row, Column',
  takes: bytesNamed('page row column'),
});
const pageOf = (args: Arguments) => within(args.at(0) - 0x30, 2);

export const pageAddressing = operation<Own>(
  positionOnPage.name,
  'Shows page 1 or 2, sent as the digit 0 or 1, and moves to a row and column, each sent plus 32.',
  (t, args) => {
    const page = pageOf(args);
    if (page !== undefined && t.own.secondPage) t.showPage(page + 1);
    positionOnPage.run(t, args);
  },
  {
    mnemonic: 'CUP',
    takes: positionOnPage.takes,
    explain: (args, t) =>
      `page ${(pageOf(args) ?? t.settings.page - 1) + 1}, ${positionOnPage.explain?.(args, t) ?? ''}`,
    check: (args, t) =>
      pageOf(args) === undefined ? 'the page must be the digit 0 or 1' : positionOnPage.check?.(args, t),
  },
);

const BCD: AxisEncoding = {
  decode: (byte, size) => ((byte & 15) > 9 ? undefined : within(10 * (byte >> 4) + (byte & 15), size)),
  otherwise: 'stay',
};

export const horizontalAddressing = addressing({
  name: 'Horizontal Cursor Addressing',
  summary: 'Moves to a column, counted from 0 and sent in binary-coded decimal.',
  takes: bytesNamed('column'),
  column: BCD,
});

export const verticalAddressing = addressing({
  name: 'Vertical Cursor Addressing',
  summary: 'Moves to the row in the low five bits of a byte, counted from 0.',
  takes: bytesNamed('row'),
  row: { ...LOW_FIVE_BITS, otherwise: 'stay' },
});

export const reverseTab = operation(
  'Reverse Tab',
  'Moves to the previous tab stop or, in protect mode, the start of a field.',
  (t) => {
    if (!t.settings.protect) moveToPreviousStop(t, t.screen.column);
    else if (!moveToPreviousField(t)) t.screen.moveTo(0, 0);
    avoidProtected(t);
  },
  { mnemonic: 'CBT' },
);

const regionRows = (args: Arguments) => [args.at(0) - 32, args.at(1) - 32] as const;

export const setWindow = operation(
  'Set Window',
  'Sets the first and last row that scroll, each counted from 0 and sent plus 32. The cursor stays.',
  (t, args) => setScrollRegion(t, ...regionRows(args)),
  {
    mnemonic: 'DECSTBM',
    takes: bytesNamed('top bottom'),
    explain: (args) => describeScrollRegion(...regionRows(args)),
    check: (args) => scrollRegionProblem(...regionRows(args), ROWS - 1),
  },
);
