import { lazy } from '../../basics';
import type { Core } from '../core/core';
import type { Behaviour, Lamp, Sections } from '../core/model';
import type { Keymap } from '../keyboard/keys';
import { Attribute, type Cell, makeCell } from '../screen/cell';
import { pageLayout } from '../setup/setup-pages';
import { numberChoices } from '../setup/switch';
import { UART_SWITCHES } from './serial-switches';

/** Parts that several models are built from. */

export const PLAIN_BEHAVIOUR: Behaviour = {
  defersWrap: () => false,
  hasAlternateScreen: false,
  erasesWithAttributes: false,
  cursorAvoidsProtected: true,
  attributeCells: false,
  smoothScrollsDown: true,
  ringsAfterInsert: false,
  holdsEveryScroll: false,
  alwaysWrapsForms: false,
  autoPages: undefined,
  protectedAttributes: () => Attribute.dim,
};

/** For graphs, fractions and subscripts. The MIME and the ACT-5A have this set. */
export const VT52_GRAPHICS = '   █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶';

export const LINE_OR_LOCAL = [
  { value: 'line', label: 'On line' },
  { value: 'local', label: 'Local' },
] as const;

const { group, variant } = pageLayout(UART_SWITCHES);

/** The UART switches inside the MIME and the ACT-5A. */
export const UART_GROUP = group(
  'UART options',
  variant('dataBits', { choices: numberChoices([5, 6, 7, 8]) }),
  variant('stopBits', { factory: 2 }),
  'parity',
  variant('paritySense', { default: 'even' }),
  variant('eighthBit', { factory: true }),
);

/** Turns a manual's contents, with the names or mnemonics of what each place describes, inside out. */
export const indexOfContents = (contents: Record<string, readonly string[]>, prefix = '') =>
  lazy((): Sections =>
    Object.fromEntries(
      Object.entries(contents).flatMap(([place, keys]) => keys.map((key) => [key, prefix + place])),
    ),
  );

export const lamp = (label: string, isLit: boolean): Lamp => ({ label, state: isLit ? 'on' : 'off' });

export const lineLamps = (t: Core): Lamp[] => [lamp('ON LINE', !t.isOffLine), lamp('LOCAL', t.isOffLine)];

export const textCells = (text: string): Cell[] =>
  Array.from(text, (character) => makeCell(character.charCodeAt(0) & 0x7f));

/** The arrows of the ACT terminals and the MIME, and the keys that give NUL with Ctrl where an ERGO's do not. */
export const ACT_KEYS: Keymap = {
  Up: '\x1a',
  Down: '\x0b',
  Left: '\b',
  Right: '\x18',
  'Ctrl+Slash': '\0',
  'Ctrl+Backquote': '\0',
};
