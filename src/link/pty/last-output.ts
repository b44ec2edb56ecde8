import { readSync } from 'node:fs';
import type { Socket } from 'node:net';
import type { IPty } from 'node-pty';

/** More than any kernel keeps for a pty. It stops a surviving background job from feeding us for ever. */
const MAX_LAST_OUTPUT = 256 * 1024;

/** node-pty's Unix terminal has these members, which its typings leave out. */
export interface UnixPty extends IPty {
  readonly fd: number;
  readonly _socket: Socket;
}

/**
 * node-pty closes a pty 200 ms after its program exits, whether or not the output has been read.
 * This hands the rest to the data listeners first, and then calls `closing`.
 */
export function keepLastOutput(pty: UnixPty, closing: () => void): void {
  const socket = pty._socket;
  const destroy = socket.destroy.bind(socket);
  socket.destroy = (error) => {
    socket.destroy = destroy;
    while (socket.read() !== null) {
      // Reading emits what the stream has buffered.
    }
    const rest = readRest(pty.fd);
    if (rest.length > 0) socket.emit('data', rest);
    closing();
    return destroy(error);
  };
}

function readRest(descriptor: number): Buffer {
  const buffer = Buffer.alloc(MAX_LAST_OUTPUT);
  let length = 0;
  try {
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
  } catch {
    // An empty pty answers EIO or EAGAIN.
  }
  return buffer.subarray(0, length);
}
