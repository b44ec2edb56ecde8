/** What a stream's bytes from 80 on are: there are none, text in one of two sets, ASCII with bit 7 set, or none of these. */
export type CharacterSet = 'ascii' | 'utf-8' | 'cp437' | 'marked' | 'unknown';

/** All but the shades, straight lines and blocks of CP437, of which most pictures and frames are made. */
const NOT_STROKES = /[^\xb0-\xb3\xba\xc4\xcd\xdb-\xdf]+/g;
const LEAST_STROKE_SHARE = 0.4;
const LEAST_STROKES = 3;
/** Parity sets bit 7 on about half of all bytes, where accents are rare. */
const LEAST_MARKED_SHARE = 0.25;
/** A line that is noisy, or that starts at the wrong speed, breaks a few characters. */
const MOST_BROKEN_SHARE = 0.1;
/** A question mark with bit 7 set. */
const STAND_IN = 0xbf;

/** The sample may end in the middle of a character. */
const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes, { stream: true });

/** The second half of a character that takes two UTF-16 units. */
const isTrailing = (unit: number): boolean => unit >> 10 === 0xdc00 >> 10;

/** `text` is the bytes as a byte string. Patterns go through it at full speed from the first call, as a loop would not. */
export function characterSetOf(bytes: Uint8Array, text: string): CharacterSet {
  const high = text.replace(/[\0-\x7f]+/g, '');
  if (high === '') return 'ascii';
  const characters = decode(bytes).replace(/[\0-\x7f\udc00-\udfff]+/g, '');
  const broken = characters.length - characters.replaceAll('\ufffd', '').length;
  if (characters.length > 0 && broken <= MOST_BROKEN_SHARE * characters.length) return 'utf-8';
  const strokes = high.replace(NOT_STROKES, '').length;
  if (strokes >= Math.max(LEAST_STROKE_SHARE * high.length, LEAST_STROKES)) return 'cp437';
  return high.length >= LEAST_MARKED_SHARE * bytes.length ? 'marked' : 'unknown';
}

/** Without its 8th bit, UTF-8 is full of control codes that nobody meant. Here each character is one harmless byte. */
export function withoutUtf8(bytes: Uint8Array): Uint8Array {
  const text = decode(bytes);
  const plain = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (!isTrailing(unit)) plain[length++] = unit < 0x80 ? unit : STAND_IN;
  }
  return plain.subarray(0, length);
}
