import { describe, expect, test } from 'vitest';
import { ESC, looks, place } from '../shared/fixtures';
import { ADM, TVI, withFunctions } from './bench';

/** Ergoterm's own functions. What they do comes from terminfo(5) and from ncurses' entries. */

const [A, B, C, D] = ['\x01', '\x02', '\x03', '\x04'];

describe("Ergoterm's own cursor functions", () => {
  test.each([
    ['Cursor to Bottom Left', 201, place(5, 9), '', place(24, 1)],
    ['Cursor Up with Wrap', 202, place(5, 9), '', place(4, 9)],
    ['Cursor Up with Wrap, from the top row,', 202, place(1, 9), '', place(24, 9)],
    ['Column Addressing Plus 32', 215, place(5, 9), 'o', place(5, 80)],
    ['Row Addressing Plus 32', 216, place(5, 9), '7', place(24, 9)],
    ['Row Addressing Plus 32, out of range,', 216, place(5, 9), '8', place(5, 9)],
  ])('%s ends in the right place', (_, number, from, argument, to) => {
    const t = withFunctions(ADM, [number]).at(from.row, from.column);
    expect(t.receive(A + argument).cursor).toEqual(to);
  });
});

describe("Ergoterm's own editing functions", () => {
  test('the lasting insert mode survives padding and movement, until its own code ends it', () => {
    const t = withFunctions(ADM, [203, 204]).receive(`abc\r${A}1\0\f2${B}3`);
    expect(t.row(1)).toBe('1a23c');
  });

  test('Delete Character and Attributes leaves a plain blank in the last column', () => {
    const t = withFunctions(ADM, [205, 62], { wrap: false }).at(1, 79).receive(`a${B}b`);
    t.at(1, 79).receive(A);
    expect(t.row(1).trim()).toBe('b');
    expect(looks(t, 1, 80).slice(78)).toEqual(['reverse', 'plain']);
  });

  test('Delete Character and Attributes spares protected text', () => {
    const t = withFunctions(TVI, [205]).receive(`${ESC})NAME${ESC}(Joe${ESC}&`);
    expect(t.at(1, 1).receive(A).at(1, 5).receive(A).row(1)).toBe('NAMEoe');
  });
});

describe("Ergoterm's own attribute functions", () => {
  test('All Attributes Off ends several at once', () => {
    const t = withFunctions(ADM, [62, 63, 206]).receive(`${A}${B}a${C}b`);
    expect(looks(t, 1, 2)).toEqual(['reverse+underline', 'plain']);
  });

  test('bold and blank start and end by themselves', () => {
    const t = withFunctions(ADM, [207, 208, 209, 210]).receive(`${A}a${C}b${B}c${D}d`);
    expect(looks(t, 1, 4)).toEqual(['bold', 'bold+blank', 'blank', 'plain']);
  });

  test('Set Wyse Attributes follows wy60, and takes no cell', () => {
    const t = withFunctions(ADM, [213]).receive(...Array.from('1248pt0', (byte) => `${A}${byte}x`));
    expect(looks(t, 1, 7)).toEqual(['blank', 'blink', 'reverse', 'underline', 'dim', 'reverse+dim', 'plain']);
  });

  test('Set Wyse Screen Feature chooses the look of write-protected text, which stays protected', () => {
    const t = withFunctions(TVI, [214]).receive(`${A}6a${ESC})b${A}7c${ESC}(d`);
    expect(looks(t, 1, 4)).toEqual(['plain', 'reverse', 'dim', 'plain']);
    expect(t.receive(`${ESC}&${ESC}+`).row(1)).toBe(' bc');
  });

  test('Set Wyse Screen Feature sets the cursor and blanks the screen', () => {
    const t = withFunctions(TVI, [214]).receive(`a${A}0${A}4${A}8`);
    expect(t.core.settings).toMatchObject({
      cursorVisible: false,
      cursorShape: 'underline',
      cursorBlinkRate: 0,
    });
    expect(t.row(1)).toBe('');
    expect([t.receive(`${A}1${A}9`).row(1), t.core.settings.cursorVisible]).toEqual(['a', true]);
  });

  test.each([
    [TVI, 213, '8'],
    [ADM, 214, '6'],
  ])('on %s, function %i does nothing', (id, number, argument) => {
    expect(looks(withFunctions(id, [number]).receive(`${A}${argument}x`), 1, 1)).toEqual(['plain']);
  });
});

describe("Ergoterm's own line drawing", () => {
  test.each([
    ['d410-dg', '$"!#)+\'&(%*'],
    ['wy50', '53218:49=06'],
    ['tvi950', 'HGFEIKMLONJ'],
    ['ndr9500', 'DCBAIKMLONJ'],
  ])('has the shapes that the acsc of %s gives for jklmnqtuvwx', (_, codes) => {
    const t = withFunctions(ADM, [211, 38]).receive(`${A}${codes}z${B}${codes}`);
    expect(t.row(1)).toBe(`┘┐┌└┼─├┤┴┬│z${codes}`);
  });

  test('Wyse Line Drawing draws one character, or all between STX and ETX', () => {
    const t = withFunctions(TVI, [212]).receive(`${A}22${A}\x02:3${A}\x033`);
    expect(t.row(1)).toBe('┌2─┐3');
  });
});
