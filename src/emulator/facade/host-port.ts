import { toByteString, XON } from '../../basics';
import type { Core, Stall } from '../core/core';
import type { LineFormat } from '../core/model';
import type { LineStatus } from '../core/peripherals';
import { isPassingThrough, leavePrintMode } from '../operations/printing';
import { releaseLines, stopHolding } from '../operations/scrolling';

/** A terminal's end of the lines to the host and the printer: their formats, and who is waiting for whom. */
export class HostPort {
  constructor(private readonly core: Core) {}

  get lineFormat(): LineFormat {
    return this.core.model.lineFormat(this.core);
  }

  /** The format of the second port's line. Undefined on a model without one. */
  get printerFormat(): LineFormat | undefined {
    return this.isSecondPortAux ? this.lineFormat : this.core.model.printerPort?.format(this.core);
  }

  /** The second port is the AUX connector, which shares the host's line. */
  get isSecondPortAux(): boolean {
    return this.core.model.printerPort?.isAux?.(this.core) ?? false;
  }

  /** The host's bytes are being copied to the printer. */
  get isPassingThrough(): boolean {
    return isPassingThrough(this.core);
  }

  get lineStatus(): Readonly<LineStatus> {
    return this.core.lineStatus;
  }

  /** Why the terminal has stopped taking bytes, if it has. */
  get stall(): Stall {
    return this.core.stall;
  }

  /** The host has sent XOFF, so nothing may be sent to it. */
  get xoffReceived(): boolean {
    return this.core.modes.xoffReceived;
  }

  /** The operator has sent XOFF, so the host is waiting. */
  get xoffSent(): boolean {
    return this.core.modes.xoffSent;
  }

  /** What follows the terminal's id in the name of the terminfo entry that fits its switches. */
  get terminfoSuffix(): string {
    return this.core.model.terminfoSuffix?.(this.core) ?? '';
  }

  report(status: Partial<LineStatus>): void {
    Object.assign(this.core.lineStatus, status);
  }

  /** The line that was scrolling smoothly is in place. */
  endSmoothScroll(): void {
    if (this.core.stall === 'smooth-scroll') this.core.stall = 'none';
  }

  /** Lets one more line scroll under Hold Screen. */
  releaseLine(): void {
    releaseLines(this.core, 1);
  }

  exitHoldScreen(): void {
    stopHolding(this.core);
  }

  /** Ends any print mode, and the prints that wait for the printer. */
  exitPrintMode(): void {
    leavePrintMode(this.core);
    this.core.peripherals.controlPrinter('abort');
  }

  /** Takes what the printer has sent. It goes to the host if the port is bidirectional now. */
  passFromPrinter(bytes: Uint8Array): void {
    const { core } = this;
    if (core.model.printerPort?.passesToHost?.(core)) core.send(toByteString(bytes), 'printer');
  }

  /** Sends XON if the operator's XOFF has stopped the host. */
  releaseHost(): void {
    if (this.xoffSent && this.stall !== 'no-scroll') this.core.keyboard.emit(XON);
  }

  /** The host has gone on sending, so it does not take Ctrl+S for XOFF. */
  forgetXoffSent(): void {
    if (this.stall !== 'no-scroll') this.core.modes.xoffSent = false;
  }

  /** Undoes the host's XOFF and its lock of the keyboard, since the next host must get the keys. */
  releaseKeyboard(): void {
    this.core.modes.xoffReceived = false;
    this.core.modes.keyboardLocked = false;
  }

  /** Drops an unfinished sequence or print job, since the next host's bytes must not go into it. */
  abandonUnfinished(): void {
    const { decoder, modes } = this.core;
    decoder.abandonSequence();
    modes.printExitMatched = 0;
    if (modes.printMode === 'controller') modes.printMode = 'off';
  }
}
