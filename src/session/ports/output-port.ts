import { SECOND } from '../../basics';
import type { SendSource, Terminal } from '../../emulator';
import type { Link } from '../../link';
import { Timer, type Timers } from '../timers';
import { ByteQueue } from './byte-queue';

/** While this much waits for the host, further replies are dropped. Keys have twice the room, and then wait. */
export const MAX_UNSENT_BYTES = 64 * 1024;

/** The terminal's transmitter: it obeys the host's XOFF, the rate limit and the link's back-pressure. */
export class OutputPort {
  private readonly queue = new ByteQueue();
  private readonly nextCharacter: Timer;
  private isLinkFull = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly link: Link,
    timers: Timers,
    private readonly sent: (bytes: Uint8Array) => void,
  ) {
    this.nextCharacter = new Timer(timers, () => this.pump());
  }

  /** Nothing is waiting, and the link would take more. */
  get isIdle(): boolean {
    return this.queue.length === 0 && !this.isLinkFull;
  }

  /** So much is waiting that keys had better wait elsewhere. */
  get isCrowded(): boolean {
    return this.queue.length >= 2 * MAX_UNSENT_BYTES;
  }

  push(bytes: Uint8Array, source: SendSource): void {
    const isTyped = source === 'keyboard' || source === 'printer';
    if (isTyped || this.queue.length < MAX_UNSENT_BYTES) this.queue.push(bytes);
  }

  pump(): void {
    const { terminal, queue } = this;
    while (queue.length > 0 && !this.isLinkFull && !terminal.port.xoffReceived && !this.nextCharacter.isSet) {
      const { rateLimit } = terminal.port.lineFormat;
      const isLimited = rateLimit !== Infinity;
      const most = isLimited ? 1 : this.link.maxWrite;
      const bytes = most === undefined ? this.takeAll() : this.take(most);
      if (isLimited) this.nextCharacter.set(SECOND / rateLimit);
      this.isLinkFull = !this.link.write(bytes);
      this.sent(bytes);
    }
    terminal.port.report({ unsent: queue.length });
  }

  linkDrained(): void {
    this.isLinkFull = false;
  }

  clear(): void {
    this.queue.clear();
    this.nextCharacter.clear();
  }

  private take(most: number): Uint8Array {
    const bytes = this.queue.peek(most);
    this.queue.drop(bytes.length);
    return bytes;
  }

  private takeAll(): Uint8Array {
    const all = this.queue.copy(Infinity);
    this.queue.clear();
    return all;
  }
}
