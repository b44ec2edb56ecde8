import { type Operation, operation } from '../decoder/operation';
import type { Modes } from '../modes';
import type { Settings, SwitchName } from '../setup/switches';

/** An operation that puts a set-up switch in one position. */
export function setsSwitch<Name extends SwitchName>(
  name: string,
  summary: string,
  target: Name,
  value: Settings[Name],
): Operation {
  return operation(name, summary, (t) => t.set(target, value));
}

export function setsMode<Name extends keyof Modes>(
  name: string,
  summary: string,
  target: Name,
  value: Modes[Name],
): Operation {
  return operation(name, summary, (t) => {
    t.modes[target] = value;
  });
}

export const doesNothing = (name: string, summary: string): Operation =>
  operation(name, summary, () => undefined);

export const bell = operation('Bell', 'Rings the bell.', (t) => t.peripherals.signal('bell'));
export const reset = operation('Reset', 'Returns to the state at power-up.', (t) => t.reset(), {
  role: 'clears-screen',
});

export const enableWrap = setsSwitch(
  'Enable Wrap Around',
  'Goes on to the next line at the right margin.',
  'wrap',
  true,
);
export const disableWrap = setsSwitch(
  'Disable Wrap Around',
  'Overwrites the last column at the right margin.',
  'wrap',
  false,
);
export const enableCursor = setsSwitch('Enable Cursor', 'Shows the cursor.', 'cursorVisible', true);
export const disableCursor = setsSwitch('Disable Cursor', 'Hides the cursor.', 'cursorVisible', false);
export const enableKeyClick = setsSwitch('Enable Key Click', 'Clicks on each key.', 'keyClick', true);
export const disableKeyClick = setsSwitch('Disable Key Click', 'Makes the keys silent.', 'keyClick', false);
export const enableSmoothScroll = setsSwitch(
  'Enable Smooth Scroll',
  'Scrolls slowly enough to read.',
  'smoothScroll',
  true,
);
export const disableSmoothScroll = setsSwitch(
  'Disable Smooth Scroll',
  'Scrolls as fast as lines arrive.',
  'smoothScroll',
  false,
);
export const lightScreen = setsSwitch(
  'Set Screen Background: Light',
  'Shows dark characters on a light screen.',
  'lightBackground',
  true,
);
export const darkScreen = setsSwitch(
  'Set Screen Background: Dark',
  'Shows light characters on a dark screen.',
  'lightBackground',
  false,
);
export const enableAutoRepeat = setsSwitch(
  'Enable Auto Repeat',
  'Lets a held key repeat.',
  'autoRepeat',
  true,
);
export const disableAutoRepeat = setsSwitch(
  'Disable Auto Repeat',
  'Keeps a held key from repeating.',
  'autoRepeat',
  false,
);
export const sendAll = setsSwitch(
  'Set Send Data Type, All',
  'Makes the send key send protected text too.',
  'sendProtected',
  true,
);
export const sendUnprotectedOnly = setsSwitch(
  'Set Send Data Type, Unprotected Only',
  'Makes the send key leave out protected text.',
  'sendProtected',
  false,
);

export const lockKeyboard = setsMode('Lock Keyboard', 'Ignores the keyboard.', 'keyboardLocked', true);
export const unlockKeyboard = setsMode(
  'Unlock Keyboard',
  'Heeds the keyboard again.',
  'keyboardLocked',
  false,
);
export const enterAlternateKeypad = setsMode(
  'Enter Alternate Keypad Mode',
  'Makes the keypad send escape sequences.',
  'alternateKeypad',
  true,
);
export const exitAlternateKeypad = setsMode(
  'Exit Alternate Keypad Mode',
  'Makes the keypad send its characters.',
  'alternateKeypad',
  false,
);

export const enterProtectMode = operation(
  'Enter Protect Mode',
  'Keeps the cursor and editing out of protected fields.',
  (t) => {
    t.settings.protect = true;
  },
);
export const exitProtectMode = operation('Exit Protect Mode', 'Lets the cursor go anywhere.', (t) => {
  t.settings.protect = false;
});

const flowControl = (name: string, summary: string, stops: boolean): Operation =>
  operation(
    name,
    `${summary} It counts only while the switch for XON/XOFF from the host is on.`,
    (t) => {
      t.modes.stoppedByHost = stops && t.settings.hostXonXoff;
    },
    { role: 'flow-control' },
  );

export const HOST_FLOW_CONTROL = {
  '^Q': flowControl('XON', 'Lets the terminal transmit again.', false),
  '^S': flowControl('XOFF', 'Stops the terminal transmitting.', true),
};

const fill = doesNothing('Fill', 'Does nothing. Hosts send it to give the terminal time.');

/** The codes that mean the same on every terminal, whatever else it has. */
export const FILL_CODES = { '^@': fill, DEL: fill };
