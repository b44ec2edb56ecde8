import { expect, test } from 'vitest';
import { ASCII_SHEET } from '../../webview/shared/screen/generator/ascii-sheet';
import { CharacterGenerator } from '../../webview/shared/screen/generator/character-generator';
import { letterPattern, readSheet } from '../../webview/shared/screen/generator/patterns';
import { scanLineHeights } from '../../webview/shared/screen/generator/scan-lines';
import { SMALL_SHEET } from '../../webview/shared/screen/generator/small-sheet';
import { ACCENT_SHEET, SYMBOL_SHEET } from '../../webview/shared/screen/generator/symbol-sheet';
import { fitGeometry } from '../../webview/shared/screen/geometry';
import { ASCII } from './frames';

const WIDTHS = Array.from({ length: 37 }, (_, index) => 4 + index);

/** The ink on each scan line that has any height. */
function inkOf(char, width) {
  const heights = scanLineHeights(Math.max(9, 2 * width));
  const { ink } = new CharacterGenerator(width, heights, { dots: true, solidBraille: true }).stencil(
    char,
    width,
    0,
  );
  return heights.flatMap((height, line) =>
    height ? [[...ink.slice(line * width, (line + 1) * width)]] : [],
  );
}

test.each([
  ['ASCII', ASCII_SHEET, /^([#.]{7},){9,11}$/],
  ['symbol', SYMBOL_SHEET, /^([#.]{7},){9,11}$/],
  ['accent', ACCENT_SHEET, /^([#.]{7},){2}$/],
  ['small', SMALL_SHEET, /^([#.]{3},){7,8}$/],
])('every glyph of the %s sheet fills its matrix', (_, sheet, shape) => {
  for (const [char, rows] of readSheet(sheet)) expect(`${rows.join()},`, char).toMatch(shape);
});

test('g, j, p, q and y descend by two rows, as the ACT-5A manual has it', () => {
  const descends = (char) => letterPattern(char)[11]?.includes('#');
  expect(Array.from('abcdefghijklmnopqrstuvwxyz').filter(descends).join('')).toBe('gjpqy');
});

test.each([4, 5, 6, 9])('no two ASCII characters look alike in a cell %i pixels wide', (width) => {
  const chars = Array.from(ASCII.trim());
  const shapes = chars.map((char) => inkOf(char, width).join(' '));
  expect(chars.filter((_, index) => shapes.indexOf(shapes[index]) < index)).toEqual([]);
});

test('at every width, both stems of H have a pixel at full strength, and a dark column parts it from the next', () => {
  for (const width of WIDTHS) {
    const stems = inkOf('H', width)[1];
    expect(stems.map((ink) => (ink === 255 ? '#' : ink ? '+' : '.')).join(''), `${width}`).toMatch(
      /^(?=\.|.*\.$)\.*#+\+?\.+#+\+?\.*$/,
    );
  }
});

test('the scan lines fill a row of any height, and those that carry bars are equally thick', () => {
  for (let height = 7; height < 100; height++) {
    const heights = scanLineHeights(height);
    expect(heights.reduce((sum, each) => sum + each)).toBe(height);
    expect(new Set([1, 4, 5, 6, 9, 11].map((line) => heights[line])).size).toBe(1);
  }
});

test('the picture fits any box, and fills most of its width or height', () => {
  for (let width = 200; width < 3000; width += 37) {
    for (let height = 150; height < 2000; height += 41) {
      const picture = fitGeometry(width, height);
      const share = Math.max(picture.width / width, picture.height / height);
      expect(share > 0.8 && share <= 1, `${width} by ${height}`).toBe(true);
    }
  }
});
