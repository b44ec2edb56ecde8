import { lazy } from '../../../basics';
import type { Arguments } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import type { Details } from '../../decoder/operation';
import * as ansi from '../../operations/ansi';
import { TELETYPE_CODES } from '../../operations/common-codes';
import { COUNTED } from '../../operations/cursor';
import { reset } from '../../operations/modes';
import { LINE_SIZE_CODES, VT100_CONTROLS } from '../../operations/vt100';
import { characterSetCodes } from './character-sets';
import { cursorCodes } from './cursor';
import { editingCodes } from './editing';
import { modeCodes } from './modes';
import type { Own } from './own';
import { renditionCodes } from './rendition';
import { reportCodes } from './reports';
import { stringCodes } from './strings';
import { ignored, listParameters, unsupported } from './unperformed';

const KITTY_FLAGS = [
  'disambiguate keys',
  'event types',
  'alternate keys',
  'all keys as escapes',
  'associated text',
];
const explainKittyFlags = (args: Arguments): string =>
  KITTY_FLAGS.filter((_, bit) => args.at(0) & (1 << bit)).join(', ') || 'none';

const withParameters = (mnemonic: string): Details => ({ mnemonic, explain: listParameters });

/** Codes that are only named, and that leave the screen right. */
// prettier-ignore
const ignoredCodes = (): Bindings => ({
  '^Q': ignored('XON', 'Lets the terminal transmit again', { mnemonic: 'DC1' }),
  '^S': ignored('XOFF', 'Stops the terminal transmitting', { mnemonic: 'DC3' }),
  'ESC SP F': ignored('Send 7-Bit Controls', 'Makes replies start with ESC, as they do', { mnemonic: 'S7C1T' }),
  'ESC SP G': ignored('Send 8-Bit Controls', 'Makes replies start with a C1 code', { mnemonic: 'S8C1T' }),
  'ESC <': ansi.stayInAnsiMode,
  'CSI q': ignored('Load LEDs', "Lights the keyboard's lamps", withParameters('DECLL')),
  'CSI x': ignored('Request Terminal Parameters', "Asks for the line's parity and speed", withParameters('DECREQTPARM')),
  'CSI % m': ignored('Sequence Probe', 'Is sent by vim, to see whether the terminal swallows unknown sequences'),
  'CSI " p': ignored('Set Conformance Level', 'Chooses which DEC terminal to be', withParameters('DECSCL')),
  'CSI " q': ignored('Set Character Protection', 'Protects what follows from selective erasing', withParameters('DECSCA')),
  'CSI ? s': ignored('Save Modes', 'Remembers private modes', withParameters('XTSAVE')),
  'CSI ? r': ignored('Restore Modes', 'Returns private modes to what was saved', withParameters('XTRESTORE')),
  'CSI ? S': ignored('Graphics Attributes', 'Sets or asks for the size and colours of images', withParameters('XTSMGRAPHICS')),
  'CSI > m': ignored('Set Key Modifier Options', 'Chooses how keys with modifiers are sent', withParameters('XTMODKEYS')),
  'CSI > n': ignored('Disable Key Modifier Options', 'Sends keys without their modifiers', withParameters('XTMODKEYS')),
  'CSI ? m': ignored('Query Key Modifier Options', 'Asks how keys with modifiers are sent', withParameters('XTQMODKEYS')),
  'CSI > p': ignored('Set Pointer Mode', 'Chooses when the mouse pointer is hidden', withParameters('XTSMPOINTER')),
  'CSI > s': ignored('Set Shift-Escape', 'Chooses whether Shift overrides mouse reports', withParameters('XTSHIFTESCAPE')),
  'CSI > t': ignored('Set Title Modes', 'Chooses how titles are encoded', withParameters('XTSMTITLE')),
  'CSI > T': ignored('Reset Title Modes', 'Returns the encoding of titles to its default', withParameters('XTRMTITLE')),
  'CSI ? c': ignored('Set Linux Cursor', "Sets the size of the Linux console's cursor", { explain: listParameters }),
  'CSI = h': ignored('Set DOS Screen Mode', 'Chooses a video mode of ANSI.SYS', { explain: listParameters }),
  'CSI = l': ignored('Reset DOS Screen Mode', 'Leaves a video mode of ANSI.SYS', { explain: listParameters }),
  'CSI > u': ignored('Push Kitty Keyboard Flags', "Turns on kitty's way of sending keys", { explain: explainKittyFlags }),
  'CSI = u': ignored('Set Kitty Keyboard Flags', "Changes kitty's way of sending keys", { explain: explainKittyFlags }),
  'CSI < u': ignored('Pop Kitty Keyboard Flags', 'Returns to the earlier way of sending keys', COUNTED),
  'CSI ? u': ignored('Query Kitty Keyboard Flags', "Asks whether the terminal has kitty's way of sending keys"),
});

/** Codes that are only named, and without which the screen can be wrong. */
// prettier-ignore
const unsupportedCodes = (): Bindings => ({
  'ESC 6': unsupported('Back Index', 'Moves left, scrolling sideways at the margin', { mnemonic: 'DECBI' }),
  'ESC 9': unsupported('Forward Index', 'Moves right, scrolling sideways at the margin', { mnemonic: 'DECFI' }),
  'ESC k': unsupported('Screen Window Name', 'Starts a name for a window of GNU Screen or tmux, which xterm shows as text'),
  'CSI i': unsupported('Media Copy', 'Prints the screen, or sends what follows to the printer', withParameters('MC')),
  'CSI ? i': unsupported('Media Copy, DEC', 'Prints a line, or each line', withParameters('DECMC')),
  'CSI # {': unsupported('Push Attributes', 'Saves the attributes and colours', { mnemonic: 'XTPUSHSGR' }),
  'CSI # }': unsupported('Pop Attributes', 'Returns to the saved attributes and colours', { mnemonic: 'XTPOPSGR' }),
  'CSI $ r': unsupported('Change Attributes in Rectangle', 'Restyles a rectangle', withParameters('DECCARA')),
  'CSI $ t': unsupported('Reverse Attributes in Rectangle', "Toggles a rectangle's attributes", withParameters('DECRARA')),
  'CSI $ v': unsupported('Copy Rectangle', 'Copies a rectangle of the screen', withParameters('DECCRA')),
  'CSI $ x': unsupported('Fill Rectangle', 'Fills a rectangle with a character', withParameters('DECFRA')),
  'CSI $ z': unsupported('Erase Rectangle', 'Erases a rectangle', withParameters('DECERA')),
  'CSI $ {': unsupported('Selective Erase Rectangle', 'Erases what is unprotected in a rectangle', withParameters('DECSERA')),
});

export const codes = lazy((): Bindings<Own> => ({
  ...TELETYPE_CODES,
  ...ansi.ANSI_CODES,
  ...VT100_CONTROLS,
  ...LINE_SIZE_CODES,
  'ESC c': reset,
  ...characterSetCodes(),
  ...cursorCodes(),
  ...editingCodes(),
  ...renditionCodes(),
  ...modeCodes(),
  ...reportCodes(),
  ...stringCodes(),
  ...ignoredCodes(),
  ...unsupportedCodes(),
}));
