import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ShellLink } from '../../src/link/shell/shell-link';
import { ALL_BYTES, attach, TERMINAL } from '../support/peers/near-end';
import { isRunning, scratchDirectory, until } from '../support/peers/scratch';

function start(options, terminal = {}, home = scratchDirectory()) {
  const env = { HOME: home, ...options.env };
  const link = new ShellLink({ cwd: home, stateDirectory: join(home, 'state'), ...options, env });
  return Object.assign(attach(link, terminal), { home });
}

const script = (text, terminal?, options?) =>
  start({ command: 'sh', args: ['-c', text], ...options }, terminal);

async function outputOf(end) {
  await end.reaches('closed');
  return end.text;
}

describe('the tty', () => {
  test('has the size of the terminal, and follows it', async () => {
    const end = script('stty size; read key; stty size');
    await end.sees('24 80');
    end.link.update({ ...TERMINAL, columns: 132 });
    end.type('\r');
    expect(await outputOf(end)).toBe('24 80\r\n\r\n24 132\r\n');
  });

  test.each([
    ['BS', '\b'],
    ['DEL', '\x7f'],
  ])('erases with %s, even in keys typed before it was up', async (erase, key) => {
    const end = script('read line; echo "<$line>"', { erase });
    end.type(`ax${key}b\r`);
    expect(await outputOf(end)).toContain('<ab>');
  });

  test('expands tabs', async () => {
    expect(await outputOf(script('printf "a\\tb"'))).toBe('a       b');
  });

  test('passes all 256 byte values in raw mode', async () => {
    const end = script('stty raw -echo; printf ready; head -c 256');
    await end.sees('ready');
    end.link.write(ALL_BYTES);
    expect(await outputOf(end)).toBe('ready' + ALL_BYTES.toString('latin1'));
  });

  test('holds a large paste back until the program reads it', async () => {
    const end = script(
      'stty raw -echo; printf ready; until [ -e go ]; do sleep 0.05; done; head -c 500000 | wc -c',
    );
    await end.sees('ready');
    expect(end.type('x'.repeat(500_000))).toBe(false);
    writeFileSync(join(end.home, 'go'), '');
    expect(await outputOf(end)).toMatch(/ready *500000/);
    expect(end.drains).toBe(1);
  });

  test('takes BREAK as an interrupt', async () => {
    const end = script('echo ready; exec cat');
    await end.sees('ready');
    end.link.sendBreak(250);
    expect(await end.reaches('closed')).toMatchObject({ message: 'sh was ended by SIGINT.', exitCode: 130 });
  });
});

describe('terminfo', () => {
  test("our entry resolves, and so do the system's", async () => {
    const end = script('printf "$TERM"; tput clear; tput -T vt52 home');
    expect(await outputOf(end)).toBe('ergoterm-test\x1a\x1bH');
  });

  test('two windows that compile at once share one copy', async () => {
    const stateDirectory = scratchDirectory();
    const ends = [1, 2, 3].map(() => script('tput clear', {}, { stateDirectory }));
    expect(await Promise.all(ends.map(outputOf))).toEqual(['\x1a', '\x1a', '\x1a']);
    expect(readdirSync(stateDirectory).filter((name) => name.startsWith('terminfo'))).toHaveLength(1);
  });

  test.each([
    ['tic is missing', {}, { command: '/bin/sh', env: { PATH: '/nowhere' } }],
    ['tic rejects the source', { terminfoSource: '\t,,=' }, {}],
    ['the source defines another name', { term: 'other' }, {}],
    ['the state directory cannot be made', {}, { stateDirectory: '/dev/null/state' }],
  ])('TERM is the stock name when %s', async (_, terminal, options) => {
    expect(await outputOf(script('printf "$TERM"', terminal, options))).toBe('vt52');
  });
});

