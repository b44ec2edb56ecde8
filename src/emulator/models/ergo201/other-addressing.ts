import type { Core } from '../../core/core';
import { type Arguments, type ArgumentShape, bytesNamed, quoteArguments } from '../../decoder/arguments';
import { type Operation, operation } from '../../decoder/operation';
import { addressing, describePosition, OFFSET_32, within } from '../../operations/addressing';
import { avoidProtected } from '../../operations/fields';
import { COLUMNS, type Position, ROWS } from '../../screen/geometry';

/** Other makers' ways of addressing the cursor. */

/** A sequence that has not ended by now is given up, so that it cannot swallow the screen. */
const MAX_TEXT_LENGTH = 24;

/** Arguments that run up to a byte that `last` matches. */
export const textEndingIn = (syntax: string, last: RegExp, limit = MAX_TEXT_LENGTH): ArgumentShape => ({
  syntax,
  isComplete: (args) => args.length === limit || last.test(String.fromCharCode(args.at(args.length - 1))),
});

/** An address that is written out. `read` gives undefined for text that is none. */
function writtenAddressing(
  name: string,
  summary: string,
  takes: ArgumentShape,
  read: (text: string, from: Position) => Position | undefined,
): Operation {
  function target(args: Arguments, { screen }: Core): Position | undefined {
    const found = read(args.text(), screen);
    const limited = (value: number, size: number) => Math.max(Math.min(value, size - 1), 0);
    return found && { row: limited(found.row, ROWS), column: limited(found.column, COLUMNS) };
  }
  const run: Operation['run'] = (t, args) => {
    const found = target(args, t);
    if (found) t.screen.moveTo(found.row, found.column);
    avoidProtected(t);
  };
  return operation(name, summary, run, {
    mnemonic: 'CUP',
    takes,
    explain(args, t) {
      const found = target(args, t);
      return found ? describePosition(found.row, found.column) : quoteArguments(args);
    },
    check: (args, t) => (target(args, t) ? undefined : `expected ${takes.syntax}, so the cursor stays`),
  });
}

export const decimalAddressing = writtenAddressing(
  'Decimal Cursor Addressing',
  'Moves to a row and column, each counted from 1 and sent in decimal, as in 3R5C.',
  textEndingIn('row R column C', /[^\dR]/),
  (text) => {
    const [, row, column] = /^(\d+)R(\d+)C$/.exec(text) ?? [];
    return row ? { row: Number(row) - 1, column: Number(column) - 1 } : undefined;
  },
);

export const hpAddressing = writtenAddressing(
  'HP Cursor Addressing',
  'Takes decimal numbers from 0, each followed by c for a column or y or r for a row, the last letter a capital. A sign makes a number relative.',
  textEndingIn('column c row Y', /[^-+ \da-z]/),
  (text, { row, column }) => {
    if (!/^( *[-+]?\d+[cyr])+$/i.test(text)) return undefined;
    const found = { row, column };
    for (const [, number = '', letter = ''] of text.matchAll(/([-+]?\d+)(\w)/g)) {
      const axis = /c/i.test(letter) ? 'column' : 'row';
      found[axis] = Number(number) + (/^\d/.test(number) ? 0 : found[axis]);
    }
    return found;
  },
);

export const hexAddressing = writtenAddressing(
  'Hexadecimal Cursor Addressing',
  'Moves to a column and then a row, each counted from 0 and sent as two hex digits. FF keeps one as it is.',
  bytesNamed('column column row row'),
  (text, from) => {
    if (!/^[\dA-F]{4}$/i.test(text)) return undefined;
    const axis = (digits: string, current: number) => (/FF/i.test(digits) ? current : parseInt(digits, 16));
    return { column: axis(text.slice(0, 2), from.column), row: axis(text.slice(2), from.row) };
  },
);

const BINARY = { decode: within, otherwise: 'stay' } as const;

export const binaryAddressing = addressing({
  name: 'Column-First Binary Addressing',
  summary: 'Moves to a column and then a row, each counted from 0. A byte out of range keeps one as it is.',
  takes: bytesNamed('column row'),
  row: BINARY,
  column: BINARY,
});

export const columnFirstAddressing = addressing({
  name: 'Column-First Addressing Plus 32',
  summary: 'Moves to a column and then a row, each counted from 0 and sent plus 32.',
  takes: bytesNamed('column row'),
  row: OFFSET_32,
  column: OFFSET_32,
});
