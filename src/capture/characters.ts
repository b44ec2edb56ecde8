import { revealed, toBytes } from '../basics';
import type { Terminal } from '../emulator';

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The characters in a run of text, if the terminal reads it as well-formed UTF-8 beyond ASCII. They are safe to show. */
export function charactersOf(bytes: string, { status }: Terminal): string | undefined {
  if (!/[\x80-\xff]/.test(bytes) || !status.codes.readsUtf8) return undefined;
  try {
    return revealed(UTF8.decode(toBytes(bytes)));
  } catch {
    return undefined;
  }
}
