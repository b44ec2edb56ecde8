import { randomUUID } from 'node:crypto';
import { open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorText } from '../errors';
import { receiveXmodem, type ReceiveOptions } from './receive';
import { sendXmodem, type SendOptions } from './send';
import { MAX_FILE_BYTES, tooLarge, XmodemError, type ByteChannel } from './transfer';

export function sendFile(channel: ByteChannel, path: string, options: SendOptions = {}): Promise<void> {
  return sendXmodem(channel, load(path, options.maxBytes ?? MAX_FILE_BYTES), options);
}

async function load(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > maxBytes) throw tooLarge(maxBytes);
    return await readFile(path);
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
}

/** Returns the file's length. `path` is touched only by one rename, once the whole file is on disk. */
export async function receiveFile(
  channel: ByteChannel,
  path: string,
  options: ReceiveOptions = {},
): Promise<number> {
  const draftPath = join(dirname(path), `.xmodem-${randomUUID()}.part`);
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) throw new Error('it is not a file');
    // Opened first, so that a bad folder shows before a long transfer and not after it.
    const draft = await open(draftPath, 'wx', existing?.mode);
    let data: Uint8Array;
    try {
      data = await receiveXmodem(channel, options);
      await draft.writeFile(data);
      await draft.sync();
    } finally {
      await draft.close();
    }
    await rename(draftPath, path);
    return data.length;
  } catch (error) {
    await rm(draftPath, { force: true }).catch(() => undefined);
    throw explain(error, `write ${path}`);
  }
}

function explain(error: unknown, action: string): XmodemError {
  if (error instanceof XmodemError) return error;
  return new XmodemError('file', `Cannot ${action} (${errorText(error)}). Choose another file.`);
}
