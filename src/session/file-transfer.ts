import { setTimeout as delay } from 'node:timers/promises';
import { receiveFile, sendFile } from '../link/xmodem/files';
import { ACK } from '../link/xmodem/packet';
import type { ReceiveOptions } from '../link/xmodem/receive';
import type { SendOptions } from '../link/xmodem/send';
import type { ByteChannel } from '../link/xmodem/transfer';
import type { LinkLease, Session } from './session';

/** How much of the host's latest output is kept for the terminal. */
const MAX_TAIL_BYTES = 4096;
/** After a failure, the rest of a block may still be on its way, and must not act on the terminal. */
const QUIET_MILLISECONDS = 300;
const MAX_QUIET_WAITS = 40;

const transferring = new WeakSet<Session>();

/** Sends a file by XMODEM. The terminal is cut off from the host meanwhile. */
export function sendByXmodem(session: Session, path: string, options: SendOptions = {}): Promise<void> {
  return borrowLink(session, options.signal, (channel, signal) =>
    sendFile(channel, path, { ...options, signal }),
  );
}

/** Receives a file by XMODEM, and returns its length. */
export function receiveByXmodem(
  session: Session,
  path: string,
  options: ReceiveOptions = {},
): Promise<number> {
  return borrowLink(session, options.signal, (channel, signal) =>
    receiveFile(channel, path, { ...options, signal }),
  );
}

/** Throws unless the link is open and no transfer is using it. */
export function requireFreeLink(session: Session): void {
  if (session.linkState.kind !== 'open')
    throw new Error(`The terminal is not connected to ${session.link.label}. Reconnect first.`);
  if (transferring.has(session) || session.textSender.progress)
    throw new Error('This terminal is busy with another transfer. Let that finish, or cancel it.');
}

async function borrowLink<Result>(
  session: Session,
  cancelled: AbortSignal | undefined,
  transfer: (channel: ByteChannel, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  requireFreeLink(session);
  transferring.add(session);
  const lost = new AbortController();
  const lose = (): void => lost.abort();
  session.on('linkState', lose).on('disposed', lose);
  const channel = new LeasedChannel(session);
  let forTerminal: Uint8Array | undefined;
  try {
    await session.link.setBinary?.(true);
    const result = await transfer(channel, AbortSignal.any([lost.signal, cancelled ?? lost.signal]));
    forTerminal = channel.tail.subarray(channel.tail[0] === ACK ? 1 : 0);
    return result;
  } catch (error) {
    if (lost.signal.aborted)
      throw new Error('The connection ended during the transfer. Reconnect and start again.', {
        cause: error,
      });
    await channel.fallsQuiet();
    forTerminal = channel.tail.subarray(channel.tail.findLastIndex((byte) => !isText(byte)) + 1);
    throw error;
  } finally {
    session.off('linkState', lose).off('disposed', lose);
    transferring.delete(session);
    channel.lease.release(lost.signal.aborted ? undefined : forTerminal);
    void session.link.setBinary?.(false);
  }
}

const isText = (byte: number): boolean => /[ -~\r\n]/.test(String.fromCharCode(byte));

/** A session's link as a transfer uses it. */
class LeasedChannel implements ByteChannel {
  readonly lease: LinkLease;
  /** What has arrived since the last write: at the end, the host's report and its prompt. */
  tail: Uint8Array = new Uint8Array();
  private listener: ((bytes: Uint8Array) => void) | undefined;

  constructor(session: Session) {
    this.lease = session.leaseLink((bytes) => {
      this.tail = Buffer.concat([this.tail, bytes]).subarray(-MAX_TAIL_BYTES);
      this.listener?.(bytes);
    });
  }

  write(bytes: Uint8Array): void {
    this.tail = new Uint8Array();
    this.lease.write(bytes);
  }

  listen(listener: (bytes: Uint8Array) => void): () => void {
    this.listener = listener;
    listener(this.tail);
    return () => (this.listener = undefined);
  }

  async fallsQuiet(): Promise<void> {
    for (let waits = 0; waits < MAX_QUIET_WAITS; waits++) {
      const before = this.tail;
      await delay(QUIET_MILLISECONDS);
      if (this.tail === before) return;
    }
  }
}
