import { realpath } from 'node:fs/promises';
import { errorText } from '../errors';
import type { Port } from './binding';
import { SerialError } from './serial-errors';

const PSEUDO_TERMINAL = /^\/dev\/(pts\/|ttys)\d+$/;

/** Rejects if `flow=dtr` could not hold the host back on this port. */
export async function checkDtrControl(port: Port, path: string): Promise<void> {
  try {
    await port.set({ dtr: true, rts: true, brk: false });
  } catch (error) {
    const hasModemLines = await port.get().then(Boolean, () => false);
    // A pty has no DTR and needs none: its far end has to wait whenever we do not read.
    if (!hasModemLines && PSEUDO_TERMINAL.test(await realpath(path).catch(() => path))) return;
    // serialport sets BREAK and then DTR in one call, and gives up if the first fails.
    const cause = hasModemLines
      ? 'its driver has no BREAK, without which the serial port module cannot set DTR'
      : 'it has no modem lines';
    throw new SerialError(
      `${path} cannot use flow=dtr: ${cause} (${errorText(error)}). ` +
        'Use flow=xon-xoff or flow=rts-cts, or another adapter.',
    );
  }
}
