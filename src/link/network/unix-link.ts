import { once } from 'node:events';
import { connect } from 'node:net';
import { BaseLink, type Connection, type ConnectionEvents, failure } from '../base-link';
import { errorCode, errorText } from '../errors';
import type { TerminalDescription } from '../link';
import { rawConnection, reportEvents } from './socket';

/** Node cuts a longer path short, and would connect to whatever has that name. */
const MAX_PATH_BYTES = process.platform === 'linux' ? 107 : 103;

/** A Unix socket, or a named pipe on Windows, as QEMU and VirtualBox offer for a serial console. */
export class UnixLink extends BaseLink {
  readonly label: string;
  readonly leadsToShell = false;

  constructor(private readonly path: string) {
    super();
    this.label = `unix:${path}`;
  }

  protected async connect(_terminal: TerminalDescription, events: ConnectionEvents): Promise<Connection> {
    const { path } = this;
    if (process.platform !== 'win32' && Buffer.byteLength(path) > MAX_PATH_BYTES)
      throw new Error(
        `The path ${path} is over a socket's limit of ${MAX_PATH_BYTES} bytes. Use a shorter one.`,
      );
    const socket = connect({ path });
    reportEvents(socket, events, failure(`${path} closed the connection.`, 0), (error) =>
      explain(error, path),
    );
    await once(socket, 'connect', { signal: events.signal });
    return rawConnection(socket, events);
  }
}

function explain(error: unknown, path: string): string {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return `There is no socket at ${path}. Start the virtual machine, or check the path.`;
    case 'ECONNREFUSED':
    case 'ENOTSOCK':
      return `Nothing listens at ${path}. Start the virtual machine, with its serial port as the server.`;
    case 'EACCES':
      return `You may not use the socket ${path}. Check its owner and permissions.`;
    case 'ECONNRESET':
    case 'EPIPE':
      return `The connection to ${path} was cut. Check that the virtual machine is still running.`;
    default:
      return `The connection to ${path} failed: ${errorText(error)}`;
  }
}
