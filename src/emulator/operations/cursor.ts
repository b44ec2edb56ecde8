import type { Arguments } from '../decoder/arguments';
import { operation, withMnemonic } from '../decoder/operation';
import type { Core } from '../core/core';
import { isProtected, avoidProtected } from './fields';
import { feedOrHold, firstRow, index, lastRow } from './scrolling';

/** Details for an operation that takes a repeat count in a control sequence. */
export const COUNTED = { explain: (args: Arguments) => (args.count() > 1 ? `${args.count()} times` : '') };

export const cursorUp = operation(
  'Cursor Up',
  'Moves up, stopping at the top of the scroll region.',
  (t, args) => {
    const { screen, modes } = t;
    const limit = Math.max(screen.row >= modes.top ? modes.top : 0, firstRow(t));
    screen.moveTo(Math.max(screen.row - args.count(), limit), screen.column);
    avoidProtected(t);
  },
  { ...COUNTED, mnemonic: 'CUU' },
);

export const cursorDown = operation(
  'Cursor Down',
  'Moves down, stopping at the bottom of the scroll region.',
  (t, args) => {
    const { screen, modes } = t;
    const limit = screen.row <= modes.bottom ? modes.bottom : lastRow(t);
    screen.moveTo(Math.min(screen.row + args.count(), limit), screen.column);
    avoidProtected(t);
  },
  { ...COUNTED, mnemonic: 'CUD' },
);

function moveSideways(t: Core, distance: number): void {
  const { screen } = t;
  const from = screen.column;
  screen.moveTo(screen.row, from + distance);
  if (t.settings.protect && t.behaviour.cursorAvoidsProtected && isProtected(t)) screen.column = from;
}

export const cursorLeft = operation(
  'Cursor Left',
  'Moves left, stopping at the margin or a protected field.',
  (t, args) => moveSideways(t, -args.count()),
  { ...COUNTED, mnemonic: 'CUB' },
);

export const backspace = withMnemonic('BS', cursorLeft);

export const cursorRight = operation(
  'Cursor Right',
  'Moves right, stopping at the margin or a protected field.',
  (t, args) => moveSideways(t, args.count()),
  { ...COUNTED, mnemonic: 'CUF' },
);

export const cursorRightOverFields = operation(
  'Cursor Right',
  'Moves right, over any protected field, stopping at the margin.',
  (t) => {
    t.screen.moveTo(t.screen.row, t.screen.column + 1);
    avoidProtected(t);
  },
  { mnemonic: 'CUF' },
);

function feedAfterReturn(t: Core): void {
  index(t);
  avoidProtected(t);
}

export const carriageReturn = operation(
  'Carriage Return',
  'Moves to the left margin.',
  (t) => {
    t.screen.column = 0;
    t.screen.pendingWrap = false;
    if (t.settings.autoLineFeed) feedOrHold(t, feedAfterReturn);
    else avoidProtected(t);
  },
  { mnemonic: 'CR' },
);

export function moveHome(t: Core): void {
  t.screen.moveTo(t.modes.origin ? t.modes.top : 0, 0);
  avoidProtected(t);
}

export const home = operation('Home', 'Moves to the top left corner.', moveHome);
