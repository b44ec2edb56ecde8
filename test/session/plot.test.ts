import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { decodeState } from '../../src/capture';
import { createTerminal, readMarks } from '../../src/emulator';
import { identify } from '../../src/session/describe-terminal';
import { Viewport } from '../../src/session/display/viewport';
import { address, GS } from '../support/tektronix';

function shownIn12Rows(text) {
  const terminal = createTerminal('ergo201:plot10');
  terminal.write(toBytes(text));
  const look = { blinkOn: true, safeGlyphs: false };
  const { rows } = new Viewport().arrange(terminal.frame(), { rows: 12, columns: 80 }, look, '');
  return rows.map(({ glyphs }) => glyphs.join(''));
}

test('a low window shows a whole drawing, but crops text', () => {
  const rows = shownIn12Rows(GS + address(0, 0) + address(0, 3119));
  expect(rows.map((row) => row[0]).join('')).toBe('⡇'.repeat(12));
  expect(shownIn12Rows('text').at(-1)).toMatch(/^Cropped/);
});

test("a shell's TERM has an entry that erases the page", () => {
  const { term, terminfoSource } = identify(createTerminal('ergo201:plot10'), undefined);
  expect(terminfoSource.split('\n\n').find((entry) => entry.startsWith(`${term}|`))).toContain('clear=\\E^L');
});

test('the marks of a stored state keep their meaning', () => {
  const own = { lastMarks: '110203040:50601100' };
  const terminal = createTerminal('ergo201');
  terminal.restore(
    decodeState(JSON.stringify({ model: 'ergo201', setup: { emulation: 'plot10' }, own })).snapshot,
  );
  expect([...readMarks(terminal.frame().plot)]).toMatchObject([
    { x: 64, y: 128, toX: 192, toY: 256, style: 'dotted' },
    { x: 320, y: 384, text: 'A', size: { columns: 121 } },
  ]);
});
