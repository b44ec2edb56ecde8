import type { Core } from '../../core/core';
import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import * as ansi from '../../operations/ansi';
import { COUNTED, cursorDown, cursorRight, cursorUp } from '../../operations/cursor';
import { moveToNextStop, moveToPreviousStop } from '../../operations/tabs';
import { type Settings, SHARED_SWITCHES } from '../../setup/shared-switches';
import { useDesignations } from './character-sets';
import type { Own, Xterm } from './own';

const lowestRow = (t: Core): number => t.screen.rows - 1;
const originRow = ({ modes }: Core): number => (modes.origin ? modes.top : 0);

/** Moves to a row of the screen, stopping at its edges or, in origin mode, at those of the scroll region. */
const moveToRow = (t: Core, row: number): void =>
  ansi.moveWithinOrigin(t, Math.min(row, lowestRow(t)), t.screen.column);

const toColumn = (name: string, mnemonic: string) =>
  operation(
    name,
    'Moves to a column, counted from 1.',
    ({ screen }, args) => screen.moveTo(screen.row, args.count() - 1),
    {
      mnemonic,
      explain: (args) => `column ${args.count()}`,
    },
  );

const toLineStart = (name: string, mnemonic: string, move: Operation): Operation => ({
  ...ansi.thenReturn(move),
  name,
  mnemonic,
});

const byTabs = (name: string, mnemonic: string, direction: string, move: (t: Core) => void) =>
  operation(
    name,
    `Moves ${direction} by a number of tab stops.`,
    (t, args) => {
      for (let count = args.count(), from = -1; count > 0 && t.screen.column !== from; count--) {
        from = t.screen.column;
        move(t);
      }
    },
    { ...COUNTED, mnemonic },
  );

const backspace = operation<Own>(
  'Backspace',
  'Moves left. With reverse wrap, it goes from the left margin to the end of the line above.',
  (t) => {
    const { row, column, columns } = t.screen;
    const wrapsBack = column === 0 && row > t.modes.top && t.own.reverseWrap && t.settings.wrap;
    t.screen.moveTo(wrapsBack ? row - 1 : row, wrapsBack ? columns - 1 : column - 1);
  },
  { mnemonic: 'BS' },
);

const slotOf = (t: Xterm) => (t.screen === t.pages[0] ? 'savedCursor' : 'savedAlternateCursor');

export function saveCursor(t: Xterm): void {
  const { attributes, foreground, background, origin } = t.modes;
  const { row, column } = t.screen;
  t.own[slotOf(t)] = {
    row,
    column,
    attributes,
    foreground,
    background,
    origin,
    designations: t.own.designations,
  };
}

export function restoreCursor(t: Xterm): void {
  const { modes } = t;
  const saved = t.own[slotOf(t)];
  modes.attributes = saved.attributes;
  modes.foreground = saved.foreground;
  modes.background = saved.background;
  modes.origin = saved.origin;
  useDesignations(t, saved.designations);
  ansi.moveWithinOrigin(t, Math.min(saved.row, lowestRow(t)), saved.column);
}

const saves = (mnemonic: string) =>
  operation(
    'Save Cursor',
    'Remembers the position, attributes, colours, character sets and origin mode.',
    saveCursor,
    { mnemonic },
  );
const restores = (mnemonic: string) =>
  operation('Restore Cursor', 'Returns to what Save Cursor remembered.', restoreCursor, { mnemonic });

const CURSOR_STYLES: [shape: Settings['cursorShape'], blinks: boolean][] = [
  ['block', true],
  ['block', true],
  ['block', false],
  ['underline', true],
  ['underline', false],
  ['bar', true],
  ['bar', false],
];

const cursorStyles = CURSOR_STYLES.map(([shape, blinks], number): [string, Operation] => [
  `CSI ${number} SP q`,
  operation(
    `Set Cursor Style: ${blinks ? 'Blinking' : 'Steady'} ${shape.replace(/^./, (first) => first.toUpperCase())}`,
    'Changes how the cursor is drawn.',
    ({ settings }) => {
      settings.cursorShape = shape;
      settings.cursorBlinkRate = blinks ? SHARED_SWITCHES.cursorBlinkRate.default : 0;
    },
    { mnemonic: 'DECSCUSR' },
  ),
]);

const cursorPosition = ansi.cursorPosition(lowestRow);

export const cursorCodes = (): Bindings<Own> => ({
  '^H': backspace,
  'ESC 7': saves('DECSC'),
  'ESC 8': restores('DECRC'),
  'CSI 0 s': saves('SCOSC'),
  'CSI 0 u': restores('SCORC'),
  'CSI E': toLineStart('Cursor Next Line', 'CNL', cursorDown),
  'CSI F': toLineStart('Cursor Previous Line', 'CPL', cursorUp),
  'CSI G': toColumn('Cursor to Column', 'CHA'),
  'CSI `': toColumn('Character Position Absolute', 'HPA'),
  'CSI a': { ...cursorRight, name: 'Character Position Relative', mnemonic: 'HPR' },
  'CSI H': cursorPosition,
  'CSI f': { ...cursorPosition, mnemonic: 'HVP' },
  'CSI I': byTabs('Cursor Forward Tabulation', 'CHT', 'right', (t) =>
    moveToNextStop(t, t.screen.line().width - 1),
  ),
  'CSI Z': byTabs('Cursor Backward Tabulation', 'CBT', 'left', (t) => moveToPreviousStop(t, 0)),
  'CSI d': operation(
    'Cursor to Row',
    'Moves to a row, counted from 1 and from the scroll region in origin mode.',
    (t, args) => moveToRow(t, originRow(t) + args.count() - 1),
    { mnemonic: 'VPA', explain: (args) => `row ${args.count()}` },
  ),
  'CSI e': operation(
    'Line Position Relative',
    'Moves down, without scrolling.',
    (t, args) => moveToRow(t, t.screen.row + args.count()),
    {
      ...COUNTED,
      mnemonic: 'VPR',
    },
  ),
  'CSI r': ansi.setMargins(lowestRow),
  ...Object.fromEntries(cursorStyles),
});
