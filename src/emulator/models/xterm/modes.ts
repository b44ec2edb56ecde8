import type { Modes } from '../../core/modes';
import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import { CSI } from '../../operations/ansi';
import { moveHome } from '../../operations/cursor';
import { type Settings, SHARED_SWITCHES } from '../../setup/shared-switches';
import { useDesignations } from './character-sets';
import { restoreCursor, saveCursor } from './cursor';
import { type Own, STATE, type Xterm } from './own';
import { resetRendition } from './rendition';
import { ignored, unsupported } from './unperformed';

/** The modes of `CSI ... h` and `CSI ... l`, and the report on each. */

interface Mode {
  readonly name: string;
  readonly mnemonic?: string;
  /** What setting it does, as a sentence without its full stop. */
  readonly effect: string;
  /** Both are missing from a mode that is only named. */
  readonly isSet?: (t: Xterm) => boolean;
  readonly change?: (t: Xterm, isSet: boolean) => void;
  /** It is only named, and setting it would change the screen. */
  readonly matters?: boolean;
}
type Access = Pick<Mode, 'isSet' | 'change'>;
type Flags<Holder> = { [Name in keyof Holder]: Holder[Name] extends boolean ? Name : never }[keyof Holder];

const inSettings = (name: Flags<Settings>): Access => ({
  isSet: (t) => t.settings[name],
  change: (t, isSet) => (t.settings[name] = isSet),
});
const inModes = (name: Flags<Modes>): Access => ({
  isSet: (t) => t.modes[name],
  change: (t, isSet) => (t.modes[name] = isSet),
});
const inOwn = (name: Flags<Own>): Access => ({
  isSet: (t) => t.own[name],
  change: (t, isSet) => (t.own[name] = isSet),
});

const isOnAlternate = (t: Xterm): boolean => t.screen === t.pages[1];
const erasePage = (t: Xterm): void => t.screen.fill(0, t.screen.end, t.blank, t.blankColours);

/** The two screens share one cursor. */
function showScreen(t: Xterm, isAlternate: boolean): void {
  const { row, column } = t.screen;
  if (isAlternate === isOnAlternate(t)) return;
  t.showPage(isAlternate ? 2 : 1);
  t.screen.moveTo(row, column);
}

const mode = (name: string, mnemonic: string | undefined, effect: string, rest?: Partial<Mode>): Mode => ({
  name,
  mnemonic,
  effect,
  ...rest,
});
const named = (name: string, effect: string): Mode => ({ name, effect });

