import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../lib/project';

const TRIAL_INPUT = '\x1b[H\x1b[2J\x1b[5;10H\x1b[7mName\x1b[m\x1b[K\r\n';

/** Runs the built command line once, so that src/cli/launcher.ts saves the bytecode of what `render` needs. */
export function saveBytecode(): void {
  execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), 'render', '--terminal', 'ergo301', '-'], {
    input: TRIAL_INPUT,
    env: { ...process.env, ERGOTERM_SAVE_BYTECODE: '1' },
  });
}
