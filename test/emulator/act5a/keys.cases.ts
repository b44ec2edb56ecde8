import { describe, expect, test } from 'vitest';
import { terminal } from '../../support/terminal';
import { actForm, protectedActForm } from '../shared/act-cases';
import { expectEdit } from '../shared/common-cases';
import { ESC, looks, place } from '../shared/fixtures';

/** Section 3. */

const ID = 'act5a';
const LOCAL = { lineMode: 'local' };

describe('on line', () => {
  test('the arrows, TAB and the keypad send their codes', () => {
    const t = terminal(ID).press(
      'Up',
      'Down',
      'Left',
      'Right',
      'Tab',
      'BackTab',
      'LineFeed',
      'Keypad7',
      'Enter',
    );
    expect([t.sent, t.cursor]).toEqual(['\x1a\x0b\b\x18\t\x12\n7\r', place(1, 1)]);
  });

  test('BREAK breaks', () => {
    expect(terminal(ID).press('Break').signals).toEqual(['break']);
  });

  test('half duplex shows what it sends, and RETURN stays on its line', () => {
    const t = terminal(ID, { localEcho: true }).type('a').press('Return');
    expect([t.sent, t.row(1), t.cursor]).toEqual(['a\r', 'a', place(1, 1)]);
  });

  test.each([
    ['Clear', 'clear'],
    ['EraseLine', 'eraseLine'],
    ['ErasePage', 'eraseScreen'],
    ['InsertLine', 'insertLine'],
    ['DeleteLine', 'deleteLine'],
    ['DeleteCharacter', 'deleteCharacter'],
  ])('the function key %s acts on the screen, and sends nothing', (key, edit) => {
    const t = terminal(ID);
    expectEdit(t, edit, () => t.press(key));
    expect(t.sent).toBe('');
  });

  test('the insert key inserts until another function key, which rings', () => {
    const t = terminal(ID).receive('ac\b').press('InsertCharacter').receive('b').press('Home').receive('A');
    expect([t.row(1), t.signals]).toEqual(['Abc', ['bell']]);
  });

  test('the function keys work while control codes are displayed', () => {
    expect(terminal(ID, { transparency: true }).receive('\r').press('Clear').row(1)).toBe('');
  });

  test.each([
    ['F1', 'dim'],
    ['F2', 'underline'],
    ['F3', 'reverse'],
    ['F4', 'blink'],
  ])('%s toggles %s', (key, name) => {
    const t = terminal(ID).press(key).receive('a').press(key).receive('b');
    expect([looks(t, 1, 2), t.sent]).toEqual([[name, 'plain'], '']);
  });
});

describe('in LOCAL', () => {
  test("keys act on the screen, and the host's text is still shown", () => {
    const t = terminal(ID, LOCAL, { paced: true }).type('a').press('Down').receive('b');
    expect([t.row(1), t.row(2), t.sent]).toEqual(['a', ' b', '']);
  });

  test("RETURN starts the next line, and the host's CR does not", () => {
    const t = terminal(ID, LOCAL).type('a').press('Return').receive('b\r');
    expect(t.cursor).toEqual(place(2, 1));
  });

  test('RETURN goes to the first unprotected position of the next line', () => {
    expect(protectedActForm(ID, LOCAL).at(1, 7).press('Return').cursor).toEqual(place(2, 6));
  });

  test('RUBOUT erases to the left, but not at the margin', () => {
    const t = terminal(ID, LOCAL).type('ab').press('Rubout');
    expect([t.row(1), t.cursor]).toEqual(['a', place(1, 2)]);
    expect(t.at(2, 1).press('Rubout').cursor).toEqual(place(2, 1));
  });

  test('RUBOUT spares a label only in format mode', () => {
    expect(protectedActForm(ID, LOCAL).at(2, 6).press('Rubout').row(2)).toBe('CITY:Rome');
    expect(actForm(ID, LOCAL).at(2, 6).press('Rubout').row(2)).toBe('CITY Rome');
  });
});

describe('SEND and PRINT', () => {
  test('SEND sends the unprotected text of the line through the cursor, in any mode', () => {
    expect(actForm(ID, LOCAL).at(1, 14).press('Send').sent).toBe('Joe 4\r');
  });

  test('a screen cleared to protected spaces sends no trailing blanks', () => {
    const t = terminal(ID, LOCAL).type(`${ESC}\`ab\rcd`).press('Shift+Send');
    expect(t.sent).toBe('ab\rcd\r');
  });

  test('a block runs from home or the last marker to a new one, and ends with the EOB character', () => {
    const t = terminal(ID, LOCAL)
      .type(`${ESC}9\x03${ESC}\`ab`)
      .press('Ctrl+Send')
      .type('c\rd')
      .press('Ctrl+Send');
    expect([t.sent, t.row(1), t.row(2)]).toEqual(['ab\r\x03c\rd\r\x03', 'ab■c', 'd■']);
  });

  test('control codes on display are sent as themselves', () => {
    expect(terminal(ID, LOCAL).type('\x11a\x07\x11\b').press('Send').sent).toBe('a\x07\r');
  });

  test.each([
    ['Print', 'CITY:R\r\n'],
    ['Shift+Print', `${'NAME:Joe AGE:42'.padEnd(80)}\r\nCITY:R\r\n`],
    ['Ctrl+Print', `${'NAME:Joe AGE:42'.padEnd(80)}\r\nCITY:\r\n`],
  ])('%s prints protected text too', (key, expected) => {
    const t = protectedActForm(ID).at(2, 6).press(key);
    expect([t.printed, t.sent]).toEqual([expected, '']);
  });
});
