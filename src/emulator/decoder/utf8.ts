/** UTF-8 as Unicode's table 3-7 has it: no overlong forms, no surrogates, and nothing above 10FFFF. */

export const REPLACEMENT_CHARACTER = 0xfffd;
export const FIRST_AFTER_C1 = 0xa0;

/** How many bytes a character has that starts with `lead`, or 0 if none does. */
export const lengthOfCharacter = (lead: number): number =>
  lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;

/** Whether a byte can come at `index`, counted from 0, in a character that starts with `lead`. */
export function continuesCharacter(lead: number, index: number, byte: number): boolean {
  const low = index === 1 && lead === 0xe0 ? 0xa0 : index === 1 && lead === 0xf0 ? 0x90 : 0x80;
  const high = index === 1 && lead === 0xed ? 0x9f : index === 1 && lead === 0xf4 ? 0x8f : 0xbf;
  return byte >= low && byte <= high;
}

export function codePointOfBytes(bytes: Int32Array, length: number): number {
  let codePoint = (bytes[0] as number) & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | ((bytes[i] as number) & 0x3f);
  return codePoint;
}

/** The well-formed character of two or three bytes that starts in the low byte of `four`, or 0. */
export function shortCharacterIn(four: number): number {
  const second = (four >> 8) & 0x3f;
  if ((four & 0xc0e0) === 0x80c0) return (four & 0x1e) === 0 ? 0 : ((four & 0x1f) << 6) | second;
  if ((four & 0xc0c0f0) !== 0x8080e0) return 0;
  const codePoint = ((four & 0xf) << 12) | (second << 6) | ((four >> 16) & 0x3f);
  const isSurrogate = (codePoint & 0xf800) === 0xd800;
  return codePoint < 0x800 || isSurrogate ? 0 : codePoint;
}
