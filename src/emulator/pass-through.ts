import { NO_ARGUMENTS } from './decoder/arguments';
import { leavePrintMode } from './operations/printing';
import { primaryCode } from './setup/custom-codes';
import type { Terminal } from './terminal';

/** Copies the host's bytes to the printer, all but the code that ends the mode. Returns the index reached. */
export function passThrough(terminal: Terminal, bytes: Uint8Array, start: number, end: number): number {
  const mode = terminal.modes.printMode;
  const exitCode = primaryCode(terminal, ({ ends }) => ends?.includes(mode) ?? false);
  const copy = new PrinterCopy(terminal, exitCode);
  const index =
    mode === 'monitored'
      ? monitor(terminal, copy, bytes, start, end)
      : divert(terminal, copy, bytes, start, end);
  copy.finish();
  return index;
}

function monitor(
  terminal: Terminal,
  copy: PrinterCopy,
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  const reached = terminal.decoder.feed(bytes, start, end);
  for (let index = start; index < reached; index++) copy.add(bytes[index] ?? 0);
  const hasEnded = terminal.modes.printMode !== 'monitored';
  if (hasEnded && copy.hasExitCode) copy.dropHeld();
  // The exit code's bytes can also be arguments, and a secondary code can end the mode.
  else if (hasEnded || copy.hasExitCode) copy.releaseHeld();
  return reached;
}

function divert(
  terminal: Terminal,
  copy: PrinterCopy,
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  const { tracer, table } = terminal.decoder;
  let index = start;
  while (index < end && !copy.hasExitCode) {
    const byte = bytes[index++] ?? 0;
    const control = table.root.next[byte & 0x7f]?.operation;
    if (control?.role === 'flow-control') control.run(terminal, NO_ARGUMENTS);
    else copy.add(byte);
  }
  tracer?.end('printer', index - copy.heldLength);
  if (!copy.hasExitCode) return index;
  copy.dropHeld();
  const exit = Object.values(table.bindings).find(({ ends }) => ends?.includes('controller'));
  if (exit) tracer?.step(exit, NO_ARGUMENTS);
  leavePrintMode(terminal);
  tracer?.end('operation', index);
  return index;
}

/** Collects bytes for the printer, holding back those that may turn out to be the exit code. */
class PrinterCopy {
  heldLength: number;
  private readonly output: number[] = [];

  constructor(
    private readonly terminal: Terminal,
    private readonly exitCode: string,
  ) {
    this.heldLength = Math.min(terminal.modes.printExitMatched, exitCode.length);
  }

  get hasExitCode(): boolean {
    return this.heldLength > 0 && this.heldLength === this.exitCode.length;
  }

  add(byte: number): void {
    const code = byte & 0x7f;
    if (code !== this.exitCode.charCodeAt(this.heldLength)) this.releaseHeld();
    if (code === this.exitCode.charCodeAt(this.heldLength)) this.heldLength++;
    else this.output.push(code);
  }

  releaseHeld(): void {
    for (let i = 0; i < this.heldLength; i++) this.output.push(this.exitCode.charCodeAt(i));
    this.dropHeld();
  }

  dropHeld(): void {
    this.heldLength = 0;
  }

  finish(): void {
    this.terminal.modes.printExitMatched = this.heldLength;
    if (this.output.length > 0) this.terminal.peripherals.print(new Uint8Array(this.output));
  }
}
