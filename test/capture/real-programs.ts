import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { terminfoEnvironment } from '../support/oracle/terminfo';

const WORDS = 'the quick brown fox jumps over a lazy dog and runs'.split(' ');
/** Numbered lines of many lengths. Some are wider than the screen. */
const LINES = Array.from({ length: 90 }, (_, index) => {
  const words = Array.from({ length: 1 + ((index * 7) % 19) }, (_, at) => WORDS[(index + at) % WORDS.length]);
  return `${index + 1} ${words.join(' ')}`;
});

const VI_KEYS = ['gg', '30G', 'dd', 'Oa new line', '5jwx', '\x05', '\x19\x19', 'Gkdd', '40Gwi!', 'H'];
const VI_COMMANDS = [
  ...VI_KEYS.flatMap((keys) => [`normal ${keys}`, 'redraw']),
  'silent .,$write rest',
  'quit!',
];

/**
 * Each takes its keys from the command line, so nothing depends on timing. It leaves the rows that
 * should then be at the top of the screen in the file `shown`.
 */
export const PROGRAMS = {
  less: "less -d -X '+jjjGkkk40gkkq' text; tail -n +38 text | fold | head -n 22 > shown",
  vi: 'vi -u NONE -i NONE -n -S commands text; fold rest | head -n 21 > shown',
};

/** Runs a command on a 24 × 80 tty that expands tabs, as a local shell's does. */
export async function runOnTty(command: string, term: string, directory?: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'ergoterm-program-'));
  writeFileSync(join(cwd, 'text'), `${LINES.join('\n')}\n`);
  writeFileSync(join(cwd, 'commands'), VI_COMMANDS.join('\n'));
  const args = ['-qec', `stty rows 24 cols 80 tab3; ${command}`, '/dev/null'];
  const env = { ...terminfoEnvironment(term, directory), HOME: cwd };
  try {
    const { stdout } = await promisify(execFile)('script', args, {
      cwd,
      env,
      encoding: 'buffer',
      timeout: 60_000,
    });
    const rows = readFileSync(join(cwd, 'shown'), 'latin1').trimEnd().split('\n');
    return { bytes: new Uint8Array(stdout), rows: rows.map((row) => row.trimEnd()) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
