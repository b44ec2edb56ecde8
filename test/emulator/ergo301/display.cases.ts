import { describe, expect, test } from 'vitest';
import { at, NUMBERED_ROWS, writtenRows } from '../../support/scenes';
import { terminal } from '../../support/terminal';

const ansi = (...parts) => terminal('ergo301:ansi').receive(...parts);

describe('2.7.40 graphic rendition', () => {
  test.each([
    ['1', ['bold']],
    ['4', ['underline']],
    ['5', ['blink']],
    ['7', ['reverse']],
    ['1;4;5;7', ['reverse', 'underline', 'blink', 'bold']],
    ['1;0;4', ['underline']],
    ['2;31;4', ['underline']],
  ])('CSI %s m gives %j', (parameters, names) => {
    expect(ansi(`\x1b[${parameters}mA`).attributes(1, 1)).toEqual(names);
  });

  test.each(['\x1b[m', '\x1b[0m'])('renditions add up until %j', (off) => {
    const t = ansi('\x1b[4m\x1b[7mA', off, 'B');
    expect([t.attributes(1, 1), t.attributes(1, 2)]).toEqual([['reverse', 'underline'], []]);
  });
});

describe('2.7.39 character sets', () => {
  describe.each([
    ['A', '£q'],
    ['B', '#q'],
    ['0', '#─'],
    ['1', '#q'],
    ['2', '#─'],
  ])('set %s', (final, shown) => {
    test('as G0 shows until SO', () => {
      expect(ansi(`\x1b(0\x1b(${final}#q\x0e#q`).row(1)).toBe(`${shown}#q`);
    });

    test('as G1 shows from SO until SI', () => {
      expect(ansi(`\x1b)0\x1b)${final}#q\x0e#q\x0f#q`).row(1)).toBe(`#q${shown}#q`);
    });
  });

  test('2.3 special graphics replace the codes 5F to 7E', () => {
    expect(ansi('\x1b(0AZ^_`abcdefghijklmnopqrstuvwxyz{|}~').row(1)).toBe(
      'AZ^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·',
    );
  });
});

describe('line sizes', () => {
  describe.each([
    ['3', 'top'],
    ['4', 'bottom'],
    ['6', 'wide'],
  ])('ESC # %s', (final, size) => {
    test(`makes the line ${size}, and a cursor on its left half stays`, () => {
      const t = ansi(`\nabc\x1b#${final}`);
      expect([t.frame.rows[1].size, t.row(2), t.cursor]).toEqual([size, 'abc', at(2, 4)]);
    });

    test('loses the right half, and a cursor there moves to the margin', () => {
      const t = ansi('x'.repeat(60), `\x1b#${final}`);
      expect(t.cursor).toEqual(at(1, 40));
      expect(t.receive('\x1b#5').row(1)).toBe('x'.repeat(40));
    });
  });

  test('2.7.34 ESC # 5 makes it single again, and the cursor stays', () => {
    const t = ansi('\x1b#6abc\x1b#5');
    expect([t.frame.rows[0].size, t.cursor]).toEqual(['single', at(1, 4)]);
  });

  test('a double-width line wraps after 40 characters, or 66 of 132', () => {
    expect(ansi('\x1b#6', 'x'.repeat(41)).row(2)).toBe('x');
    expect(ansi('\x1b[?3h\x1b#6', 'x'.repeat(67)).row(2)).toBe('x');
  });

  test('the cursor cannot enter its missing half', () => {
    expect(ansi('\n\x1b#6\x1b[1;70H\n').cursor).toEqual(at(2, 40));
  });

  test('2.7.34 a line that scrolls in is single', () => {
    const { rows } = ansi('\x1b[24H\x1b#6\n').frame;
    expect([rows[22].size, rows[23].size]).toEqual(['wide', 'single']);
  });
});

describe('2.7.21 column mode', () => {
  test('set, a line holds 132 characters', () => {
    const t = ansi('\x1b[?3h', 'x'.repeat(133));
    expect([t.frame.columns, t.row(1).length, t.row(2)]).toEqual([132, 132, 'x']);
  });

  test('reset, it holds 80 again', () => {
    expect(ansi('\x1b[?3h\x1b[?3l\x1b[200C').cursor).toEqual(at(1, 80));
  });

  test.each(['h', 'l'])('CSI ?3 %s erases, moves home and ends the window', (final) => {
    const t = ansi('\x1b[2;3r\x1b[9;9Habc', `\x1b[?3${final}`);
    expect([writtenRows(t), t.cursor]).toEqual([{}, at(1, 1)]);
    expect(t.receive('\n'.repeat(5)).cursor).toEqual(at(6, 1));
  });
});

