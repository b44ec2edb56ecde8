import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli';
import { scratchDirectory } from '../support/peers/scratch';

const REPORT = Array.from({ length: 5000 }, (_, line) => `${line + 1}\r\n`).join('');
const HOST = ['--', 'sh', '-c', String.raw`printf '\033[5i'; seq 5000; printf '\033[4idone'`];

function connect(terminal, printer, cwd = scratchDirectory()) {
  const env = { XDG_CACHE_HOME: cwd, TMPDIR: cwd };
  return runCli(['connect', '--terminal', terminal, '--printer', printer, ...HOST], { cwd, env });
}

test('--printer has all of a job that the host ends with', () => {
  const folder = scratchDirectory();
  expect(connect('ergo301', 'file:out.txt', folder)).toMatchObject({
    stdout: 'done\n',
    stderr: '',
    exitCode: 0,
  });
  expect(readFileSync(join(folder, 'out.txt'), 'latin1') === REPORT).toBe(true);
});

test('with nobody to mend a printer, the job is kept in a file and the run fails', () => {
  const { stdout, stderr, exitCode } = connect('ergo301', 'file:missing/out.txt');
  expect([stdout, stderr, exitCode]).toEqual(['done\n', expect.stringContaining('There is no folder'), 1]);
  expect(readFileSync(/printer is in (.*)\.$/m.exec(stderr)[1], 'latin1') === REPORT).toBe(true);
});

test.each([
  ['super19', 'file:out.txt', 'The Super19 has no printer port.'],
  ['ergo301', 'ssh://127.0.0.1:1', 'would run what is printed'],
])('%s with --printer %s is bad usage', (terminal, printer, message) => {
  expect(connect(terminal, printer)).toMatchObject({ stderr: expect.stringContaining(message), exitCode: 2 });
});
