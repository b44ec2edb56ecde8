import { writeSync } from 'node:fs';
import { WRITE_HIGH_WATER } from '../base-link';
import { errorCode } from '../errors';

const FIRST_RETRY_MILLISECONDS = 1;
const LAST_RETRY_MILLISECONDS = 100;

/** Writes to a pty. node-pty's own writer reports no back-pressure, and spins while the pty is full. */
export class PtyWriter {
  private queue: Uint8Array[] = [];
  private queuedBytes = 0;
  private descriptor?: number;
  private retry?: NodeJS.Timeout;

  constructor(private readonly drained: () => void) {}

  /** Until this is called, writes are kept. */
  start(descriptor: number): void {
    this.descriptor = descriptor;
    this.flushAndReport(FIRST_RETRY_MILLISECONDS);
  }

  write(bytes: Uint8Array): boolean {
    this.queue.push(bytes);
    this.queuedBytes += bytes.length;
    if (!this.retry) this.flush(FIRST_RETRY_MILLISECONDS);
    return this.queuedBytes < WRITE_HIGH_WATER;
  }

  discard(): void {
    this.queue = [];
    this.queuedBytes = 0;
  }

  stop(): void {
    clearTimeout(this.retry);
    this.descriptor = undefined;
  }

  private flushAndReport(delay: number): void {
    this.retry = undefined;
    this.flush(delay);
    if (this.queue.length === 0) this.drained();
  }

  private flush(delay: number): void {
    if (this.descriptor === undefined) return;
    try {
      for (let bytes = this.queue[0]; bytes; bytes = this.queue[0]) {
        const written = writeSync(this.descriptor, bytes);
        this.queuedBytes -= written;
        delay = FIRST_RETRY_MILLISECONDS;
        if (written < bytes.length) this.queue[0] = bytes.subarray(written);
        else this.queue.shift();
      }
    } catch (error) {
      // Anything but a full pty means that the program has gone, and its exit is reported instead.
      if (errorCode(error) !== 'EAGAIN') this.discard();
      const nextDelay = Math.min(delay * 2, LAST_RETRY_MILLISECONDS);
      this.retry = setTimeout(() => this.flushAndReport(nextDelay), delay);
    }
  }
}
