import { idOf, TERMINAL_TYPES } from '../../src/emulator';

/** The terminals of 1979-83, which have 24 rows, take 7-bit codes, and have terminfo entries of ours. */
export const PERIOD_TYPES = TERMINAL_TYPES.filter(
  ({ model, emulation }) => !model.isResizable && !emulation.plotter,
);
export const PERIOD_IDS = PERIOD_TYPES.map(idOf);
