import type { Core } from '../../core/core';
import { choice, numbered, toggle, type ValuesOfSwitches } from '../../setup/switch';
import { flag, record, type ValuesOf } from '../../state/fields';
import { DELIMITER, SEND_SWITCHES } from '../act-family/sending';
import { SECOND_PORT_SWITCHES, UART_SWITCHES } from '../serial-switches';

export const SWITCHES = {
  ...UART_SWITCHES,
  ...SEND_SWITCHES,
  ...SECOND_PORT_SWITCHES,
  showNull: toggle('Show NUL', 'Show NUL in graphics mode, and while control codes are displayed.', true),
  doubleUnderline: toggle('Double underline', 'Draw two lines under underlined text.'),
  fieldBlinkRate: numbered('Field blink rate', 'How fast blinking text blinks.', [1, 2, 4], 'Hz'),
  protectedAttribute: choice('Protected attribute', 'The attribute that marks a protected field.', {
    dim: 'Half intensity',
    blink: 'Blink',
    reverse: 'Reverse',
    underline: 'Underline',
  }),
};

export const STATE = {
  isSplit: flag(),
  delimiters: record({ sendEnd: DELIMITER }),
};

/** The switches and the state that only the ACT-5A has. */
export type Own = ValuesOfSwitches<typeof SWITCHES> & ValuesOf<typeof STATE>;
export type Act5a = Core<Own>;
