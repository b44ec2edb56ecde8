import { once } from 'node:events';
import { fstatSync, writeSync } from 'node:fs';
import { lazy } from '../basics';

const DESCRIPTOR = 1;

/** Use this in place of `process.stdout`. Node takes 7 ms to set that up, so it waits until it is needed. */
export const standardOutput = lazy(() => process.stdout.on('error', endQuietly));

/** A file or a pipe is written to without the stream, until it proves not to block. */
let isDirect: boolean | undefined;

/** Writes to standard output, and waits while its reader is behind. */
export async function write(data: string | Uint8Array): Promise<void> {
  isDirect ??= process.platform !== 'win32' && !fstatSync(DESCRIPTOR).isCharacterDevice();
  const rest = isDirect ? writeDirectly(typeof data === 'string' ? Buffer.from(data) : data) : data;
  if (rest.length === 0) return;
  isDirect = false;
  if (!standardOutput().write(rest)) await once(standardOutput(), 'drain');
}

/** Returns what there was no room for. */
function writeDirectly(bytes: Uint8Array): Uint8Array {
  let rest = bytes;
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTOR, rest));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') endQuietly(error as NodeJS.ErrnoException);
  }
  return rest;
}

/** A reader such as `head` may leave before the output ends. */
function endQuietly(error: NodeJS.ErrnoException): never {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
}
