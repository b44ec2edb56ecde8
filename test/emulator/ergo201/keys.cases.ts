import { describe, expect, test } from 'vitest';
import { terminal } from '../../support/terminal';
import { protectedActForm } from '../shared/act-cases';
import { expectEdit } from '../shared/common-cases';
import { ESC, place } from '../shared/fixtures';
import { ACT, ADM, ALL, TVI, VT52 } from './bench';

/** Sections 2.4 and 3.1. */

describe('edit keys', () => {
  // Table 2.4.1. Where it is garbled, the code is the one that the addendum gives the function.
  test.each([
    ['Up', '\x1a', '\x0b', `${ESC}A`, '\x0b'],
    ['Down', '\x0b', '\n', `${ESC}B`, '\x16'],
    ['Right', '\x18', '\f', `${ESC}C`, '\f'],
    ['Left', '\b', '\b', `${ESC}D`, '\b'],
    ['Backspace', '\b', '\b', '\b', '\b'],
    ['InsertCharacter', `${ESC}G`, '', '', `${ESC}Q`],
    ['DeleteCharacter', `${ESC}6`, '', '', `${ESC}W`],
    ['InsertLine', `${ESC}7`, '', '', `${ESC}E`],
    ['DeleteLine', `${ESC}8`, '', '', `${ESC}R`],
    ['EraseField', `${ESC}K`, '', '', ''],
    ['EraseLine', '\x1e', '', '', `${ESC}T`],
    ['ErasePage', '\x1f', '', '', `${ESC}Y`],
    ['Tab', '\t', '\t', '\t', '\t'],
    ['BackTab', '\x12', '', '', `${ESC}I`],
    ['Home', '\x1d', '\x1e', '', '\x1e'],
    ['Clear', '\f', '\x1a', '', `${ESC}*`],
  ])('%s sends its code in each emulation', (key, ...codes) => {
    expect(ALL.map((id) => terminal(id).press(key).sent)).toEqual(codes);
  });

  test('modifiers do not change them', () => {
    expect(terminal(VT52).press('Shift+Up', 'Ctrl+Up').sent).toBe(`${ESC}A${ESC}A`);
  });

  test('in duplex they go to the host in block mode too', () => {
    const t = terminal(ACT, { lineMode: 'block' }).press('Down');
    expect([t.sent, t.cursor]).toEqual(['\x0b', place(1, 1)]);
  });

  test('a programmed code replaces the standard one', () => {
    const t = terminal(VT52);
    t.core.programmedKeys.Home = { text: `${ESC}H` };
    expect(t.press('Home').sent).toBe(`${ESC}H`);
  });

  describe.each(ALL)('set to local on %s', (id) => {
    const local = () => terminal(id, { editKeys: 'local' });

    test.each([
      ['Up', place(4, 12)],
      ['Down', place(6, 12)],
      ['Left', place(5, 11)],
      ['Backspace', place(5, 11)],
      ['Right', place(5, 13)],
      ['Tab', place(5, 17)],
      ['BackTab', place(5, 9)],
      ['Home', place(1, 1)],
    ])('%s moves the cursor, and sends nothing', (key, expected) => {
      const t = local().at(5, 12).press(key);
      expect([t.cursor, t.sent]).toEqual([expected, '']);
    });

    test.each([
      ['DeleteCharacter', 'deleteCharacter'],
      ['InsertLine', 'insertLine'],
      ['DeleteLine', 'deleteLine'],
      ['EraseField', 'eraseLine'],
      ['EraseLine', 'eraseLine'],
      ['ErasePage', 'eraseScreen'],
      ['Clear', 'clear'],
    ])('%s edits the screen', (key, edit) => {
      expectEdit(local(), edit, (t) => t.press(key));
    });
  });

  test('a local Insert Character inserts one blank on a 925', () => {
    expectEdit(terminal(TVI, { editKeys: 'local' }), 'insertCharacter', (t) => t.press('InsertCharacter'));
  });

  test.each(['Right', 'Rubout', 'Enter', 'Shift+Enter'])('elsewhere it lights INSERT until %s', (key) => {
    const t = terminal(ADM, { editKeys: 'local', lineMode: 'block' }).press('InsertCharacter');
    expect(t.lamps).toContain('INSERT');
    expect(t.press(key).lamps).not.toContain('INSERT');
  });
});