/** By their parameters. */
// prettier-ignore
const MODES: Record<string, Mode> = {
  '2': mode('Keyboard Lock', 'KAM', 'Ignores the keyboard', inModes('keyboardLocked')),
  '4': mode('Insert Mode', 'IRM', 'Makes each character push the rest of its line right', {
    isSet: (t) => t.modes.insert === 'on',
    change: (t, isSet) => (t.modes.insert = isSet ? 'on' : 'off'),
  }),
  '12': mode('Remote Echo', 'SRM', 'Leaves the echo of what is typed to the host', {
    isSet: (t) => !t.settings.localEcho,
    change: (t, isSet) => (t.settings.localEcho = !isSet),
  }),
  '20': mode('New Line Mode', 'LNM', 'Makes LF also return the cursor, and Enter send CR LF', inSettings('newLine')),
  '34': named('Normal Cursor Visibility', "Ends GNU Screen's very visible cursor"),

  '?1': mode('Application Cursor Keys', 'DECCKM', 'Makes the arrows send ESC O A to D', inModes('applicationCursorKeys')),
  '?3': mode('132 Columns', 'DECCOLM', 'Asks for 132 columns, which xterm refuses unless it is told otherwise'),
  '?4': mode('Smooth Scroll', 'DECSCLM', 'Scrolls slowly enough to read'),
  '?5': mode('Reverse Screen', 'DECSCNM', 'Swaps the default foreground and background', inSettings('lightBackground')),
  '?6': mode('Origin Mode', 'DECOM', 'Counts rows from the scroll region, and moves home', {
    isSet: (t) => t.modes.origin,
    change(t, isSet) {
      t.modes.origin = isSet;
      moveHome(t);
    },
  }),
  '?7': mode('Auto Wrap', 'DECAWM', 'Goes on to the next line at the right margin', inSettings('wrap')),
  '?8': mode('Auto Repeat', 'DECARM', 'Lets a held key repeat', inSettings('autoRepeat')),
  '?9': named('X10 Mouse Reports', 'Reports each press of a mouse button'),
  '?12': mode('Blinking Cursor', undefined, 'Makes the cursor blink', {
    isSet: (t) => t.settings.cursorBlinkRate > 0,
    change: (t, isSet) => (t.settings.cursorBlinkRate = isSet ? SHARED_SWITCHES.cursorBlinkRate.default : 0),
  }),
  '?25': mode('Visible Cursor', 'DECTCEM', 'Shows the cursor', inSettings('cursorVisible')),
  '?33': named('Bright Backgrounds', "Shows blinking as a bright background, as a PC's iCE colours do"),
  '?40': named('Column Switching', 'Allows the change between 80 and 132 columns'),
  '?45': mode('Reverse Wrap', undefined, 'Lets Backspace go to the end of the line above', inOwn('reverseWrap')),
  '?47': mode('Alternate Screen', undefined, 'Shows the alternate screen', { isSet: isOnAlternate, change: showScreen }),
  '?66': mode('Application Keypad', 'DECNKM', 'Makes the keypad send escape sequences', inModes('alternateKeypad')),
  '?67': mode('Backspace Sends BS', 'DECBKM', 'Makes the Backspace key send BS'),
  '?69': mode('Left and Right Margins', 'DECLRMM', 'Allows margins at the sides of the screen', { matters: true }),
  '?80': mode('Sixel Display Mode', 'DECSDM', 'Keeps sixel images from scrolling'),
  '?1000': named('Mouse Button Reports', 'Reports presses and releases of the mouse buttons'),
  '?1001': named('Mouse Highlight Tracking', 'Lets the program follow a selection'),
  '?1002': named('Mouse Drag Reports', 'Reports the buttons, and motion while one is down'),
  '?1003': named('Mouse Motion Reports', 'Reports the buttons and all motion'),
  '?1004': named('Focus Reports', 'Reports when the window gains or loses the focus'),
  '?1005': named('UTF-8 Mouse Encoding', 'Sends mouse positions as UTF-8'),
  '?1006': named('SGR Mouse Encoding', 'Sends mouse positions in decimal'),
  '?1007': named('Alternate Scroll', 'Makes the wheel send arrows on the alternate screen'),
  '?1015': named('Rxvt Mouse Encoding', 'Sends mouse positions as rxvt does'),
  '?1016': named('Pixel Mouse Encoding', 'Sends mouse positions in pixels'),
  '?1034': named('Meta Sets the 8th Bit', 'Makes the Meta key set bit 7'),
  '?1036': named('Meta Sends Escape', 'Makes the Meta key send ESC first'),
  '?1039': named('Alt Sends Escape', 'Makes the Alt key send ESC first'),
  '?1042': named('Urgent Bell', 'Makes the bell mark the window as urgent'),
  '?1047': mode('Alternate Screen, Erased on Leaving', undefined, 'Shows the alternate screen, which leaving erases', {
    isSet: isOnAlternate,
    change(t, isSet) {
      if (!isSet && isOnAlternate(t)) erasePage(t);
      showScreen(t, isSet);
    },
  }),
  '?1048': mode('Saved Cursor', undefined, 'Saves the cursor, which resetting restores', {
    isSet: () => false,
    change: (t, isSet) => (isSet ? saveCursor(t) : restoreCursor(t)),
  }),
  '?1049': mode('Alternate Screen with Saved Cursor', undefined, 'Saves the cursor, and shows the alternate screen, erased', {
    isSet: isOnAlternate,
    change(t, isSet) {
      if (isSet) saveCursor(t);
      showScreen(t, isSet);
      if (isSet) erasePage(t);
      else restoreCursor(t);
    },
  }),
  '?1070': named('Private Image Colours', 'Gives each image its own colour registers'),
  '?2004': mode('Bracketed Paste', undefined, 'Sends CSI 200 ~ before pasted text, and CSI 201 ~ after it', inOwn('bracketedPaste')),
  '?2026': named('Synchronised Output', 'Holds the picture back until the program has finished a frame'),
  '?2027': named('Grapheme Clustering', 'Gives each grapheme cluster one width'),
  '?2031': named('Colour Scheme Reports', 'Reports a change between a light and a dark theme'),
  '?2048': named('Resize Reports', 'Reports each change of size'),
  '?7727': named('Application Escape Key', 'Makes the Escape key send ESC O ['),
  '?8452': named('Cursor Beside Images', 'Leaves the cursor to the right of a sixel image'),
  '?9001': named('Win32 Input', 'Sends keys as Windows console events'),
};

