import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI } from '../support/cli';

const inShell = (pipeline) => execFileSync('sh', ['-c', `(${pipeline}) 2>&1`], { encoding: 'utf8' });
const ergoterm = `"${process.execPath}" "${CLI}"`;
const notBlocking = `perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK) or die; exec @ARGV' ${ergoterm}`;
const PIPES = [
  ['blocks', ergoterm],
  ['does not block', notBlocking],
];

test.each(PIPES)('a slow reader gets every byte in order, through a pipe that %s', (_, command) => {
  const numbers = 'seq 200000';
  expect(inShell(`${numbers} | ${command} convert --format raw --to raw - | (sleep 0.5; cksum)`)).toBe(
    inShell(`${numbers} | cksum`),
  );
});

test.each(PIPES)('a reader that leaves early causes no message, on a pipe that %s', (_, command) => {
  expect(inShell(`yes 2>/dev/null | ${command} decode -t act5a - | head -n 1`)).toMatch(/^ +0 +y +Text\n$/);
});

test.each(['--help', 'list', 'table from-terminfo adm3a'])(
  '%s says nothing to a reader that has left',
  (words) => {
    expect(inShell(`${ergoterm} ${words} | true`)).toBe('');
  },
);
