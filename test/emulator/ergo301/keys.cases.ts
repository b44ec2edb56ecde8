import { describe, expect, test } from 'vitest';
import { at } from '../../support/scenes';
import { terminal } from '../../support/terminal';

const ansi = (...parts) => terminal('ergo301:ansi').receive(...parts);
const vt52 = (...parts) => terminal('ergo301:vt52').receive(...parts);
const codes = (leadIn, finals) => [...finals].map((final) => leadIn + final).join('');

describe('2.1.5 cursor keys', () => {
  const arrows = (t) => t.press('Up', 'Down', 'Right', 'Left').sent;

  test('in ANSI mode', () => {
    expect(arrows(ansi())).toBe(codes('\x1b[', 'ABCD'));
  });

  test('with cursor key mode set, and reset again', () => {
    expect(arrows(ansi('\x1b=\x1b[?1h'))).toBe(codes('\x1bO', 'ABCD'));
    expect(arrows(ansi('\x1b=\x1b[?1h\x1b[?1l'))).toBe(codes('\x1b[', 'ABCD'));
  });

  test('2.7.20 cursor key mode needs keypad application mode', () => {
    expect(arrows(ansi('\x1b[?1h'))).toBe(codes('\x1b[', 'ABCD'));
  });

  test('in VT52 mode, whatever the cursor key mode', () => {
    expect(arrows(ansi('\x1b=\x1b[?1h\x1b[?2l'))).toBe(codes('\x1b', 'ABCD'));
  });
});

describe.each([
  ['ANSI', ansi, '\x1bO', '\x1bO'],
  ['VT52', vt52, '\x1b?', '\x1b'],
])('2.1.6 the keypad in %s mode', (_, start, leadIn, functionLeadIn) => {
  const KEYPAD = [...'0123456789', 'Minus', 'Comma', 'Period'].map((name) => `Keypad${name}`);

  test('gives its characters in numeric mode', () => {
    expect(start('\x1b=\x1b>').press(...KEYPAD, 'Enter').sent).toBe('0123456789-,.\r');
  });

  test('gives sequences in application mode', () => {
    expect(start('\x1b=').press(...KEYPAD, 'Enter').sent).toBe(codes(leadIn, 'pqrstuvwxymlnM'));
  });

  test.each(['\x1b>', '\x1b='])('has the same f1 to f4 after %j', (mode) => {
    expect(start(mode).press('F1', 'F2', 'F3', 'F4').sent).toBe(codes(functionLeadIn, 'PQRS'));
  });

  test('is not affected by SHIFT or CONTROL', () => {
    expect(start('\x1b=').press('Shift+Keypad1', 'Ctrl+Keypad1').sent).toBe(codes(leadIn, 'qq'));
  });

  test('1.2.4 SHIFT and f1 to f4 send the stored messages', () => {
    const t = start();
    t.core.programmedKeys = { 'Shift+F1': { text: 'STOP\x07' }, 'Shift+F4': { text: 'DIR\r' } };
    expect(t.press('Shift+F1', 'Shift+F2', 'Shift+F4').sent).toBe('STOP\x07DIR\r');
  });
});

describe('other keys', () => {
  test('the keys with control codes', () => {
    expect(ansi().press('Escape', 'Backspace', 'Tab', 'LineFeed', 'Rubout').sent).toBe('\x1b\b\t\n\x7f');
  });

  test('2.1.3 RETURN and ENTER add LF in new line mode', () => {
    expect(ansi().press('Return', 'Enter').sent).toBe('\r\r');
    expect(ansi('\x1b[20h').press('Return', 'Enter').sent).toBe('\r\n\r\n');
  });

  test('2.1.1 BREAK is short, long with SHIFT, and the answerback with CONTROL', () => {
    const t = terminal('ergo301', { answerback: 'ME' }).press('Break', 'Shift+Break', 'Ctrl+Break');
    expect([t.signals, t.sent]).toEqual([['break', 'long-break'], 'ME']);
  });

  test('2.7.18 the host can stop keys repeating', () => {
    expect(ansi('\x1b[?8l').core.keyboard.allowsRepeat('a')).toBe(false);
    expect(ansi('\x1b[?8l\x1b[?8h').core.keyboard.allowsRepeat('a')).toBe(true);
  });

  test.each(['Break', 'NoScroll', 'Tab', 'Return', 'Enter', '\x01'])('1.4.2 %j never repeats', (key) => {
    expect(ansi().core.keyboard.allowsRepeat(key)).toBe(false);
  });
});

describe('1.2.6 NO SCROLL', () => {
  const watched = () => terminal('ergo301', {}, { paced: true });
  const lineLamps = (t) =>
    t.core.model
      .lamps(t.core)
      .slice(0, 2)
      .map(({ state }) => state);

  test('keeps the host waiting until it is pressed again', () => {
    const t = watched().press('NoScroll').receive('news');
    expect(t.row(1)).toBe('');
    expect(t.press('NoScroll').row(1)).toBe('news');
  });

  test('1.1 it and CONTROL S make ON LINE and LOCAL flash', () => {
    expect(lineLamps(watched().press('NoScroll'))).toEqual(['flashing', 'flashing']);
    expect(lineLamps(watched().type('\x13'))).toEqual(['flashing', 'flashing']);
    expect(lineLamps(watched().type('\x13\x11'))).toEqual(['on', 'off']);
  });

  test('1.5.4 CONTROL Q undoes it', () => {
    expect(watched().press('NoScroll').receive('news').type('\x11').row(1)).toBe('news');
  });

  test('1.5.4 it undoes CONTROL S', () => {
    const t = watched().type('\x13').press('NoScroll');
    expect([t.sent, lineLamps(t)]).toEqual(['\x13\x11', ['on', 'off']]);
  });
});

describe('1.1 LOCAL', () => {
  const local = () => terminal('ergo301', { lineMode: 'local' }, { paced: true });

  test('keys act on the screen and are not sent', () => {
    const t = local().type('abc').press('Backspace', 'Down', 'Left');
    expect([t.row(1), t.cursor, t.sent, t.lamps]).toEqual(['abc', at(2, 2), '', ['LOCAL']]);
  });

  test('typed sequences work', () => {
    expect(local().press('Escape').type('[5;6H').cursor).toEqual(at(5, 6));
  });

  test("the host's bytes wait until the terminal is on line", () => {
    const t = local().receive('news');
    expect(t.row(1)).toBe('');
    t.core.set('lineMode', 'line');
    expect(t.receive('').row(1)).toBe('news');
  });
});
