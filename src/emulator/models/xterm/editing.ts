import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import { COUNTED, moveHome } from '../../operations/cursor';
import { insertCharacter } from '../../operations/editing';
import * as erasing from '../../operations/erasing';
import { scrollRegionUp } from '../../operations/scrolling';
import { putCell } from '../../operations/text';
import { previousColumn, writeCharacter } from '../../operations/unicode-text';
import { deleteLineInRegion, insertLineInRegion, isInScrollRegion } from '../../operations/vt100';
import { codePointOf, isLeftHalf, withAttributes, withoutAttributes } from '../../screen/cell';
import type { Own } from './own';

/** Erasing leaves a pending wrap as it is. The last column is then behind the cursor, so erasing forwards spares it. */
function keepingWrap(erase: Operation, isForwards = false): Operation {
  return {
    ...erase,
    run(t, args) {
      const { screen } = t;
      const { pendingWrap, column } = screen;
      if (pendingWrap && isForwards) screen.column++;
      erase.run(t, args);
      screen.column = column;
      screen.pendingWrap = pendingWrap;
    },
  };
}

const eraseAll = keepingWrap(erasing.eraseScreen);

const eraseScreen: Operation<Own> = {
  ...eraseAll,
  summary: 'Erases the screen. The cursor stays, but on an ANSI.SYS screen it moves home.',
  run(t, args) {
    eraseAll.run(t, args);
    if (t.own.ansiSys) moveHome(t);
  },
};

const ERASURES: Bindings<Own> = {
  '0 J': keepingWrap(erasing.eraseToScreenEnd, true),
  '1 J': keepingWrap(erasing.eraseFromScreenStart),
  '2 J': eraseScreen,
  '3 J': operation(
    'Erase Scrollback',
    'Forgets the lines that have scrolled off.',
    (t) => t.scrollback.clear(),
    { mnemonic: 'ED' },
  ),
  '0 K': keepingWrap(erasing.eraseToLineEnd, true),
  '1 K': keepingWrap(erasing.eraseFromLineStart),
  '2 K': keepingWrap(erasing.eraseLine),
};

/** No character can be protected here, so the selective erasures erase all. */
const erasures = Object.entries(ERASURES).flatMap(([code, erase]): [string, Operation<Own>][] => [
  [`CSI ${code}`, erase],
  [
    `CSI ?${code}`,
    { ...erase, name: `Selective ${erase.name}`, mnemonic: code.endsWith('J') ? 'DECSED' : 'DECSEL' },
  ],
]);

const eraseCharacters = operation(
  'Erase Characters',
  'Erases characters from the cursor on. The cursor stays.',
  (t, args) =>
    erasing.eraseColumns(t, t.screen.column, Math.min(t.screen.column + args.count(), t.screen.columns)),
  { ...COUNTED, mnemonic: 'ECH' },
);

const scrollUp = operation(
  'Scroll Up',
  'Moves the lines of the scroll region up. The cursor stays.',
  (t, args) => {
    for (let count = Math.min(args.count(), t.modes.bottom - t.modes.top + 1); count > 0; count--)
      scrollRegionUp(t);
  },
  { ...COUNTED, mnemonic: 'SU' },
);

const scrollDown = operation(
  'Scroll Down',
  'Moves the lines of the scroll region down. The cursor stays.',
  (t, args) => {
    const { top, bottom } = t.modes;
    t.screen.shiftLines(top, bottom, args.count(), t.blank, t.blankColours);
    t.scrollPosition -= Math.min(args.count(), bottom - top + 1);
  },
  { ...COUNTED, mnemonic: 'SD' },
);

/** Inserts or deletes columns in every line of the scroll region, at the left margin or at the cursor. */
const shiftsColumns = (name: string, mnemonic: string, edit: 'insert' | 'delete', at: 'margin' | 'cursor') =>
  operation(
    name,
    `${edit === 'insert' ? 'Inserts' : 'Deletes'} columns at the ${at}, in every line of the scroll region.`,
    (t, args) => {
      if (!isInScrollRegion(t)) return;
      const { screen, modes, blank, blankColours } = t;
      const count = args.count();
      for (let row = modes.top; row <= modes.bottom; row++) {
        const line = screen.line(row);
        const column = at === 'cursor' ? Math.min(screen.column, line.width - 1) : 0;
        if (edit === 'insert') line.insert(column, count, line.width, blank, blankColours);
        else line.delete(column, count, line.width, blank, blankColours);
      }
    },
    { ...COUNTED, mnemonic },
  );

const repeat = operation(
  'Repeat Character',
  'Writes the character before the cursor again.',
  (t, args) => {
    const column = previousColumn(t);
    if (column < 0) return;
    const line = t.screen.line();
    const cell = line.at(column);
    const cluster = line.clusterAt(column);
    if (cluster !== undefined || isLeftHalf(cell)) {
      const codePoints = cluster
        ? Array.from(cluster, (each) => each.codePointAt(0) as number)
        : [codePointOf(cell)];
      for (let count = args.count(); count > 0; count--)
        for (const each of codePoints) writeCharacter(t, each);
    } else {
      const copy = withAttributes(withoutAttributes(cell), t.modes.attributes);
      for (let count = args.count(); count > 0; count--) putCell(t, copy);
    }
  },
  { ...COUNTED, mnemonic: 'REP' },
);

export const editingCodes = (): Bindings<Own> => ({
  ...Object.fromEntries(erasures),
  'CSI @': insertCharacter,
  'CSI X': eraseCharacters,
  'CSI L': insertLineInRegion,
  'CSI M': deleteLineInRegion,
  'CSI S': scrollUp,
  'CSI T': scrollDown,
  'CSI SP @': shiftsColumns('Scroll Left', 'SL', 'delete', 'margin'),
  'CSI SP A': shiftsColumns('Scroll Right', 'SR', 'insert', 'margin'),
  "CSI ' }": shiftsColumns('Insert Columns', 'DECIC', 'insert', 'cursor'),
  "CSI ' ~": shiftsColumns('Delete Columns', 'DECDC', 'delete', 'cursor'),
  'CSI b': repeat,
});
