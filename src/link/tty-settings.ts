import type { TerminalDescription } from './link';

/** Ctrl+C, which stands in for BREAK where there is no line to break. */
export const INTERRUPT = Uint8Array.of(0x03);

const SUSPEND = '\x1a';

/**
 * Tabs are expanded because some of the terminals have none, and others have irregular stops.
 * An ACT's up arrow is Ctrl+Z, which must not suspend the program that it is meant for.
 */
export function sttyArguments({ erase, arrows }: TerminalDescription): string {
  const suspend = Object.values(arrows ?? {}).includes(SUSPEND) ? ' susp undef' : '';
  return `erase '${erase === 'BS' ? '^H' : '^?'}' -tabs${suspend}`;
}
