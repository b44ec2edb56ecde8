import { Font } from './screen/cell';
import { ROWS } from './screen/screen';

/** `monitored` prints and shows what arrives; `controller` only prints it. */
export type PrintMode = 'off' | 'auto' | 'monitored' | 'controller';

/** The state that Save Cursor keeps. */
function initialSavedCursor() {
  return {
    row: 0,
    column: 0,
    attributes: 0,
    characterSets: initialCharacterSets(),
    origin: false,
    insert: false,
    cursorVisible: true,
    blockCursor: false,
    cursorBlinkRate: 2,
  };
}

/** The fonts designated as G0 and G1, and which is in use. Bits 1 and 2 of `extended` mark them as 256-character sets. */
export function initialCharacterSets(font: number = Font.ascii) {
  return { g0: font, g1: font, shifted: false, extended: 0 };
}

/** What goes between the parts of a send or a print, as byte strings. */
export const NO_DELIMITERS = {
  sendLine: '',
  sendEnd: '',
  skippedField: '',
  protectedStart: '',
  protectedEnd: '',
  printLine: '',
  printEnd: '',
  printDone: '',
};
export type Delimiters = typeof NO_DELIMITERS;

/** Everything that a reset forgets and no switch holds. Plain data, so that it can be stored. */
export function initialModes(delimiters: Partial<Delimiters> = {}) {
  return {
    attributes: 0,
    characterSets: initialCharacterSets(),
    otherPageCharacterSets: initialCharacterSets(),
    saved: initialSavedCursor(),
    insert: 'off' as 'off' | 'on' | 'until-control',
    /** The character that erasing leaves. */
    clearCode: 0x20,
    screenBlanked: false,
    userLine: '',
    /** L1 to L4, as bits. */
    lamps: 0,
    /** In transparency, the byte shown last. */
    lastShown: 0,

    /** The scrolling window's first and last row. */
    top: 0,
    bottom: ROWS - 1,
    origin: false,
    scrolls: true,
    holdScreen: false,
    /** How many more lines may scroll before Hold Screen waits for the operator. */
    holdCredit: 0,

    keyboardLocked: false,
    alternateKeypad: false,
    applicationCursorKeys: false,
    /** The next key goes out with its 8th bit set. */
    metaPending: false,
    /** The host has sent XOFF, and the terminal must not transmit. */
    stoppedByHost: false,
    /** The operator has sent XOFF. */
    hostStopped: false,

    printMode: 'off' as PrintMode,
    /** How many bytes of the code that ends pass-through printing have arrived. */
    printExitMatched: 0,
    delimiters: { ...NO_DELIMITERS, ...delimiters },
  };
}

export type Modes = ReturnType<typeof initialModes>;
