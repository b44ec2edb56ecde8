import { CAN, type ControlRule, type Grammar, NUL } from '../../decoder/grammar';

const ESC = 0x1b;

/** In Heath mode a control code inside a sequence is never obeyed. */
export const heathControls: ControlRule = (code) =>
  code === NUL ? 'skip' : code === CAN ? 'cancel' : 'data';

export const HEATH_GRAMMAR: Grammar = {
  controls: (code) => (code === ESC ? 'restart' : heathControls(code)),
  // The mode commands, in two bytes or in one.
  rereadsUnknownAfter: /^(\x1b[hixy]|[\xe8\xe9\xf8\xf9])$/,
};
