import { once } from 'node:events';
import type { Socket } from 'node:net';
import { BaseLink, MAX_WRITE_BACKLOG, type Connection, type ConnectionEvents } from '../base-link';
import type { TerminalDescription } from '../link';
import { formatAddress, type Address } from './address';
import { flush, openSocket } from './socket';
import { type ComPortListener, TelnetProtocol } from './telnet-protocol';

const ANSWER_TIMEOUT_MILLISECONDS = 2000;

export class TelnetLink extends BaseLink<TelnetConnection> {
  readonly label: string;
  readonly leadsToShell = false;

  constructor(private readonly address: Address) {
    super();
    this.label = formatAddress('telnet', address);
  }

  async setBinary(binary: boolean): Promise<void> {
    await this.connection?.setBinary(binary);
  }

  protected async connect(
    terminal: TerminalDescription,
    events: ConnectionEvents,
  ): Promise<TelnetConnection> {
    return new TelnetConnection(await openSocket(this.address, events), terminal, events);
  }
}

export class TelnetConnection implements Connection {
  protected readonly protocol: TelnetProtocol;

  constructor(
    protected readonly socket: Socket,
    terminal: TerminalDescription,
    events: ConnectionEvents,
    comPort?: ComPortListener,
  ) {
    this.protocol = new TelnetProtocol(terminal, (command) => this.sendCommand(command), comPort);
    socket.on('data', (bytes) => {
      const data = this.protocol.decode(bytes);
      if (data.length > 0) events.received(data);
    });
  }

  write(bytes: Uint8Array): boolean {
    return this.socket.write(this.protocol.encode(bytes));
  }

  allSent(): Promise<void> {
    return flush(this.socket);
  }

  pause(): void {
    this.socket.pause();
  }

  resume(): void {
    this.socket.resume();
  }

  update(terminal: TerminalDescription): void {
    this.protocol.update(terminal);
  }

  sendBreak(): void {
    this.protocol.sendBreak();
  }

  async setBinary(binary: boolean): Promise<void> {
    this.protocol.setBinary(binary);
    const signal = AbortSignal.timeout(ANSWER_TIMEOUT_MILLISECONDS);
    try {
      while (this.protocol.awaitsAnswer) await once(this.socket, 'data', { signal });
    } catch {
      // A server that does not answer stays as it was.
    }
  }

  /** A server that asks and asks without reading gets no more answers. */
  private sendCommand(command: Uint8Array): void {
    if (this.socket.writableLength < MAX_WRITE_BACKLOG) this.socket.write(command);
  }
}
