import type { FileInfo } from './file-header';

export interface Progress {
  /** The file that is on its way, and how much of it has arrived. */
  name: string;
  bytes: number;
  /** Absent where the host does not tell. */
  size?: number;
  /** Counts from 1. */
  fileNumber: number;
  /** Known only when sending. */
  fileCount?: number;
  /** How many blocks have had to be repeated. */
  retries: number;
  /** Absent for the first moments. */
  bytesPerSecond?: number;
  /** For all files when sending, and for this one when receiving. */
  secondsLeft?: number;
}

export interface TransferredFile {
  /** What the host calls the file, made safe to show. */
  name: string;
  bytes: number;
  /** Where a received file now is. */
  savedAs?: string;
}

/** A rate from less time than this would be a guess. */
const FIRST_RATE_SECONDS = 0.5;

/** Keeps count of a transfer, for its progress and its result. */
export class Tally {
  readonly completed: TransferredFile[] = [];
  /** The names of the files that the host would not take, or gave up sending. */
  readonly skipped: string[] = [];
  private file: FileInfo = { name: '' };
  private bytes = 0;
  private earlierBytes = 0;
  private laterBytes = 0;
  private retries = 0;
  private startTime: number | undefined;
  private outgoing: FileInfo[] | undefined;

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  /** Tells of all the files that are to be sent. */
  plan(files: FileInfo[]): void {
    this.outgoing = files;
    this.laterBytes = files.reduce((sum, { size = 0 }) => sum + size, 0);
  }

  begin(file: FileInfo): void {
    this.startTime ??= performance.now();
    this.earlierBytes += this.bytes;
    if (this.outgoing) this.laterBytes -= file.size ?? 0;
    this.file = file;
    this.bytes = 0;
  }

  /** This much of the file has arrived. */
  reach(bytes: number): void {
    this.bytes = bytes;
    const { name, size } = this.file;
    const seconds = (performance.now() - (this.startTime ?? 0)) / 1000;
    const rate = seconds < FIRST_RATE_SECONDS ? undefined : (this.earlierBytes + bytes) / seconds;
    this.onProgress?.({
      name,
      bytes,
      size,
      fileNumber: this.completed.length + this.skipped.length + 1,
      fileCount: this.outgoing?.length,
      retries: this.retries,
      bytesPerSecond: rate,
      secondsLeft: rate && size && size >= bytes ? (size - bytes + this.laterBytes) / rate : undefined,
    });
  }

  retry(): void {
    this.retries++;
  }

  complete(savedAs?: string): void {
    this.completed.push({ name: this.file.name, bytes: this.bytes, savedAs });
  }

  skip(): void {
    this.skipped.push(this.file.name);
  }
}
