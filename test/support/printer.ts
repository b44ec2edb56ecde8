import { toByteString } from '../../src/basics';
import { visibleText } from '../../src/emulator';
import { ManualTimers, openSession, ScriptedHost } from './session';

export const TCP = { kind: 'tcp' };
export const SERIAL = { kind: 'serial' };
export const REFUSED = { kind: 'closed', message: 'It is switched off. Switch it on.', finished: false };
export const REPORT = Array.from({ length: 3000 }, (_, line) => `line ${line}\r\n`).join('');

export class ScriptedPrinter extends ScriptedHost {
  isOn = true;

  open(listener, terminal) {
    Object.assign(this, { listener, terminal });
    listener.stateChanged(this.isOn ? { kind: 'open' } : REFUSED);
  }
}

/** A terminal between a scripted host and a scripted printer. */
export function withPrinter(id, switches = {}, { traits = {}, target = TCP, isOn = true } = {}) {
  const host = Object.assign(new ScriptedHost(), traits);
  const printer = Object.assign(new ScriptedPrinter(), { isOn });
  const timers = new ManualTimers();
  const { session, screen } = openSession(id, host, { switches, timers, printer: { target, link: printer } });
  const told = { document: '', failures: [], signals: [] };
  session.on('printed', (bytes) => (told.document += toByteString(bytes)));
  session.on('printerFailed', (message) => told.failures.push(message));
  session.on('signal', (signal) => told.signals.push(signal));
  const { status } = session.terminal;
  const says = (far) => (text) => {
    far.send(text);
    timers.advance(0);
  };
  return {
    ...{ host, printer, timers, session, screen, told },
    hostSends: says(host),
    printerSends: says(printer),
    conditions: () => status.conditions.map(({ label }) => label),
    statusLine: () => visibleText(status.statusRow),
    resume() {
      session.operate((terminal) => terminal.resume());
      timers.advance(0);
    },
  };
}
