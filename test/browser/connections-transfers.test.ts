import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startLrzsz } from '../support/peers/lrzsz';
import { ALL_BYTES } from '../support/peers/near-end';
import { forThisTest, overhear } from '../support/peers/scratch';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { serveTelnet } from '../support/peers/telnet-server';
import { openVsCode, type Workbench } from '../support/vscode';

const PROGRAM = Buffer.concat(Array(12).fill(ALL_BYTES));

let code: Workbench;
let server: Awaited<ReturnType<typeof startTcpServer>>;
let host: ReturnType<typeof serveTelnet>;
beforeAll(async () => {
  server = await startTcpServer((socket) => (host = serveTelnet(socket)).write('A>'));
  code = await openVsCode({
    files: {
      'hello.bas': '\ufeff10 PRINT \u201cH\u00c9\u201d\r\n20 END\r\n\x1a\x1a',
      'long.txt': 'line\n'.repeat(500),
      'program.com': PROGRAM,
    },
    settings: {
      'ergoterm.connections': { Board: { link: `telnet://${LOOPBACK}:${server.address.port}` } },
    },
  });
});
beforeEach(async () => {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick('Board');
  await code.waitForTerminal('A>');
  await code.terminalHasFocus();
});
afterEach(async () => {
  await code.killTerminals();
  await code.clearNotifications();
});
afterAll(async () => {
  await code?.close();
  await server?.stop();
});

/** Runs a command and answers its file dialog. */
async function withFile(command, name) {
  await code.runCommand(`Ergoterm: ${command}`);
  await code.answerFileDialog(name);
}

async function receiveByXmodem(name) {
  await code.runCommand('Ergoterm: Receive File');
  await code.pick(/^XMODEM$/);
  await code.answerFileDialog(name);
}

const cancel = () =>
  code.page.locator('.notification-list-item').getByRole('button', { name: 'Cancel' }).click();

test('a text file is typed as ASCII, with the chosen line end', async () => {
  const heard = overhear(host);
  await withFile('Send Text File', 'hello.bas');
  await code.page.getByText('3 outside ASCII').waitFor();
  await code.screenshot('send-text-file');
  await code.pick('Line End');
  await code.page.locator('.quick-input-list').getByText('CRLF').waitFor();
  await code.pick('Send');
  await code.waitForNotification('Sent hello.bas.');
  expect(await heard.atLeast(23)).toBe('10 PRINT "HE"\r\n20 END\r\n');
});

test('a paced file shows its progress, and Cancel stops it', async () => {
  const heard = overhear(host);
  await withFile('Send Text File', 'long.txt');
  await code.pick('Line Delay');
  await code.answer('60000');
  await code.pick('Send');
  await code.waitForNotification('Sending long.txt: 5 of 2,500 characters');
  await code.screenshot('send-text-progress');
  await cancel();
  await expect.poll(() => code.notifications()).toEqual([]);
  await code.page.locator('.xterm:visible').click();
  await code.type('!');
  expect(await heard.atLeast(6)).toBe('line\r!');
});

test('a slow paste shows its progress, and Ctrl+C stops it', async () => {
  const heard = overhear(host);
  await code.runCommand('Ergoterm: Host Options');
  await code.pick('Character Delay');
  await code.answer('60000');
  await code.pick('Done');
  await code.page.evaluate(`navigator.clipboard.writeText('pasted')`);
  await code.runCommand('Terminal: Paste into Active Terminal');
  await code.waitForNotification('Pasting: 1 of 6 characters');
  await code.terminalHasFocus();
  await code.press('Control+c');
  await expect.poll(() => code.notifications()).toEqual([]);
  expect(await heard.atLeast(2)).toBe('p\x03');
});

test('a binary file is not typed', async () => {
  await withFile('Send Text File', 'program.com');
  await code.waitForNotification('is not a text file. Send it by XMODEM instead.');
});

test('XMODEM-1K sends a file to rx', async () => {
  await withFile('Send File', 'program.com');
  await code.page.getByPlaceholder('The protocol that').waitFor();
  await code.pick('XMODEM-1K');
  await code.waitForNotification("waiting for the host's receiver");
  const rx = await forThisTest(startLrzsz(host, 'rx', ['--with-crc', 'uploaded.com'], code.workspace));
  await code.waitForNotification('Sent program.com.');
  expect(await rx.exited).toBe(0);
  expect(readFileSync(join(code.workspace, 'uploaded.com')).equals(PROGRAM)).toBe(true);
});

test('XMODEM receives a file from sx, and the terminal then works again', async () => {
  const sx = await forThisTest(startLrzsz(host, 'sx', ['program.com'], code.workspace));
  await receiveByXmodem('downloaded.com');
  await code.waitForNotification('Received downloaded.com, 3,072 bytes.');
  expect(readFileSync(join(code.workspace, 'downloaded.com')).equals(PROGRAM)).toBe(true);
  await sx.exited;
  host.write('DONE');
  await code.waitForTerminal('A>DONE');
});

test('a cancelled download tells the host and leaves no file', async () => {
  const heard = overhear(host);
  const before = readdirSync(code.workspace);
  await receiveByXmodem('never.com');
  await heard.atLeast(1);
  await cancel();
  await expect.poll(() => heard.text).toContain('\x18\x18');
  await expect.poll(() => readdirSync(code.workspace)).toEqual(before);
});

test('a cut during a download is an error', async () => {
  const heard = overhear(host);
  await receiveByXmodem('cut.com');
  await heard.atLeast(1);
  server.sockets.at(-1).destroy();
  await code.waitForNotification('The connection ended during the transfer.');
  expect(existsSync(join(code.workspace, 'cut.com'))).toBe(false);
});
