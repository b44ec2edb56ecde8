import { Ascii, toBytes } from '../../basics';
import type { Terminal } from '../../emulator';
import { ReadTimeout, type Timers } from '../timers';
import type { ByteQueue } from './byte-queue';
import { judgePasteMode, ModernCodes, type Verdict } from './modern-codes';

/** How long the start of a code is held back for the rest of it. */
const HOLD_MILLISECONDS = 500;
/** Most codes fit in the first of these. One that is longer than the last reaches the terminal. */
const LOOK_AHEAD_BYTES = [64, 8192];
const FIRST_UTF8_LEAD = 0xc2;
const NOTHING = new Uint8Array();

/**
 * Keeps from a period terminal what a modern host sends whatever TERM says.
 *
 * A code is judged when it reaches the front of the input buffer, since the bytes before it may
 * change the terminal's mode. What is held back stays in that buffer, so it keeps its place.
 */
export class ModernFilter {
  /** Take out all that is modern. Otherwise only a shell's switching of bracketed paste goes. */
  dropsAll = false;
  /** All that is in the queue is the start of one code. */
  isHolding = false;
  private readonly timeout: ReadTimeout;
  private readonly codes = new ModernCodes();
  private hasWaited = false;

  constructor(
    private readonly queue: ByteQueue,
    private readonly terminal: Terminal,
    private readonly leadsToShell: boolean,
    timers: Timers,
    release: () => void,
  ) {
    this.timeout = new ReadTimeout(timers, () => {
      this.hasWaited = true;
      release();
    });
  }

  /**
   * Drops or replaces a code at the front of the queue, or else gives up to `limit` bytes that the terminal
   * may take. If the host has gone, `remaining` is how many of its bytes are left.
   */
  next(limit: number, remaining: number): Uint8Array {
    const { queue } = this;
    const bytes = queue.peek(limit);
    this.isHolding = false;
    if (this.terminal.model.isModern || !(this.dropsAll || this.leadsToShell)) return bytes;
    const plainLength = this.nextSuspect(bytes, 0);
    if (plainLength > 0) return bytes.subarray(0, plainLength);

    const verdict = this.judgeFront(remaining);
    if (typeof verdict === 'object') {
      queue.replaceFront(verdict.length, toBytes(verdict.replacement));
      return NOTHING;
    }
    if (verdict === 'unfinished' && queue.length < remaining && !this.hasWaited) {
      this.isHolding = true;
      this.timeout.set(HOLD_MILLISECONDS);
      return NOTHING;
    }
    return bytes.subarray(0, this.nextSuspect(bytes, 1));
  }

  /** Call when more has arrived, and at the end. */
  stopWaiting(): void {
    this.timeout.clear();
    this.hasWaited = this.isHolding = false;
  }

  private judgeFront(remaining: number): Verdict {
    const { queue } = this;
    const { settings, codes, isInSequence, isPrinting } = this.terminal.status;
    if (settings.transparency) return 'keep';
    // An argument, or a byte for the printer, may have any value.
    const judgesAll = this.dropsAll && !isInSequence && !isPrinting;
    for (const most of LOOK_AHEAD_BYTES) {
      const front = queue.copy(Math.min(most, remaining)).toString('latin1');
      let verdict = judgesAll ? this.codes.judge(front, codes, queue.position) : 'keep';
      if (!judgesAll && this.leadsToShell && !codes.hasControlSequences) verdict = judgePasteMode(front);
      if (verdict !== 'unfinished' || front.length < most) return verdict;
    }
    return 'keep';
  }

  /** Where the first byte is that may start something to be judged, or else the end. */
  private nextSuspect(bytes: Uint8Array, start: number): number {
    let index = start;
    if (this.dropsAll) {
      while (index < bytes.length && bytes[index] !== Ascii.ESC && (bytes[index] as number) < FIRST_UTF8_LEAD)
        index++;
      return index;
    }
    while ((index = bytes.indexOf(Ascii.ESC, index)) >= 0) {
      // The switches start with ESC [ ?.
      if ((bytes[index + 1] ?? 0x5b) === 0x5b && (bytes[index + 2] ?? 0x3f) === 0x3f) return index;
      index++;
    }
    return bytes.length;
  }
}
