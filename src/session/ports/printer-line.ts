import { isDeepStrictEqual } from 'node:util';
import { Ascii, SECOND } from '../../basics';
import type { LineFormat } from '../../emulator';
import { type LinkState, PortSpeed, type Printer, type TerminalDescription } from '../../link';
import { Timer, type Timers } from '../timers';
import { ByteQueue } from './byte-queue';

/** A serial printer gets only this much line time at once, since its XOFF cannot call anything back. */
const SLICE_MILLISECONDS = 20;
const SLICE_BYTES = 16 * 1024;
/** A link that takes this long over a slice has a printer that is not ready. */
const STUCK_MILLISECONDS = SECOND;
/** The network never says what has arrived, so a job is kept until nothing has been sent for this long. */
const JOB_END_MILLISECONDS = 30 * SECOND;
const MAX_JOB_BYTES = 4 * 1024 * 1024;

const PRINTER: Omit<TerminalDescription, 'line'> = {
  rows: 66,
  columns: 132,
  term: 'dumb',
  terminfoSource: '',
  remoteTerm: 'dumb',
  erase: 'BS',
};

export interface PrinterLineListener {
  received(bytes: Uint8Array): void;
  /** The line may be ready for more, or no longer. */
  changed(): void;
  /** `unconfirmed` had been sent, but may not have arrived. */
  failed(message: string, unconfirmed: Uint8Array): void;
}

/** The cable from the second port: whether it is up, and its speed and handshakes. */
export class PrinterLine {
  /** Why the line is down. */
  problem: string | undefined;
  xoff = false;
  hasBeenOpen = false;
  private state: LinkState['kind'] = 'closed';
  private format: LineFormat;
  private readonly speed: PortSpeed | undefined;
  private hasDtr = true;
  private isStuck = false;
  private isPaused = false;
  /** The bytes that are on their way. */
  private slice: { bytes: Uint8Array; sent: () => void } | undefined;
  private readonly job = new ByteQueue();
  private readonly nextSlice: Timer;
  private readonly stuck: Timer;
  private readonly jobEnd: Timer;

  constructor(
    private readonly printer: Printer,
    format: LineFormat,
    timers: Timers,
    private readonly listener: PrinterLineListener,
  ) {
    const { target } = printer;
    if (target.kind === 'serial' || target.kind === 'rfc2217') this.speed = new PortSpeed(target.baud);
    this.format = format;
    this.nextSlice = new Timer(timers, () => listener.changed());
    this.jobEnd = new Timer(timers, () => this.job.clear());
    this.stuck = new Timer(timers, () => {
      this.isStuck = true;
      listener.changed();
    });
  }

  /** It is not open, and will not open by itself. */
  get isClosed(): boolean {
    return this.state === 'closed';
  }

  /** What the printer's DTR line would say. */
  get isReady(): boolean {
    return this.state === 'open' && this.hasDtr && !this.isStuck;
  }

  /** How many bytes `send` takes now. A line that is not being read could not hear an XOFF. */
  get room(): number {
    if (!this.isReady || this.xoff || this.isPaused || this.slice || this.nextSlice.isSet) return 0;
    return this.speed ? Math.ceil(SLICE_MILLISECONDS / this.characterTime) : SLICE_BYTES;
  }

  /** Does nothing unless it is closed. */
  open(): void {
    if (!this.isClosed) return;
    const { link, target } = this.printer;
    this.isPaused = false;
    link.open(
      {
        received: (bytes) => this.listener.received(bytes),
        drained: () => {
          if (this.slice) this.awaitSlice();
        },
        stateChanged: (state) => this.follow(state),
        // A null modem brings the printer's DTR to DSR. A three-wire cable leaves that low.
        modemLinesChanged: ({ dsr }) => {
          this.hasDtr = dsr || !('flow' in target) || target.flow !== 'dtr';
          this.listener.changed();
        },
      },
      this.description,
    );
  }

  useFormat(format: LineFormat): void {
    if (isDeepStrictEqual(format, this.format)) return;
    this.format = format;
    this.printer.link.update(this.description);
  }

  /** Calls `sent` once the bytes have left, and never if the line goes down first. */
  send(bytes: Uint8Array, sent: () => void): void {
    this.slice = { bytes, sent };
    this.stuck.set(STUCK_MILLISECONDS);
    if (this.speed) this.nextSlice.set(bytes.length * this.characterTime);
    const setsEighthBit = this.speed !== undefined && this.format.eighthBit === 'set';
    if (this.printer.link.write(setsEighthBit ? bytes.map((byte) => byte | 0x80) : bytes)) this.awaitSlice();
  }

  /** Writes with no handshake, as an AUX connector has none. */
  write(bytes: Uint8Array): void {
    this.printer.link.write(bytes);
  }

  /** Obeys the printer's XON and XOFF, and returns the rest of what it sent, without bit 7. */
  takeFlowControl(bytes: Uint8Array): Uint8Array {
    return Uint8Array.from(bytes, (byte) => byte & 0x7f).filter((code) => {
      if (code !== Ascii.XON && code !== Ascii.XOFF) return true;
      this.xoff = code === Ascii.XOFF;
      return false;
    });
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    if (isPaused) this.printer.link.pause();
    else this.printer.link.resume();
  }

  /** The slice that is on its way is no longer waited for. */
  endSlice(): void {
    this.slice = undefined;
    this.isStuck = false;
    this.stuck.clear();
  }

  close(): void {
    this.printer.link.close();
    this.endSlice();
    this.nextSlice.clear();
    this.jobEnd.clear();
  }

  private get description(): TerminalDescription {
    const { baudRate, dataBits, parity, stopBits } = this.format;
    const description = { ...PRINTER, line: { baudRate, dataBits, parity, stopBits } };
    return this.speed?.apply(description) ?? description;
  }

  private get characterTime(): number {
    const { baudRate, dataBits, parity, stopBits } = this.description.line;
    return (SECOND * (1 + dataBits + (parity === 'none' ? 0 : 1) + stopBits)) / baudRate;
  }

  /** Call once the link has no backlog. */
  private awaitSlice(): void {
    const { slice } = this;
    const confirm = (): void => {
      if (!slice || slice !== this.slice) return;
      this.endSlice();
      this.keep(slice.bytes);
      slice.sent();
      this.listener.changed();
    };
    const flushed = this.printer.link.allSent?.();
    if (flushed) void flushed.then(confirm);
    else confirm();
  }

  private keep(bytes: Uint8Array): void {
    const { kind } = this.printer.target;
    if (kind === 'file' || kind === 'serial') return;
    this.job.push(bytes);
    this.job.drop(Math.max(this.job.length - MAX_JOB_BYTES, 0));
    this.jobEnd.clear();
    this.jobEnd.set(JOB_END_MILLISECONDS);
  }

  private follow(state: LinkState): void {
    this.state = state.kind;
    if (state.kind === 'open') {
      this.hasBeenOpen = true;
      this.problem = undefined;
    } else if (state.kind !== 'connecting') {
      const unconfirmed = this.job.copy(Infinity);
      this.job.clear();
      this.endSlice();
      this.xoff = false;
      this.problem = state.message;
      this.listener.failed(state.message, unconfirmed);
    }
    this.listener.changed();
  }
}
