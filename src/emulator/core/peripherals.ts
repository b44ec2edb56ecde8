/**
 * Why bytes go to the host. A `report` has a fixed form. In a `readback` the host has chosen the
 * bytes itself, as when it has the screen sent, so a shell would run them as a command. Those of
 * the `printer` have come in at the printer port.
 */
export type SendSource = 'keyboard' | 'report' | 'readback' | 'printer';

/** `retry` opens the port again and forgets its XOFF. `abort` gives up on what waits for it. */
export type PrinterRequest = 'retry' | 'abort';

export type Signal = 'bell' | 'click' | 'break' | 'long-break';

/** The world outside a terminal. */
export interface Peripherals {
  /** Milliseconds, from any origin. */
  now(): number;
  send(bytes: Uint8Array, source: SendSource): void;
  print(bytes: Uint8Array): void;
  /** Runs `action` once the printer has all that was printed so far. */
  afterPrinting(action: () => void): void;
  controlPrinter(request: PrinterRequest): void;
  signal(signal: Signal): void;
  /** Someone is watching, so smooth scroll and Hold Screen make the input wait. */
  readonly paced: boolean;
}

const ignore = (): void => undefined;

/** For a terminal that only draws. */
export const UNCONNECTED: Peripherals = {
  now: () => 0,
  send: ignore,
  print: ignore,
  afterPrinting: (action) => action(),
  controlPrinter: ignore,
  signal: ignore,
  paced: false,
};

/** What a status line shows of the connection. Whoever connects the terminal keeps it current. */
export interface LineStatus {
  /** Bytes in the input buffer. */
  buffered: number;
  /** Bytes that wait to be sent. */
  unsent: number;
  dsr: boolean;
  cts: boolean;
  /** Absent where the printer is a document. */
  printer?: PrinterStatus;
}

export interface PrinterStatus {
  /** What the printer's DTR line says. */
  readonly isReady: boolean;
  /** The printer has sent XOFF. */
  readonly xoff: boolean;
  /** The port has not opened, or has dropped. */
  readonly isDown: boolean;
  /** It is down, and never was open. */
  readonly isAbsent: boolean;
  /** The host, or something that was printed, is waiting for it. */
  readonly isBusy: boolean;
}

const DOCUMENT: PrinterStatus = { isReady: true, xoff: false, isDown: false, isAbsent: false, isBusy: false };

export const printerStatus = ({ lineStatus }: { lineStatus: LineStatus }): PrinterStatus =>
  lineStatus.printer ?? DOCUMENT;
