import type { TerminalDescription } from './link';

/** Ctrl+C, which stands in for BREAK where there is no line to break. */
export const INTERRUPT = Uint8Array.of(0x03);

/** Tabs are expanded because some of the terminals have none, and others have irregular stops. */
export function sttyArguments({ erase }: TerminalDescription): string {
  return `erase '${erase === 'BS' ? '^H' : '^?'}' -tabs`;
}
