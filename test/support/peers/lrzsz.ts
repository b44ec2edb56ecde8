import type { Duplex } from 'node:stream';
import { startProcess } from './process';

/** Runs sx or rx at the host's end of a line. */
export function startLrzsz(host: Duplex, command: 'sx' | 'rx', args: string[], cwd: string) {
  const peer = startProcess(command, ['--binary', ...args], { cwd });
  host.pipe(peer.child.stdin);
  peer.child.stdout.pipe(host, { end: false });
  return peer;
}
