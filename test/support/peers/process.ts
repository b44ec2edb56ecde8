import { spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { until } from './scratch';

/** Starts a peer. Whoever starts one stops it, so that peers serve any kind of test. */
export function startProcess(command: string, args: string[], options: SpawnOptionsWithoutStdio = {}) {
  const child = spawn(command, args, options);
  let log = '';
  for (const output of [child.stdout, child.stderr]) output.on('data', (bytes) => (log += bytes));
  child.on('error', (error) => (log += `${error.message}. Is ${command} installed?`));
  child.stdin.on('error', () => {});
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve));
  return {
    child,
    exited,
    says: (text: string) =>
      until(
        () => log.includes(text),
        () => `${command} to say "${text}", after ${JSON.stringify(log)}`,
      ).catch((error) => {
        child.kill('SIGKILL');
        throw error;
      }),
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      for (const output of [child.stdout, child.stderr]) output.destroy();
      await exited;
    },
  };
}
