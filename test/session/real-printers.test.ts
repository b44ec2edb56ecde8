import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createPrinter, parsePrinterTarget } from '../../src/link';
import { forThisTest, overhear, scratchDirectory, until } from '../support/peers/scratch';
import { startSerialCable } from '../support/peers/serial-cable';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { openSession, ScriptedHost } from '../support/session';

const [XON, XOFF] = ['\x11', '\x13'];
const job = (text) => `\x1b[5i${text}\x1b[4i`;
const lines = (count) => Array.from({ length: count }, (_, line) => `line ${line}\r\n`).join('');
const printerAt = (text, cwd) => createPrinter(parsePrinterTarget(text), { stateDirectory: cwd, cwd });

function withPrinter(text, cwd, switches = {}) {
  const host = new ScriptedHost();
  const { session, screen } = openSession('ergo301', host, { switches, printer: printerAt(text, cwd) });
  const failures = [];
  session.on('printerFailed', (message) => failures.push(message));
  const status = () => session.terminal.port.lineStatus.printer;
  return {
    host,
    session,
    screen,
    failures,
    status,
    allPrinted: () => until(() => !session.secondPort.isAtWork),
  };
}

test('a printer on a socat pty pair prints, types, holds the host, and follows the switches', async () => {
  const folder = scratchDirectory();
  const cable = await forThisTest(startSerialCable(folder));
  const paper = overhear(cable.host);
  const t = withPrinter(`serial:${cable.path}?baud=19200`, folder, { printerToHost: true });
  const speed = () => execFileSync('stty', ['-F', cable.path, 'speed'], { encoding: 'utf8' }).trim();
  await until(() => t.status().isReady);
  expect(speed()).toBe('19200');

  cable.host.write(`DIR${XOFF}\r`);
  await until(() => t.host.heard === 'DIR\r');
  const report = lines(60);
  t.host.send(`${job(report)}done`);
  expect([t.host.isPaused, t.screen(), t.status().isBusy]).toEqual([true, '', true]);
  cable.host.write(XON);
  expect(await paper.atLeast(report.length)).toBe(report);
  expect([t.host.isPaused, t.screen(), t.host.heard]).toEqual([false, 'done', 'DIR\r']);

  t.session.operate((terminal) => terminal.set('printerBaudRate', 1200));
  await until(() => speed() === '1200');
});

test('a serial printer that is unplugged gets what was printed meanwhile when it returns', async () => {
  const folder = scratchDirectory();
  const first = await forThisTest(startSerialCable(folder));
  const t = withPrinter(`serial:${first.path}`, folder);
  await until(() => t.status().isReady);
  await first.stop();
  await until(() => t.failures.length > 0);
  expect(t.failures).toEqual([
    `The printer is off line. ${first.path} is unplugged. It reconnects when it returns.`,
  ]);
  t.host.send(job('kept'));
  const second = await forThisTest(startSerialCable(folder));
  expect(await overhear(second.host).atLeast(4)).toBe('kept');
});

test.each(['tcp', 'telnet'])(
  'a %s printer that hangs up is called again for the next job',
  async (scheme) => {
    const server = await forThisTest(startTcpServer());
    const t = withPrinter(`${scheme}://${LOOPBACK}:${server.address.port}`, scratchDirectory());
    (await server.client()).resume().end();
    await until(() => t.status().isDown);
    const report = lines(5000);
    t.host.send(job(report));
    const paper = overhear(await server.client(1));
    // Telnet puts a NUL after each CR, which a server takes out.
    await until(() => paper.text.replaceAll('\r\0', '\r').endsWith(report));
  },
);

test('a file is added to, and made again if it is deleted', async () => {
  const folder = scratchDirectory();
  const path = join(folder, 'out.txt');
  writeFileSync(path, 'earlier\n');
  const t = withPrinter('file:out.txt', folder);
  t.host.send(job(lines(5000)));
  await t.allPrinted();
  expect(readFileSync(path, 'latin1') === `earlier\n${lines(5000)}`).toBe(true);
  rmSync(path);
  t.host.send(job('again'));
  await t.allPrinted();
  expect(readFileSync(path, 'latin1')).toBe('again');
});

test('a file whose folder is missing says so, and gets the job once the folder is there', async () => {
  const folder = scratchDirectory();
  const t = withPrinter('file:jobs/out.txt', folder);
  t.host.send(job('kept'));
  await until(() => t.failures.length > 0);
  expect(t.failures[0]).toContain(`There is no folder ${join(folder, 'jobs')}. Make it`);
  expect(existsSync(join(folder, 'jobs'))).toBe(false);
  mkdirSync(join(folder, 'jobs'));
  t.session.operate((terminal) => terminal.resume());
  await t.allPrinted();
  expect(readFileSync(join(folder, 'jobs/out.txt'), 'latin1')).toBe('kept');
});

test.each([
  ['.', 'is a folder'],
  ['pipe', 'Nothing is reading'],
])('file:%s fails with "%s", and the job still waits', async (path, cause) => {
  const folder = scratchDirectory();
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  const t = withPrinter(`file:${path}`, folder);
  t.host.send(job('kept'));
  await until(() => t.failures.length > 0);
  expect([t.failures[0], String(t.session.secondPort.unprinted)]).toEqual([
    expect.stringContaining(cause),
    'kept',
  ]);
});

test.each([
  [' FILE:my out.txt ', '/jobs/my out.txt'],
  ['file:~/out.txt', join(homedir(), 'out.txt')],
  ['file:///tmp/my%20out.txt', '/tmp/my out.txt'],
  ['file:///tmp/100%.txt', '/tmp/100%.txt'],
  ['file://out#1.txt', '/jobs/out#1.txt'],
])('%j is the file %s', (text, path) => {
  expect(printerAt(text, '/jobs').link.label).toBe(path);
});

test.each([
  ['out.txt', 'Write file:PATH'],
  ['C:\\out.txt', 'Write file:PATH'],
  ['file:', 'The file is missing'],
  ['tcp://printer', 'no usual port'],
])('%j is refused with "%s"', (text, cure) => {
  expect(() => parsePrinterTarget(text)).toThrow(cure);
});
