import { randomUUID } from 'node:crypto';
import {
  access,
  constants,
  type FileHandle,
  mkdir,
  open,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../errors';
import { onDisk, tooLarge, TransferError } from './errors';
import type { FileInfo } from './file-header';
import type { Inbox, IncomingFile } from './files';
import { numberedName, safeName } from './names';

const MAX_FILES = 10_000;
const WRITE_BUFFER_BYTES = 1024 * 1024;

/** Where a file is meant to go. Only a path that the user chose may replace a file. */
interface Destination {
  path: string;
  replaces: boolean;
}

/** Receives into a folder, under the host's names, or else into one file that the user has named. */
export class DiskInbox implements Inbox {
  private readonly buffer = Buffer.allocUnsafe(WRITE_BUFFER_BYTES);
  private draft: Draft | undefined;
  private count = 0;

  constructor(
    private readonly path: string,
    private readonly kind: 'folder' | 'file',
    private readonly maxBytes: number,
  ) {}

  /** A bad place shows before the host hears anything. */
  prepare(): Promise<void> {
    const { path, kind } = this;
    return onDisk('write', path, async () => {
      const existing = await stat(path).catch(() => undefined);
      if (existing && !(kind === 'file' ? existing.isFile() : existing.isDirectory()))
        throw new Error(`it is not a ${kind}`);
      if (kind === 'folder') await mkdir(path, { recursive: true });
      await access(kind === 'folder' ? path : dirname(path), constants.W_OK);
    });
  }

  async create({ name, size = 0, modified }: FileInfo): Promise<IncomingFile> {
    await this.discardDraft();
    const replaces = this.kind === 'file';
    const path = replaces ? this.path : join(this.path, safeName(name));
    if (size > this.maxBytes) throw tooLarge(basename(path), this.maxBytes);
    if (++this.count > MAX_FILES)
      throw new TransferError('too-large', `The host sent over ${MAX_FILES} files. Send fewer at a time.`);
    this.draft = new Draft({ path, replaces }, modified, this.buffer, this.maxBytes);
    await this.draft.open();
    return this.draft;
  }

  async discardDraft(): Promise<void> {
    await this.draft?.discard();
    this.draft = undefined;
  }
}

/** A file on its way in. It has a hidden name of ours until it is whole and on the disk. */
class Draft implements IncomingFile {
  readonly name: string;
  length = 0;
  private readonly path: string;
  private file: FileHandle | undefined;
  private buffered = 0;
  /** The disk works while more arrives, so that little is left to wait for at the end. It stays if it fails. */
  private syncing: Promise<void> | undefined;

  constructor(
    private readonly destination: Destination,
    private readonly modified: number | undefined,
    private readonly buffer: Buffer,
    private readonly maxBytes: number,
  ) {
    this.name = basename(destination.path);
    this.path = join(dirname(destination.path), `.ergoterm-${randomUUID()}.part`);
  }

  async open(): Promise<void> {
    const { path, replaces } = this.destination;
    const replaced = replaces ? await stat(path).catch(() => undefined) : undefined;
    this.file = await onDisk('write', path, () => open(this.path, 'wx', replaced?.mode));
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.length += bytes.length;
    if (this.length > this.maxBytes) throw tooLarge(this.name, this.maxBytes);
    if (this.buffered + bytes.length > this.buffer.length) {
      await this.flush();
      this.startSyncing();
    }
    this.buffer.set(bytes, this.buffered);
    this.buffered += bytes.length;
  }

  keep(): Promise<string> {
    const { path, replaces } = this.destination;
    return onDisk('write', path, async () => {
      await this.flush();
      // Some file systems cannot set a time, which is no reason to lose the file.
      if (this.modified) await this.file?.utimes(new Date(), this.modified).catch(() => undefined);
      await this.syncing;
      await this.file?.sync();
      await this.file?.close();
      const finalPath = replaces ? path : await claimFreeName(path);
      try {
        await rename(this.path, finalPath);
      } catch (error) {
        if (!replaces) await rm(finalPath, { force: true });
        throw error;
      }
      return finalPath;
    });
  }

  /** Does nothing to a file that has been kept. */
  async discard(): Promise<void> {
    await this.file?.close().catch(() => undefined);
    await rm(this.path, { force: true }).catch(() => undefined);
  }

  private startSyncing(): void {
    if (this.syncing) return;
    this.syncing = this.file?.datasync();
    this.syncing?.then(
      () => (this.syncing = undefined),
      () => undefined,
    );
  }

  private async flush(): Promise<void> {
    const bytes = this.buffer.subarray(0, this.buffered);
    await onDisk('write', this.destination.path, async () => this.file?.writeFile(bytes));
    this.buffered = 0;
  }
}

/** Creating the file is the only test for a free name that no other program or symbolic link can get round. */
async function claimFreeName(wanted: string): Promise<string> {
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : join(dirname(wanted), numberedName(basename(wanted), number));
    try {
      await writeFile(path, '', { flag: 'wx' });
      return path;
    } catch (error) {
      if (!['EEXIST', 'EISDIR'].includes(errorCode(error) ?? '')) throw error;
    }
  }
}
