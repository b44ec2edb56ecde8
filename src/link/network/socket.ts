import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { failure, WRITE_HIGH_WATER, type Connection, type ConnectionEvents, type Ending } from '../base-link';
import { addressProblem, type Address } from './address';
import { explainSocketError, noAnswer } from './socket-errors';

const CONNECT_TIMEOUT_MILLISECONDS = 15_000;
/** Node drops each address of a host but the last after 250 ms, which is too soon for a distant one. */
const ADDRESS_TIMEOUT_MILLISECONDS = 2000;
const KEEP_ALIVE_MILLISECONDS = 30_000;

/** Connects, and reports the socket's draining and its end. What it receives is left to the caller. */
export async function openSocket(address: Address, events: ConnectionEvents): Promise<Socket> {
  const problem = addressProblem(address);
  if (problem !== undefined) throw new Error(problem);
  const { host, port } = address;
  const options = {
    host,
    port,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MILLISECONDS,
    // `localhost` often means ::1 first, while simulators listen on IPv4 only.
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MILLISECONDS,
    writableHighWaterMark: WRITE_HIGH_WATER,
  };
  const socket = connect(options);
  const timeout = setTimeout(() => events.ended(failure(noAnswer(address))), CONNECT_TIMEOUT_MILLISECONDS);
  events.signal.addEventListener('abort', () => clearTimeout(timeout));
  const closed = failure(`${host} port ${port} closed the connection.`, 0);
  reportEvents(socket, events, closed, (error) => explainSocketError(error, address));

  await once(socket, 'connect', { signal: events.signal });
  clearTimeout(timeout);
  return socket;
}

/** Reports a socket's draining and its end, and destroys it when the link lets go. */
export function reportEvents(
  socket: Socket,
  events: ConnectionEvents,
  closed: Ending,
  explain: (error: Error) => string,
): void {
  events.signal.addEventListener('abort', () => socket.destroy());
  socket.on('error', (error) => {
    while (socket.read() !== null) {
      // Reading emits what arrived during a pause, which the error would otherwise take with it.
    }
    events.ended(failure(explain(error)));
  });
  socket.on('drain', () => events.drained());
  socket.on('end', () => events.ended(closed));
}

/** Settles once the system has all that was written, which destroying the socket would otherwise drop. */
export const flush = (socket: Socket): Promise<void> =>
  new Promise((resolve) => socket.write('', () => resolve()));

/** A connection that passes bytes untouched. */
export function rawConnection(socket: Socket, events: ConnectionEvents): Connection {
  socket.on('data', (bytes) => events.received(bytes));
  return {
    write: (bytes) => socket.write(bytes),
    pause: () => socket.pause(),
    resume: () => socket.resume(),
    allSent: () => flush(socket),
  };
}
