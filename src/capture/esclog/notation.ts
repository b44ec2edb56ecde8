import { Ascii, codePointName, hexByte, toByteString } from '../../basics';
import { ASCII_NAMES, closest } from '../../tables';

/** How the bytes of a data line are written. One character or one mnemonic is always one byte. */

const { DEL, SPACE } = Ascii;
const LESS_THAN = 0x3c;

/** The names that go between angle brackets. The first name of a byte is the one that is written. */
export const MNEMONICS: ReadonlyMap<string, number> = new Map([
  ...ASCII_NAMES.map((name, byte) => [name, byte] as const),
  ...Object.entries({ LT: LESS_THAN, DEL, TAB: 0x09, XON: 0x11, XOFF: 0x13 }),
]);

const NAMES = new Map([...MNEMONICS].reverse().map(([name, byte]) => [byte, name]));

/** Each byte as it is written in the middle of a line. */
export const SPELLINGS: readonly string[] = Array.from({ length: 256 }, (_, byte) => {
  if (byte >= SPACE && byte < DEL && byte !== LESS_THAN) return String.fromCharCode(byte);
  return `<${NAMES.get(byte) ?? `0x${hexByte(byte)}`}>`;
});

/** A byte string as text that is safe to put anywhere in the data of a line. */
export function spellText(bytes: string): string {
  return bytes.replace(/[^ -;=-~]|^ | $/g, (byte) =>
    byte === ' ' ? '<SP>' : (SPELLINGS[byte.charCodeAt(0)] ?? ''),
  );
}

export const spellBytes = (bytes: Uint8Array | readonly number[]): string => spellText(toByteString(bytes));

const BRACKETED = /<(?:\w{1,8}|\^[!-~])>/y;

function endOfBrackets(text: string, start: number): number | undefined {
  BRACKETED.lastIndex = start;
  return BRACKETED.test(text) ? BRACKETED.lastIndex : undefined;
}

function byteNamed(name: string): number | undefined {
  const upper = name.toUpperCase();
  if (/^0X[\dA-F]{2}$/.test(upper)) return Number(upper);
  return /^\^[?-_]$/.test(upper) ? upper.charCodeAt(1) ^ 0x40 : MNEMONICS.get(upper);
}

const WRITTEN = new Map(SPELLINGS.map((spelling, byte) => [spelling, byte]));

interface DataListener {
  byte(value: number, start: number, end: number): void;
  problem(start: number, end: number, explain: () => string): void;
}

/** Reads `text` from `start` to `end`. What is at fault gives no byte. */
export function readData(text: string, start: number, end: number, listener: DataListener): void {
  for (let column = start; column < end;) {
    const code = text.charCodeAt(column);
    const after = code === LESS_THAN ? endOfBrackets(text, column) : undefined;
    if (after !== undefined) {
      const token = text.slice(column, after);
      const value = WRITTEN.get(token) ?? byteNamed(token.slice(1, -1));
      if (value === undefined) listener.problem(column, after, () => explainName(token.slice(1, -1)));
      else listener.byte(value, column, after);
      column = after;
    } else if ((code >= SPACE && code < DEL) || code === 0x09) {
      listener.byte(code, column, ++column);
    } else {
      const character = String.fromCodePoint(text.codePointAt(column) ?? code);
      listener.problem(column, column + character.length, () => explainCharacter(character));
      column += character.length;
    }
  }
}

function explainName(name: string): string {
  const meant = /^x?[\da-f]{2}$/i.test(name)
    ? `0x${name.slice(-2).toUpperCase()}`
    : closest(name, [...MNEMONICS.keys()]);
  const guess = meant ? `Did you mean <${meant}>?` : 'Use one such as <ESC>, <^A> or <0x9B>.';
  return `<${name}> is not the name of a byte. ${guess} For the text itself, write <LT>${name}>.`;
}

function explainCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code <= DEL) return `A control code cannot stand in a log as it is. Write ${spellBytes([code])}.`;
  if (character === '\ufffd')
    return 'This is not ASCII or UTF-8. Write each byte by its value, as in <0xE9>.';
  const bytes = spellBytes(new TextEncoder().encode(character));
  return `${codePointName(character)} is not ASCII. Replace it, or write its bytes: in UTF-8 they are ${bytes}.`;
}