function modeOperation(
  parameter: string,
  { name, mnemonic, effect, change, matters }: Mode,
  isSet: boolean,
): Operation<Own> {
  const title = `${isSet ? 'Set' : 'Reset'} ${name}`;
  const family = parameter.startsWith('?') ? (isSet ? 'DECSET' : 'DECRST') : isSet ? 'SM' : 'RM';
  const details = { mnemonic: mnemonic ?? `${family} ${parameter.replace('?', '')}` };
  const sentence = isSet
    ? effect
    : `Ends the mode that ${effect.replace(/^./, (first) => first.toLowerCase())}`;
  if (change) return operation(title, `${sentence}.`, (t) => change(t, isSet), details);
  return (matters && isSet ? unsupported : ignored)(title, sentence, details);
}

/** In the reply: 0 for a mode that is not performed, 1 for one that is set, and 2 for one that is reset. */
const requestMode = (prefix: '' | '?') =>
  operation<Own>(
    'Request Mode',
    'Replies whether a mode is set.',
    (t, args) => {
      const isSet = MODES[`${prefix}${args.at(0)}`]?.isSet?.(t);
      t.send(`${CSI}${prefix}${args.at(0)};${isSet === undefined ? 0 : isSet ? 1 : 2}$y`, 'report');
    },
    {
      mnemonic: 'DECRQM',
      explain: (args) => MODES[`${prefix}${args.at(0)}`]?.name ?? `${prefix}${args.at(0)}`,
    },
  );

const softReset = operation<Own>(
  'Soft Reset',
  'Returns the modes, attributes, character sets and scroll region to their defaults. The screen stays.',
  (t) => {
    const { modes, settings, own } = t;
    modes.insert = 'off';
    modes.origin = modes.keyboardLocked = modes.alternateKeypad = modes.applicationCursorKeys = false;
    settings.cursorVisible = settings.wrap = true;
    own.reverseWrap = false;
    own.savedCursor = own.savedAlternateCursor = STATE.savedCursor.initial;
    resetRendition(t);
    useDesignations(t, STATE.designations.initial);
    t.resetScrollRegion();
  },
  { mnemonic: 'DECSTR' },
);

export const modeCodes = (): Bindings<Own> => ({
  ...Object.fromEntries(
    Object.entries(MODES).flatMap(([parameter, declared]) => [
      [`CSI ${parameter} h`, modeOperation(parameter, declared, true)],
      [`CSI ${parameter} l`, modeOperation(parameter, declared, false)],
    ]),
  ),
  'CSI ?2 h': ignored('Set ANSI Mode', 'Asks for ANSI sequences, which are in force', { mnemonic: 'DECANM' }),
  'CSI ?2 l': unsupported('Enter VT52 Mode', 'Reads what follows as a VT52 does', { mnemonic: 'DECANM' }),
  'CSI $ p': requestMode(''),
  'CSI ? $ p': requestMode('?'),
  'CSI ! p': softReset,
});
