/** NUL, BEL, BS, HT, LF, CR and DEL: the control codes that say nothing about a terminal. */
const TELETYPE_CODES = [0x00, 0x07, 0x08, 0x09, 0x0a, 0x0d, 0x7f];
const IS_TELLING = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number((byte & 0x7f) < 0x20 && !TELETYPE_CODES.includes(byte & 0x7f)),
);

/** Whether a byte is a control code that a Teletype lacks, with or without bit 7. */
export const isTelling = (byte: number): boolean => IS_TELLING[byte] === 1;
