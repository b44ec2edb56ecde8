import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess } from './process';
import { freePort, LOOPBACK } from './tcp-server';

/** Runs the example Altair, with its console on a free port. */
export async function startSimh(directory: string) {
  const port = await freePort();
  const script = join(directory, 'echo.sim');
  writeFileSync(
    script,
    readFileSync('examples/simh/echo.sim', 'utf8').replace('telnet=2323', `telnet=${port}`),
  );
  // On pipes SIMH would hold its messages back, and block on reading its own keyboard.
  const simh = startProcess('stdbuf', ['-o0', 'altairz80', script]);
  simh.child.stdin.end();
  await simh.says('Waiting for console Telnet connection');
  return { address: { host: LOOPBACK, port }, stop: () => simh.stop() };
}
