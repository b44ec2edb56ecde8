import { Ascii, SECOND } from '../../basics';
import type { Terminal } from '../../emulator';
import type { Link } from '../../link';
import { Timer, type Timers } from '../timers';
import { ByteQueue } from './byte-queue';
import { ModernFilter } from './modern-filter';
import type { SecondPort } from './second-port';

const XON = Uint8Array.of(Ascii.XON);
const XOFF = Uint8Array.of(Ascii.XOFF);

/** How long the terminal works, on one read or on many in a row, before it lets other work in. */
const TURN_MILLISECONDS = 3;
const SLICE_BYTES = 4096;
/** A host that has been told to wait may send this much more before it is no longer read. */
const MAX_BUFFERED_BYTES = 64 * 1024;
const THROTTLE_TICK_MILLISECONDS = 10;
const BITS_PER_CHARACTER = 10;

type Handshake = 'xon-xoff' | 'dtr';

export interface InputListener {
  /** The terminal has taken these bytes. */
  taken(bytes: Uint8Array): void;
  /** The terminal has taken the last byte of a connection that has ended. */
  reachedEnd(): void;
  /** The terminal or the buffer may have changed. */
  settled(): void;
}

/** The terminal's input buffer: it paces the host's bytes and holds the host back, and never loses one. */
export class InputPort {
  /** Take bytes no faster than the terminal's baud rate would bring them. */
  throttled = false;
  /** What the bytes are written to: the terminal, or something that watches it read them. */
  reader: { write(bytes: Uint8Array): number };
  readonly filter: ModernFilter;
  private readonly queue = new ByteQueue();
  /** The positions in the queue at which connections ended. */
  private readonly ends: number[] = [];
  private readonly nextTurn: Timer;
  private readonly turnEnd: Timer;
  private turnDeadline = 0;
  private readonly scrollEnd: Timer;
  private isLinkPaused = false;
  private isInSetup = false;
  /** How the host has been told to wait, if it has. */
  private handshake: Handshake | undefined;
  /** What has arrived since then. */
  private overrun = 0;
  /** How it had been told when the link went down. A host on a serial line is still waiting. */
  private handshakeAtEnd: Handshake | undefined;
  /** When the throttled line will have carried all that has been taken. */
  private lineFreeAt = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly link: Link,
    private readonly secondPort: Pick<SecondPort, 'allowance' | 'stopsHost'>,
    private readonly timers: Timers,
    private readonly listener: InputListener,
  ) {
    this.filter = new ModernFilter(this.queue, terminal, link.leadsToShell, timers, () => this.pump());
    this.reader = terminal;
    this.nextTurn = new Timer(timers, () => this.pump());
    this.turnEnd = new Timer(timers, () => undefined);
    this.scrollEnd = new Timer(timers, () => {
      terminal.port.endSmoothScroll();
      this.pump();
    });
  }

  /** The next bytes are from a connection that has ended. */
  get isStale(): boolean {
    return this.ends.length > 0;
  }

  /** So much waits that the host's link is not being read. */
  get isFull(): boolean {
    return this.isLinkPaused;
  }

  push(bytes: Uint8Array): void {
    this.filter.stopWaiting();
    this.queue.push(bytes);
    if (this.handshake) this.overrun += bytes.length;
    if (this.nextTurn.isSet) this.regulateHost();
    else this.pump();
  }

  /** Gives the terminal what it can take. Call it after anything that may have ended a stall. */
  pump(): void {
    const { terminal, queue, timers } = this;
    if (queue.length > 0 && !this.turnEnd.isSet) {
      this.turnDeadline = timers.now() + TURN_MILLISECONDS;
      this.turnEnd.set(0);
    }
    this.passEnds();
    while (queue.length > 0 && this.secondPort.allowance > 0) {
      this.relieveOverflow();
      const allowance = Math.min(this.allowance(), this.secondPort.allowance);
      if (allowance === 0 || timers.now() > this.turnDeadline) {
        this.nextTurn.set(allowance === 0 ? THROTTLE_TICK_MILLISECONDS : 0);
        break;
      }
      const { position } = queue;
      this.feed(allowance);
      if (queue.position === position) break;
      this.passEnds();
    }
    if (terminal.port.stall === 'smooth-scroll')
      this.scrollEnd.set(SECOND / terminal.status.settings.scrollSpeed);
    this.regulateHost();
    this.listener.settled();
  }

  /** Tells the host to wait while `change` runs, if the switches and the link have a handshake. */
  holdHostDuring<Result>(change: () => Result): Result {
    this.isInSetup = true;
    this.regulateHost();
    // The XON that follows undoes the operator's Ctrl+S too.
    if (this.handshake === 'xon-xoff') this.terminal.port.forgetXoffSent();
    try {
      return change();
    } finally {
      this.isInSetup = false;
      this.pump();
    }
  }

  /** Forgets the bytes that wait, as switching the terminal off does. */
  clear(): void {
    this.queue.clear();
  }

  /** Call when a connection is over. Its bytes that wait are still shown. */
  markEnd(): void {
    this.handshakeAtEnd ??= this.handshake;
    this.ends.push(this.queue.position + this.queue.length);
    this.pump();
  }

  /** Call before the link is opened, which ends any pause. */
  restart(): void {
    this.isLinkPaused = false;
  }

  /** Call when the link has opened, since what the host was told meanwhile went nowhere. */
  repeatHandshake(): void {
    const told = this.handshake ?? this.handshakeAtEnd;
    this.handshake = this.handshakeAtEnd = undefined;
    this.regulateHost();
    if (told && !(this.handshake as Handshake | undefined)) this.signalReady(told);
  }

  dispose(): void {
    this.filter.stopWaiting();
    this.nextTurn.clear();
    this.turnEnd.clear();
    this.scrollEnd.clear();
  }

  private feed(allowance: number): void {
    const remaining = (this.ends[0] ?? Infinity) - this.queue.position;
    const limit = Math.min(allowance, remaining);
    const bytes = this.filter.next(limit, remaining);
    const taken = this.reader.write(bytes);
    if (taken === 0) return;
    this.queue.drop(taken);
    if (this.throttled) this.lineFreeAt += taken * this.characterTime;
    this.listener.taken(bytes.subarray(0, taken));
  }

  private passEnds(): void {
    while ((this.ends[0] ?? Infinity) <= this.queue.position) {
      this.ends.shift();
      this.listener.reachedEnd();
    }
  }

  private get characterTime(): number {
    return (SECOND * BITS_PER_CHARACTER) / this.terminal.port.lineFormat.baudRate;
  }

  private allowance(): number {
    if (!this.throttled) return SLICE_BYTES;
    const now = this.timers.now();
    // An idle line saves up no more than a late timer needs.
    this.lineFreeAt = Math.max(this.lineFreeAt, now - 2 * THROTTLE_TICK_MILLISECONDS);
    return Math.max(Math.ceil((now - this.lineFreeAt) / this.characterTime), 0);
  }

  /** Hold Screen, or on some models smooth scroll, gives way to a host that goes on sending after it has been told to wait. */
  private relieveOverflow(): void {
    const { terminal } = this;
    const { overflow, stopAt } = terminal.model.inputBuffer;
    const yielding = overflow?.action === 'jump-scroll' ? 'smooth-scroll' : 'hold-screen';
    if (terminal.port.stall !== yielding || !overflow || !this.handshake) return;
    if (this.queue.length < overflow.at || this.overrun < overflow.at - stopAt) return;
    if (overflow.action === 'jump-scroll') terminal.port.endSmoothScroll();
    else if (overflow.action === 'exit-hold') terminal.port.exitHoldScreen();
    else terminal.port.releaseLine();
    if (overflow.action === 'scroll-with-xoff') this.link.write(XOFF);
  }

  private regulateHost(): void {
    const { terminal, link } = this;
    const { size, stopAt, resumeAt, stopsOnHold } = terminal.model.inputBuffer;
    terminal.port.report({ buffered: Math.min(this.queue.length, size) });
    // The host must be let finish a code that the filter holds.
    const waiting = this.filter.isHolding ? 0 : this.queue.length;

    const isHeld =
      terminal.port.stall === 'no-scroll' || (stopsOnHold && terminal.port.stall === 'hold-screen');
    if (waiting >= stopAt || isHeld || this.isInSetup || this.secondPort.stopsHost) this.tellHostToWait();
    else if (waiting <= resumeAt) this.tellHostToGoOn();

    const mustPause = waiting >= (this.handshake ? MAX_BUFFERED_BYTES : stopAt);
    if (mustPause && !this.isLinkPaused) {
      this.isLinkPaused = true;
      link.pause();
    } else if (waiting <= resumeAt && this.isLinkPaused) {
      this.isLinkPaused = false;
      link.resume();
    }
  }

  private tellHostToWait(): void {
    if (this.handshake) return;
    const { handshake } = this.terminal.port.lineFormat;
    if (handshake === 'xon-xoff' && this.link.expectsXonXoff) this.link.write(XOFF);
    else if (handshake === 'dtr' && this.link.setReady) this.link.setReady(false);
    else return;
    this.handshake = handshake;
    this.overrun = 0;
  }

  private tellHostToGoOn(): void {
    if (this.handshake) this.signalReady(this.handshake);
    this.handshake = undefined;
  }

  private signalReady(handshake: Handshake): void {
    if (handshake === 'xon-xoff') this.link.write(XON);
    else this.link.setReady?.(true);
  }
}
