import type { FileInfo } from './file-header';
import type { Line } from './line';
import type { Tally } from './tally';

export interface OutgoingFile extends Required<FileInfo> {
  /** Gives less than `length` only at the end of the file. The bytes are valid until the next read. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface IncomingFile {
  /** Safe to show, unlike the name that the host gave. */
  readonly name: string;
  /** How many bytes have been written. */
  readonly length: number;
  write(bytes: Uint8Array): Promise<void>;
  /** Gives the whole file its real name, and returns its path. */
  keep(): Promise<string>;
}

/** Where received files go. A file that has not been kept by the time of the next one is thrown away. */
export interface Inbox {
  create(info: FileInfo): Promise<IncomingFile>;
}

/** The two halves of a protocol. */
export type Send = (line: Line, files: OutgoingFile[], tally: Tally) => Promise<void>;
export type Receive = (line: Line, inbox: Inbox, tally: Tally) => Promise<void>;
