import { ACK, EOT, LONG_BLOCK, NAK, packet, SHORT_BLOCK, WANT_CRC, type Check } from './packet';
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

/** CP/M receivers that can take long blocks open with `CK`. */
const WANT_LONG_BLOCKS = 0x4b;
/** The pause after a `C` that tells an invitation from a letter of the receiver's banner. */
const BANNER_GAP_MILLISECONDS = 200;
/** rx empties its input just after each answer, and would lose a block that came too soon. */
const TURNAROUND_MILLISECONDS = 2;
const SLOW_TURNAROUND_MILLISECONDS = 20;

export interface SendOptions extends TransferOptions {
  /** 128 when absent. A receiver that asks for checksums predates 1K blocks, and always gets 128. */
  blockSize?: 128 | 1024;
}

/** Sends a file's bytes, with checksums or CRCs as the receiver asks. Rejects with an XmodemError. */
export async function sendXmodem(
  channel: ByteChannel,
  source: Uint8Array | Promise<Uint8Array>,
  options: SendOptions = {},
): Promise<void> {
  const { maxBytes = MAX_FILE_BYTES, blockSize, onProgress } = options;
  await Transfer.run(channel, options, async (transfer) => {
    // Listening starts before the data is ready, because an invitation is not repeated for seconds.
    const data = await source;
    if (data.length > maxBytes) throw tooLarge(maxBytes);
    const check = await awaitInvitation(transfer);
    const long = blockSize === LONG_BLOCK && check === 'crc';
    let retries = 0;
    for (let bytes = 0, number = 1; bytes < data.length; number++) {
      // The tail goes in short blocks, so that the file grows by less than 128 bytes.
      const size = long && data.length - bytes >= LONG_BLOCK ? LONG_BLOCK : SHORT_BLOCK;
      const block = data.subarray(bytes, bytes + size);
      await transfer.wait(retries === 0 ? TURNAROUND_MILLISECONDS : SLOW_TURNAROUND_MILLISECONDS);
      retries += await sendBlock(transfer, number, packet(number, block, check));
      bytes += block.length;
      onProgress?.({ bytes, totalBytes: data.length, retries });
    }
    await transfer.wait(SLOW_TURNAROUND_MILLISECONDS);
    await sendEnd(transfer);
  });
}

async function awaitInvitation(transfer: Transfer): Promise<Check> {
  const deadline = performance.now() + transfer.timeouts.patience;
  let invitation: number | undefined;
  while (performance.now() < deadline) {
    const wait = invitation === undefined ? deadline - performance.now() : BANNER_GAP_MILLISECONDS;
    const byte = await transfer.readControl(wait, (each) => each !== WANT_LONG_BLOCKS);
    if (byte === NAK) return 'checksum';
    if (invitation !== undefined && byte === undefined) return 'crc';
    invitation = byte === WANT_CRC ? byte : undefined;
  }
  throw new XmodemError(
    'timeout',
    'The host did not ask for the file. Start its XMODEM receiver, then send.',
  );
}

/** Returns how many repeats it took. Only the receiver asks for them, so an ACK is never ambiguous. */
async function sendBlock(transfer: Transfer, number: number, bytes: Uint8Array): Promise<number> {
  const isAnswer = (byte: number): boolean => isAckOrNak(byte) || (number === 1 && byte === WANT_CRC);
  for (let repeats = 0; repeats < MAX_TRIES; repeats++) {
    transfer.send(bytes);
    const answer = await transfer.readControl(transfer.timeouts.patience, isAnswer);
    if (answer === ACK) return repeats;
    if (answer === undefined) {
      throw new XmodemError(
        'timeout',
        `The host stopped answering at block ${number}. Check the connection.`,
      );
    }
  }
  throw garbled(number);
}

/** EOT is Ctrl+D to a shell, so it is repeated only when the receiver asks. */
async function sendEnd(transfer: Transfer): Promise<void> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    transfer.send(Uint8Array.of(EOT));
    // On a pty, rx often discards its last ACK as it exits. The prompt that follows says as much,
    // while a single stray byte may be a spoilt NAK.
    let strayBytes = 0;
    // A receiver that missed the EOT says so only after its own wait for a block.
    const answer = await transfer.readControl(
      2 * transfer.timeouts.block,
      (byte) => isAckOrNak(byte) || ++strayBytes > 1,
    );
    if (answer === undefined) break;
    if (answer !== NAK) return;
  }
  throw new XmodemError('timeout', 'The host took every block but did not confirm the end. Check its copy.');
}

function isAckOrNak(byte: number): boolean {
  return byte === ACK || byte === NAK;
}
