import { lazy } from '../../../basics';
import type { Arguments } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation, renamed, withMnemonic } from '../../decoder/operation';
import * as ansi from '../../operations/ansi';
import { endReverse, enterGraphics, exitGraphics, startReverse } from '../../operations/attributes';
import { TELETYPE_CODES, VT52_CODES } from '../../operations/common-codes';
import { deleteCharacter, enterInsertMode, exitInsertMode, insertCharacter } from '../../operations/editing';
import { eraseFromLineStart, eraseLine } from '../../operations/erasing';
import * as shared from '../../operations/modes';
import { fixedReport } from '../../operations/reports';
import { enterHoldScreen, exitHoldScreen, nextLine, verticalIndex } from '../../operations/scrolling';
import { Font } from '../../screen/cell';
import { date, time } from './clock';
import * as modes from './modes';
import type { Own, Super19 } from './own';
import * as screen from './screen';
import { backTab, changeTabs, setTabInterval, setTabsAt, tab } from './tabs';
import { ansiTransmit, heathTransmit } from './transmit';

/** Binds each operation of a list to the code that its index gives. */
function series(
  operations: readonly (Operation<Own> | undefined)[],
  code: (index: number) => string,
): Bindings<Own> {
  return Object.fromEntries(operations.flatMap((bound, index) => (bound ? [[code(index), bound]] : [])));
}

const pair = (setCode: string, resetCode: string, [set, reset]: modes.ModePair): Bindings<Own> => ({
  [setCode]: set,
  [resetCode]: reset,
});
const ansiMode = (parameter: string, operations: modes.ModePair) =>
  pair(`CSI ${parameter} h`, `CSI ${parameter} l`, operations);
const merge = (parts: Bindings<Own>[]): Bindings<Own> =>
  Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
const letter = (index: number): string => String.fromCharCode(0x41 + index);

const insertSpace = renamed(insertCharacter, 'Insert Space');
const KEYBOARD_LOCK: modes.ModePair = [shared.lockKeyboard, shared.unlockKeyboard];

const CONTROL_CODES: Bindings<Own> = {
  ...TELETYPE_CODES,
  '^E': operation(
    'Answerback',
    'Replies with the serial number and CR.',
    (t) => t.send(`${t.settings.answerback}\r`, 'report'),
    { mnemonic: 'ENQ' },
  ),
  '^I': tab,
  '^X': withMnemonic('CAN', shared.doesNothing('Cancel', 'Abandons the sequence that it arrives in.')),
};

export const heathCodes = lazy((): Bindings<Own> => ({
  ...CONTROL_CODES,
  ...VT52_CODES,
  ...pair('ESC SP H', 'ESC SP D', modes.alternateFont),
  'ESC !': screen.readLightPen,
  'ESC "': heathTransmit.character,
  'ESC #': heathTransmit.region,
  'ESC :': time.heathSet,
  'ESC ;': time.heathRead,
  'ESC <': operation(
    'Enter ANSI Mode',
    'Reads what follows as ANSI sequences.',
    (t) => t.setEmulation('ansi'),
    { mnemonic: 'DECANM' },
  ),
  'ESC =': shared.enterAlternateKeypad,
  'ESC >': shared.exitAlternateKeypad,
  'ESC @': enterInsertMode,
  'ESC E': screen.clearScreen,
  'ESC J': screen.eraseToEnd,
  'ESC L': screen.insertLine,
  'ESC M': screen.deleteLine,
  'ESC N': deleteCharacter,
  'ESC O': exitInsertMode,
  'ESC X': verticalIndex,
  'ESC Y': screen.cursorAddressing,
  'ESC [': enterHoldScreen,
  'ESC \\': exitHoldScreen,
  'ESC ]': heathTransmit.below,
  'ESC ^': heathTransmit.above,
  'ESC _': heathTransmit.line,
  'ESC `': backTab,
  'ESC a': modes.extendedSet,
  'ESC b': screen.eraseFromStart,
  ...series(modes.CURSOR_TYPES, (index) => `ESC c ${letter(index)}`),
  'ESC d': screen.duplicateCharacter,
  ...series(modes.EIGHTH_BIT_MODES, (index) => `ESC e ${letter(index)}`),
  'ESC f': insertSpace,
  'ESC g': changeTabs,
  ...merge(
    modes.SECOND_GROUP.map(([, mode], index) => pair(`ESC h ${index + 1}`, `ESC i ${index + 1}`, mode)),
  ),
  'ESC j': modes.saveState,
  'ESC k': modes.restoreState,
  'ESC l': eraseLine,
  'ESC m': screen.selectScrollRegion,
  'ESC n': screen.reportCursor,
  'ESC o': eraseFromLineStart,
  'ESC p': startReverse,
  'ESC q': endReverse,
  ...series(modes.BAUD_COMMANDS, (index) => `ESC r ${letter(index)}`),
  'ESC s': modes.standardSet,
  ...pair('ESC t', 'ESC u', modes.shiftedKeypad),
  'ESC v': shared.enableWrap,
  'ESC w': shared.disableWrap,
  ...merge(modes.FIRST_GROUP.map((mode, index) => pair(`ESC x ${index + 1}`, `ESC y ${index + 1}`, mode))),
  'ESC z': modes.initialize,
  ...pair('ESC }', 'ESC {', KEYBOARD_LOCK),
  'ESC |': date.heathSet,
  'ESC ~': date.heathRead,
  'ESC DEL': nextLine,
}));

const cursorPosition = ansi.cursorPosition(screen.lowestRow);
const margins = ansi.setMargins(screen.lowestRow);

/** On the H19, CSI r sets the baud rate. On the VT100 it sets the margins. */
const meaningOfR = (args: Arguments, t: Super19): Operation<Own> | undefined =>
  args.length === 1 && args.at(0) > 0 && !t.own.decKeypad ? modes.BAUD_COMMANDS[args.at(0) - 1] : margins;

