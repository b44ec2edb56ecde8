import { BaseLink, type Connection, type ConnectionEvents } from '../base-link';
import type { TerminalDescription } from '../link';
import { formatAddress, type Address } from './address';
import { openSocket, rawConnection } from './socket';

/** A socket that carries the terminal's bytes and nothing else: no size, no type and no BREAK. */
export class TcpLink extends BaseLink {
  readonly label: string;
  readonly leadsToShell = false;

  constructor(private readonly address: Address) {
    super();
    this.label = formatAddress('tcp', address);
  }

  protected async connect(_terminal: TerminalDescription, events: ConnectionEvents): Promise<Connection> {
    return rawConnection(await openSocket(this.address, events), events);
  }
}
