import { describe, expect, test } from 'vitest';
import { at, NUMBERED_ROWS, writtenRows } from '../../support/scenes';
import { DIALECTS } from './dialects';

const NUMBERS = NUMBERED_ROWS.split('\r\n');

describe.each(DIALECTS)('the 25th line in $name mode', ({ start, code, to, line25 }) => {
  const onLine25 = (...parts) => start(NUMBERED_ROWS, line25, to(25, 1), 'status', to(25, 3), ...parts);
  const disable = code('y1', '[>1l');

  test('is off at first, and cannot be addressed', () => {
    const t = start(to(24, 1), to(25, 1));
    expect([t.statusLine, t.cursor]).toEqual([null, at(24, 1)]);
  });

  test('enabling it does not move the cursor, and keeps a line that is on', () => {
    const t = onLine25(to(2, 2), line25);
    expect([t.statusLine, t.cursor]).toEqual(['status', at(2, 2)]);
  });

  test('disabling hides it, and it comes back blank', () => {
    expect([onLine25(disable).statusLine, onLine25(disable, line25).statusLine]).toEqual([null, '']);
  });

  test('a cursor on the hidden line still reports row 25', () => {
    expect(onLine25(disable, code('n', '[6n')).sent).toBe(code('Y8"', '[25;3R'));
  });

  test('LF, up, down and reverse index do nothing there', () => {
    const t = onLine25('\n', code('A', '[A'), code('B', '[B'), code('I', 'M'));
    expect([t.cursor, t.rows]).toEqual([at(25, 3), NUMBERS]);
  });

  test('home leaves it', () => {
    expect(onLine25(code('H', '[H')).cursor).toEqual(at(1, 1));
  });

  test('wrap returns to its column 1 without scrolling', () => {
    const t = onLine25(to(25, 80), 'xS');
    expect([t.statusLine.slice(0, 6), t.rows]).toEqual(['Status', NUMBERS]);
  });

  test.each([
    ['E', '[2J', '', 3],
    ['J', '[J', 'st', 3],
    ['b', '[1J', '   tus', 3],
    ['L', '[L', '', 1],
    ['M', '[M', '', 1],
  ])('ESC %s and ESC %s there change only that line', (heathCode, ansiCode, text, column) => {
    const t = onLine25(code(heathCode, ansiCode));
    expect([t.statusLine, t.cursor, t.rows]).toEqual([text, at(25, column), NUMBERS]);
  });

  test('nothing done on rows 1 to 24 alters it', () => {
    const edits = [code('L', '[L'), code('M', '[M'), code('J', '[J'), code('E', '[2J')];
    expect(onLine25(to(24, 1), '\n', ...edits).statusLine).toBe('status');
  });
});

describe.each(DIALECTS)('the scroll region in $name mode', ({ start, code, to, region, line25 }) => {
  const split = (...parts) => start(NUMBERED_ROWS, region(3, 5), ...parts);
  const top = (t) => t.rows.slice(0, 7).join();
  const relative = code('h6', '[?6h');

  test('setting it moves home', () => {
    expect(split().cursor).toEqual(at(1, 1));
  });

  test('only it scrolls, up and down', () => {
    expect(top(split(to(5, 1), '\n'))).toBe('1,2,4,5,,6,7');
    expect(top(split(to(3, 1), code('I', 'M')))).toBe('1,2,,3,4,6,7');
  });

  test('one of less than two lines is ignored', () => {
    expect(top(split(region(9, 9), region(9, 2), to(5, 1), '\n'))).toBe('1,2,4,5,,6,7');
  });

  test('the cursor can move into it, but not out', () => {
    const [up, down] = [code('A', '[A').repeat(9), code('B', '[B').repeat(9)];
    expect(split(down).cursor).toEqual(at(5, 1));
    expect(split(to(7, 1), up).cursor).toEqual(at(3, 1));
  });

  test.each([
    [1, ',1,3,4,5,6,7', '2,,3,4,5,6,7'],
    [4, '1,2,3,,4,6,7', '1,2,3,5,,6,7'],
    [6, '1,2,3,4,5,,6', '1,2,3,4,5,7,8'],
  ])('inserting and deleting on row %d affect only its region', (row, inserted, deleted) => {
    expect(top(split(to(row, 1), code('L', '[L')))).toBe(inserted);
    expect(top(split(to(row, 1), code('M', '[M')))).toBe(deleted);
  });

  test('clear screen still erases rows 1 to 24', () => {
    expect(writtenRows(split(to(4, 1), code('E', '[2J')))).toEqual({});
  });

  test('with a relative origin, home and addresses count from it', () => {
    expect(split(relative).cursor).toEqual(at(3, 1));
    expect(split(relative, to(2, 7)).cursor).toEqual(at(4, 7));
    expect(split(relative, to(2, 7), code('n', '[6n')).sent).toBe(code('Y!&', '[2;7R'));
  });

  test('with a relative origin, the cursor cannot be positioned outside it', () => {
    expect(split(relative, to(3, 1), to(9, 1)).cursor).toEqual(at(5, 1));
    expect(split(relative, code('!', '[@')).cursor).toEqual(at(3, 1));
  });

  test.each([
    ['E', '[2J', '1,2,,,,6,7'],
    ['J', '[J', '1,2,3,,,6,7'],
    ['b', '[1J', '1,2,,,5,6,7'],
  ])('with a relative origin, ESC %s and ESC %s erase only within it', (heathCode, ansiCode, rows) => {
    expect(top(split(relative, to(2, 1), code(heathCode, ansiCode)))).toBe(rows);
  });

  test('the absolute origin frees the cursor again', () => {
    expect(split(relative, code('i6', '[?6l'), to(9, 1)).cursor).toEqual(at(9, 1));
  });

  describe('of all 25 lines', () => {
    const tall = (...parts) => start(NUMBERED_ROWS, line25, region(1, 25), to(24, 1), '\n25', ...parts);

    test('scrolls the 25th too', () => {
      const t = tall('\r\n26');
      expect([t.row(1), t.row(24), t.statusLine]).toEqual(['2', '25', '26']);
    });

    test('is cleared whole', () => {
      const t = tall(code('E', '[2J'));
      expect([writtenRows(t), t.statusLine]).toEqual([{}, '']);
    });

    test('ends at row 24 once the 25th line is disabled', () => {
      const t = tall(code('y1', '[>1l'), to(24, 1), '\n');
      expect([t.row(1), t.cursor]).toEqual(['2', at(24, 1)]);
    });
  });
});
