/** What a stream's bytes from 80 on are: there are none, text in one of two sets, ASCII with bit 7 set, or none of these. */
export type CharacterSet = 'ascii' | 'utf-8' | 'cp437' | 'marked' | 'unknown';

/** The shades, straight lines and blocks of CP437, of which most pictures and frames are made. */
const STROKES = [0xb0, 0xb1, 0xb2, 0xb3, 0xba, 0xc4, 0xcd, 0xdb, 0xdc, 0xdd, 0xde, 0xdf];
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

export function characterSetOf(bytes: Uint8Array): CharacterSet {
  let [high, strokes] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    high += byte >> 7;
    if (byte >= 0x80 && STROKES.includes(byte)) strokes++;
  }
  if (high === 0) return 'ascii';
  const text = decode(bytes);
  const characters = text.replace(/[\0-\x7f\udc00-\udfff]+/g, '');
  const broken = characters.length - characters.replaceAll('\ufffd', '').length;
  if (characters.length > 0 && broken <= MOST_BROKEN_SHARE * characters.length) return 'utf-8';
  if (strokes >= Math.max(LEAST_STROKE_SHARE * high, LEAST_STROKES)) return 'cp437';
  return high >= LEAST_MARKED_SHARE * bytes.length ? 'marked' : 'unknown';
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
