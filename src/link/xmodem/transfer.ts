import { CAN } from './packet';

/** The largest file, unless a transfer sets its own limit. CP/M's own is 8 MiB. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_TRIES = 10;
/** Unread input beyond this is dropped. A peer that keeps to the protocol is never a block ahead. */
const MAX_UNREAD = 16 * 1024;
/** Two are needed. The others allow for a peer that is in mid-block or a noisy line. */
const CANCEL = new Uint8Array(8).fill(CAN);

/** A link, lent to a transfer. */
export interface ByteChannel {
  write(bytes: Uint8Array): unknown;
  /** Hands over all received bytes, until the function that it returns is called. */
  listen(receive: (bytes: Uint8Array) => void): () => void;
}

export interface Progress {
  bytes: number;
  /** Known only when sending. */
  totalBytes?: number;
  /** How many blocks have had to be repeated. */
  retries: number;
}

/** In milliseconds. */
const TIMEOUTS = {
  /** For the other end to start, and for a receiver to answer a block. */
  patience: 60_000,
  /** Between a receiver's invitations to start. */
  invitation: 3000,
  /** For the next block. */
  block: 10_000,
  /** The gap that means that the other end has stopped sending. */
  silence: 1000,
};

export interface TransferOptions {
  /** Aborting tells the other end, and rejects with the reason `cancelled`. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  timeouts?: Partial<typeof TIMEOUTS>;
  maxBytes?: number;
}

export class XmodemError extends Error {
  constructor(
    readonly reason: 'cancelled' | 'refused' | 'timeout' | 'garbled' | 'too-large' | 'file',
    message: string,
  ) {
    super(message);
  }
}

export function tooLarge(maxBytes: number): XmodemError {
  return new XmodemError(
    'too-large',
    `The file is over the limit of ${maxBytes} bytes. Split it into parts.`,
  );
}

export function garbled(block: number): XmodemError {
  return new XmodemError(
    'garbled',
    `Block ${block} failed ${MAX_TRIES} times. Check that the line has 8 data bits, no parity and no ` +
      'XON/XOFF at the host, or lower the baud rate.',
  );
}

/** One end of a transfer: timed reads from the channel, and cancelling in both directions. */
export class Transfer {
  readonly timeouts: typeof TIMEOUTS;
  private unread: number[] = [];
  private wake?: () => void;
  /** Until the exchange begins, a failure is ours alone, and the other end can wait for another try. */
  private begun = false;

  private constructor(
    private readonly channel: ByteChannel,
    private readonly options: TransferOptions,
  ) {
    this.timeouts = { ...TIMEOUTS, ...options.timeouts };
  }

  static async run<Result>(
    channel: ByteChannel,
    options: TransferOptions,
    steps: (transfer: Transfer) => Promise<Result>,
  ): Promise<Result> {
    const transfer = new Transfer(channel, options);
    const stopListening = channel.listen((bytes) => transfer.receive(bytes));
    const wake = (): void => transfer.wake?.();
    options.signal?.addEventListener('abort', wake);
    try {
      return await steps(transfer);
    } catch (error) {
      const wasRefused = error instanceof XmodemError && error.reason === 'refused';
      if (transfer.begun && !wasRefused) channel.write(CANCEL);
      throw error;
    } finally {
      options.signal?.removeEventListener('abort', wake);
      stopListening();
    }
  }

  /** Whatever is still unread belongs to an earlier exchange, and must not pass for the answer. */
  send(bytes: Uint8Array): void {
    this.begun = true;
    this.stopIfCancelled();
    if (this.unread.some((byte, at) => byte === CAN && this.unread[at + 1] === CAN)) throw refused();
    this.unread = [];
    this.channel.write(bytes);
  }

  wait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, milliseconds));
  }

  /** The next byte, or undefined if none comes in time. */
  async read(milliseconds: number): Promise<number | undefined> {
    this.begun = true;
    this.stopIfCancelled();
    if (this.unread.length === 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        // After a stall, timers run before the input that arrived meanwhile. That input goes first.
        timer = setTimeout(() => setImmediate(resolve), milliseconds);
      });
      clearTimeout(timer);
      this.stopIfCancelled();
    }
    return this.unread.shift();
  }

  /** The next byte that is `wanted`, skipping others. Two CANs in a row end the transfer. */
  async readControl(milliseconds: number, wanted: (byte: number) => boolean): Promise<number | undefined> {
    const deadline = performance.now() + milliseconds;
    for (let previous: number | undefined; ;) {
      const byte = await this.read(Math.max(0, deadline - performance.now()));
      if (byte === CAN && previous === CAN) throw refused();
      if (byte === undefined || (byte !== CAN && wanted(byte))) return byte;
      if (this.unread.length === 0 && performance.now() > deadline) return undefined;
      previous = byte;
    }
  }

  private receive(bytes: Uint8Array): void {
    for (const byte of bytes.subarray(0, MAX_UNREAD - this.unread.length)) this.unread.push(byte);
    if (this.unread.length > 0) this.wake?.();
  }

  private stopIfCancelled(): void {
    if (this.options.signal?.aborted) throw new XmodemError('cancelled', 'The transfer was cancelled.');
  }
}

function refused(): XmodemError {
  return new XmodemError('refused', 'The host cancelled the transfer. Check its file name and free space.');
}
