import { ACK, checkBytes, EOT, LONG_BLOCK, NAK, SHORT_BLOCK, SOH, STX, WANT_CRC, type Check } from './packet';
import {
  garbled,
  MAX_FILE_BYTES,
  MAX_TRIES,
  tooLarge,
  Transfer,
  XmodemError,
  type ByteChannel,
  type TransferOptions,
} from './transfer';

/** A sender that ignores this many `C`s is taken to know only checksums. */
const CRC_INVITATIONS = 4;

export interface ReceiveOptions extends TransferOptions {
  /** `crc` when absent, which falls back to `checksum` by itself. Either accepts 1K blocks. */
  check?: Check;
}

/** Receives a file, with the padding that fills its last block. Rejects with an XmodemError. */
export function receiveXmodem(channel: ByteChannel, options: ReceiveOptions = {}): Promise<Uint8Array> {
  return Transfer.run(channel, options, (transfer) => new Receiver(transfer, options).receive());
}

class Receiver {
  private readonly blocks: Uint8Array[] = [];
  private bytes = 0;
  private retries = 0;
  /** Unknown once both kinds have been asked for, until a block shows which the sender heard. */
  private check?: Check;

  constructor(
    private readonly transfer: Transfer,
    private readonly options: ReceiveOptions,
  ) {
    this.check = options.check ?? 'crc';
  }

  async receive(): Promise<Uint8Array> {
    let header = await this.invite();
    let failures = 0;
    for (let afterEnd = false; !(afterEnd && header === EOT);) {
      // Noise can look like EOT and cut the file short, so the sender is made to say it twice.
      afterEnd = header === EOT;
      const count = this.blocks.length;
      const accepted = (header === SOH || header === STX) && (await this.readBlock(header));
      failures = this.blocks.length > count ? 0 : failures + 1;
      if (failures >= MAX_TRIES) throw header === undefined ? this.stopped() : garbled(count + 1);
      if (!accepted && header !== undefined) await this.awaitSilence(afterEnd);
      if (!accepted && !afterEnd) this.retries++;
      header = await this.answer(accepted ? ACK : NAK);
    }
    this.transfer.send(Uint8Array.of(ACK));
    return Buffer.concat(this.blocks);
  }

  /** Asks until the sender starts, skipping its banner. Returns the first header. */
  private async invite(): Promise<number | undefined> {
    const { patience, invitation } = this.transfer.timeouts;
    for (let count = 0; count * invitation < patience; count++) {
      if (this.check === 'crc' && count === CRC_INVITATIONS) this.check = undefined;
      this.transfer.send(Uint8Array.of(this.check === 'crc' ? WANT_CRC : NAK));
      const header = await this.transfer.readControl(invitation, (byte) => [SOH, STX, EOT].includes(byte));
      if (header !== undefined) return header;
    }
    throw new XmodemError('timeout', 'The host sent no file. Start its XMODEM sender, then receive.');
  }

  private answer(byte: number): Promise<number | undefined> {
    this.transfer.send(Uint8Array.of(byte));
    return this.transfer.readControl(this.transfer.timeouts.block, () => true);
  }

  /** Returns whether the block was whole. A repeat of the last one is whole, but is not kept. */
  private async readBlock(header: number): Promise<boolean> {
    const size = header === STX ? LONG_BLOCK : SHORT_BLOCK;
    const body = await this.readUpTo(2 + size + (this.check === 'checksum' ? 1 : 2));
    const [number = 0, complement = 0] = body;
    const data = Uint8Array.from(body.slice(2, 2 + size));
    const trailer = body.slice(2 + size);
    const check = this.check ?? (trailer.length === 2 ? 'crc' : 'checksum');
    if (number + complement !== 0xff || trailer.join() !== checkBytes(data, check).join()) return false;
    this.check = check;
    if (this.blocks.length === 0 || number !== (this.blocks.length & 0xff)) this.keep(number, data);
    return true;
  }

  private keep(number: number, data: Uint8Array): void {
    const expected = (this.blocks.length + 1) & 0xff;
    if (number !== expected) {
      throw new XmodemError(
        'garbled',
        `The host sent block ${number} instead of ${expected}. Start again, with XMODEM rather than YMODEM.`,
      );
    }
    const { maxBytes = MAX_FILE_BYTES, onProgress } = this.options;
    this.bytes += data.length;
    if (this.bytes > maxBytes) throw tooLarge(maxBytes);
    this.blocks.push(data);
    onProgress?.({ bytes: this.bytes, retries: this.retries });
  }

  private async readUpTo(length: number, gap = this.transfer.timeouts.silence): Promise<number[]> {
    const bytes: number[] = [];
    while (bytes.length < length) {
      const byte = await this.transfer.read(gap);
      if (byte === undefined) break;
      bytes.push(byte);
    }
    return bytes;
  }

  /** Lets the rest of a spoilt block pass, so that its data is not taken for a header. */
  private async awaitSilence(afterEnd: boolean): Promise<void> {
    if (afterEnd && (await this.readUpTo(1, 0)).length === 0) return;
    await this.readUpTo(2 * LONG_BLOCK);
  }

  private stopped(): XmodemError {
    return new XmodemError(
      'timeout',
      `The host stopped sending after ${this.bytes} bytes. Check the connection.`,
    );
  }
}
