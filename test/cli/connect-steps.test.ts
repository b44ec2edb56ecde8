import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../support/cli';
import { ALL_BYTES } from '../support/peers/near-end';
import { startProcess } from '../support/peers/process';
import { forThisTest, overhear, scratchDirectory, until } from '../support/peers/scratch';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { connectInWindow, connectToHost } from './window';

function stepsFile(steps, folder = scratchDirectory()) {
  const path = join(folder, 'test.steps.json');
  writeFileSync(path, JSON.stringify(steps));
  return path;
}

const connect = (args, options = {}) =>
  runCli(['connect', ...args], { env: { XDG_CACHE_HOME: scratchDirectory(), PS1: 'A>' }, ...options });

test('steps send a file to rz and fetch it from sz, with paths from their own folder', () => {
  const [folder, host] = [scratchDirectory(), scratchDirectory()];
  mkdirSync(join(folder, 'build'));
  writeFileSync(join(folder, 'build/all.com'), ALL_BYTES);
  const steps = [
    { wait: 'A>' },
    { send: 'build/all.com', protocol: 'zmodem' },
    { wait: 'A>' },
    { type: 'sz -q all.com^M' },
    { receive: 'downloads', protocol: 'zmodem' },
  ];
  const program = 'printf "A>"; read -r _; rz -q; printf "\\nA>"; read -r line; sz -q all.com; cat';
  const args = ['--steps', stepsFile(steps, folder), '--', 'sh', '-c', program];
  expect(connect(args, { cwd: host, stdin: 'not typed\n' })).toMatchObject({ stderr: '', exitCode: 0 });
  expect(readFileSync(join(folder, 'downloads/all.com')).equals(ALL_BYTES)).toBe(true);
});

test('the example loads its program into the Altair and runs it', () => {
  const args = ['--steps', 'examples/simh/hello.steps.json', '--', 'altairz80', 'examples/simh/loader.sim'];
  const { stdout, stderr, exitCode } = connect(args);
  expect([stderr, exitCode]).toEqual(['', 0]);
  expect(stdout).toContain('>G\nHELLO FROM THE ALTAIR');
  expect(stdout).not.toContain('?');
});

test.each([
  ['adm3a', / 37 disks are overdue3$/m],
  ['kaypro', / 7 disks are overdue$/m],
])('the example CP/M program is right only on a Kaypro: %s', (terminal, line) => {
  const steps = stepsFile([{ wait: 'A>' }, { type: 'MENU^M' }, { wait: 'overdue' }, { wait: 'A>' }]);
  const args = ['--terminal', terminal, '--steps', steps, '--', 'altairz80', 'simh/menu.sim'];
  expect(connect(args, { cwd: 'examples' }).stdout).toMatch(line);
});

test('the last words of a host count, and its end fails the next step', () => {
  const run = (steps) => connect(['--steps', stepsFile(steps), '--', 'sh', '-c', 'echo BYE; exit 3']);
  expect(run([{ wait: 'BYE' }]).exitCode).toBe(0);
  const { exitCode, stderr } = run([{ wait: 'BYE' }, { wait: 'A>' }]);
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(/^ergoterm: Step 2 of 2 \(wait for "A>"\) failed\..*\n {2}\| BYE\n$/);
});

test('a faulty steps file or recording is refused before anything starts', () => {
  const faulty = connect(['--steps', stepsFile([{ pause: 'long' }]), '--', 'echo', 'started']);
  const nowhere = connect(['--record', join(scratchDirectory(), 'no/a.esclog'), '--', 'echo', 'started']);
  expect([faulty.exitCode, faulty.stdout, nowhere.exitCode, nowhere.stdout]).toEqual([1, '', 1, '']);
  expect(faulty.stderr).toContain('test.steps.json: Step 1: "pause" is not valid.');
  expect(nowhere.stderr).toContain('Its folder does not exist.');
});

test('a password is asked for unseen and is not recorded, and --stay hands over the keyboard', async () => {
  const server = await forThisTest(
    startTcpServer((socket) => socket.on('data', (keys) => socket.write(keys)).write('Password: ')),
  );
  const log = join(scratchDirectory(), 'login.esclog');
  const steps = stepsFile([{ wait: 'Password:' }, { password: 'Key for root' }]);
  const target = `tcp://${LOOPBACK}:${server.address.port}`;
  const window = connectInWindow(['--steps', steps, '--record', log, '--stay', target]);
  await window.shows('Key for root:');
  window.pty.write('hunter2\r');
  await window.shows('Password: *******');
  await until(() => window.xterm.modes.applicationKeypadMode);
  expect(window.lines(0).join()).not.toContain('hunter2');
  window.pty.write('\x1dq');
  await window.shows('status 0, tty restored');
  expect(runCli(['render', log]).stdout).toContain('Password: *******');
});

test('with --stay, a script outlasts a quiet host, and records until it hangs up', async () => {
  const server = await forThisTest(startTcpServer());
  const log = join(scratchDirectory(), 'night.esclog');
  const target = `tcp://${LOOPBACK}:${server.address.port}`;
  const start = (...args) => {
    const cli = startProcess(process.execPath, [CLI, 'connect', ...args, target]);
    cli.child.stdin.end('x');
    return forThisTest(cli);
  };
  const staying = await start('--stay', '--record', log);
  const host = await server.client();
  await overhear(host).atLeast(1);
  // One that starts later without --stay shows when the quiet time is over.
  expect(await (await start()).exited).toBe(0);
  host.end('MORNING');
  expect(await staying.exited).toBe(0);
  expect(runCli(['render', log]).stdout).toContain('MORNING');
});

test('--upper-case types capitals', async () => {
  const { window, heard } = await connectToHost(['--upper-case']);
  window.pty.write('dir b:\r');
  expect(await heard.atLeast(7)).toBe('DIR B:\r');
});
