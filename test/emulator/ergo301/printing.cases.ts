import { describe, expect, test } from 'vitest';
import { terminal } from '../../support/terminal';

const ansi = (...parts) => terminal('ergo301:ansi').receive(...parts);
const PAGE = `one\r\ntwo\r\n${'\r\n'.repeat(22)}`;

describe.each([
  ['ergo301:ansi', '\x1b[?1i', '\x1b[i', ['\x1b[?5i', '\x1b[?4i'], ['\x1b[5i', '\x1b[4i']],
  ['ergo301:vt52', '\x1bV', '\x1b]', ['\x1b^', '\x1b_'], ['\x1bW', '\x1bX']],
])('printing on %s', (id, printLine, printPage, [autoOn, autoOff], [controllerOn, controllerOff]) => {
  const start = (...parts) => terminal(id).receive(...parts);

  test("Print Line prints the cursor's line, without trailing spaces", () => {
    expect(start('one\r\n two  \r', printLine).printed).toBe(' two\r\n');
  });

  test('Print Page prints 24 lines', () => {
    expect(start('one\r\ntwo', printPage).printed).toBe(PAGE);
  });

  test('auto print prints each line at its line feed', () => {
    const t = start('one\r\n', autoOn, 'twx\bo\r\nthree', autoOff, '\r\n');
    expect([t.printed, t.row(3)]).toEqual(['two\r\n', 'three']);
  });

  test('controller mode prints everything but its exit, and shows nothing', () => {
    const t = start(controllerOn, 'a\r\n\x1bE\x1b[4m\x07', controllerOff, 'shown');
    expect([t.printed, t.row(1), t.signals]).toEqual(['a\r\n\x1bE\x1b[4m\x07', 'shown', []]);
  });

  test('controller mode finds an exit that arrives byte by byte', () => {
    const t = start(controllerOn, '\x1b', ...controllerOff, 'shown');
    expect([t.printed, t.row(1)]).toEqual(['\x1b', 'shown']);
  });

  test('2.8.17 XON and XOFF do not reach the printer', () => {
    expect(start(controllerOn, 'a\x13\x11b').printed).toBe('ab');
  });

  test('2.7.60 a print mode must end before another or a print command', () => {
    const t = start(autoOn, 'a', printLine, printPage, controllerOn, 'b');
    expect([t.printed, t.row(1)]).toEqual(['', 'ab']);
  });

  test.each(['Shift+Enter', 'Print'])('1.2.9 %s prints the page', (key) => {
    const t = start('one\r\ntwo').press(key);
    expect([t.printed, t.sent]).toEqual([PAGE, '']);
  });

  test.each(['Ctrl+Enter', 'Ctrl+Print'])('1.2.9 %s enters and exits auto print', (key) => {
    expect(start().press(key).receive('one\r\n').press(key).receive('two\r\n').printed).toBe('one\r\n');
  });
});

describe('2.7.60 what is printed', () => {
  test('special graphics become spaces', () => {
    expect(ansi('\x1b(0xAqBx\x1b[?1i').printed).toBe(' A B\r\n');
  });

  test('a double-height line is two ordinary ones', () => {
    expect(ansi('\x1b#3Big\r\n\x1b#4Big\x1b[i').printed).toMatch(/^Big\r\nBig\r\n\r\n/);
  });

  test('all 132 columns', () => {
    expect(ansi('\x1b[?3h', 'x'.repeat(132), '\x1b[?1i').printed).toBe(`${'x'.repeat(132)}\r\n`);
  });

  test('2.7.61 auto print includes a line that wraps', () => {
    expect(ansi('\x1b[?5i', 'x'.repeat(81)).printed).toBe(`${'x'.repeat(80)}\r\n`);
  });
});

describe.each(['', '?'])('print modes with the prefix %j', (prefix) => {
  const printed = (modes) => ansi('one\r\ntwo\x1b[2;3r', modes, '\x1b[0i').printed;

  test('2.7.65 the extent is the window or the whole page', () => {
    expect(printed(`\x1b[${prefix}19l`)).toBe('two\r\n\r\n');
    expect(printed(`\x1b[${prefix}19l\x1b[${prefix}19h`)).toBe(PAGE);
  });

  test('2.7.66 a form feed may end the page', () => {
    expect(printed(`\x1b[${prefix}18h`)).toBe(`${PAGE}\f`);
    expect(printed(`\x1b[${prefix}18h\x1b[${prefix}18l`)).toBe(PAGE);
  });
});
