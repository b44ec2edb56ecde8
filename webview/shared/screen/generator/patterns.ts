import { ASCII_SHEET } from './ascii-sheet';
import { SMALL_SHEET } from './small-sheet';
import { ACCENT_SHEET, SYMBOL_SHEET } from './symbol-sheet';

/** A character's dots, by scan line from the top of the cell. `#` is lit, and whatever is missing is dark. */
export type Pattern = readonly string[];

/** A sheet is bands with an empty line between them. Each has a line of characters, and their dots under them. */
export function readSheet(sheet: string): Map<string, string[]> {
  const glyphs = new Map<string, string[]>();
  for (const band of sheet.trim().split('\n\n')) {
    const [names = [], ...rows] = band.split('\n').map((line) => line.split(/ +/));
    for (const [index, name] of names.entries()) {
      const dots = rows.map((row) => row[index] ?? '');
      glyphs.set(name, dots);
    }
  }
  return glyphs;
}

const FULL_SIZE = readSheet(ASCII_SHEET + SYMBOL_SHEET);
const SMALL = readSheet(SMALL_SHEET);
const ACCENTS = new Map(
  Array.from(readSheet(ACCENT_SHEET), ([name, rows]) => [name.normalize('NFD').slice(1), rows]),
);
const CEDILLA = '\u0327';

const pick = (rows: Pattern, indexes: number[]): string[] => indexes.map((index) => rows[index] ?? '');

/** The first scan line is left free, to part one row of text from the next. */
export function letterPattern(char: string): Pattern | undefined {
  if (char === 'ˈ') return ['..##', '..##'];
  const rows = FULL_SIZE.get(char);
  return rows ? ['', ...rows] : accented(char);
}

/** The rows that are doubled are the first to lose their pixels in a low cell. */
export function smallPattern(char: string): Pattern | undefined {
  const rows = SMALL.get(char);
  return rows && ['', ...pick(rows, [0, 1, 1, 2, 3, 4, 5, 5, 6, 7, 7])];
}

/** A tall letter gives up two of its rows to the accent. */
function accented(char: string): Pattern | undefined {
  const [letter = '', mark = '', ...more] = char.normalize('NFD');
  const rows = FULL_SIZE.get(letter === 'i' ? 'ı' : letter);
  if (!rows || more.length > 0) return undefined;
  if (mark === CEDILLA && !rows[10]?.includes('#'))
    return ['', ...rows.slice(0, 9), ...(FULL_SIZE.get('¸') ?? []).slice(9)];
  const accent = ACCENTS.get(mark);
  if (!accent) return undefined;
  const isTall = rows.slice(0, 3).join('').includes('#');
  return isTall
    ? [...accent, '', ...pick(rows, [0, 1, 3, 4, 5, 7, 8, 9, 10])]
    : ['', ...accent, ...rows.slice(2)];
}

const CONTROL_NAMES =
  'NU SH SX EX ET EQ AK BL BS HT LF VT FF CR SO SI DL D1 D2 D3 D4 NK SY EB CN EM SB EC FS GS RS US';

const series = (firstCode: number, pairs: string[]): [string, string][] =>
  pairs.map((pair, index) => [String.fromCharCode(firstCode + index), pair]);

/** Characters made of two tiny ones: the first at the top left, and the second at the bottom right. */
const PAIRS = new Map([
  ...series(0x2400, CONTROL_NAMES.split(' ')),
  ...series(
    0x2080,
    Array.from('0123456789', (digit) => ` ${digit}`),
  ),
  ...Object.entries({ '␡': 'DT', '␤': 'NL', '¼': '14', '½': '12', '¾': '34', '¹': '1 ', '²': '2 ' }),
  // The VT52's numerators, which a subscript in the next cell makes into fractions.
  ...Object.entries({ '⅟': '1/', '³': '3/', '⁵': '5/', '⁷': '7/' }),
]);

const tiny = (char: string): string[] => pick(SMALL.get(char) ?? [], [0, 1, 3, 5, 6]);

export function pairPattern(char: string): Pattern | undefined {
  const pair = PAIRS.get(char);
  if (!pair) return undefined;
  return ['', ...tiny(pair.charAt(0)), ...tiny(pair.charAt(1)).map((row) => `....${row}`)];
}
