import { CSI } from '../emulator/operations/ansi';
import type { Terminal } from '../emulator/terminal';

const PASTE_MODE = Buffer.from('\x1b[?2004');
const PASTE_MODE_SWITCHES = /\x1b\[\?2004[hl]/g;

/**
 * nano and a remote bash switch bracketed paste on and off whatever TERM says. A terminal without
 * ANSI sequences would show that as text, and a VT52 would take its first bytes for Hold Screen.
 */
export function withoutPasteMode(bytes: Uint8Array, t: Terminal): Uint8Array {
  if (t.settings.transparency || t.decoder.table.find(CSI)?.isControlSequenceIntroducer) return bytes;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!buffer.includes(PASTE_MODE)) return bytes;
  return Buffer.from(buffer.toString('latin1').replace(PASTE_MODE_SWITCHES, ''), 'latin1');
}
