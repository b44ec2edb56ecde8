/** The ways in which od, hexdump and xxd write the bytes of one line, which follow its offset. */

export interface Row {
  readonly bytes: number[];
  /** How well the line's text column agrees: 1 but for spaces at its ends, which editors change, and 2 exactly. */
  readonly agreement?: number;
}

export interface Cells {
  /** Such as "octal bytes". */
  readonly title: string;
  /** Bytes in a cell. The last word of a dump is filled up with zeros. */
  readonly size: number;
  /** A space is written as itself, so only the next offset says how many end a line. */
  readonly hidesSpaces?: boolean;
  /** So seldom used that it is no cause for doubt if a dump fits it as well. */
  readonly isRare?: boolean;
  readonly read: (text: string) => Row | undefined;
}

function hexBytes(digits: string): number[] {
  const bytes = [];
  for (let at = 0; at < digits.length; at += 2) bytes.push(parseInt(digits.slice(at, at + 2), 16));
  return bytes;
}

/** Words have their low byte first, as on every common machine. `line` matches all the cells of a line. */
function numbers(title: string, size: number, radix: number, line: RegExp, isRare = false): Cells {
  const read = (text: string): Row | undefined => {
    const cells = text.replace(/ (\|| >).*/, '').trimEnd();
    if (!line.test(cells)) return undefined;
    const bytes: number[] = [];
    for (const cell of cells.match(/\S+/g) ?? []) {
      const value = parseInt(cell, radix);
      if (radix === 16) bytes.push(...hexBytes(cell).reverse());
      else if (value >= 256 ** size) return undefined;
      else for (let index = 0; index < size; index++) bytes.push((value >> (8 * index)) & 0xff);
    }
    return { bytes };
  };
  return { title, size, isRare, read };
}

/** Each cell is four columns wide. `named` gives the bytes of one that is not a single ASCII character. */
function characters(title: string, named: (cell: string) => number[] | undefined): Cells {
  const read = (text: string): Row | undefined => {
    const cells = (/^((?:.{4})+?) {2}>.*<\s*$/.exec(text)?.[1] ?? text).trimEnd();
    const bytes: number[] = [];
    // BSD leaves a further space after the offset.
    const margin = cells.length % 4;
    if (cells.slice(0, margin).trim() !== '') return undefined;
    for (let at = margin; at < cells.length; at += 4) {
      const cell = cells.slice(at, at + 4).trimStart() || ' ';
      const values = /^[ -~]$/.test(cell) ? [cell.charCodeAt(0)] : named(cell);
      if (!values) return undefined;
      bytes.push(...values);
    }
    return { bytes };
  };
  return { title, size: 1, hidesSpaces: true, read };
}

const C_ESCAPES = '0......abtnvfr';

function escapedCharacter(cell: string): number[] | undefined {
  if (/^[0-3][0-7]{2}$/.test(cell)) return [parseInt(cell, 8)];
  if (/^\\[0abtnvfr]$/.test(cell)) return [C_ESCAPES.indexOf(cell.charAt(1))];
  if (cell === '\\\\') return [0x5c];
  // BSD shows a UTF-8 character in its first cell, and stars in the others.
  if (cell === '**') return [];
  return /^[\xa0-\ufffc]$/.test(cell) ? [...new TextEncoder().encode(cell)] : undefined;
}

const ASCII_NAMES =
  'nul soh stx etx eot enq ack bel bs ht nl vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us sp';

function namedCharacter(cell: string): number[] | undefined {
  const code = cell === 'del' ? 0x7f : ASCII_NAMES.split(' ').indexOf(cell);
  return code < 0 ? undefined : [code];
}

export const HEX_BYTES = numbers('hex bytes', 1, 16, /^( +[\da-f]{2})*$/i);
export const HEX_WORDS = numbers('hex words', 2, 16, /^( +[\da-f]{4})*$/i);
export const OCTAL_BYTES = numbers('octal bytes', 1, 8, /^( +[0-3][0-7]{2})*$/);
export const CHARACTERS = characters('characters', escapedCharacter);
export const NAMED_CHARACTERS = characters('named characters', namedCharacter);

/** What od and hexdump write, the likeliest first. */
export const OD_CELLS: readonly Cells[] = [
  HEX_BYTES,
  OCTAL_BYTES,
  CHARACTERS,
  HEX_WORDS,
  numbers('octal words', 2, 8, /^( +[01][0-7]{5})*$/),
  numbers('hex words of 4 bytes', 4, 16, /^( +[\da-f]{8})*$/i),
  numbers('hex words of 8 bytes', 8, 16, /^( +[\da-f]{16})*$/i),
  numbers('decimal bytes', 1, 10, /^( {3}\d| {2}[1-9]\d| [12]\d\d)*$/, true),
  numbers('signed decimal bytes', 1, 10, /^( {4}\d| {3}[-1-9]\d| {2}[-1]\d\d| -1\d\d)*$/, true),
  numbers('decimal words', 2, 10, /^(( (?=[ \d]{4}\d\b) *\d+)*|( {3}\d{5})*)$/, true),
  NAMED_CHARACTERS,
];

function agreementOf(column: string, bytes: number[]): number {
  const shown = String.fromCharCode(...bytes).replace(/[^ -~]/g, '.');
  return column.trim() === shown.trim() ? 1 + Number(column.endsWith(shown)) : 0;
}

function xxdCells(title: string, line: RegExp, toBytes: (digits: string) => number[]): Cells {
  const read = (text: string): Row | undefined => {
    const [, digits, column = ''] = line.exec(text) ?? [];
    if (digits === undefined) return undefined;
    const bytes = toBytes(digits.replaceAll(' ', ''));
    return { bytes, agreement: agreementOf(column, bytes) };
  };
  return { title, size: 1, read };
}

/** `xxd -e` reverses each group, and pads a short last one on the left. */
function reversedGroups(size: number): Cells {
  const width = 2 * size + 1;
  const read = (text: string): Row | undefined => {
    const bytes: number[] = [];
    for (let at = 0; ; at += width) {
      const group = text.slice(at, at + width);
      if (group.length < width || !/^ +([\da-f]{2})+$/i.test(group) || bytes.length % size > 0)
        return at > 0 && /^( {2}|\s*$)/.test(text.slice(at)) ? { bytes } : undefined;
      bytes.push(...hexBytes(group.trim()).reverse());
      const rest = text.slice(at + width);
      const agreement = /^( {2}|$)/.test(rest) ? agreementOf(rest, bytes) : 0;
      if (agreement > 0) return { bytes, agreement };
    }
  };
  return { title: 'the reversed groups of xxd -e', size: 1, isRare: size !== 4, read };
}

export const XXD_CELLS: readonly Cells[] = [
  xxdCells('hex bytes in order', /^((?: (?:[\da-f]{2})+)+)(?: {2}(.*)|\s*)$/i, hexBytes),
  ...[4, 2, 8, 16].map(reversedGroups),
  xxdCells('bits', /^((?: [01]{8})+)(?: {2}(.*)|\s*)$/, (bits) =>
    (bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2)),
  ),
];
