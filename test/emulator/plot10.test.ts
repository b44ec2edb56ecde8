import { describe, expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { decodeState, encodeState } from '../../src/capture';
import {
  createTerminal,
  readMarks,
  reportScreen,
  specialKeysOf,
  squeezeBraille,
  visibleText,
} from '../../src/emulator';
import { address, ESC, GS, PAGE, US } from '../support/tektronix';
import { terminal } from '../support/terminal';

const plotter = (options?) => terminal('ergo201:plot10', {}, options);
const vectors = (t) => reportScreen(t.frame, []).vectors;
const marks = (t) => [...readMarks(t.frame.plot)];
const characters = (t) => marks(t).map(({ text, x, y }) => `${text} ${x} ${y}`);
const conditions = (t) => t.terminal.status.conditions.map(({ label }) => label);
const at = (x, y) => GS + address(x, y) + US;

describe.each([true, false])('with annotation %s', (annotates) => {
  const drawn = (...parts) => vectors(plotter({ annotates }).receive(parts.join('')));

  test('the first address after GS moves, and the others draw', () => {
    expect(
      drawn(GS, address(0, 0), address(4095, 3119), address(1, 2), GS, address(9, 9), address(7, 7)),
    ).toEqual([
      [0, 0, 4095, 3119],
      [4095, 3119, 1, 2],
      [9, 9, 7, 7],
    ]);
  });

  test("a 4010's address counts four to the unit", () => {
    expect(drawn(GS, ' ` @', '8k?_')).toEqual([[0, 0, 4 * 1023, 4 * 779]]);
  });

  test.each([
    ['low x', 'B', [136, 132]],
    ['low y and low x', 'bB', [136, 136]],
    ['high y and low x', '"B', [136, 260]],
    ['low y, high x and low x', 'a"B', [264, 132]],
    ['the extra byte, low y and low x', 'gaB', [139, 133]],
    ['DEL as low y', '\x7fB', [136, 252]],
    ['ESC ? for DEL', `${ESC}?B`, [136, 252]],
    ['ESC ? after high y', `!${ESC}?!B`, [136, 252]],
    ['fill characters within', '!\0a\x16\n!B', [136, 132]],
  ])('a short address may have %s', (_, bytes, end) => {
    expect(drawn(GS, '!a!A', bytes)).toEqual([[132, 132, ...end]]);
  });

  test('an address is remembered through text, and its lowest bits until the page is erased', () => {
    expect(drawn(at(133, 134), 'text\r\n', GS, 'A', 'B')).toEqual([[133, 134, 137, 134]]);
    expect(drawn(at(133, 134), PAGE, GS, 'A', 'B')).toEqual([[132, 132, 136, 132]]);
  });

  test('BEL after GS makes the first vector draw', () => {
    expect(drawn(at(8, 8), GS, '\x07', address(99, 99))).toEqual([[8, 8, 99, 99]]);
  });

  test('a code that breaks an address off is obeyed', () => {
    expect(drawn(GS, '!a!A', 'B', '!a', PAGE)).toEqual([]);
    expect(drawn(GS, '!a!A', '!a', US, 'B')).toEqual([]);
  });

  test('a point is a vector of no length, and a special one has a brightness first', () => {
    expect(drawn('\x1c', address(5, 6), `${ESC}\x1c`, 'Z', address(7, 8), '8', address(9, 10))).toEqual([
      [5, 6, 5, 6],
      [7, 8, 7, 8],
      [9, 10, 9, 10],
    ]);
  });

  test('incremental mode steps by one unit, and stops at the edge', () => {
    expect(drawn(at(1, 10), '\x1e', ' D', 'PE', ' BBBB', 'PH')).toEqual([
      [1, 11, 2, 12],
      [0, 12, 0, 11],
    ]);
  });
});

test('a line style holds until the next, or a new page', () => {
  const t = plotter().receive(GS, '!a!A', ...[...'`abcdeht'].map((code) => `${ESC}${code}B`));
  // prettier-ignore
  expect(marks(t).map(({ style }) => style)).toEqual([
    'solid', 'dotted', 'dot-dashed', 'short-dashed', 'long-dashed', 'solid', 'solid', 'long-dashed',
  ]);
  expect(marks(t.receive(PAGE, GS, 'AB'))[0].style).toBe('solid');
});

describe('alpha mode', () => {
  test.each([
    ['8', 74, 35],
    ['9', 81, 38],
    [':', 121, 58],
    [';', 133, 64],
  ])('after ESC %s has %i characters on each of %i lines', (code, columns, rows) => {
    const all = marks(plotter().receive(ESC + code, PAGE, 'x'.repeat(columns * rows + 1)));
    expect(all.filter(({ x }) => x === 0)).toHaveLength(rows);
    expect(all.filter(({ y }) => y === 0)).toHaveLength(columns);
    expect(all.at(-1)).toMatchObject({ x: 2048, y: all[0].y });
  });

  test('goes from the second margin back to the first', () => {
    const page = '\n'.repeat(35);
    expect(characters(plotter().receive(page, '\ra', page, '\rb'))).toEqual(['a 2048 2992', 'b 0 2992']);
  });

  test('overstrikes, and a space erases nothing', () => {
    const t = plotter().receive('\na\b_\r \tb\vc');
    expect(characters(t)).toEqual(['a 0 2904', '_ 0 2904', 'b 112 2904', 'c 168 2992']);
    expect(t.rows.slice(0, 2)).toEqual(['   c', '_ b']);
  });

  test('is entered by CR, at the margin', () => {
    expect(characters(plotter().receive(GS, address(500, 600), '\ra'))).toEqual(['a 0 600']);
  });

  test.each([(t) => t.receive(PAGE), (t) => t.press('Clear')])('follows a new page, at the top', (erase) => {
    const t = erase(plotter().receive('old', GS, '!a!AB')).receive('a');
    expect([characters(t), t.rows.join(''), t.sent]).toEqual([['a 0 2992'], 'a', '']);
  });
});

describe('the cells', () => {
  const crossed = () =>
    plotter().receive(at(560, 0), 'label', GS, address(0, 0), address(4095, 0), address(4095, 3119));

  test('show vectors in braille, under any text', () => {
    const { rows } = crossed();
    expect(rows[34]).toBe(`${'⣀'.repeat(10)}label${'⣀'.repeat(58)}⡇`);
    expect(rows[0]).toBe(`${' '.repeat(73)}⡇`);
  });

  test('can be squeezed into a low window', () => {
    const rows = squeezeBraille(crossed().frame.rows, 10).map(({ text }) => text);
    expect(rows).toEqual([...Array(9).fill(`${' '.repeat(73)}⡇`), crossed().rows[34]]);
  });

  test('keep every letter of small text', () => {
    expect(plotter().receive(`${ESC};small text`).row(1)).toBe('small text');
  });
});

describe('reports', () => {
  test('ESC ENQ sends the mode, the margin and the beam, as readback', () => {
    expect(plotter().receive(at(4 * 1023, 4 * 33), `${ESC}\x05`).readBack).toBe('4??!!\r');
    expect(plotter().receive(GS, '!a!B', `${ESC}\x05`).sent).toBe('8!"!!\r');
    expect(plotter().receive('\n'.repeat(35), `${ESC}\x05`).sent).toMatch(/^60 /);
  });

  test("the host's echo of one is not drawn", () => {
    const t = plotter().receive(`${ESC}\x05`);
    expect(t.receive(t.sent, 'a').rows.join('')).toBe('a');
  });

  test('the crosshair follows the pointer and the arrows, and goes with a key', () => {
    const t = plotter().receive(`${ESC}\x1a`);
    expect(conditions(t)).toEqual(['Crosshair']);
    t.terminal.pointAt({ row: 0, column: 0, point: { x: 88, y: 128 } });
    t.press('Right', 'Shift+Up');
    expect([t.frame.plot.crosshair, t.cursor, t.sent]).toEqual([
      { x: 128, y: 132 },
      { row: 34, column: 3 },
      '',
    ]);
    expect(t.type('ab').sent).toBe('a! !!\rb');
    expect([t.frame.plot.crosshair, conditions(t)]).toEqual([undefined, []]);
  });

  test('RETURN and ESC ENQ report the crosshair too', () => {
    expect(plotter().receive(`${ESC}\x1a`).press('Return').sent).toBe('\r0 ,&\r');
    expect(plotter().receive(`${ESC}\x1a${ESC}\x05`).sent).toBe('0 ,&\r');
  });
});

test('a page keeps 100,000 marks, and says how many more there were', () => {
  const t = plotter({ annotates: false }).receive(GS, '!a!A', 'BA'.repeat(50_000));
  expect(conditions(t)).toEqual([]);
  const { vectors: kept, dropped } = reportScreen(t.receive('BA', US, 'x').frame, []);
  expect([kept.length, dropped, conditions(t)]).toEqual([100_000, 3, ['Full']]);
  expect([vectors(t.receive(PAGE, GS, 'AB')).length, conditions(t)]).toEqual([1, []]);
});

test('a picture and half an address come back from a stored state', () => {
  const t = plotter().receive('text', GS, `${ESC}a!a!A`, 'BA'.repeat(600), '"b');
  const stored = JSON.stringify(
    encodeState({ kind: 'state', model: 'ergo201', snapshot: t.terminal.snapshot() }),
  );
  const copy = createTerminal('ergo201');
  copy.restore(decodeState(stored).snapshot);
  copy.write(toBytes('#C'));
  expect(copy.frame()).toEqual(t.receive('#C').frame);
  expect(vectors(t).at(-1)).toEqual([132, 132, 396, 264]);
});

test('another emulation has no plot, and 24 rows again', () => {
  const t = plotter().receive(GS, '!a!AB');
  t.terminal.setup.setEmulation('adm3a');
  expect([t.frame.plot, t.receive('AB').rows]).toEqual([undefined, ['AB', ...Array(23).fill('')]]);
});

test('the status line fits the narrower page, and every key on offer does something', () => {
  const t = plotter();
  expect(visibleText(t.terminal.status.statusRow)).toMatch(/^P1 R01 C01 .* BUF\[ +\]$/);
  expect(specialKeysOf(t.terminal).filter(({ key }) => !t.core.keyboard.has(key))).toEqual([]);
});
