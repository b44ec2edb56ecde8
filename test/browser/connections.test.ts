import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { forThisTest, overhear, scratchDirectory } from '../support/peers/scratch';
import { startSerialCable } from '../support/peers/serial-cable';
import { startSimh } from '../support/peers/simh';
import { freePort, LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { openVsCode, type Workbench } from '../support/vscode';

const PROMPT = /[$#]$/m;

let code: Workbench;
let board: Awaited<ReturnType<typeof startTcpServer>>;
let connections: object;
beforeAll(async () => {
  board = await startTcpServer((socket) => socket.write('BOARD READY'));
  connections = {
    'Board 1.0': { link: `tcp://${LOOPBACK}:${board.address.port}`, backspace: 'DEL' },
    Misspelt: { terminal: 'mime', lnik: 'none' },
    Absent: { link: `telnet://${LOOPBACK}:${await freePort()}` },
  };
  code = await openVsCode({
    settings: {
      'ergoterm.connections': connections,
      'ergoterm.profiles.super19': 'Board 1.0',
      'ergoterm.profiles.act5a': 'Bord 1.0',
      'ergoterm.shell.env': { GREETING: 'from the settings' },
    },
  });
});
afterEach(async () => {
  await code.killTerminals();
  await code.clearNotifications();
});
afterAll(async () => {
  await code?.close();
  await board?.stop();
});

async function newTerminal(...choices) {
  await code.runCommand('Ergoterm: New Terminal');
  for (const choice of choices) await code.pick(choice);
}

test('Enter alone in New Terminal opens the first connection', async () => {
  await newTerminal();
  await code.page.getByText('No Host…').waitFor();
  await code.screenshot('new-terminal');
  await code.press('Enter');
  await code.waitForTerminal('BOARD READY');
});

test('a model opens a local shell at once, with the variables of the settings', async () => {
  await newTerminal('ERGO 201');
  await code.waitForTerminal(PROMPT);
  await code.terminalHasFocus();
  await code.type('echo $TERM $GREETING\n');
  await code.waitForTerminal('ergo201-act5a from the settings');
});

test('a ready table says what it does not cover, and opens a shell that knows it', async () => {
  await newTerminal();
  await code.page.getByPlaceholder('Choose a connection').fill('Kaypro');
  await code.page.getByText("Not covered: The Kaypro II's Greek letters").waitFor();
  await code.screenshot('new-terminal-table');
  await code.pick('Kaypro');
  await code.waitForTerminal(PROMPT);
  await code.terminalHasFocus();
  await code.type("printf 'ABCD\\b\\b\\030\\n'\n");
  await code.waitForTerminal(/^AB$/m);
});

test('a profile opens a local shell at once', async () => {
  await code.openProfile('ERGO 301');
  await code.waitForTerminal(PROMPT);
  await code.terminalHasFocus();
  await code.type('echo $TERM\n');
  await code.waitForTerminal('ergo301-ansi');
});

test('a profile opens the connection that its setting names, with its own Backspace', async () => {
  const earlier = board.sockets.length;
  await code.openProfile('Super19');
  await code.waitForTerminal('BOARD READY');
  await code.statusBarItem('Super19').waitFor();
  const heard = overhear(await board.client(earlier));
  await code.terminalHasFocus();
  await code.press('Backspace', 'Enter');
  expect(await heard.atLeast(2)).toBe('\x7f\r');
});

test('a faulty entry or profile default is explained', async () => {
  await newTerminal('Misspelt');
  await code.waitForNotification(/"Misspelt".*no field "lnik". Did you mean "link"\?/);
  await code.openProfile('ACT-5A');
  await code.waitForNotification('Did you mean "Board 1.0"?');
});

test('a refused connection says so', async () => {
  await newTerminal('Absent');
  await code.waitForTerminal('refused the connection');
});

test('a cut keeps the screen, and Enter, Disconnect and Reconnect each do as they say', async () => {
  const earlier = board.sockets.length;
  await newTerminal('Board 1.0');
  await code.waitForTerminal('BOARD READY');
  (await board.client(earlier)).end('\x1b');
  await code.waitForTerminal(/BOARD READY[^]*closed the connection/);
  await code.screenshot('connection-closed');
  await code.terminalHasFocus();
  await code.press('Enter');
  await code.waitForTerminal('BOARD READYBOARD READY');
  await code.runCommand('Ergoterm: Disconnect');
  await code.waitForTerminal('Disconnected from');
  await expect.poll(() => board.sockets[earlier + 1].destroyed).toBe(true);
  await code.runCommand('Ergoterm: Reconnect');
  await code.waitForTerminal('BOARD READYBOARD READYBOARD READY');
});

test('with no host, typed codes act on the screen', async () => {
  await newTerminal('No Host');
  await code.page.getByPlaceholder('Which terminal?').waitFor();
  await code.pick('ERGO 201 (VT52)');
  await code.terminalHasFocus();
  await code.press('Escape');
  await code.type('Y"%HERE');
  await expect.poll(async () => (await code.terminalRows())[2]).toBe('     HERE');
});

test('a saved set-up is offered, and the terminal starts from it', async () => {
  await newTerminal('MIME (Hazeltine 1500)');
  await code.waitForTerminal(PROMPT);
  await code.runCommand('Ergoterm: Save Set-Up As');
  await code.answer('Payroll');
  await code.waitForNotification('Saved the set-up');
  await code.killTerminals();
  await newTerminal('Payroll');
  await code.waitForTerminal(PROMPT);
  await code.terminalHasFocus();
  await code.type('echo $TERM\n');
  await code.waitForTerminal('mime-h1500');
});

test('the guided pick reaches SIMH, and saves the connection beside the others', async () => {
  await newTerminal('New Connection');
  await code.page.getByText('Raw TCP', { exact: true }).waitFor();
  await code.screenshot('new-connection');
  await code.pick('Telnet');
  await code.answer(`${LOOPBACK}:99999`);
  await code.page.getByText('Use a number from 1 to 65535').first().waitFor();
  const { address } = await forThisTest(startSimh(scratchDirectory()));
  await code.answer(`${address.host}:${address.port}`);
  await code.pick('ERGO 201 (ADM 3A)');
  await code.answer('Altair');
  await code.waitForTerminal('ALTAIR 8800');
  await code.terminalHasFocus();
  await code.type('dir');
  await code.waitForTerminal('>dir');

  const settings = JSON.parse(readFileSync(join(code.workspace, '../data/User/settings.json'), 'utf8'));
  expect(settings['ergoterm.connections']).toEqual({
    ...connections,
    Altair: { terminal: 'ergo201:adm3a', link: `telnet://${address.host}:${address.port}` },
  });
});

test('the guided pick runs a command, whose screen stays when it ends', async () => {
  await code.runCommand('Ergoterm: New Connection');
  await code.pick('Command');
  await code.answer(`printf '<%s>' "two words" $HOME`);
  await code.pick('MIME');
  await code.answer('');
  await code.waitForTerminal(/<two words><\$HOME>[^]*printf has ended/);
});

test('the guided pick opens a serial port, which survives being unplugged', async () => {
  const directory = scratchDirectory();
  const cable = await forThisTest(startSerialCable(directory));
  await newTerminal('New Connection', 'Serial Port');
  await code.answer(cable.path);
  for (const choice of ['115200 baud', 'None', 'ERGO 301']) await code.pick(choice);
  await code.answer('');
  const heard = overhear(cable.host);
  await code.terminalHasFocus();
  await code.type('hello');
  expect(await heard.atLeast(5)).toBe('hello');
  cable.host.write('A>');
  await code.waitForTerminal('A>');
  await cable.stop();
  await code.waitForTerminal(/A>[^]*unplugged/);
  const again = await forThisTest(startSerialCable(directory));
  await expect.poll(async () => (await code.terminalRows()).join('')).not.toContain('unplugged');
  again.host.write('back');
  await code.waitForTerminal('A>back');
});
