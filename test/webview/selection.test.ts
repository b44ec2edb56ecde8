import { expect, test } from 'vitest';
import { Attribute } from '../../src/emulator';
import { followText, select, selectedText } from '../../webview/shared/screen/selection';
import { frame, row } from './frames';

const at = (row, column) => ({ row, column });
const textOf = (rows, from, to, unit) => selectedText(frame(rows), select(frame(rows), from, to, unit));
const scrolled = (rows, position) =>
  frame(rows, { scroll: { position, top: 0, bottom: 23, linesPerSecond: 0 } });

test('line drawing ends a word, and a drag by words takes whole ones', () => {
  expect(textOf([row('│one│two three')], at(0, 6), at(0, 2), 'word')).toBe('one│two');
});

test('a blanked field is copied as spaces', () => {
  expect(textOf([row('secret', Attribute.blank), row('B')], at(0, 0), at(1, 0), 'line')).toBe('\nB');
});

test('either half of a wide character selects all of it', () => {
  const wide = { ...row('a漢 b'), glyphs: ['a', '漢', '', 'b'] };
  for (const column of [1, 2]) expect(textOf([wide], at(0, column), at(0, column), 'cell')).toBe('漢');
});

test('a selection scrolls with its text, and ends when that changes or leaves', () => {
  const before = scrolled([row(''), row('WORD')], 0);
  const selection = select(before, at(1, 0), at(1, 0), 'word');
  expect(followText(selection, before, scrolled([row('WORD')], 1))).toEqual({
    start: at(0, 0),
    end: at(0, 4),
  });
  expect(followText(selection, before, scrolled([row('new'), row('WORD')], 0))).toEqual(selection);
  expect(followText(selection, before, scrolled([row(''), row('WARD')], 0))).toBeUndefined();
  expect(followText(selection, before, scrolled([], 2))).toBeUndefined();
});