describe('function keys', () => {
  test.each([ACT, ADM, VT52])('%s sends ESC and a letter', (id) => {
    const t = terminal(id).press('F1', 'F16', 'Shift+F1', 'Shift+F16');
    expect(t.sent).toBe(`${ESC}D${ESC}S${ESC}d${ESC}s`);
  });

  test('a 925 sends SOH, a letter and CR', () => {
    const t = terminal(TVI).press('F1', 'F16', 'Shift+F1', 'Shift+F16');
    expect(t.sent).toBe('\x01@\r\x01O\r\x01`\r\x01o\r');
  });

  test('with Ctrl they send their message, which is empty at first', () => {
    const t = terminal(ACT, { lineMode: 'block' });
    t.core.programmedKeys['Ctrl+F2'] = { text: 'STOP\x07' };
    expect(t.press('Ctrl+F1', 'Ctrl+F2').sent).toBe('STOP\x07');
  });

  test('a local one acts on the screen instead', () => {
    const t = terminal(ACT).receive('a\b');
    t.core.programmedKeys['Ctrl+F16'] = { text: `${ESC}A`, local: true };
    t.press('Ctrl+F16');
    expect([t.attributes(1, 1), t.sent]).toEqual([['underline'], '']);
  });

  test("a local one cannot land inside one of the host's sequences", () => {
    const t = terminal(ADM).receive(`${ESC}=)`);
    t.core.programmedKeys.F1 = { text: 'a', local: true };
    expect(t.press('F1').receive('$').cursor).toEqual(place(10, 5));
  });
});

describe('other keys', () => {
  const KEYPAD = [0, 1, 9, 'Minus', 'Comma', 'Period'].map((name) => `Keypad${name}`).concat('Enter');

  test('the keypad follows table 3.1.2', () => {
    const alternate = [...'pqymlnM'].map((final) => `${ESC}?${final}`).join('');
    const t = terminal(VT52)
      .receive(`${ESC}=`)
      .press(...KEYPAD)
      .receive(`${ESC}>`)
      .press(...KEYPAD);
    expect(t.sent).toBe(`${alternate}019-,.\r`);
  });

  test('ENTER still sends the line in block mode with the alternate keypad', () => {
    expect(terminal(VT52, { lineMode: 'block' }).receive(`${ESC}=a\b`).press('Enter').sent).toBe('a\r');
  });

  test('with New Line, RETURN and ENTER send CR LF, and a received LF returns the cursor', () => {
    const t = terminal(ACT, { newLine: true }).press('Return', 'Enter').receive('a\n');
    expect([t.sent, t.cursor]).toEqual(['\r\n\r\n', place(2, 1)]);
  });

  test('in LOCAL, ENTER returns the cursor', () => {
    expect(terminal(ACT, { lineMode: 'local' }).type('a').press('Enter').cursor).toEqual(place(1, 1));
  });

  test('BREAK is short, long with Shift, and the answerback with Ctrl', () => {
    const t = terminal(ACT, { answerback: 'HERE\r' }).press('Break', 'Shift+Break', 'Ctrl+Break');
    expect([t.signals, t.sent]).toEqual([['break', 'long-break'], 'HERE\r']);
  });

  test.each(['local', 'block'])(
    'in %s mode RUBOUT erases to the left, but not past the margin',
    (lineMode) => {
      const t = terminal(TVI, { lineMode }).type('ab\r\ncd').press('Rubout', 'Rubout', 'Rubout');
      expect([t.row(1), t.row(2), t.cursor, t.sent]).toEqual(['ab', '', place(2, 1), '']);
    },
  );

  test('RUBOUT does nothing at the start of a field', () => {
    expect(protectedActForm(ACT, { lineMode: 'block' }).at(1, 6).press('Rubout').row(1)).toBe(
      'NAME:Joe AGE:42',
    );
  });

  test('outside Hold Screen, NO SCROLL stops and restarts the screen, losing nothing', () => {
    const t = terminal(ACT, {}, { paced: true }).press('NoScroll').receive('a');
    expect(t.row(1)).toBe('');
    expect(t.press('NoScroll').row(1)).toBe('a');
  });

  test.each([
    ['a', true],
    ['Up', true],
    ...['Break', 'NoScroll', 'Tab', 'Return', 'Enter', 'Ctrl+F1', '\x01'].map((key) => [key, false]),
  ])('whether %j repeats: %s', (key, repeats) => {
    expect(terminal(ACT).core.keyboard.allowsRepeat(key)).toBe(repeats);
    expect(terminal(ACT, { autoRepeat: false }).core.keyboard.allowsRepeat(key)).toBe(false);
  });
});
