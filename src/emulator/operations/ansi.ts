import { clamp, ESC } from '../../basics';
import type { Core } from '../core/core';
import type { Arguments } from '../decoder/arguments';
import type { Bindings } from '../decoder/code-table';
import { type Operation, operation, withMnemonic } from '../decoder/operation';
import type { Font } from '../screen/cell';
import { describePosition } from './addressing';
import { attributesOff, startReverse } from './attributes';
import { cursorDown, cursorLeft, cursorRight, cursorUp, moveHome } from './cursor';
import { deleteCharacter, enterInsertMode, exitInsertMode } from './editing';
import { eraseFromLineStart, eraseLine, eraseToLineEnd } from './erasing';
import * as modes from './modes';
import { fixedReport } from './reports';
import {
  describeScrollRegion,
  nextLine,
  reverseLineFeed,
  scrollRegionProblem,
  setScrollRegion,
  verticalIndex,
} from './scrolling';
import { clearAllTabs, clearTab, setTab } from './tabs';

/** The ANSI X3.64 and VT100 functions that every ANSI terminal here has. */

export const CSI = `${ESC}[`;

/** The last row that can be addressed. */
export type LowestRow = (t: Core) => number;

export function cursorPosition(lowestRow: LowestRow): Operation {
  const wantedRow = (t: Core, args: Arguments) => (t.modes.origin ? t.modes.top : 0) + args.count(0) - 1;
  const limit = (t: Core) => (t.modes.origin ? t.modes.bottom : lowestRow(t));
  return operation(
    'Cursor Position',
    'Moves to a row and column, counted from 1 and from the scroll region in origin mode.',
    (t, args) => {
      const { screen } = t;
      const row = args.count(0) - 1;
      const isPlain = row < screen.rows && !t.modes.origin;
      screen.moveTo(isPlain ? row : Math.min(wantedRow(t, args), limit(t)), args.count(1) - 1);
    },
    {
      mnemonic: 'CUP',
      explain: (args) => describePosition(args.count(0) - 1, args.count(1) - 1),
      check: (args, t) =>
        wantedRow(t, args) > limit(t) || args.count(1) > t.screen.columns
          ? 'that is off the screen, so the cursor stops at the edge'
          : undefined,
    },
  );
}

/** A bottom margin below the screen is taken for the last row, unless such a region is to be `ignored`. */
export function setMargins(lowestRow: LowestRow, tooLow: 'clamped' | 'ignored' = 'clamped'): Operation {
  const top = (args: Arguments) => args.count(0) - 1;
  const bottom = (args: Arguments, t: Core) =>
    Math.min((args.at(1) || t.screen.rows) - 1, tooLow === 'clamped' ? lowestRow(t) : Infinity);
  return operation(
    'Set Top and Bottom Margins',
    'Sets the scroll region and moves home.',
    (t, args) => {
      if (setScrollRegion(t, top(args), bottom(args, t), lowestRow(t))) moveHome(t);
    },
    {
      mnemonic: 'DECSTBM',
      explain: (args, t) => describeScrollRegion(top(args), bottom(args, t)),
      check: (args, t) => scrollRegionProblem(top(args), bottom(args, t), lowestRow(t)),
    },
  );
}

const originMode = (name: string, summary: string, origin: boolean): Operation =>
  operation(name, summary, (t) => {
    t.modes.origin = origin;
    moveHome(t);
  });

export const relativeOrigin = withMnemonic(
  'DECOM',
  originMode(
    'Set Relative Origin',
    'Counts rows from the scroll region, keeps the cursor in it, and moves home.',
    true,
  ),
);
export const absoluteOrigin = withMnemonic(
  'DECOM',
  originMode('Set Absolute Origin', 'Counts rows from the top of the screen, and moves home.', false),
);

/** Moves the cursor to a row of the screen. In origin mode it stops at the edges of the scroll region. */
export function moveWithinOrigin({ screen, modes }: Core, row: number, column: number): void {
  screen.moveTo(modes.origin ? clamp(row, modes.top, modes.bottom) : row, column);
}

export const saveCursor = operation(
  'Save Cursor',
  'Remembers the position, attributes, character sets and origin mode.',
  (t) => {
    const { attributes, characterSets, origin } = t.modes;
    const { row, column, pendingWrap } = t.screen;
    t.modes.saved = { row, column, attributes, characterSets, origin, pendingWrap };
  },
  { mnemonic: 'DECSC' },
);

export const restoreCursor = operation(
  'Restore Cursor',
  'Returns to what Save Cursor remembered.',
  (t) => {
    const { row, column, attributes, characterSets, origin, pendingWrap } = t.modes.saved;
    t.modes.attributes = attributes;
    t.modes.characterSets = characterSets;
    t.modes.origin = origin;
    moveWithinOrigin(t, row, column);
    // The line may have become longer since.
    t.screen.pendingWrap = pendingWrap && t.screen.column === t.screen.line().width - 1;
  },
  { mnemonic: 'DECRC' },
);

