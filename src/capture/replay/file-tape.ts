import type { CaptureEvent, CaptureHeader } from '../capture';
import { type FormatName, FORMATS } from '../formats';
import { refuseOversize } from '../read-capture';
import { Tape } from './tape';
import type { Work } from './turns';

const CHUNK_LENGTH = 64 * 1024;

/** Reads a file of any format onto a tape. Throws a `CaptureError`. */
export function* readFileTape(
  file: Uint8Array,
  format: FormatName,
  timing?: Uint8Array,
): Work<{ tape: Tape; header: CaptureHeader }> {
  const reader = FORMATS[format].createReader(timing);
  const tape = new Tape();
  const add = (events: CaptureEvent[]) => {
    for (const event of events) tape.add(event);
    refuseOversize(tape.length);
  };
  for (let start = 0; start < file.length; start += CHUNK_LENGTH) {
    add(reader.push(file.subarray(start, start + CHUNK_LENGTH)));
    yield;
  }
  add(reader.end());
  return { tape, header: reader.header };
}
