import { toggle, type ValuesOfSwitches } from '../../setup/switch';
import { SECOND_PORT_SWITCHES, UART_SWITCHES } from '../serial-switches';

export const SWITCHES = {
  ...UART_SWITCHES,
  ...SECOND_PORT_SWITCHES,
  enhanced: toggle('Enhanced mode', 'Add the functions that the imitated terminal lacks.', true),
};

/** The switches that only the MIME has. */
export type Own = ValuesOfSwitches<typeof SWITCHES>;
