import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/project';

export const CLI = join(ROOT, 'dist/cli.js');

interface CliOptions {
  /** A string stands for one byte per character, so '\xc8' is the byte C8. */
  stdin?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs the built CLI to its end. `bytes` is standard output before it is decoded as UTF-8. */
export function runCli(args: string[], { stdin = '', cwd, env }: CliOptions = {}) {
  const result = spawnSync(process.execPath, [CLI, ...args], {
    input: typeof stdin === 'string' ? Buffer.from(stdin, 'latin1') : stdin,
    cwd,
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
    timeout: 60_000,
  });
  // A program that rejects its arguments exits without reading its input.
  if (result.error && (result.error as NodeJS.ErrnoException).code !== 'EPIPE') throw result.error;
  const { stdout, stderr, status } = result;
  return { stdout: stdout.toString(), stderr: stderr.toString(), exitCode: status, bytes: stdout };
}
