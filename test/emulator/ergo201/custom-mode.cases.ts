import { describe, expect, test } from 'vitest';
import { terminal } from '../../support/terminal';
import { protectedActForm } from '../shared/act-cases';
import { ESC, looks, numberRows, numbers, place } from '../shared/fixtures';
import { ACT, ADM, protectedTviForm, TVI, withFunctions } from './bench';

/** Sections 3.2 and 4.6. */

describe('custom codes', () => {
  test('one replaces the standard meaning of its code, and the standard code of its function stays', () => {
    const t = terminal(ACT, {}, { codes: { '^L': 4 } }).receive('a\f\x07');
    expect([t.row(1), t.signals]).toEqual(['a', ['bell', 'bell']]);
  });

  test('No Operation takes a meaning away', () => {
    expect(terminal(ACT, {}, { codes: { '^G': 1 } }).receive('\x07').signals).toEqual([]);
  });

  test('the reserved function 148 does nothing', () => {
    expect(withFunctions(ACT, [148]).receive('a\x01b').row(1)).toBe('ab');
  });

  test('an escape sequence can be added to a base that lacks it', () => {
    expect(
      terminal(ADM, {}, { codes: { 'ESC T': 37 } })
        .receive(`ab\b${ESC}T`)
        .row(1),
    ).toBe('a');
  });

  test.each([60, 61, 62, 63, 65])('function %i does nothing on the 925 base', (number) => {
    expect(looks(withFunctions(TVI, [number]).receive('\x01GG'), 1, 2)).toEqual(['plain', 'plain']);
  });

  test('Set 925 Video Attribute does nothing on another base', () => {
    const t = withFunctions(ADM, [136]).receive('\x014a');
    expect([t.row(1), t.attributes(1, 1)]).toEqual(['a', []]);
  });

  test('plain Home stays in a protected home position on the 925 base', () => {
    expect(protectedTviForm(withFunctions(TVI, [43])).receive('\x01').cursor).toEqual(place(1, 1));
  });
});

describe('custom functions', () => {
  test.each([
    ['ADDS', 150, ')$', place(10, 5)],
    ['Horizontal, in BCD,', 151, '\x79', place(3, 80)],
    ['Horizontal, with a digit over 9,', 151, '\x1a', place(3, 3)],
    ['Vertical', 152, '\x09', place(10, 3)],
    ['Vertical, plus 64,', 152, 'W', place(24, 3)],
    ['Vertical, out of range,', 152, '\x18', place(3, 3)],
    ['H1500, column first,', 153, '\x04\x09', place(10, 5)],
    ['H1500, plus 96,', 153, 'di', place(10, 5)],
    ['H1500, out of range,', 153, 'P\x18', place(24, 80)],
  ])('%s addressing (%i) with %j from row 3, column 3', (_, number, bytes, expected) => {
    expect(withFunctions(ADM, [number]).at(3, 3).receive(`\x01${bytes}`).cursor).toEqual(expected);
  });

  test('Erase to End of Field erases to the end of the line outside protect mode', () => {
    expect(withFunctions(ACT, [138]).receive('abc\r\nd').at(1, 2).receive('\x01').rows.slice(0, 2)).toEqual([
      'a',
      'd',
    ]);
  });

  test('in protect mode it follows the field over the end of a line', () => {
    const t = protectedActForm(ACT, {}, { codes: { '^A': 138 } })
      .at(3, 1)
      .receive('more')
      .at(2, 7);
    expect(t.receive('\x01').rows.slice(0, 3)).toEqual(['NAME:Joe AGE:42', 'CITY:R', '']);
  });

  test('the alternate character set is not installed, so it shows blanks', () => {
    expect(withFunctions(ACT, [140, 141]).receive('a\x01b\x02c').row(1)).toBe('a c');
  });

  test.each([
    ['erasing', '\x1e', 1],
    ['clearing', '\f', 24],
    ['inserting a line', `${ESC}7`, 1],
    ['deleting a line', `${ESC}8`, 24],
    ['deleting a character', `${ESC}6`, 1],
    ['scrolling', '\n'.repeat(24), 24],
  ])('%s leaves the clear character', (_, code, row) => {
    expect(withFunctions(ACT, [149]).receive('\x01.', code).row(row)[79]).toBe('.');
  });
});

describe('a scrolling window of rows 3 to 5', () => {
  const windowed = () => numberRows(withFunctions(ACT, [147])).receive('\x01"$');
  const around = (...inside) => ['1', '2', ...inside, ...numbers(6, 24)];

  test('does not move the cursor', () => {
    expect(withFunctions(ACT, [147]).at(9, 9).receive('\x01"$').cursor).toEqual(place(9, 9));
  });

  test.each([
    ['LF', 5, '\n', around('4', '5', '')],
    ['Reverse Line Feed', 3, `${ESC}H`, around('', '3', '4')],
    ['Insert Line', 4, `${ESC}7`, around('3', '', '4')],
    ['Delete Line', 4, `${ESC}8`, around('3', '5', '')],
    ['Insert Line', 2, `${ESC}7`, numbers(1, 24)],
    ['Delete Line', 6, `${ESC}8`, numbers(1, 24)],
    ['LF', 24, '\n', numbers(1, 24)],
    ['Reverse Line Feed', 1, `${ESC}H`, numbers(1, 24)],
  ])('confines %s in row %i', (_, row, code, expected) => {
    const t = windowed().at(row, 1).receive(code);
    expect([t.rows, t.cursor]).toEqual([expected, place(row, 1)]);
  });

  test.each([
    ['Down', 5, '\x0b', 5],
    ['Down', 6, '\x0b', 7],
    ['Up', 3, '\x1a', 3],
    ['Up', 2, '\x1a', 1],
    ['LF with scroll disabled', 5, `${ESC}U\n`, 3],
    ['Reverse Line Feed with scroll disabled', 3, `${ESC}U${ESC}H`, 5],
    ['Reverse Tab with no field above', 4, `${ESC}D\x12`, 1],
  ])('%s from row %i', (_, from, code, to) => {
    expect(windowed().at(from, 1).receive(code).cursor).toEqual(place(to, 1));
  });

  test('below it, the last cell wraps to the start of its own row', () => {
    expect(windowed().at(24, 80).receive('x').cursor).toEqual(place(24, 1));
  });

  test.each(['$$', '$"', ' 8', '\x1f$'])('stays in force after the bad window %j', (rows) => {
    expect(windowed().receive(`\x01${rows}`).at(5, 1).receive('\n').rows).toEqual(around('4', '5', ''));
  });

  test('is the screenful that Hold Screen lets through', () => {
    const t = terminal(ACT, {}, { paced: true, codes: { '^A': 147, '^B': 69 } }).at(3, 1);
    t.receive('\x01"$\x02', numbers(1, 20).join('\r\n')).press('Shift+NoScroll');
    expect(t.rows.slice(2, 5)).toEqual(numbers(4, 6));
  });
});
