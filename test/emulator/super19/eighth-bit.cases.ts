import { describe, expect, test } from 'vitest';
import { parseCode } from '../../../src/basics';
import { heathCodes } from '../../../src/emulator/models/super19/codes';
import { at, NUMBERED_ROWS } from '../../support/scenes';
import { terminal } from '../../support/terminal';
import { DIALECTS } from './dialects';

const ALL_CODES = String.fromCharCode(...Array(256).keys());
const inverted = (text) => text.replace(/[^]/g, (character) => ALL_CODES[character.charCodeAt(0) ^ 0x80]);

/** How each of the first `count` cells looks. */
const looks = (t, count) =>
  t.frame.rows
    .flatMap(({ text, attributes }) => [...text].map((glyph, i) => glyph + attributes[i]))
    .slice(0, count);

describe.each(DIALECTS)('8th-bit modes in $name mode', ({ id, start, code }) => {
  const mode = (letter) => code(`e${letter}`, `[${letter.charCodeAt(0) - 65}e`);

  test('A ignores the bit and sends it as 0', () => {
    const t = start(mode('B'), mode('A'), '\xc1').type('a');
    expect([t.row(1), t.attributes(1, 1), t.sent]).toEqual(['A', [], 'a']);
  });

  test('B ignores the bit and sends it as 1', () => {
    const t = start(mode('B'), 'A\xc1').type('a');
    expect([t.row(1), t.sent]).toEqual(['AA', '\xe1']);
  });

  test('C takes one byte for an escape function, and still takes two', () => {
    const t = start(mode('C'), '\xd9%%\xc1', code('C', '[C'));
    expect(t.cursor).toEqual(at(5, 7));
  });

  test('C ignores the bytes 80 to 9F', () => {
    const t = start(mode('C'), ALL_CODES.slice(0x80, 0xa0), 'A');
    expect([t.row(1), t.cursor]).toEqual(['A', at(1, 2)]);
  });

  test('C sends one byte for each function key, and another with SHIFT', () => {
    const keys = ['F6', 'F7', 'F8', 'F1', 'F2', 'F3', 'F4', 'F5', 'ErasePage'];
    expect(start(mode('C')).press(...keys).sent).toBe('\xd0\xd1\xd2\xd3\xd4\xd5\xd6\xd7\xca');
    expect(start(mode('C')).press(...keys.map((key) => `Shift+${key}`)).sent).toBe(
      '\xa4\xa5\xa6\xa7\xa8\xa9\xaa\xab\xc5',
    );
  });

  test('C sends one byte for each key of the alternate keypad', () => {
    const pressed = (...keys) => start(mode('C'), '\x1b=').press(...keys).sent;
    expect(pressed('Keypad0', 'Keypad9', 'KeypadPeriod', 'Enter')).toBe('\xb0\xb9\xae\xaf');
    expect(pressed('Shift+Keypad0', 'Shift+Keypad9', 'Shift+KeypadPeriod', 'Shift+Enter')).toBe(
      '\xad\xce\xac\xbf',
    );
  });

  test('D is C with the bit inverted both ways', () => {
    const t = start(mode('D'), inverted('\xc2text')).type('a').press('Up');
    expect([t.row(2), t.sent]).toEqual(['text', '\xe1A']);
  });

  test.each(['D', 'F'])('in %s, a key that acts locally is not inverted', (letter) => {
    const t = terminal(id, { localEcho: true }).receive(mode(letter)).type('A').press('Ctrl+Down');
    expect([t.row(1), t.attributes(1, 1), t.cursor]).toEqual(['A', [], at(2, 2)]);
  });

  test('E shows the other seven bits in reverse video, and still obeys control codes', () => {
    const t = start(mode('E'), '\r\nA\xc1');
    expect([t.row(2), t.attributes(2, 1), t.attributes(2, 2)]).toEqual(['AA', [], ['reverse']]);
  });

  test('E shows all 128 codes that have the bit', () => {
    expect(new Set(looks(start(mode('E'), ALL_CODES.slice(0x80)), 128)).size).toBe(128);
  });

  test('in E, ESC sets the bit of the next key, and twice is ESC itself', () => {
    const t = start(mode('E'))
      .press('Escape')
      .type('ab')
      .press('Escape', 'Return', 'Return', 'Escape', 'Escape');
    expect(t.sent).toBe('\xe1b\x8d\r\x1b');
  });

  test('F is E with the bit inverted both ways', () => {
    const t = start(mode('F'), '\xc1A').type('a').press('Escape').type('a');
    expect([t.attributes(1, 1), t.attributes(1, 2), t.sent]).toEqual([[], ['reverse'], '\xe1a']);
  });

  test('I shows each of the 256 codes as a symbol of its own, wrapping whatever the switch says', () => {
    const t = terminal(id, { wrap: false }).receive(mode('I'), ALL_CODES);
    expect([new Set(looks(t, 256)).size, t.cursor]).toEqual([256, at(4, 17)]);
  });

  test('I shows control codes as graphics and the bit as reverse video, and sends it as 0', () => {
    const t = start(mode('I'), '\x01\x81').type('a');
    expect([t.row(1), t.attributes(1, 1), t.attributes(1, 2), t.sent]).toEqual(['──', [], ['reverse'], 'a']);
  });

  test('J inverts the bit, and sends it as 1', () => {
    const t = start(mode('J'), '\xc1A').type('a');
    expect([t.attributes(1, 1), t.attributes(1, 2), t.sent]).toEqual([[], ['reverse'], '\xe1']);
  });

  test.each(['I', 'J'])('the host cannot leave %s, but CTRL-ESC can', (letter) => {
    const t = start(mode(letter), mode('A'), code('z', '[z'), '\n');
    expect(t.cursor.row).toBe(1);
    expect(t.press('Ctrl+Escape').receive('\n').cursor.row).toBe(2);
  });

  test('CTRL-ESC also starts transparent mode', () => {
    const t = start().press('Ctrl+Escape').receive('\n');
    expect([t.row(1), t.sent]).toEqual(['÷', '']);
  });

  test.each([...'AB'])(
    'after %s, transparent mode shows in reverse the codes that have the bit',
    (letter) => {
      const t = start(mode(letter)).press('Ctrl+Escape').receive('A\xc1');
      expect([t.attributes(1, 1), t.attributes(1, 2)]).toEqual([[], ['reverse']]);
    },
  );

  test("J's inversion ends with it", () => {
    const t = start(mode('J')).press('Ctrl+Escape', 'Ctrl+Escape').receive('A\xc1');
    expect([t.attributes(1, 1), t.attributes(1, 2)]).toEqual([[], ['reverse']]);
  });

  describe.each(['odd', 'even'])('with %s parity', (parity) => {
    test.each([...'ABCDEFIJ'])('%s leaves parity on and the bit ignored', (letter) => {
      const t = terminal(id, { eighthBitMode: parity }).receive(mode(letter), 'A\xc1').type('a');
      expect([t.row(1), t.attributes(1, 1), t.attributes(1, 2), t.sent]).toEqual(['AA', [], [], 'a']);
      expect(t.terminal.port.lineFormat).toMatchObject({ parity, dataBits: 7 });
    });
  });

  const ARGUMENTS = { Y: '%%', m: '!%', g: 'p', ':': '123456', '|': '010283' };
  const state = (t) => [
    t.frame,
    t.sent,
    t.signals,
    t.core.modes,
    t.core.settings,
    t.core.tabs,
    t.core.clock.time,
    t.core.clock.date,
  ];

  test.each(Object.keys(heathCodes()).filter((name) => name.startsWith('ESC')))(
    'in C, one byte does what %s does in Heath mode',
    (name) => {
      const [, final, ...rest] = parseCode(name);
      const tail = rest.join('') + (ARGUMENTS[final] ?? '');
      const scene = (terminalId) =>
        terminal(terminalId, { eighthBitMode: 'escape' }).receive(NUMBERED_ROWS, '\xd9$ text\b\b');
      expect(state(scene(id).receive(inverted(final) + tail))).toEqual(
        state(scene('super19:heath').receive(`\x1b${final}${tail}`)),
      );
    },
  );
});
