import type { Core } from '../core/core';
import type { InputBuffer, Lamp } from '../core/model';
import type { SendSource } from '../core/peripherals';
import { type Operation, operation } from '../decoder/operation';
import { BREAK_KEY, type Keymap, LINE_FEED_KEY, specialKey } from '../keyboard/keys';
import { Attribute, CHECKERBOARD, SPACE, withAttributes } from '../screen/cell';
import { COLUMNS } from '../screen/geometry';
import { toggle } from '../setup/switch';
import type { FieldHelp, StatusPart } from '../view/status-fields';
import { lamp, lineLamps, textCells } from './common';

/** What the ERGO 201 and the ERGO 301 have in common. */

export const PAGE_SWITCHES = {
  secondPage: toggle(
    'Second page',
    'A second page of display memory. Changing this erases both pages.',
    true,
  ),
};

export const ERGO_INPUT_BUFFER: InputBuffer = { size: 256, stopAt: 128, resumeAt: 32, stopsOnHold: false };

/** With limited transmission, in characters a second. */
export const LIMITED_RATE = 60;

/** Local echo shows the message too, but for an ENQ in it, which would ask for it again without end. */
export function sendAnswerback(t: Core, source: SendSource): void {
  const { answerback, localEcho } = t.settings;
  t.send(answerback, source);
  if (localEcho && !t.isOffLine) t.keyboard.actLocally(answerback.replaceAll('\x05', ''));
}

/** BREAK as the ERGO terminals have it. */
export const ERGO_BREAK_KEYS: Keymap = {
  'Shift+Break': (terminal) => terminal.peripherals.signal('long-break'),
  'Ctrl+Break': (terminal) => sendAnswerback(terminal, 'keyboard'),
};

export const ERGO_SPECIAL_KEYS = [
  BREAK_KEY,
  specialKey('Shift+Break', 'LONG BREAK', 'Send a break of 3.5 seconds, which hangs up a modem.'),
  specialKey('Ctrl+Break', 'ANSWERBACK', 'Send the answerback message.'),
  LINE_FEED_KEY,
];

const flowControl = (name: string, summary: string, stops: boolean): Operation<{ hostXonXoff: boolean }> =>
  operation(
    name,
    `${summary} It counts only while the switch for XON/XOFF from the host is on.`,
    (t) => {
      t.modes.xoffReceived = stops && t.own.hostXonXoff;
    },
    { mnemonic: stops ? 'DC3' : 'DC1', role: 'flow-control' },
  );

export const HOST_FLOW_CONTROL = {
  '^Q': flowControl('XON', 'Lets the terminal transmit again.', false),
  '^S': flowControl('XOFF', 'Stops the terminal transmitting.', true),
};

/** The two lamps flash while the operator's XOFF has stopped the host. */
export const flashingLineLamps = (t: Core): Lamp[] =>
  lineLamps(t).map((each) => (t.modes.xoffSent ? { ...each, state: 'flashing' } : each));

/** The keyboard's own buffer holds this many keys while the host has stopped the terminal. */
const KEYBOARD_BUFFER = 6;

export const keyboardLamp = (t: Core): Lamp =>
  lamp(
    'KBD LOCKED',
    t.modes.keyboardLocked || (t.modes.xoffReceived && t.lineStatus.unsent >= KEYBOARD_BUFFER),
  );

const GRAPH_STEPS = 8;
const BYTES_PER_STEP = 32;
const GRAPH_ALARM = 160;

const BUFFER: FieldHelp = {
  label: 'Input buffer',
  help: `What the host has sent and the terminal has yet to show, a block for each ${BYTES_PER_STEP} characters. From ${GRAPH_ALARM} of ${ERGO_INPUT_BUFFER.size} it blinks: flow control is off, or the host ignores it.`,
};

/** A field of the 25th line. */
export const statusField = (label: string, text: string, help: string): StatusPart => ({
  cells: textCells(text),
  about: { label, help },
});

export const statusGap = (length: number): StatusPart => ({ cells: textCells(' '.repeat(length)) });

/** How full the input buffer is, as the ERGO terminals show it on the 25th line. */
export function bufferGraph({ lineStatus: { buffered } }: Core): StatusPart {
  const alarm = buffered >= GRAPH_ALARM ? Attribute.reverse | Attribute.blink : 0;
  const steps = Array.from({ length: GRAPH_STEPS }, (_, step) =>
    withAttributes(buffered > step * BYTES_PER_STEP ? CHECKERBOARD : SPACE, alarm),
  );
  return { cells: [...textCells('BUF['), ...steps, ...textCells(']')], about: BUFFER };
}

type Paged = Core<{ secondPage: boolean }>;

/** Whether there are two pages to choose from. 132 columns use up the memory of both. */
const hasTwoPages = ({ own, screen }: Paged): boolean => own.secondPage && screen.columns === COLUMNS;

export const erasePages = (t: Core): void => t.formatPages();
export const showChosenPage = (t: Paged): void => t.showPage(hasTwoPages(t) ? t.settings.page : 1);
