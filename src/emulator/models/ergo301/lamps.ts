import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import type { Lamp } from '../../model';
import { exitInsertMode } from '../../operations/editing';
import { setsMode } from '../../operations/modes';
import type { Terminal } from '../../terminal';
import { keyboardLamp, lamp, lineLamps } from '../common';

const LAMP_NUMBERS = [1, 2, 3, 4];
const bitOf = (number: number): number => 1 << (number - 1);
const INSERT_LAMP = bitOf(3);

const lightLamp = (number: number): Operation =>
  operation(`Light L${number}`, `Lights the keyboard's lamp L${number}.`, (t) => {
    t.modes.lamps |= bitOf(number);
  });

export const LAMP_CODES: Bindings = {
  'CSI 0 q': setsMode('Clear Lamps', 'Puts out the lamps L1 to L4.', 'lamps', 0),
  ...Object.fromEntries(LAMP_NUMBERS.map((number) => [`CSI ${number} q`, lightLamp(number)])),
  'CSI 4 l': operation(exitInsertMode.name, `${exitInsertMode.summary} L3 goes out.`, (t, args) => {
    exitInsertMode.run(t, args);
    t.modes.lamps &= ~INSERT_LAMP;
  }),
};

export function lamps(t: Terminal): Lamp[] {
  const lit = t.modes.lamps | (t.modes.insert === 'on' ? INSERT_LAMP : 0);
  return [
    ...lineLamps(t),
    keyboardLamp(t),
    ...LAMP_NUMBERS.map((number) => lamp(`L${number}`, (lit & bitOf(number)) !== 0)),
  ];
}
