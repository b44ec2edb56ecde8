import { constants, openSync } from 'node:fs';
import { join } from 'node:path';
import { ReadStream } from 'node:tty';
import { startProcess } from './process';

/** A socat pty pair. `path` is the terminal's port, and `host` the far end. Stopping it unplugs it. */
export async function startSerialCable(directory: string) {
  const [path, hostPath] = ['terminal', 'host'].map((name) => join(directory, name));
  const socat = startProcess('socat', [
    '-d',
    '-d',
    ...[path, hostPath].map((link) => `pty,rawer,link=${link}`),
  ]);
  await socat.says('starting data transfer loop');
  const host = new ReadStream(openSync(hostPath, constants.O_RDWR | constants.O_NOCTTY)).on(
    'error',
    () => {},
  );
  return {
    path,
    host,
    async stop() {
      // SIGTERM lets socat remove its links, as udev removes a device.
      await socat.stop('SIGTERM');
      host.destroy();
    },
  };
}
