import { SECOND } from '../../basics';
import { acceptedSwitches, type Model, type PrinterRequest, type Terminal } from '../../emulator';
import type { Printer } from '../../link';
import { Timer, type Timers } from '../timers';
import { ByteQueue } from './byte-queue';
import { PrinterLine } from './printer-line';

/** A terminal that prints in the background goes on until this much waits, which is more than a page. */
const BACKGROUND_BYTES = 4096;
/** The host is held long before this. Only the keyboard can print more, and that goes to the document. */
export const MAX_UNPRINTED_BYTES = 1024 * 1024;
const MAX_FOLLOW_UPS = 1024;
/** The host's bytes are taken in small pieces, since a single one can print a page. */
const INPUT_BYTES = 256;
const RETRY_MILLISECONDS = 2 * SECOND;
/** The last printer may have had the same serial port, which takes a moment to be free. */
const REPLUG_MILLISECONDS = 250;

export interface SecondPortListener {
  /** These bytes are for the document: there is no other printer, or it will not get them. */
  printed(bytes: Uint8Array): void;
  /** These came in at the AUX connector. */
  show(bytes: Uint8Array): void;
  /** Whether what comes in had better wait: for the screen if `isAux`, and otherwise for the host. */
  isCrowded(isAux: boolean): boolean;
  /** The message names the cause and the cure. */
  failed(message: string): void;
  /** The host may be free to go on, or the status has changed. It is never called while the terminal works. */
  changed(): void;
}

/** Throws, with `cure` at the end of the message, unless the model has a second port. */
export function requireSecondPort(model: Model, cure: string): void {
  if (!model.printerPort) throw new RangeError(`The ${model.name} has no printer port. ${cure}`);
}

/**
 * The printer or auxiliary port. What is printed waits here until the printer has it, and the host is
 * held meanwhile. With nothing plugged in, the printer is a document that is always ready.
 */
export class SecondPort {
  private line: PrinterLine | undefined;
  private readonly queue = new ByteQueue();
  /** What the terminal does when the printer has had the bytes up to a position in the queue. */
  private readonly followUps: { position: number; action: () => void }[] = [];
  private isStarted = false;
  /** The failure that the user knows of, so that each retry does not tell it again. */
  private toldOf: string | undefined;
  private readonly wake: Timer;
  private readonly nextTry: Timer;

  constructor(
    private readonly terminal: Terminal,
    private readonly timers: Timers,
    private readonly listener: SecondPortListener,
  ) {
    this.wake = new Timer(timers, () => listener.changed());
    this.nextTry = new Timer(timers, () => {
      if (!this.isIdle || this.problem === undefined) this.line?.open();
    });
  }

  /** Why the port is down, if it is. */
  get problem(): string | undefined {
    return this.line?.problem;
  }

  /** A copy of what waits for the printer. */
  get unprinted(): Buffer {
    return this.queue.copy(Infinity);
  }

  /** Nothing waits for the printer. */
  get isIdle(): boolean {
    return this.queue.length === 0;
  }

  /** A printer has not had all that the host has sent, and closing the terminal would cut it off. */
  get isAtWork(): boolean {
    return !this.isIdle || (this.line !== undefined && this.terminal.port.lineStatus.buffered > 0);
  }

  /** How many of the host's bytes the terminal may take now. */
  get allowance(): number {
    return this.holdsHost ? 0 : this.line ? INPUT_BYTES : Infinity;
  }

  /** The host is to be told to wait now, and not only once the input buffer has filled. */
  get stopsHost(): boolean {
    const { model, status } = this.terminal;
    return !this.isIdle && model.printerPort?.whilePrinting === 'stops-host' && !status.isPrinting;
  }

  /** Plugs a printer in, or with none, the document. It gets what the last one has not printed. */
  attach(printer: Printer | undefined): void {
    const { terminal } = this;
    this.line?.close();
    this.toldOf = this.line = undefined;
    if (printer) this.adoptSpeed(printer);
    const format = terminal.port.printerFormat;
    if (printer && format)
      this.line = new PrinterLine(printer, format, this.timers, {
        received: (bytes) => this.receive(bytes),
        changed: () => this.noteChange(),
        failed: (message, unconfirmed) => this.fail(message, unconfirmed),
      });
    else this.giveUp();
    this.nextTry.clear();
    if (this.isStarted) this.nextTry.set(REPLUG_MILLISECONDS);
    this.noteChange();
  }

  /** Opens the port, unless it is open. */
  start(): void {
    this.isStarted = true;
    this.reopen();
  }

