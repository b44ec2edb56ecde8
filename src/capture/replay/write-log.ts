import { terminalType } from '../../emulator';
import type { CaptureHeader } from '../capture';
import { versionFor } from '../esclog/version';
import { writeComment, writeEvent, writeHeader } from '../esclog/writer';
import { terminalIdOf } from '../player';
import type { Work } from '../turns';
import type { Tape } from './tape';

/** A tape as the text of an `.esclog`. */
export function* writeLog(tape: Tape, header: CaptureHeader, comment: string): Work<string> {
  const parts = [writeComment(comment)];
  let version = versionFor(header);
  const { isResizable } = terminalType(terminalIdOf(header)).model;
  for (const piece of tape.pieces(0, tape.length)) {
    if (piece.kind === 'resize' && !isResizable) continue;
    if (piece.kind === 'state') version = Math.max(version, versionFor(header, [piece]));
    parts.push(writeEvent({ ...tape.eventOf(piece), time: tape.isTimed ? piece.time : undefined }));
    yield;
  }
  return writeHeader(header, version) + parts.join('');
}
