import type { Behaviour, InputBuffer, Lamp, LineFormat, Model } from '../model';
import { Attribute, type Cell, CHECKERBOARD, makeCell, SPACE, withAttributes } from '../screen/cell';
import { COLUMNS, ROWS } from '../screen/screen';
import { numberChoices } from '../setup/switch';
import { group, type Settings, variant } from '../setup/switches';
import type { Terminal } from '../terminal';

/** Parts that several models are built from. */

export const PLAIN_BEHAVIOUR: Behaviour = {
  deferredWrap: false,
  erasesWithAttributes: false,
  cursorAvoidsProtected: true,
  attributeCells: false,
  autoPages: false,
  smoothScrollsDown: true,
  ringsAfterInsert: false,
  protectedAttributes: () => Attribute.dim,
};

/** For graphs, fractions and subscripts. The MIME and the ACT-5A have this set. */
export const VT52_GRAPHICS = '   █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶';

export function switchedLineFormat(settings: Settings): LineFormat {
  const { baudRate, dataBits, stopBits } = settings;
  return {
    baudRate,
    dataBits,
    stopBits,
    parity: settings.parity ? settings.paritySense : 'none',
    eighthBit: settings.eighthBit && dataBits === 8 ? 'set' : 'keep',
    handshake: settings.autoProtocol ? settings.protocol : 'none',
    rateLimit: settings.limitRate ? 60 : Infinity,
  };
}

export const ERGO_INPUT_BUFFER: InputBuffer = { size: 256, stopAt: 128, resumeAt: 32, stopsOnHold: false };

export const LINE_OR_LOCAL = [
  { value: 'line', label: 'On line' },
  { value: 'local', label: 'Local' },
] as const;

/** The UART switches inside the MIME and the ACT-5A. */
export const UART_SWITCHES = group(
  'UART options',
  variant('dataBits', { choices: numberChoices([5, 6, 7, 8]) }),
  variant('stopBits', { factory: 2 }),
  'parity',
  variant('paritySense', { default: 'even' }),
  variant('eighthBit', { factory: true }),
);

export const lamp = (label: string, isLit: boolean): Lamp => ({ label, state: isLit ? 'on' : 'off' });

/** On the ERGO terminals these two flash while the operator's XOFF has stopped the host. */
export function lineLamps(t: Terminal): Lamp[] {
  if (t.modes.hostStopped && t.settings.protocol === 'xon-xoff')
    return ['ON LINE', 'LOCAL'].map((label) => ({ label, state: 'flashing' }));
  return [lamp('ON LINE', !t.isOffLine), lamp('LOCAL', t.isOffLine)];
}

/** The keyboard's own buffer holds this many keys while the host has stopped the terminal. */
const KEYBOARD_BUFFER = 6;

export const keyboardLamp = (t: Terminal): Lamp =>
  lamp('KBD LOCKED', t.modes.keyboardLocked || (t.modes.stoppedByHost && t.line.unsent >= KEYBOARD_BUFFER));

export const textCells = (text: string): Cell[] =>
  Array.from(text, (character) => makeCell(character.charCodeAt(0) & 0x7f));

const GRAPH_STEPS = 8;
const BYTES_PER_STEP = 32;
const GRAPH_ALARM = 160;

/** How full the input buffer is, as the ERGO terminals show it on the 25th line. */
export function bufferGraph({ line }: Terminal): Cell[] {
  const alarm = line.buffered >= GRAPH_ALARM ? Attribute.reverse | Attribute.blink : 0;
  const steps = Array.from({ length: GRAPH_STEPS }, (_, step) =>
    withAttributes(line.buffered > step * BYTES_PER_STEP ? CHECKERBOARD : SPACE, alarm),
  );
  return [...textCells('BUF['), ...steps, ...textCells(']')];
}

export const erasePages = (t: Terminal): void => t.formatPages(ROWS, t.settings.columns);

/** Whether there are two pages to choose from. 132 columns use up the memory of both. */
export const hasTwoPages = ({ settings }: Terminal): boolean =>
  settings.secondPage && settings.columns === COLUMNS;

export const PAGE_EFFECTS: Model['effects'] = {
  secondPage: erasePages,
  page: (t) => t.showPage(hasTwoPages(t) ? t.settings.page : 1),
};
