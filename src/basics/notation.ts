/**
 * Ways of writing bytes down. Short byte sequences are "byte strings":
 * ordinary strings whose character codes run from 0 to 255.
 */

export const ESC = '\x1b';
export const XON = '\x11';
export const XOFF = '\x13';

export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A call takes only so many arguments. */
const ARGUMENTS_PER_CALL = 4096;

export function toByteString(bytes: Uint8Array | readonly number[]): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += ARGUMENTS_PER_CALL)
    text += String.fromCharCode.apply(null, bytes.slice(start, start + ARGUMENTS_PER_CALL) as number[]);
  return text;
}

/** Text as a byte string of UTF-8. Half of a surrogate pair becomes U+FFFD. */
export const encodeUtf8 = (text: string): string => toByteString(new TextEncoder().encode(text));

export const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

/** Such as `U+00E9`. */
export const codePointName = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

export const isControl = (code: number): boolean => code < 0x20 || code === 0x7f;

const caret = (code: number): string => (isControl(code) ? '^' : '') + visibleCharacter(code);
const visibleCharacter = (code: number): string => String.fromCharCode(isControl(code) ? code ^ 0x40 : code);

/** Writes bytes as `cat -v` does: `^[` for ESC, `^?` for DEL and `M-` for the 8th bit. */
export function caretNotation(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => (byte & 0x80 ? 'M-' : '') + caret(byte & 0x7f)).join('');
}

const TOKENS: Record<string, string> = {
  ESC,
  SP: ' ',
  DEL: '\x7f',
  CSI: `${ESC}[`,
  OSC: `${ESC}]`,
  DCS: `${ESC}P`,
  APC: `${ESC}_`,
  PM: `${ESC}^`,
  SOS: `${ESC}X`,
  ST: `${ESC}\\`,
};

/** Reads a code as the tables write it, such as `^G`, `ESC Y`, `~ ^Q`, `CSI ?7 h` or `0xC1`. */
export function parseCode(code: string): string {
  return code.split(' ').map(parseToken).join('');
}

function parseToken(token: string): string {
  if (/^\^.$/.test(token)) return String.fromCharCode(token.charCodeAt(1) ^ 0x40);
  if (/^0x..$/.test(token)) return String.fromCharCode(Number(token));
  return TOKENS[token] ?? token;
}

const TOKEN_NAMES = new Map(Object.entries(TOKENS).map(([name, bytes]) => [bytes, name]));

/** Writes a byte string as the tables do, one token for each byte. */
export const formatCode = (bytes: string): string => Array.from(toBytes(bytes), formatByte).join(' ');

export function formatByte(byte: number): string {
  return TOKEN_NAMES.get(String.fromCharCode(byte)) ?? (byte & 0x80 ? `0x${hexByte(byte)}` : caret(byte));
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Writes a byte string so that a person can edit it: `^M` for CR, `\^` for a caret and `\\` for a backslash. */
export function toEditable(text: string): string {
  return text.replace(/[\^\\]|[\0-\x1f\x7f]/g, (found) =>
    isControl(found.charCodeAt(0)) ? caret(found.charCodeAt(0)) : `\\${found}`,
  );
}

/** The reverse of `toEditable`. A caret or backslash that starts nothing stands for itself. */
export function fromEditable(text: string): string {
  return text.replace(/\\([\^\\])|\^([@-_a-z?])/g, (_, literal?: string, letter?: string) =>
    letter ? String.fromCharCode(letter.toUpperCase().charCodeAt(0) ^ 0x40) : (literal ?? ''),
  );
}

/** Makes untrusted text safe to show in a terminal or a message: control codes become `^X`. */
export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => caretNotation([control.charCodeAt(0)]));
}

/** As `printable`. What cannot be seen, or would reorder the line, is also spelled out, as in `<U+202E>`. */
export const revealed = (text: string): string =>
  printable(text).replace(/[\p{Cf}\p{Zl}\p{Zp}\u00a0]/gu, (hidden) => `<${codePointName(hidden)}>`);
