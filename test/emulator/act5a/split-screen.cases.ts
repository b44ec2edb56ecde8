import { describe, expect, test } from 'vitest';
import { terminal } from '../../support/terminal';
import { ESC, numbers, place } from '../shared/fixtures';

describe('split screen', () => {
  const local = () => terminal('act5a', { lineMode: 'local' });
  const split = () => local().type(`${ESC}P`);
  const filled = () => split().receive(numbers(1, 48).join('\r\n'));
  /** The right half starts in column 41, counted from 0. */
  const halves = (left, right) => left.padEnd(41) + right;

  test('shows lines 1 to 24 on the left, and 25 to 48 on the right', () => {
    const t = filled();
    expect([t.row(1), t.row(24), t.cursor]).toEqual([halves('1', '25'), halves('24', '48'), place(24, 44)]);
  });

  test('a line holds 39 characters', () => {
    expect(split().receive('x'.repeat(40)).rows.slice(0, 2)).toEqual(['x'.repeat(39), 'x']);
  });

  test('scrolls from the right half into the left', () => {
    const t = filled().receive('\r\n49');
    expect([t.row(1), t.row(24), t.scrollback]).toEqual([halves('2', '26'), halves('25', '49'), ['1']]);
  });

  test('is addressed and reported as 48 by 39', () => {
    const t = split().receive('\x14\x2f\x26\x05');
    expect([t.cursor, t.sent]).toEqual([place(24, 80), '\x2f\x26\r']);
    expect(t.receive('\x14\x31\x28').cursor).toEqual(place(2, 2));
  });

  test('the cursor moves between the halves only up and down', () => {
    const t = split().receive('\x14\x17\x26\x18');
    expect(t.cursor).toEqual(place(24, 39));
    expect(t.receive('\x0b\r\b').press('Rubout').cursor).toEqual(place(1, 42));
  });

  test('erasing a line stays in its half', () => {
    expect(filled().receive('\x1d\x1e').row(1)).toBe(halves('', '25'));
  });

  test('inserting a line pushes line 24 into the right half', () => {
    expect(filled().receive(`\x1d${ESC}7`).row(1)).toBe(halves('', '24'));
  });

  test('prints lines of 39 characters', () => {
    expect(split().receive('a\r\nb\b\x10').printed).toBe(`${'a'.padEnd(39)}\r\nb\r\n`);
  });

  test('ESC Q returns to 80 columns', () => {
    expect(filled().type(`${ESC}Q`).receive('x'.repeat(40)).row(1)).toBe('x'.repeat(40));
  });

  test('neither the host nor an operator on line can start it', () => {
    for (const t of [local().receive(`${ESC}P`), terminal('act5a', { localEcho: true }).type(`${ESC}P`)]) {
      expect(t.receive('x'.repeat(40)).row(2)).toBe('');
    }
  });

  test('it lasts on line, and the host cannot end it', () => {
    expect(split().turn('lineMode', 'line').receive(`${ESC}Q`, 'x'.repeat(40)).row(2)).toBe('x');
  });

  test('in format mode it only rings the bell', () => {
    const t = local().type(`${ESC}D${ESC}P`).receive('x'.repeat(40));
    expect([t.signals, t.row(2)]).toEqual([['bell'], '']);
  });

  test('format mode only rings the bell in it', () => {
    const t = split().receive(`${ESC}Ca${ESC}D\x1d`);
    expect([t.signals, t.cursor]).toEqual([['bell'], place(1, 1)]);
  });
});
