import { expect, test } from 'vitest';
import { runCli } from '../support/cli';

const run = (command, stdin = 'one\x1a\x1b=!$<b>') => runCli(command.split(' '), { stdin });

test('convert --to text keeps a cleared screen', () => {
  expect(run('convert -t ergo201:adm3a --to text -')).toMatchObject({
    stdout: 'one\n\n    <b>\n',
    exitCode: 0,
  });
});

test('convert --to text obeys --set', () => {
  expect(run('convert -t xterm --set charset=cp437 --to text -', '\xc9\xcd').stdout).toBe('╔═\n');
});

test('convert --to asciicast writes what Ergoterm reads back', () => {
  const { stdout } = run('convert -t ergo201:adm3a --to asciicast -');
  expect(run('render -t xterm -', stdout).stdout.trimEnd()).toBe('\n    <b>');
});

test.each([
  ['--svg', /^<svg [^]* {4}&lt;b&gt;[^]*<\/svg>\n$/],
  ['--html', /^<!doctype html>[^]*<pre>\n\n {4}&lt;b&gt;\n/],
])('render %s writes the last screen', (flag, pattern) => {
  expect(run(`render -t ergo201:adm3a ${flag} -`).stdout).toMatch(pattern);
});

test.each(['--svg --html', '--json --svg', '--json --html'])('render %s is bad usage', (flags) => {
  expect(run(`render ${flags} -`)).toMatchObject({ stdout: '', exitCode: 2 });
});

test('convert says when the terminal could not follow', () => {
  expect(run('convert -t ergo201:adm3a --to text -', '\x1b[31mred\x1b[m').stderr).toContain(
    'could not follow',
  );
});

const PLOT = '\x1b\x0c\x1d ` @8k?_\x1f';

test('render finds out that a stream is a plot, and gives its vectors', () => {
  const { stdout, stderr } = run('render --json -', PLOT);
  expect(JSON.parse(stdout).vectors).toEqual([[0, 0, 4092, 3116]]);
  expect(stderr).toContain('--terminal ergo201:plot10');
});

test('render --png writes a plot, and refuses a screen of text', () => {
  expect(run('render -t tek4014 --png -', PLOT).stdout).toMatch(/^.PNG\r\n/);
  expect(run('render -t adm3a --png -')).toMatchObject({ stdout: '', exitCode: 1 });
});

test('render says when a page of vectors is full', () => {
  expect(run('render -t plot10 -', `${PLOT}\x1d${'AB'.repeat(50_001)}`).stderr).toContain('The page is full');
});

test('a log of a plot is version 2', () => {
  expect(run('convert -t plot10 --to esclog -', PLOT).stdout).toMatch(
    /^%esclog 2\n%terminal ergo201:plot10\n/,
  );
});
