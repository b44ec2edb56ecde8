import { errorText } from './errors';
import type { Link, LinkListener, LinkState, TerminalDescription } from './link';

/** `write` returns false once this many bytes wait for the host. */
export const WRITE_HIGH_WATER = 16 * 1024;
/** Bytes still accepted after `write` has returned false. Later writes are dropped until `drained`. */
export const MAX_WRITE_BACKLOG = 1024 * 1024;
const RETRY_MILLISECONDS = 1000;

export type Ending = Extract<LinkState, { kind: 'closed' | 'waiting' }>;

/** One established connection. It is closed by aborting the signal that it was made with. */
export type Connection = Pick<Link, 'write' | 'pause' | 'resume'> &
  Partial<Pick<Link, 'update' | 'sendBreak' | 'allSent'>>;

export interface ConnectionEvents extends Omit<LinkListener, 'stateChanged'> {
  ended(ending: Ending): void;
  /** Aborts when the connection must let go of everything. Its events are ignored from then on. */
  readonly signal: AbortSignal;
}

export function failure(message: string, exitCode?: number): Ending {
  return { kind: 'closed', message, finished: false, exitCode };
}

/** The life cycle that all links share: type-ahead, pausing, ending, retrying and reopening. */
export abstract class BaseLink<Kind extends Connection = Connection> implements Link {
  abstract readonly label: string;
  abstract readonly leadsToShell: boolean;
  readonly expectsXonXoff: boolean = false;

  protected connection?: Kind;
  private user?: { listener: LinkListener; terminal: TerminalDescription };
  private attempt?: AbortController;
  private retry?: NodeJS.Timeout;
  /** Why the link is waiting, so that each retry does not say so again. */
  private waitingMessage?: string;
  /** Keys that wait for the connection. Absent while the link is down, when keys go nowhere. */
  private typeAhead?: Uint8Array[] = [];
  /** Bytes accepted since `write` returned false. */
  private backlog?: number;
  private paused = false;
  /** What arrived in spite of a pause, such as the last output of a program and then its end. */
  private held: (() => void)[] = [];

  /** Rejects with an error whose message is for the user. */
  protected abstract connect(terminal: TerminalDescription, events: ConnectionEvents): Promise<Kind>;

  /** The state that a failure to connect leads to. */
  protected explain(error: unknown): Ending {
    return failure(errorText(error));
  }

  open(listener: LinkListener, terminal: TerminalDescription): void {
    if (this.user) this.close();
    this.user = { listener, terminal };
    this.typeAhead ??= [];
    this.paused = false;
    listener.stateChanged({ kind: 'connecting' });
    void this.start();
  }

  write(bytes: Uint8Array): boolean {
    if (this.backlog !== undefined) {
      if (this.backlog >= MAX_WRITE_BACKLOG) return false;
      this.backlog += bytes.length;
    }
    // The copy lets the caller reuse its buffer.
    if (!this.send(Uint8Array.from(bytes))) this.backlog ??= 0;
    return this.backlog === undefined;
  }

  pause(): void {
    this.paused = true;
    this.connection?.pause();
  }

  resume(): void {
    this.paused = false;
    this.releaseHeld();
  }

  update(terminal: TerminalDescription): void {
    if (this.user) this.user.terminal = terminal;
    this.connection?.update?.(terminal);
  }

  sendBreak(milliseconds: number): void {
    this.connection?.sendBreak?.(milliseconds);
  }

  async allSent(): Promise<void> {
    await this.connection?.allSent?.();
  }

  close(): void {
    this.user = undefined;
    this.held = [];
    this.backlog = undefined;
    this.disconnect();
  }

  private send(bytes: Uint8Array): boolean {
    if (this.connection) return this.connection.write(bytes);
    if (!this.typeAhead) return true;
    this.typeAhead.push(bytes);
    return this.typeAhead.reduce((total, keys) => total + keys.length, 0) < WRITE_HIGH_WATER;
  }

  private async start(): Promise<void> {
    if (!this.user) return;
    const { listener, terminal } = this.user;
    this.attempt = new AbortController();
    const events = this.eventsFor(listener, this.attempt.signal);
    let connection: Kind;
    try {
      connection = await this.connect(terminal, events);
    } catch (error) {
      events.ended(this.explain(error));
      return;
    }
    if (events.signal.aborted) return;
    this.connection = connection;
    if (this.user.terminal !== terminal) connection.update?.(this.user.terminal);
    if (this.paused) connection.pause();
    const keys = Buffer.concat(this.typeAhead ?? []);
    this.typeAhead = undefined;
    const keepingUp = keys.length === 0 || connection.write(keys);
    listener.stateChanged({ kind: 'open' });
    if (keepingUp) events.drained();
  }

  private eventsFor(listener: LinkListener, signal: AbortSignal): ConnectionEvents {
    return {
      signal,
      received: (bytes) => {
        if (signal.aborted) return;
        if (this.paused) this.held.push(() => listener.received(bytes));
        else listener.received(bytes);
      },
      drained: () => {
        if (!signal.aborted) this.reportDrained();
      },
      modemLinesChanged: (lines) => {
        if (!signal.aborted) listener.modemLinesChanged(lines);
      },
      ended: (ending) => {
        if (!signal.aborted) this.end(ending, listener);
      },
    };
  }

  private end(ending: Ending, listener: LinkListener): void {
    const isRepeat = !this.connection && ending.message === this.waitingMessage;
    this.disconnect();
    const report = (): void => {
      listener.stateChanged(ending);
      this.reportDrained();
    };
    if (ending.kind === 'waiting') {
      this.retry = setTimeout(() => void this.start(), RETRY_MILLISECONDS);
      this.waitingMessage = ending.message;
      if (isRepeat) return;
    }
    if (this.held.length > 0) this.held.push(report);
    else report();
  }

  private disconnect(): void {
    clearTimeout(this.retry);
    this.waitingMessage = this.connection = this.typeAhead = undefined;
    this.attempt?.abort();
  }

  private reportDrained(): void {
    if (this.backlog === undefined) return;
    this.backlog = undefined;
    this.user?.listener.drained();
  }

  private releaseHeld(): void {
    while (!this.paused && this.held.length > 0) this.held.shift()?.();
    if (!this.paused) this.connection?.resume();
  }
}
