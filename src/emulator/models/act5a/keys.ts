import {
  ACT_ARROW_KEYS,
  BREAK_KEY,
  COMMON_KEYS,
  type KeyAction,
  type Keymap,
  LINE_FEED_KEY,
  specialKey,
} from '../../keyboard/keys';
import { ESC } from '../../notation';
import { lineToCursor, pageToCursor } from '../../operations/transfer';
import { Attribute } from '../../screen/cell';
import type { Terminal } from '../../terminal';
import { markedBlock, print, send } from './operations';

/** The top row of keys acts on the screen and sends nothing. */
const locally = (code: string) => (t: Terminal) => t.keyboard.actLocally(code);

const toggles = (attribute: number) => (t: Terminal) => {
  t.modes.attributes ^= attribute;
};

const KEYS: Keymap = {
  ...COMMON_KEYS,
  ...ACT_ARROW_KEYS,
  BackTab: '\x12',
  Home: locally('\x1d'),
  Clear: locally('\f'),
  EraseLine: locally('\x1e'),
  ErasePage: locally('\x1f'),
  InsertCharacter: locally(`${ESC}G`),
  DeleteCharacter: locally(`${ESC}6`),
  InsertLine: locally(`${ESC}7`),
  DeleteLine: locally(`${ESC}8`),
  F1: toggles(Attribute.dim),
  F2: toggles(Attribute.underline),
  F3: toggles(Attribute.reverse),
  F4: toggles(Attribute.blink),
  Send: (t) => send(t, lineToCursor(t)),
  'Shift+Send': (t) => send(t, pageToCursor(t)),
  'Ctrl+Send': (t) => send(t, markedBlock(t), t.modes.delimiters.sendEnd),
  Print: (t) => print(t, lineToCursor(t)),
  'Shift+Print': (t) => print(t, pageToCursor(t)),
  'Ctrl+Print': (t) => print(t, markedBlock(t)),
};

export const key = (name: string): KeyAction | undefined => KEYS[name];

export const SPECIAL_KEYS = [
  specialKey('Send', 'SEND', 'Send the line up to the cursor.'),
  specialKey('Shift+Send', 'SEND PAGE', 'Send from home up to the cursor.'),
  specialKey('Ctrl+Send', 'SEND BLOCK', 'Mark the cursor, and send from the last mark.'),
  specialKey('Print', 'PRINT', 'Print the line up to the cursor.'),
  specialKey('Shift+Print', 'PRINT PAGE', 'Print from home up to the cursor.'),
  specialKey('Ctrl+Print', 'PRINT BLOCK', 'Mark the cursor, and print from the last mark.'),
  specialKey('F1', 'INTENSITY', 'Switch half intensity on or off.'),
  specialKey('F2', 'UNDERLINE', 'Switch underline on or off.'),
  specialKey('F3', 'REVERSE', 'Switch reverse video on or off.'),
  specialKey('F4', 'BLINK', 'Switch blinking on or off.'),
  BREAK_KEY,
  LINE_FEED_KEY,
];
