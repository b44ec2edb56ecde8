import { toByteString } from './notation';
import { currentSetup } from './operator';
import { Terminal } from './terminal';

/** The byte string that a key sends under a terminal's set-up, found by pressing it on a copy. */
export function keyCode(t: Terminal, key: string): string {
  // A local key may make the terminal send its screen, which is no code of the key's.
  if (t.programmedKeys[key]?.local) return '';
  let sent = '';
  const send = (bytes: Uint8Array) => (sent += toByteString(bytes));
  new Terminal(t.model, currentSetup(t), { peripherals: { send } }).keyboard.press(key);
  return sent;
}
