import { XON } from '../../basics';
import { leavePrintMode } from '../operations/printing';
import { stopHolding } from '../operations/scrolling';
import { setSwitch } from '../setup/change-setup';
import type { Core } from './core';
import { printerStatus } from './peripherals';

/** A state in which a working terminal looks hung. */
export interface Condition<Own = unknown> {
  readonly label: string;
  readonly explanation: string;
  readonly holds: (t: Core<Own>) => boolean;
  readonly cure: (t: Core<Own>) => void;
}

export const PRINTING: Condition = {
  label: 'Printing',
  explanation: 'What the host sends, or what is typed, is going to the printer.',
  // Ending the mode for a printer that is only busy would put the rest of its job on the screen.
  holds: (t) => t.modes.printMode !== 'off' && !printerStatus(t).isBusy,
  cure: leavePrintMode,
};

const retryPrinter = (t: Core): void => t.peripherals.controlPrinter('retry');

const CONDITIONS: readonly Condition[] = [
  {
    label: 'Locked',
    explanation: 'The host has locked the keyboard, or told the terminal not to transmit.',
    holds: ({ modes }) => modes.keyboardLocked || modes.xoffReceived,
    cure: (t) => Object.assign(t.modes, { keyboardLocked: false, xoffReceived: false }),
  },
  {
    label: 'Local',
    explanation: 'The terminal is off line, so keys act on the screen and do not reach the host.',
    holds: (t) => t.isOffLine,
    cure: (t) => setSwitch(t, 'lineMode', 'line'),
  },
  {
    label: 'Block',
    explanation: 'In block mode, typing stays on the screen until SEND.',
    holds: (t) => t.settings.lineMode === 'block',
    cure: (t) => setSwitch(t, 'lineMode', 'line'),
  },
  {
    label: 'Held',
    explanation: 'Hold Screen or NO SCROLL is keeping the next line back.',
    holds: (t) => t.stall === 'hold-screen' || t.stall === 'no-scroll',
    cure: (t) => {
      stopHolding(t);
      t.modes.xoffSent = false;
      t.stall = 'none';
    },
  },
  {
    label: 'Held',
    explanation: 'Ctrl+S has told the host to wait. Ctrl+Q tells it to go on.',
    holds: (t) => t.modes.xoffSent && t.stall !== 'no-scroll',
    cure: (t) => {
      t.modes.xoffSent = false;
      t.send(XON, 'keyboard');
    },
  },
  PRINTING,
  {
    label: 'Printer busy',
    explanation: 'The printer is behind, has sent XOFF or is not ready. What is printed waits for it.',
    holds: (t) => printerStatus(t).isBusy && !printerStatus(t).isDown,
    cure: retryPrinter,
  },
  {
    label: 'Printer off line',
    explanation: 'The printer port is not open. What is printed waits for it.',
    holds: (t) => printerStatus(t).isDown,
    cure: retryPrinter,
  },
  {
    label: 'Transparent',
    explanation: 'Control codes are shown instead of obeyed.',
    holds: (t) => t.settings.transparency,
    cure: (t) => t.set('transparency', false),
  },
  {
    label: 'Blanked',
    explanation: 'The host has blanked the screen.',
    holds: (t) => t.modes.screenBlanked,
    cure: (t) => Object.assign(t.modes, { screenBlanked: false }),
  },
];

const possibleOn = ({ model }: Core) =>
  model.conditions ? [...CONDITIONS, ...model.conditions] : CONDITIONS;

export const conditionsOf = (t: Core): Condition[] => possibleOn(t).filter(({ holds }) => holds(t));

export function cureConditions(t: Core): void {
  for (const { holds, cure } of possibleOn(t)) if (holds(t)) cure(t);
}