  print(bytes: Uint8Array): void {
    if (!this.line || this.isAux || this.queue.length >= MAX_UNPRINTED_BYTES) {
      this.listener.printed(bytes);
      return;
    }
    // A network printer hangs up on an idle line, so each job tries it afresh.
    if (this.isIdle && this.isStarted) this.reopen();
    this.queue.push(bytes);
    this.report();
  }

  afterPrinting(action: () => void): void {
    if (this.isIdle || this.followUps.length >= MAX_FOLLOW_UPS) action();
    else this.followUps.push({ position: this.queue.position + this.queue.length, action });
  }

  /** What goes to the host goes out of an AUX connector too. */
  mirror(bytes: Uint8Array): void {
    if (this.isAux) this.line?.write(bytes);
  }

  control(request: PrinterRequest): void {
    if (!this.line) return;
    this.toldOf = undefined;
    this.line.xoff = false;
    if (request === 'abort') this.giveUp();
    else this.reopen();
    this.noteChange();
  }

  /** Sends what the printer will take. Call it after anything that the terminal has done. */
  pump(): void {
    const { line, queue, terminal, isAux } = this;
    const format = line && terminal.port.printerFormat;
    if (!format) return;
    line.useFormat(format);
    line.setPaused(this.listener.isCrowded(isAux));
    if (isAux && !this.isIdle) this.giveUp();
    while (queue.length > 0 && line.room > 0) {
      const slice = queue.copy(line.room);
      line.send(slice, () => this.advance(slice.length));
    }
    this.report();
  }

  /** What waits stays in `unprinted`, and the document gets a copy. */
  dispose(): void {
    this.line?.close();
    this.wake.clear();
    this.nextTry.clear();
    if (!this.isIdle) this.listener.printed(this.unprinted);
  }

  private get isAux(): boolean {
    return this.terminal.port.isSecondPortAux;
  }

  private get holdsHost(): boolean {
    const { line, queue, terminal } = this;
    if (!line || this.isIdle) return false;
    if (terminal.model.printerPort?.whilePrinting !== 'goes-on') return true;
    if (queue.length >= BACKGROUND_BYTES) return true;
    return terminal.port.isPassingThrough && (line.xoff || !line.isReady);
  }

  /** The switch shows the target's speed, after a reset too. */
  private adoptSpeed({ target }: Printer): void {
    const { model, setup } = this.terminal;
    if (!('baud' in target) || this.isAux) return;
    const switches = acceptedSwitches(model, { printerBaudRate: target.baud });
    for (const [name, value] of Object.entries(switches)) this.terminal.set(name, value);
    setup.save({ ...setup.saved, switches: { ...setup.saved.switches, ...switches } });
  }

  private reopen(): void {
    if (!this.line?.isClosed) return;
    this.line.problem = undefined;
    this.line.open();
  }

  private advance(count: number): void {
    const { queue, followUps } = this;
    queue.drop(count);
    this.toldOf = undefined;
    const due = followUps.findLastIndex(({ position }) => position <= queue.position) + 1;
    for (const { action } of followUps.splice(0, due)) action();
  }

  /** Hands what waits to the document. */
  private giveUp(): void {
    if (this.isIdle) return;
    this.line?.endSlice();
    this.listener.printed(this.unprinted);
    this.advance(this.queue.length);
    this.noteChange();
  }

  private receive(bytes: Uint8Array): void {
    const { line, isAux } = this;
    if (!line) return;
    if (isAux) this.listener.show(bytes);
    else this.terminal.port.passFromPrinter(line.takeFlowControl(bytes));
    line.setPaused(this.listener.isCrowded(isAux));
    this.noteChange();
  }

  private fail(message: string, unconfirmed: Uint8Array): void {
    const subject = this.isAux ? 'The AUX port' : 'The printer';
    const hasDoubts = unconfirmed.length > 0;
    if (hasDoubts) this.listener.printed(unconfirmed);
    if (hasDoubts || message !== this.toldOf) {
      const doubt = hasDoubts ? ' It may have missed the end of its last job, so a copy is kept.' : '';
      this.listener.failed(`${subject} is off line. ${message}${doubt}`);
    }
    this.toldOf = message;
    this.nextTry.set(RETRY_MILLISECONDS);
  }

  private noteChange(): void {
    this.report();
    this.wake.set(0);
  }

  private report(): void {
    const { line } = this;
    this.terminal.port.report({
      printer: line && {
        isReady: line.isReady,
        xoff: line.xoff,
        isDown: line.problem !== undefined,
        isAbsent: line.problem !== undefined && !line.hasBeenOpen,
        isBusy: this.holdsHost || (!this.isIdle && (line.xoff || !line.isReady)),
      },
    });
  }
}
