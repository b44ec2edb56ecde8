import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import {
  BaseLink,
  type Connection,
  type ConnectionEvents,
  type Ending,
  failure,
  WRITE_HIGH_WATER,
} from './base-link';
import { errorCode, errorText } from './errors';
import type { TerminalDescription } from './link';

/** A pipe or a device that is full must not block one of Node's few threads. */
const APPEND =
  constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | constants.O_NONBLOCK | constants.O_NOCTTY;
const FULL_RETRY_MILLISECONDS = 20;

/** Adds what is written to the end of a file, a named pipe or a device. Nothing comes back. */
export class FileLink extends BaseLink {
  readonly leadsToShell = false;

  /** The label is the path. */
  constructor(readonly label: string) {
    super();
  }

  protected async connect(_terminal: TerminalDescription, events: ConnectionEvents): Promise<Connection> {
    const handle = await open(this.label, APPEND);
    const isOrdinary = (await handle.stat()).isFile();
    if (isOrdinary) await handle.close();
    return new FileConnection(this.label, isOrdinary ? undefined : handle, events);
  }

  protected override explain(error: unknown): Ending {
    return explainFileError(error, this.label);
  }
}

class FileConnection implements Connection {
  private output = Promise.resolve();
  private queuedBytes = 0;

  /** An ordinary file has no `device`: it is opened for each write, so that it can be moved or deleted at any time. */
  constructor(
    private readonly path: string,
    private readonly device: FileHandle | undefined,
    private readonly events: ConnectionEvents,
  ) {
    const release = (): void => void this.output.then(() => device?.close()).catch(() => undefined);
    if (events.signal.aborted) release();
    else events.signal.addEventListener('abort', release);
  }

  write(bytes: Uint8Array): boolean {
    this.queuedBytes += bytes.length;
    this.output = this.output
      .then(() => this.append(bytes))
      .catch((error: unknown) => this.events.ended(explainFileError(error, this.path)));
    return this.queuedBytes < WRITE_HIGH_WATER;
  }

  allSent(): Promise<void> {
    return this.output;
  }

  pause(): void {
    // Nothing is read.
  }

  resume(): void {
    // Nothing is read.
  }

  private async append(bytes: Uint8Array): Promise<void> {
    const { signal } = this.events;
    signal.throwIfAborted();
    const handle = this.device ?? (await open(this.path, APPEND));
    try {
      for (let offset = 0; offset < bytes.length;) {
        try {
          offset += (await handle.write(bytes, offset)).bytesWritten;
        } catch (error) {
          if (errorCode(error) !== 'EAGAIN') throw error;
          await delay(FULL_RETRY_MILLISECONDS, undefined, { signal });
        }
      }
    } finally {
      if (!this.device) await handle.close();
    }
    this.queuedBytes -= bytes.length;
    if (this.queuedBytes === 0) this.events.drained();
  }
}

function explainFileError(error: unknown, path: string): Ending {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return failure(`There is no folder ${dirname(path)}. Make it, or choose another file.`);
    case 'EISDIR':
      return failure(`${path} is a folder. Name a file in it.`);
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
      return failure(`You may not write to ${path}. Check its permissions, or choose another file.`);
    case 'ENOSPC':
    case 'EDQUOT':
      return failure(`There is no room for more in ${path}. Free some space on its disk.`);
    case 'ENXIO':
    case 'EPIPE':
      return failure(`Nothing is reading ${path}. Start the program that reads it.`);
    default:
      return failure(`Cannot write to ${path} (${errorText(error)}). Check it, or choose another file.`);
  }
}
