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

describe("other makers' addressing", () => {
  test.each([
    [217, '03R05C', place(3, 5)],
    [217, '99R999C', place(24, 80)],
    [217, '3X', place(5, 9)],
    [218, '37c11Y', place(12, 38)],
    [218, '+2r-3C', place(7, 6)],
    [218, '0C', place(5, 1)],
    [219, '4F17', place(24, 80)],
    [219, 'FF00', place(1, 9)],
    [220, '\x4f\x17', place(24, 80)],
    [220, '\x7f\0', place(1, 9)],
    [221, 'o!', place(2, 80)],
    [222, '!o', place(2, 80)],
    [228, '', place(5, 1)],
  ])('function %i, given %j, ends in the right place', (number, argument, to) => {
    expect(
      withFunctions(ADM, [number])
        .at(5, 9)
        .receive(A + argument).cursor,
    ).toEqual(to);
  });

  test('the cursor returns to where it was noted', () => {
    const t = withFunctions(ADM, [226, 227]).at(5, 9).receive(`${A}\r\nabc${B}`);
    expect(t.cursor).toEqual(place(5, 9));
  });
});

describe("the Kaypro's functions", () => {
  test('the 25th line shows once it is addressed, and is cleared unless it is kept', () => {
    const t = withFunctions(ADM, [222, 223, 224, 225]).receive(`top${A}8 Hi`);
    expect([t.row(1), t.statusLine]).toEqual(['top', 'Hi']);
    expect([t.receive(B + D).row(1), t.statusLine]).toEqual(['', 'Hi']);
    expect(t.receive(C + D).statusLine).toBe('');
  });

  test('Reset and Clear ends the attributes', () => {
    expect(looks(withFunctions(ADM, [62, 225]).receive(`${A}${B}Hi`), 1, 3)).toEqual([
      'plain',
      'plain',
      'plain',
    ]);
  });

  test('plainErase leaves blanks without attributes', () => {
    const t = withFunctions(ADM, [62, 37], { plainErase: true }).receive(`${A}AB${B}`);
    expect(looks(t, 1, 3)).toEqual(['reverse', 'reverse', 'plain']);
  });

  test('with blockGraphics, bit 7 makes a block, whose low bit is the top right pixel', () => {
    const t = withFunctions(ADM, [], { blockGraphics: true }).receive('a\x9a\x8f\x81\xd5');
    expect(t.row(1)).toBe('a⠣▀⠈▐');
  });

  test('in video mode two bytes make a block, and the low bit of the first is its bottom left pixel', () => {
    const t = withFunctions(ADM, [270, 271], { blockGraphics: true });
    expect(t.receive(`${A}\x81\xff\x80\x8f\x81a\xaa${B}\x8f\x8f`).row(1)).toBe('█▀a▌▀▀');
  });

  test('pixels and lines are lit and darkened, and spare text', () => {
    const t = withFunctions(ADM, [232, 233, 234, 235]).receive(`  x${C}   '${C}! !'`);
    expect(t.row(1)).toBe('▀▀x▀');
    expect(t.receive(`${B}  ${B}! ${D} "!"${D} #!#`).row(1)).toBe('▝ x▀');
    expect(t.receive(`${A}"!${A}#!`).row(1)).toBe('▐ x▀');
  });
});

describe("other makers' editing", () => {
  test.each([
    [229, `abcd\b\b${A}`, '   d'],
    [230, `ab\r${A}1${A}2`, '12b'],
    [231, `${A}x%y`, 'xxxxxy'],
    [254, `${A}12`, '2'],
    [255, `${A}123`, '3'],
    [256, `${A}a message\rx`, 'x'],
    [257, `${A}1a2Bx`, 'x'],
    [258, `ab\r${A}12`, '12b'],
    [259, `${A}1234`, '4'],
    [260, `${A}12345`, '5'],
    [261, `${A}dir\r\x7fx`, 'x'],
    [262, `${A}dir\r\x19x`, 'x'],
    [263, `${A}@dir\r\x7fx${A}0Help\ry${A}\x7fz`, 'xyz'],
    [264, `${A}22${A}\x02:3${A}\x033`, '┌2─┐3'],
    [265, `abc${A}x`, 'x'],
    [266, `abc${A}x`, 'x'],
    [253, `${A}11!${A}00!`, '┌!'],
  ])('function %i turns %j into %j', (number, bytes, row) => {
    expect(withFunctions(ADM, [number]).receive(bytes).row(1)).toBe(row);
  });

  test('skipProtected keeps the cursor of a 925 off protected cells', () => {
    const t = withFunctions(TVI, [], { skipProtected: true }).receive(`${ESC})abc${ESC}(${ESC}&${ESC}= !`);
    expect(t.cursor).toEqual(place(1, 4));
  });

  test('the lineDrawing switch selects the shapes', () => {
    expect(withFunctions(TVI, [211], { lineDrawing: 'televideo' }).receive(`${A}fkKg`).row(1)).toBe('┌──┐');
  });
});

describe("other makers' attributes", () => {
  test.each([
    [[236], `${A}4x${A}0x`, ['reverse', 'plain']],
    [[237], `${A}\`x${A}@x`, ['underline', 'plain']],
    [[267], `${A}1x${A}0x`, ['underline', 'plain']],
    [[242, 269], `${A}x${B}x`, ['blink', 'plain']],
    [[268, 269], `${A}x${B}x`, ['blank', 'plain']],
    [[238, 239], `${A}x${B}x`, ['reverse', 'plain']],
    [[240, 241], `${A}x${B}x`, ['underline', 'plain']],
    [[242, 243], `${A}x${B}x`, ['blink', 'plain']],
    [[238, 240], `${A}x${B}x`, ['reverse', 'reverse+underline']],
    [[244], `${A}x${A}x`, ['reverse', 'plain']],
  ])('the functions %j take a cell on any base', (numbers, bytes, wanted) => {
    const t = withFunctions(ADM, numbers).receive(bytes);
    const [, first, , second] = looks(t, 1, 4);
    expect([t.row(1), first, second]).toEqual([' x x', ...wanted]);
  });

  test.each([
    [245, `${A}Px${A}\`x`, ['reverse', 'underline']],
    [246, `${A}Dx${A}Sx`, ['underline', 'blank']],
    [247, `${A}Ax${A}Hx`, ['reverse', 'bold']],
    [248, `${A}x${A}x`, ['reverse', 'plain']],
    [249, `${A}x${A}x`, ['underline', 'plain']],
  ])('function %i takes no cell', (number, bytes, wanted) => {
    expect(looks(withFunctions(ADM, [number]).receive(bytes), 1, 2)).toEqual(wanted);
  });

  test('all tagged text takes the look that is set', () => {
    const t = withFunctions(ADM, [250, 251, 252]).receive(`${A}a${B}b`);
    expect(looks(t, 1, 2)).toEqual(['underline', 'plain']);
    expect(looks(t.receive(`${C}A`), 1, 2)).toEqual(['dim', 'plain']);
  });
});
