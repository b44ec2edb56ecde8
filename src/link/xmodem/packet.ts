export const SOH = 0x01;
export const STX = 0x02;
export const EOT = 0x04;
export const ACK = 0x06;
export const NAK = 0x15;
export const CAN = 0x18;
/** A receiver opens with `C` instead of NAK to ask for CRCs. */
export const WANT_CRC = 0x43;
/** CP/M's end-of-file mark fills the last block. */
const PADDING = 0x1a;

export const SHORT_BLOCK = 128;
export const LONG_BLOCK = 1024;

export type Check = 'checksum' | 'crc';

export function checkBytes(data: Uint8Array, check: Check): number[] {
  if (check === 'checksum') return [data.reduce((sum, byte) => sum + byte, 0) & 0xff];
  let crc = 0;
  for (const byte of data) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return [crc >> 8, crc & 0xff];
}

export function packet(number: number, data: Uint8Array, check: Check): Uint8Array {
  const long = data.length > SHORT_BLOCK;
  const block = new Uint8Array(long ? LONG_BLOCK : SHORT_BLOCK).fill(PADDING);
  block.set(data);
  return Uint8Array.of(
    long ? STX : SOH,
    number & 0xff,
    ~number & 0xff,
    ...block,
    ...checkBytes(block, check),
  );
}
