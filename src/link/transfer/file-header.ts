import { decodeName } from './names';

export interface FileInfo {
  name: string;
  size?: number;
  /** In seconds since 1970. */
  modified?: number;
}

/** YMODEM and ZMODEM announce a file alike: its name, NUL, its size in decimal and its time in octal. */
export function fileHeader({ name, size, modified }: Required<FileInfo>): Buffer {
  return Buffer.from(`${name}\0${size} ${modified.toString(8)} 100644\0`);
}

/** The mode is not read: a host does not get to make a file executable. */
export function readFileHeader(bytes: Uint8Array): FileInfo {
  const [name = '', facts = ''] = Buffer.from(bytes).toString('latin1').split('\0');
  const [, size, modified] = /^(\d+)(?: ([0-7]{1,11})\b)?/.exec(facts) ?? [];
  return {
    name: decodeName(bytes.subarray(0, name.length)),
    size: size === undefined ? undefined : Number(size),
    modified: modified === undefined ? undefined : parseInt(modified, 8),
  };
}
