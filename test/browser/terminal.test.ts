import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PHOSPHOR_COLOURS } from '../../src/basics';
import { openVsCode, waitFor, type Workbench } from '../support/vscode';
import { READY_PROMPT, runInShell } from '../support/vscode/shell';

const LINES = Array.from({ length: 60 }, (_, i) => `line ${i + 1}`);

let code: Workbench;
beforeAll(async () => {
  code = await openVsCode({
    files: { 'text.txt': `${LINES.join('\n')}\n`, ...READY_PROMPT },
    settings: {
      // A user's own list replaces the default one, and the keys must get through all the same.
      'terminal.integrated.commandsToSkipShell': ['workbench.action.files.save'],
      'ergoterm.phosphor': 'green',
    },
  });
});
afterAll(() => code?.close());

const run = (line: string) => runInShell(code, line);

/** The bytes that keys send, as `od` in the shell sees them. */
async function bytesOf(count: number, press: () => Promise<unknown>) {
  await run(`stty raw -echo; printf 'go''\\r\\n'; od -An -tx1 -N${count}; stty -raw echo`);
  await code.waitForTerminal(/^go$/m);
  await press();
  const rows = await code.waitForTerminal(/^go\n[^]*ready>/m);
  return rows
    .slice(rows.indexOf('go') + 1)
    .join(' ')
    .match(/\b[\da-f]{2}\b/g)
    .join(' ');
}

test('the ERGO 201 profile opens a focused shell of 24 by 80 in the editor area', async () => {
  await code.openProfile('ERGO 201');
  await code.waitForTerminal('ready>');
  await run('echo $TERM; stty size');
  await code.waitForTerminal(/^ergo201-act5a\n24 80\nready>$/m);
  expect(await code.page.locator('.editor-instance .xterm.focus').count()).toBe(1);
  await code.statusBarItem('ERGO 201 (ACT-5A)').waitFor();
});

test('less, vi and nano draw their screens', async () => {
  await run('less text.txt');
  expect((await code.waitForTerminal(/line 23\ntext.txt/)).slice(0, 23)).toEqual(LINES.slice(0, 23));
  await code.type('q');
  await code.waitForTerminal('ready>');

  await run('vi -u NONE -N -n text.txt');
  await code.waitForTerminal('"text.txt"');
  await code.press('ArrowDown', 'd', 'd');
  await code.waitForTerminal(/^line 1\nline 3\n[^]*line 24\n/);
  await code.type(':wq\n');
  await code.waitForTerminal('ready>');

  await run('nano text.txt');
  await code.waitForTerminal('^X Exit');
  await code.press('Control+K', 'Control+X');
  await code.waitForTerminal('Save modified buffer');
  await code.type('y\n');
  await code.waitForTerminal('ready>');
  expect(readFileSync(join(code.workspace, 'text.txt'), 'utf8')).toMatch(/^line 3\nline 4\n/);
});

test('the keys that VS Code normally takes reach the host', async () => {
  const keys = ['K', 'P', 'E', 'Q', 'F', 'G', 'B', 'Space'].map((key) => `Control+${key}`);
  expect(await bytesOf(8, () => code.press(...keys))).toBe('0b 10 05 11 06 07 02 00');
});

test("function keys, edit keys and Backspace send the ACT-5A's codes", async () => {
  const keys = ['F1', 'Shift+F1', 'F5', 'ArrowUp', 'Home', 'Backspace', 'Shift+Enter'];
  expect(await bytesOf(10, () => code.press(...keys))).toBe('1b 44 1b 64 1b 48 1a 1d 08 0a');
});

test('a key that a PC lacks is a command', async () => {
  const pressF13 = () => code.runCommand('Ergoterm: Press Key').then(() => code.pick('F13'));
  expect(await bytesOf(2, pressF13)).toBe('1b 50');
});

test('the status bar shows a locked keyboard, and a click unlocks it', async () => {
  await code.runCommand('Ergoterm: Switch Emulation');
  await code.pick('TeleVideo 925');
  await code.page.getByRole('button', { name: 'Type It' }).click();
  await code.waitForTerminal(/TERM=ergo201-tvi925\nready>/);
  await run("printf '\\033#'");
  await code.statusBarItem('Locked').click();
  await run('echo free');
  await code.waitForTerminal(/^free$/m);
});

test('a screen send is withheld from the shell, with a notice', async () => {
  await run("printf 'touch planted\\0336\\n'");
  await code.waitForNotification('Nothing was sent');
  await run('ls');
  expect(await code.waitForTerminal(/text.txt\nready>/)).toContain('text.txt');
});

test('printing opens a document', async () => {
  await run("printf '\\033`on paper\\n\\033a'");
  await code.waitForNotification('printing to a new document');
  expect(await code.waitForTerminal(/^ready>$/m)).not.toContain('on paper');
  await code.page.locator('.tab', { hasText: 'Untitled-1' }).click();
  await code.page.locator('.view-line', { hasText: 'on paper' }).waitFor();
  await code.page.locator('.tab', { hasText: 'ERGO 201' }).click();
});

test('one Reset gives a working terminal after a binary file', async () => {
  await run('cat /bin/sh; touch finished; sleep 600');
  await waitFor(() => existsSync(join(code.workspace, 'finished')), 'the end of cat');
  await code.runCommand('Ergoterm: Reset Terminal');
  // A key that overtook the command would find the keyboard still locked.
  await code.waitForTerminal(/^\s*$/);
  await code.terminalHasFocus();
  await code.press('Control+C');
  await code.waitForTerminal(/ready>\n*$/);
  await run('echo working');
  await code.waitForTerminal(/^working$/m);
});

test('the phosphor outlasts a command, and a look at another tab', async () => {
  const rows = code.page.locator('.editor-instance .xterm-rows');
  const ink = () => rows.evaluate((element) => getComputedStyle(element).color);
  const isGreen = async () => (await ink()) === `rgb(${PHOSPHOR_COLOURS.green.ink.join(', ')})`;
  await code.runCommand('Ergoterm: Reset Terminal');
  await code.waitForTerminal(/^\s*$/);
  await code.terminalHasFocus();
  await expect.poll(isGreen, { timeout: 30_000 }).toBe(true);
  await code.openFile('text.txt');
  await code.page.locator('.tab', { hasText: 'ERGO 201' }).click();
  await code.terminalHasFocus();
  await expect.poll(isGreen, { timeout: 30_000 }).toBe(true);
});

test('another terminal keeps its own keys, and Ctrl+P opens Quick Open there', async () => {
  await code.runCommand('Terminal: Create New Terminal');
  await code.page.locator('.panel .xterm.focus').waitFor();
  await code.press('Control+P');
  await code.page.getByPlaceholder(/Search files/).waitFor();
  expect(await code.page.locator('.quick-input-widget').isVisible()).toBe(true);
  await code.press('Escape');
});
