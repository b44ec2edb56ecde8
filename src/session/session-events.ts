import type { Signal } from '../emulator';
import type { LinkState } from '../link';

export interface SessionEvents {
  /** Anything on show may have changed. It fires very often, so listeners only take note. */
  changed: [];
  /** The terminal has just taken these bytes, or the host has just been sent them. */
  traffic: [direction: 'received' | 'sent', bytes: Uint8Array];
  /** The operator has changed the terminal in a way that the host's bytes do not account for. */
  changedLocally: [];
  /** One of the terminal's named keys is about to be pressed. `typed` follows. */
  pressing: [key: string];
  /** A key has been pressed, so an echo may follow. */
  typed: [];
  /** A file transfer has taken the link. */
  leased: [];
  /** Ctrl+C has been pressed, which ends a paste or a file transfer. */
  interrupted: [];
  /** These bytes are for the document: there is no other printer, or it will not get them. */
  printed: [bytes: Uint8Array];
  /** The second port has not opened, or has dropped. The message names the cause and the cure. */
  printerFailed: [message: string];
  /** What the printer sent was kept from the host because `allowsReadback` is off. */
  printerInputWithheld: [];
  signal: [signal: Signal];
  linkState: [state: LinkState];
  /** A reply was withheld because `allowsReadback` is off. */
  readbackWithheld: [];
  disposed: [];
}
