import { expandParameters } from './parameters';
import type { Capabilities } from './syntax';

const DELAY = /\$<([\d.]+)([*/]*)>/g;

/** A host that goes by a terminfo entry: what it believes of the terminal, and what it sends. */
export class Host {
  constructor(readonly capabilities: Capabilities) {}

  has(name: string): boolean {
    return this.capabilities[name] !== undefined;
  }

  number(name: string, otherwise: number): number {
    const value = this.capabilities[name];
    return typeof value === 'number' ? value : otherwise;
  }

  /** A string as the entry has it, or an empty one. */
  text(name: string): string {
    const value = this.capabilities[name];
    return typeof value === 'string' ? value : '';
  }

  /** The bytes as the terminal sees them: without bit 7, and with one pad character for a delay. */
  send(name: string, ...parameters: number[]): string {
    const template = this.text(name);
    const pad = this.has('npc') ? '' : this.text('pad').charAt(0) || '\0';
    const padded = template.replace(DELAY, (_, time: string, flags: string) =>
      Number(time) > 0 && (flags.includes('/') || !this.has('xon')) ? pad : '',
    );
    const bytes = parameters.length > 0 ? expandParameters(padded, parameters) : padded;
    return bytes.replace(/[^\0-\x7f]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0x7f));
  }
}
