import type { Condition } from '../../../core/conditions';
import type { Emulation, Plotter } from '../../../core/model';
import { COMMON_KEYS, type KeyAction, type Keymap, specialKey } from '../../../keyboard/keys';
import { toggleNoScroll } from '../../../operations/scrolling';
import { characterSize, MARK_LENGTH, MARKS_PER_CHUNK, PAGE_IS_FULL } from '../../../view/plot';
import { PLAIN_BEHAVIOUR } from '../../common';
import { ERGO_BREAK_KEYS, ERGO_SPECIAL_KEYS } from '../../ergo-family';
import type { Own } from '../own';
import { enterMode, newPage } from './alpha';
import { plotCodes } from './codes';
import { takeCrosshair } from './reports';
import type { Plot10, PlotState } from './state';
import { moveCrosshair } from './tube';

/** The Plot 10 option, which the manual only names: a Tektronix 4010, with the 4014's addresses and styles. */

/** A key's code, with the crosshair's address after it if the host waits for that. */
const withCrosshair = (t: Plot10, code: string): string =>
  t.own.showsCrosshair ? code + takeCrosshair(t) : code;

const KEYS: Keymap<PlotState> = {
  ...COMMON_KEYS,
  ...ERGO_BREAK_KEYS,
  NoScroll: toggleNoScroll,
  Clear: newPage,
};

const ARROWS: Partial<Record<string, [across: number, up: number]>> = {
  Up: [0, 1],
  Down: [0, -1],
  Left: [-1, 0],
  Right: [1, 0],
};
/** How far an arrow takes the crosshair. The least is the unit of a report. */
const STRIDES: Partial<Record<string, number>> = { '': 40, 'Shift+': 4, 'Ctrl+': 400 };

function crosshairKey(key: string): KeyAction<PlotState> | undefined {
  const name = key.replace(/^.*\+/, '');
  const [arrow, stride] = [ARROWS[name], STRIDES[key.slice(0, -name.length)]];
  if (arrow && stride)
    return (t) =>
      moveCrosshair(t, t.own.crosshairX + arrow[0] * stride, t.own.crosshairY + arrow[1] * stride);
  const code = key === 'Return' || key === 'Enter' ? '\r' : KEYS[key];
  return typeof code === 'string' ? (t) => t.keyboard.emit(withCrosshair(t, code)) : code;
}

const PLOTTER: Plotter<PlotState> = {
  plot: ({ own }) => ({
    marks: [...own.marks, own.lastMarks],
    dropped: own.droppedMarks,
    ...(own.showsCrosshair
      ? { crosshair: { x: own.crosshairX, y: own.crosshairY } }
      : own.plotMode === 'alpha' && {
          cursor: { x: own.beamX, y: own.beamY, size: characterSize(own.characterSize) },
        }),
  }),
  markCount: ({ own }) => own.marks.length * MARKS_PER_CHUNK + own.lastMarks.length / MARK_LENGTH,
  encodeTyped: withCrosshair,
  pointAt(t, { x, y }) {
    if (t.own.showsCrosshair) moveCrosshair(t, x, y);
  },
};

export const PLOT_CONDITIONS: Condition<PlotState>[] = [
  {
    label: 'Crosshair',
    explanation:
      'The host waits for a point. Move the crosshair with the arrows or the mouse, and type a key.',
    holds: ({ own }) => own.showsCrosshair,
    cure: (t) => enterMode(t, 'alpha'),
  },
  {
    label: 'Full',
    explanation: `${PAGE_IS_FULL} Resuming erases it.`,
    holds: ({ own }) => own.droppedMarks > 0,
    cure: newPage,
  },
];

export const PLOT_10: Emulation<Own> = {
  name: 'plot10',
  title: 'Plot 10',
  stockTerm: 'tek4012',
  codes: plotCodes,
  key: (key, t) => (t.own.showsCrosshair ? crosshairKey(key) : KEYS[key]),
  behaviour: PLAIN_BEHAVIOUR,
  plotter: PLOTTER,
  specialKeys: [
    specialKey('Clear', 'PAGE', 'Erase the picture.'),
    specialKey('NoScroll', 'NO SCROLL', 'Stop or restart the drawing.'),
    ...ERGO_SPECIAL_KEYS,
  ],
};