describe('2.7.70 pages', () => {
  test('each keeps its text and its cursor', () => {
    const t = ansi('one', '\x1b[U');
    expect([t.row(1), t.cursor]).toEqual(['', at(1, 1)]);
    expect([t.receive('second\x1b[V').row(1), t.cursor]).toEqual(['one', at(1, 4)]);
    expect([t.receive('\x1b[U').row(1), t.cursor]).toEqual(['second', at(1, 7)]);
  });

  test('each keeps its character sets and which is selected', () => {
    const t = ansi('\x1b)0\x0e\x1b[Uq');
    expect(t.row(1)).toBe('q');
    expect(t.receive('\x1b[Vq').row(1)).toBe('─');
  });

  test('selecting the page on show changes nothing', () => {
    expect(ansi('\x1b(0q\x1b[Vq').row(1)).toBe('──');
  });

  test('2.7.42 selection works only in two page operation', () => {
    expect(ansi('\x1b[?31lone\x1b[U').row(1)).toBe('one');
    expect(ansi('\x1b[?31l\x1b[?31hone\x1b[U').row(1)).toBe('');
  });

  test('selection is ignored in 132 columns', () => {
    expect(ansi('\x1b[?3hone\x1b[U').row(1)).toBe('one');
  });

  test.each(['\x1b[?3h\x1b[?3l', '\x1b[?31l\x1b[?31h'])('%j erases both and selects page 1', (change) => {
    const t = ansi('one\x1b[Utwo', change, 'new');
    expect([t.row(1), t.receive('\x1b[U').row(1), t.receive('\x1b[V').row(1)]).toEqual(['new', '', 'new']);
  });
});

describe('modes', () => {
  test('2.7.32 screen mode reverses the screen', () => {
    expect(ansi('\x1b[?5h').frame.lightBackground).toBe(true);
    expect(ansi('\x1b[?5h\x1b[?5l').frame.lightBackground).toBe(false);
  });

  test('2.7.31 smooth scroll takes one line at a time, and jump scroll all', () => {
    const scrolled = (mode) =>
      terminal('ergo301:ansi', {}, { paced: true }).receive(NUMBERED_ROWS, mode, '\n\n\n').scrollback;
    expect(scrolled('\x1b[?4h')).toEqual(['1']);
    expect(scrolled('\x1b[?4h\x1b[?4l')).toEqual(['1', '2', '3']);
  });

  test('2.7.38 one sequence sets several, and other parameters are ignored', () => {
    const { columns, lightBackground } = ansi('\x1b[?3;9;5h').frame;
    expect([columns, lightBackground]).toEqual([132, true]);
  });

  test('2.7.27 each lamp stays lit until all are cleared', () => {
    const t = ansi('\x1b[1q\x1b[2q\x1b[3q\x1b[4q');
    expect(t.lamps).toEqual(['ON LINE', 'L1', 'L2', 'L3', 'L4']);
    expect(t.receive('\x1b[0;2q').lamps).toEqual(['ON LINE', 'L2']);
  });

  test('2.7.16 the alignment display fills the screen with E', () => {
    expect(ansi('\x1b#6\x1b#8').rows).toEqual(Array(24).fill('E'.repeat(80)));
  });

  test.each(['\x1bc', '\x1b[2;9y'])('2.7.36 %j returns to the state at power-up', (reset) => {
    const t = ansi('\x1b[?3;5;6h\x1b[4h\x1b[3g\x1b[1q\x1b[7m\x1b(0\x1b[5;9rtext\x1b=', reset);
    expect([t.frame, t.lamps]).toEqual([ansi().frame, ['ON LINE']]);
    expect([t.receive('\tq').row(1), t.attributes(1, 9), t.press('Keypad1').sent]).toEqual([
      '        q',
      [],
      '1',
    ]);
  });

  test('CSI y does nothing unless it invokes the tests', () => {
    expect(ansi('text\x1b[4y').row(1)).toBe('text');
  });
});
