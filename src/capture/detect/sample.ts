import { concatBytes } from '../capture';

/** Detection reads at most this many bytes. */
const SAMPLE_LENGTH = 64 * 1024;
/** How much of the text before the first code is kept, since a code may begin with a printable lead-in. */
const LEAD_LENGTH = 256;

/** NUL, BEL, BS, HT, LF, CR and DEL: the control codes that say nothing about a terminal. */
const TELETYPE_CODES = [0x00, 0x07, 0x08, 0x09, 0x0a, 0x0d, 0x7f];
const IS_TELLING = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number((byte & 0x7f) < 0x20 && !TELETYPE_CODES.includes(byte & 0x7f)),
);

export const isTelling = (byte: number): boolean => IS_TELLING[byte] === 1;

/** Collects the part of a stream that detection reads, passing over any plain text at its start. */
export class DetectionSample {
  private kept: Uint8Array = new Uint8Array(0);
  private readonly parts: Uint8Array[] = [];
  private room = SAMPLE_LENGTH;

  get isFull(): boolean {
    return this.room === 0;
  }

  /** Empty for plain text, in which a tab or a tilde is no reason to prefer a terminal. */
  get bytes(): Uint8Array {
    const bytes = withoutUtf8(concatBytes([this.kept, ...this.parts]));
    return bytes.some(isTelling) ? bytes : new Uint8Array(0);
  }

  add(bytes: Uint8Array): void {
    let start = 0;
    if (this.parts.length === 0) {
      while (start < bytes.length && !isTelling(bytes[start] as number)) start++;
      const lead = bytes.subarray(Math.max(start - LEAD_LENGTH, 0), start);
      this.kept = concatBytes([this.kept, lead]).subarray(-LEAD_LENGTH);
    }
    const part = bytes.subarray(start, start + this.room);
    if (part.length > 0) this.parts.push(part);
    this.room -= part.length;
  }
}

/** Without its 8th bit, UTF-8 is full of control codes that nobody meant. Each character becomes a `?`. */
function withoutUtf8(bytes: Uint8Array): Uint8Array {
  const text = new TextDecoder().decode(bytes);
  // The sample may begin and end in the middle of a character.
  const isUtf8 =
    !text.replace(/^\ufffd{1,3}|\ufffd$/g, '').includes('\ufffd') && /[^\0-\x7f\ufffd]/.test(text);
  return isUtf8 ? new TextEncoder().encode(text.replace(/[^\0-\x7f]/gu, '?')) : bytes;
}
