/**
 * A two-way byte stream to a host. Every kind of connection sits behind this interface.
 * Its label and messages can quote a file or a setting, so whoever shows them makes them printable.
 */
export interface Link {
  /** Names the far end for people, such as `bash` or `telnet://localhost:2323`. */
  readonly label: string;
  /** The far end is usually a shell, which would run a reply as a typed command. */
  readonly leadsToShell: boolean;
  /** The host cannot be held back by not reading, and expects XOFF and XON instead. */
  readonly expectsXonXoff: boolean;
  /** The most to write at once, where the host's XOFF must be able to stop the rest. */
  readonly maxWrite?: number;

  /** Starts connecting. Failures arrive as a `closed` state. A closed link may be opened again. */
  open(listener: LinkListener, terminal: TerminalDescription): void;
  /** Returns false when the host is not keeping up; `drained` follows once it has. */
  write(bytes: Uint8Array): boolean;
  /** Stops reading, so that the operating system holds the host back. */
  pause(): void;
  resume(): void;
  /** Tells the link that the terminal's size, type or line switches have changed. */
  update(terminal: TerminalDescription): void;
  sendBreak(milliseconds: number): void;
  /** What to type for a character, on links that know when the far end would take it for an arrow key. */
  spell?(character: string): string;
  /** The variables that a running shell needs for a changed terminal, on links that use our own terminfo. */
  variablesFor?(terminal: TerminalDescription): Promise<Record<string, string>>;
  /** Settles once all that was written has left this program, on links that can tell. Never rejects. */
  allSent?(): Promise<void>;
  /** Drives the Data Terminal Ready line, on links that have one. */
  setReady?(ready: boolean): void;
  /** Asks the host for an 8-bit path during a file transfer, on links that must ask. Never rejects. */
  setBinary?(binary: boolean): Promise<void>;
  /** Releases every process, socket and timer. The listener hears nothing more. */
  close(): void;
}

export interface LinkListener {
  received(bytes: Uint8Array): void;
  drained(): void;
  stateChanged(state: LinkState): void;
  modemLinesChanged(lines: ModemLines): void;
}

export type LinkState =
  | { kind: 'connecting' }
  | { kind: 'open' }
  /** The link is down and will come back by itself, as when an adapter is unplugged. */
  | { kind: 'waiting'; message: string }
  /** `finished` is an orderly end that needs no explanation, such as `exit` in a shell. */
  | { kind: 'closed'; message: string; finished: boolean; exitCode?: number };

export interface ModemLines {
  dsr: boolean;
  cts: boolean;
  dcd: boolean;
}

/** What a link needs to know about the terminal at its near end. */
export interface TerminalDescription {
  rows: number;
  columns: number;
  /** The name of our own terminfo entry, for hosts on this machine. It is not updated. */
  term: string;
  /** Terminfo source that defines `term`. */
  terminfoSource: string;
  /** A stock terminfo name that a remote host is likely to know. */
  remoteTerm: string;
  /** What the Backspace key sends. */
  erase: 'BS' | 'DEL';
  /** Every system knows this terminal, and may send it colour and UTF-8. */
  isModern?: boolean;
  /** The byte strings that the arrow keys send. Only `open` is told. */
  arrows?: { up: string; down: string; right: string };
  line: LineSettings;
}

export interface LineSettings {
  baudRate: number;
  dataBits: 5 | 6 | 7 | 8;
  parity: 'none' | 'odd' | 'even';
  stopBits: 1 | 2;
}