export function designation(set: 'g0' | 'g1', title: string, font: Font): Operation {
  return operation(
    `Designate ${set.toUpperCase()}: ${title}`,
    `Makes it the character set that ${set === 'g0' ? 'SI' : 'SO'} selects.`,
    ({ modes }) => {
      const { g0, g1, shifted } = modes.characterSets;
      if ((set === 'g0' ? g0 : g1) === font) return;
      modes.characterSets = set === 'g0' ? { g0: font, g1, shifted } : { g0, g1: font, shifted };
    },
    { mnemonic: 'SCS' },
  );
}

/** Binds `ESC ( final` and `ESC ) final`, which designate a character set as G0 and G1. */
export const designations = (final: string, title: string, font: Font): Bindings => ({
  [`ESC ( ${final}`]: designation('g0', title, font),
  [`ESC ) ${final}`]: designation('g1', title, font),
});

const shift = (name: string, set: string, shifted: boolean): Operation =>
  operation(
    name,
    `Selects the ${set} character set.`,
    ({ modes }) => {
      const { g0, g1 } = modes.characterSets;
      if (modes.characterSets.shifted !== shifted) modes.characterSets = { g0, g1, shifted };
    },
    { mnemonic: shifted ? 'SO' : 'SI' },
  );

export const SHIFT_CODES = { '^N': shift('Shift Out', 'G1', true), '^O': shift('Shift In', 'G0', false) };

/** The cursor's row and column, as a report gives them. */
export function reportedPosition({ screen, modes }: Core): string {
  return `${Math.max(screen.row - (modes.origin ? modes.top : 0), 0) + 1};${screen.column + 1}`;
}

const reportCursor = operation(
  'Report Cursor Position',
  'Replies CSI row ; column R.',
  (t) => t.send(`${CSI}${reportedPosition(t)}R`, 'report'),
  { mnemonic: 'DSR' },
);

export const stayInAnsiMode = withMnemonic(
  'DECANM',
  modes.doesNothing('Enter ANSI Mode', 'Does nothing, since the terminal is in ANSI mode.'),
);

/** The same operation, after which the cursor is at the left margin. Where it does not apply, nothing happens. */
export function thenReturn(edit: Operation, applies: (t: Core) => boolean = () => true): Operation {
  return {
    ...edit,
    summary: `${edit.summary} The cursor goes to the left margin.`,
    run(t, args) {
      if (!applies(t)) return;
      edit.run(t, args);
      t.screen.column = 0;
    },
  };
}

export const ANSI_CODES: Bindings = {
  'ESC D': verticalIndex,
  'ESC E': nextLine,
  'ESC H': setTab,
  'ESC M': reverseLineFeed,
  'ESC =': modes.enterAlternateKeypad,
  'ESC >': modes.exitAlternateKeypad,
  'CSI A': cursorUp,
  'CSI B': cursorDown,
  'CSI C': cursorRight,
  'CSI D': cursorLeft,
  'CSI 0 K': eraseToLineEnd,
  'CSI 1 K': eraseFromLineStart,
  'CSI 2 K': eraseLine,
  'CSI P': deleteCharacter,
  'CSI 0 g': clearTab,
  'CSI 3 g': clearAllTabs,
  'CSI 4 h': enterInsertMode,
  'CSI 4 l': exitInsertMode,
  'CSI ?1 h': withMnemonic(
    'DECCKM',
    modes.setsMode(
      'Application Cursor Keys',
      'Makes the arrows send ESC O A to D.',
      'applicationCursorKeys',
      true,
    ),
  ),
  'CSI ?1 l': withMnemonic(
    'DECCKM',
    modes.setsMode('Normal Cursor Keys', 'Makes the arrows send CSI A to D.', 'applicationCursorKeys', false),
  ),
  'CSI ?5 h': modes.lightScreen,
  'CSI ?5 l': modes.darkScreen,
  'CSI ?6 h': relativeOrigin,
  'CSI ?6 l': absoluteOrigin,
  'CSI ?7 h': modes.enableWrap,
  'CSI ?7 l': modes.disableWrap,
  'CSI ?8 h': modes.enableAutoRepeat,
  'CSI ?8 l': modes.disableAutoRepeat,
  'CSI 0 m': attributesOff,
  'CSI 7 m': startReverse,
  'CSI 5 n': withMnemonic(
    'DSR',
    fixedReport('Report Device Status', 'Replies CSI 0 n, for no malfunction.', `${CSI}0n`),
  ),
  'CSI 6 n': reportCursor,
};
