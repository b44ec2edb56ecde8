import { operation } from '../../decoder/operation';
import { addressing, OFFSET_32 } from '../../operations/addressing';
import { ROWS } from '../../screen/geometry';
import { clearToCurrent } from './erasing';
import type { Own } from './own';

/** A 25th line that the host writes as it does any other, as on the Kaypro. */

const anyOf25 = addressing({
  name: '25-Line Cursor Addressing',
  summary:
    'Moves to a row and column, each counted from 0 and sent plus 32. Going to the 25th line, which never scrolls, shows it.',
  row: { ...OFFSET_32, decode: (byte, size) => OFFSET_32.decode(byte, size + 1) },
  column: OFFSET_32,
});

export const addressingWithLine25 = operation<Own>(
  anyOf25.name,
  anyOf25.summary,
  (t, args) => {
    anyOf25.run(t, args);
    if (t.screen.row === ROWS) t.own.showsHostLine = t.settings.line25 = true;
  },
  { mnemonic: 'CUP', takes: anyOf25.takes, explain: anyOf25.explain, check: anyOf25.check },
);

const keepsLine = (name: string, summary: string, keeps: boolean) =>
  operation<Own>(name, summary, (t) => {
    t.own.keepsHostLine = keeps;
  });

export const keepLine25 = keepsLine('Keep 25th Line', 'Makes Reset and Clear spare the 25th line.', true);
export const releaseLine25 = keepsLine(
  'Release 25th Line',
  'Lets Reset and Clear erase the 25th line.',
  false,
);

export const resetAndClear = operation<Own>(
  'Reset and Clear',
  'Ends all attributes, erases the page and, unless it is kept, the 25th line, and moves home.',
  (t, args) => {
    t.modes.attributes = 0;
    clearToCurrent.run(t, args);
    if (!t.own.keepsHostLine) t.screen.line(ROWS).clear(t.blank);
  },
  { role: 'clears-screen' },
);