const marginsOrBaud = operation<Own>(
  'Set Margins or Baud Rate',
  'Sets the scroll region and moves home. Outside VT100 keypad mode, a lone parameter is a baud rate, as in CSI I.',
  (t, args) => meaningOfR(args, t)?.run(t, args),
  {
    mnemonic: 'DECSTBM',
    explain: (args, t) => {
      const meant = meaningOfR(args, t);
      return meant?.explain?.(args, t) ?? meant?.name ?? '';
    },
    check: (args, t) => {
      const meant = meaningOfR(args, t);
      return meant ? meant.check?.(args, t) : 'baud rates are numbered 1 to 14';
    },
  },
);

const enterHeathMode = operation(
  'Enter Heath Mode',
  'Reads what follows as Heath sequences.',
  (t) => t.setEmulation('heath'),
  { mnemonic: 'DECANM' },
);
const unsupported = shared.doesNothing('Unsupported VT100 Function', 'Is accepted, and does nothing.');
const UNSUPPORTED_CODES = {
  'ESC # 3': 'DECDHL',
  'ESC # 4': 'DECDHL',
  'ESC # 5': 'DECSWL',
  'ESC # 6': 'DECDWL',
  'CSI q': 'DECLL',
  'CSI ?3 h': 'DECCOLM',
  'CSI ?3 l': 'DECCOLM',
  'CSI ?4 h': 'DECSCLM',
  'CSI ?4 l': 'DECSCLM',
  'CSI 1 m': 'SGR',
  'CSI 4 m': 'SGR',
  'CSI 5 m': 'SGR',
};

const hostLocksKeyboard = (name: string, summary: string, locks: boolean): Operation<Own> =>
  operation(
    name,
    `${summary} It counts only while the switch for XON/XOFF from the host is on.`,
    (t) => {
      if (t.own.hostXonXoff) t.modes.keyboardLocked = locks;
    },
    { mnemonic: locks ? 'DC3' : 'DC1' },
  );

export const ansiCodes = lazy((): Bindings<Own> => ({
  ...CONTROL_CODES,
  ...ansi.SHIFT_CODES,
  ...ansi.ANSI_CODES,
  ...Object.fromEntries(
    Object.entries(UNSUPPORTED_CODES).map(([code, mnemonic]) => [code, withMnemonic(mnemonic, unsupported)]),
  ),
  '^Q': hostLocksKeyboard('XON', 'Unlocks the keyboard.', false),
  '^S': hostLocksKeyboard('XOFF', 'Locks the keyboard.', true),
  'ESC 7': modes.saveState,
  'ESC 8': modes.restoreState,
  'ESC <': ansi.stayInAnsiMode,
  'ESC c': modes.initialize,
  'ESC d': date.ansiRead,
  'ESC t': time.ansiRead,
  ...modes.designations('A', 'United Kingdom, shown as ASCII', Font.ascii, 128),
  ...modes.designations('B', 'ASCII', Font.ascii, 128),
  ...modes.designations('0', 'Graphics', Font.graphics, 128),
  ...modes.designations('1', 'Extended', Font.ascii, 256),
  ...modes.designations('2', 'Extended Graphics', Font.graphics, 256),
  'CSI @': screen.readLightPen,
  'CSI E': backTab,
  'CSI F': screen.duplicateCharacter,
  'CSI G': setTabsAt,
  'CSI H': cursorPosition,
  ...series(modes.BAUD_COMMANDS, (index) => `CSI ${index + 1} I`),
  'CSI 0 J': screen.eraseToEnd,
  'CSI 1 J': screen.eraseFromStart,
  'CSI 2 J': screen.erasePage,
  'CSI L': screen.insertLine,
  'CSI M': screen.deleteLine,
  'CSI N': insertSpace,
  ...pair('CSI 7 O', 'CSI 3 O', modes.alternateFont),
  'CSI 0 c': withMnemonic(
    'DA',
    fixedReport('Device Attributes', 'Replies CSI ?1;0 c, for a VT100 with no options.', `${ansi.CSI}?1;0c`),
  ),
  'CSI d': date.ansiSetOrRead,
  ...series(modes.EIGHTH_BIT_MODES, (index) => `CSI ${index} e`),
  'CSI f': withMnemonic('HVP', cursorPosition),
  ...series([4, 5, 6, 7, 8, 9, 10, 11, 12].map(setTabInterval), (index) => `CSI ${index + 4} g`),
  ...ansiMode('2', KEYBOARD_LOCK),
  ...ansiMode('3', modes.decKeypad),
  ...ansiMode('20', modes.autoReturn),
  ...ansiMode('?2', [enterHeathMode, enterHeathMode]),
  ...merge(modes.FIRST_GROUP.map((mode, index) => ansiMode(`>${index + 1}`, mode))),
  ...merge(modes.SECOND_GROUP.map(([parameter, mode]) => ansiMode(parameter, mode))),
  'CSI 0 j': ansiTransmit.above,
  ...series(modes.CURSOR_TYPES, (index) => `CSI ${index} k`),
  'CSI 10 m': enterGraphics,
  'CSI 11 m': exitGraphics,
  'CSI 0 o': ansiTransmit.line,
  'CSI 0 p': ansiTransmit.region,
  'CSI r': marginsOrBaud,
  'CSI 0 s': modes.saveState,
  'CSI t': time.ansiSetOrRead,
  'CSI 0 u': modes.restoreState,
  'CSI 0 v': ansiTransmit.below,
  'CSI 0 w': ansiTransmit.character,
  'CSI 1 x': modes.reportParameters,
  'CSI 0 z': modes.initialize,
}));