describe('the environment', () => {
  test('loses what describes a modern terminal, and keeps the rest', async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    const names = ['COLORTERM', 'TERM_PROGRAM', 'VSCODE_INJECTION', 'LS_COLORS', 'LINES', 'LC_CTYPE', 'KEPT'];
    for (const name of names) vi.stubEnv(name, 'inherited');
    expect((await outputOf(start({ command: 'env' }))).match(/\w+=inherited/g)).toEqual(['KEPT=inherited']);
  });

  test('keeps ls, grep and git plain and 7-bit', async () => {
    const end = script(
      'mkdir é; touch é/a; ls --color=auto; echo abc | grep -n --color=auto b; git init -q .; git status -s é',
    );
    expect(await outputOf(end)).toMatch(/^[ -~\r\n]*1:abc[ -~\r\n]*\?\? [ -~\r\n]*$/);
  });

  test("bash reads the user's inputrc and prompts without escape codes", async () => {
    const home = scratchDirectory();
    writeFileSync(join(home, '.inputrc'), 'set enable-bracketed-paste on\n"%": "$((6*7))"\n');
    const end = start({ env: { SHELL: 'bash' } }, {}, home);
    end.type('echo %\rexit\r');
    expect(await outputOf(end)).toContain('42\r\n');
    expect(end.text).not.toContain('\x1b');
    expect(end.link.label).toBe('bash');
  });

  test.each(['', 'dotfiles'])(
    "zsh reads the user's files in ~/%s and prompts without escape codes",
    async (folder) => {
      const home = scratchDirectory();
      mkdirSync(join(home, folder), { recursive: true });
      writeFileSync(join(home, folder, '.zshenv'), 'first=6');
      writeFileSync(join(home, folder, '.zshrc'), 'second=7');
      const end = start({ command: 'zsh', env: folder ? { ZDOTDIR: join(home, folder) } : {} }, {}, home);
      end.type('echo $((first*second))\rexit\r');
      expect(await outputOf(end)).toContain('42\r\n');
      expect(end.text).not.toContain('\x1b');
    },
  );
});

describe('the end', () => {
  test.each([
    [0, true],
    [3, false],
  ])('exit code %i is reported', async (exitCode, finished) => {
    expect(await script(`exit ${exitCode}`).reaches('closed')).toMatchObject({ exitCode, finished });
  });

  test('no output is lost at exit', async () => {
    expect(await outputOf(script('head -c 300000 /dev/zero'))).toHaveLength(300_000);
  });

  test('no output is lost when the program exits during a pause', async () => {
    const end = script('head -c 9000 /dev/zero; echo $$ >new; mv new pid');
    end.link.pause();
    const pidFile = join(end.home, 'pid');
    await until(() => existsSync(pidFile) && !isRunning(Number(readFileSync(pidFile, 'utf8'))));
    // node-pty gives up on a pty 200 ms after the exit, so a program that takes longer outlasts that.
    await outputOf(script('sleep 0.5'));
    expect(end.text).toBe('');
    end.link.resume();
    expect(await outputOf(end)).toHaveLength(9000);
  });

  test('closing ends even a program that ignores the hang-up, in silence', async () => {
    const end = script('trap "" HUP; echo "$$."; while :; do sleep 1; done');
    await end.sees('.');
    end.link.close();
    await until(() => !isRunning(parseInt(end.text)));
    expect(end.states.map((state) => state.kind)).toEqual(['connecting', 'open']);
  });

  test("closing ends a shell's foreground and background jobs", async () => {
    const end = start({ command: 'bash', args: ['--norc'], env: { HISTFILE: '/dev/null' } });
    const job = (name) =>
      `sh -c 'echo $$ >new-${name}; mv new-${name} ${name}; while [ -e ${name} ]; do sleep 0.1; done'`;
    end.type(`${job('back')} & ${job('fore')}\r`);
    const pidFiles = ['back', 'fore'].map((name) => join(end.home, name));
    await until(() => pidFiles.every(existsSync));
    const pids = pidFiles.map((file) => Number(readFileSync(file, 'utf8')));
    expect(pids.map(isRunning)).toEqual([true, true]);
    end.link.close();
    await until(() => !pids.some(isRunning));
  });

  test('a link that has ended opens again', async () => {
    const end = script('printf run');
    await end.reaches('closed');
    end.link.open(end, TERMINAL);
    expect(await outputOf(end)).toBe('runrun');
  });
});

describe('a program that cannot start', () => {
  test.each([
    [{ command: 'no-such-program' }, /"no-such-program": there is no such program.*full path/],
    [{ command: '/etc/passwd' }, /not executable/],
    [{ command: 'sh', cwd: '/no/such/folder' }, /no folder \/no\/such\/folder/],
  ])('%j is explained', async (options, message) => {
    expect((await start(options).reaches('closed')).message).toMatch(message);
  });

  test('on Windows the message says what works instead', async () => {
    const home = scratchDirectory();
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    const end = start({}, {}, home);
    platform.mockRestore();
    expect((await end.reaches('closed')).message).toMatch(/ConPTY.*serial, telnet, TCP or ssh.*WSL/);
  });
});
