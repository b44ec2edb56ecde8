import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readTable } from '../../src/tables/read-table';
import { accessibilityFaults } from '../support/accessibility';
import { startTcpServer } from '../support/peers/tcp-server';
import { openVsCode, type Workbench } from '../support/vscode';

const FILE = 'mine.ergo.json';
const ORIGINAL = `// My table
{
  "version": 1,
  "base": "ergo201:adm3a",
  "codes": {
    "^g": "No Operation" // quiet, please
  }
}
`;

let code: Workbench;
let editor: Frame;
let host: Awaited<ReturnType<typeof startTcpServer>>;

beforeAll(async () => {
  host = await startTcpServer();
  code = await openVsCode({
    files: { [FILE]: ORIGINAL },
    settings: {
      'ergoterm.connections': {
        board: { terminal: 'ergo201:adm3a', link: `tcp://127.0.0.1:${host.address.port}` },
      },
    },
    viewport: { width: 1800, height: 900 },
  });
});
afterAll(async () => {
  await code?.close();
  await host?.stop();
});

const path = () => join(code.workspace, FILE);
const onDisk = () => readFileSync(path(), 'utf8');
const row = (name: RegExp | string) => editor.getByRole('option', { name }).first();
const button = (name: string) => editor.getByRole('button', { name, exact: true });
const verdict = () => editor.getByRole('dialog').getByRole('status').innerText();
const expectAccessible = async () => expect(await accessibilityFaults(editor)).toEqual([]);
const dirtyTab = () => code.page.locator('.tab.dirty');

/** What VS Code has kept of the files that are not saved. */
function backups() {
  const entries = readdirSync(join(code.workspace, '../data/User'), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && entry.parentPath.includes('Backups'));
  return files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8')).join();
}

async function save() {
  await dirtyTab().waitFor();
  await code.press('Control+S');
  await dirtyTab().waitFor({ state: 'detached' });
}

/** Opens the dialog, presses the code's keys, and chooses the function. */
async function startBinding(keys: string[], search: string) {
  await button('Bind a Code').click();
  await editor.getByRole('dialog').waitFor();
  await code.press(...keys, 'Tab');
  await code.type(search);
}

/** The host sends `one`, ^A and `two` to a clear screen, until the first row is as expected. */
async function expectFirstRow(expected: string) {
  const socket = await host.client();
  const sendAndRead = async () => {
    const [first] = await code.terminalRows();
    socket.write('\x1aone\x01two');
    return first;
  };
  await expect.poll(sendAndRead).toBe(expected);
}

describe('with a running terminal', () => {
  test('the terminal obeys a code that is bound in the editor, and the comments stay', async () => {
    await code.runCommand('Ergoterm: New Terminal');
    await code.pick('board');
    await expectFirstRow('onetwo');
    await code.runCommand('Ergoterm: Apply Table to Terminal');
    await code.pick(FILE);
    await code.statusBarItem('now uses').waitFor();
    await code.runCommand('Ergoterm: Edit Table');
    editor = await code.webview('ergo-codes-view');
    await editor.getByText('In use', { exact: true }).waitFor();

    await startBinding(['Control+A'], 'carriage\n');
    await row('^A: Carriage Return, custom').waitFor();
    await save();
    await expectFirstRow('two');
    expect(onDisk()).toBe(
      ORIGINAL.replace(' // quiet, please', ', // quiet, please\n    "^A": "Carriage Return"'),
    );
  });

  test('a broken or deleted file leaves the last good table in force, with a message', async () => {
    const good = onDisk();
    writeFileSync(path(), good.replace('Carriage', 'Cariage'));
    await code.waitForNotification(/keeps the last good table. mine.ergo.json, line 7: .*"Carriage Return"/);
    await editor.getByRole('heading', { name: `${FILE} has errors` }).waitFor();
    await expectAccessible();
    rmSync(path());
    await code.waitForNotification(/keeps the last good table.*no such file/);
    (await host.client()).write('\x1astill\x01STI');
    await code.waitForTerminal(/^STIll$/m);
    writeFileSync(path(), good);
    await row('^A: Carriage Return, custom').waitFor();
    await code.clearNotifications();
  });

  test('Delete unbinds, and undo and redo reach the terminal', async () => {
    await row('^A: Carriage Return').click();
    await code.press('Delete');
    await save();
    expect(onDisk()).toBe(ORIGINAL);
    await expectFirstRow('onetwo');

    await code.press('Control+Z');
    await row('^A: Carriage Return, custom').waitFor();
    await button('Save and Apply').click();
    await expectFirstRow('two');
  });

  test('Stop Using Table goes back to the base, and lets go of the file', async () => {
    await code.runCommand('Ergoterm: Stop Using Table');
    await expectFirstRow('onetwo');
    await button('Apply to Terminal').click();
    await expectFirstRow('two');
  });

  test('a closed terminal lets go of the file', async () => {
    await code.runCommand('Terminal: Kill All Terminals');
    await button('Apply to Terminal').waitFor();
  });

  test('a change that is not saved outlasts a reload of the window', async () => {
    await editor.getByLabel('Bytes to try').fill('kept');
    await startBinding(['Escape', 'Shift+T'], '37\n');
    await expect.poll(backups).toContain('ESC T');
    await code.reload();
    editor = await code.webview('ergo-codes-view');
    await row(/^ESC T: Erase to End of Line.*custom/).waitFor();
    expect(await editor.getByLabel('Bytes to try').inputValue()).toBe('kept');
    expect(onDisk()).not.toContain('ESC T');
    await row(/^ESC T/).click();
    await save();
    expect(onDisk()).toContain('"ESC T": "Erase to End of Line');
  });
});

describe("the manual's rules", () => {
  const cancel = () => button('Cancel').click();

  test('a control code cannot follow ESC', async () => {
    await startBinding(['Escape', 'Control+B'], 'bell\n');
    await expect.poll(verdict).toContain('a control code is not allowed after ESC');
    await cancel();
  });

  test('a code has one function', async () => {
    await startBinding(['Control+A'], 'bell');
    await expect.poll(verdict).toContain('Code previously defined: ^A already runs Carriage Return');
    await button('Replace').waitFor();
    await expectAccessible();
    await cancel();
  });

  test('a function has at most five codes', async () => {
    for (const letter of 'BCDEF') await startBinding([`Control+${letter}`], 'carriage\n');
    await expect.poll(verdict).toContain('Carriage Return already has five codes');
    await cancel();
    await row('5 Carriage Return: ^A, ^B, +4 more: ^C, ^D, ^E, ^M').waitFor();
  });

  test("unbinding restores the base's function", async () => {
    await row('^G: No Operation, instead of Bell, custom').click();
    await button('Restore Bell').click();
    await row('^G: Bell, base').waitFor();
  });

  test('the primary code is marked', async () => {
    await startBinding(['Escape', 'x'], '40\n');
    await row('ESC x: Exit Non-Monitored Printer Mode, primary, custom').waitFor();
  });
});

test('the search finds a code by any spelling', async () => {
  await code.press('Control+F');
  await code.type('0x1a');
  const labels = () =>
    editor
      .locator('ergo-codes-view')
      .getByRole('option')
      .evaluateAll((rows) => rows.map((each) => each.ariaLabel));
  await expect
    .poll(labels)
    .toEqual([expect.stringMatching(/^\^Z: Home and Clear/), expect.stringMatching(/^44 Home and Clear/)]);
  await code.press('Escape');
});

test('the trial explains each sequence, and an unknown one can be bound from there', async () => {
  const screen = () => editor.locator('ergo-screen').evaluate((element) => element['text']());
  await editor.getByLabel('Bytes to try').fill('<ESC>=!"<b>\\eRx');
  await row(/^ESC = ! ": .*row 2, column 3/).waitFor();
  expect(await screen()).toBe('\n  <b>x');
  await row('ESC R: Unknown').dblclick();
  await editor.getByRole('dialog').waitFor();
  await code.type('delete line\n');
  await row(/^ESC R: Delete Line$/).waitFor();
  expect(await screen()).not.toContain('<b>');
  await row('<b>: Text').click();
  await expect.poll(screen).toBe('\n  <b>');
  await expectAccessible();
});

test('keys, switches, the base and the name reach the file', async () => {
  await editor.getByRole('tab', { name: 'Keys' }).click();
  await expectAccessible();
  await row('Up: ^K, base').dblclick();
  await expectAccessible();
  await code.press('Control+E', 'Enter');
  await row(/^F1:/).dblclick();
  await code.type('DIR^M\n');
  await editor.getByRole('tab', { name: 'Switches' }).click();
  await editor.getByText('New line', { exact: true }).click();
  await editor.getByLabel('Protocol', { exact: true }).selectOption('DTR');
  await editor.getByLabel('Base', { exact: true }).selectOption('VT52');
  await expectAccessible();
  await button('Edit the name and details').click();
  await expectAccessible();
  await code.type('Board\n');
  await editor.getByRole('heading', { name: 'Board' }).waitFor();
  await save();
  await expect
    .poll(() => readTable(onDisk()).table)
    .toMatchObject({
      name: 'Board',
      base: 'ergo201:vt52',
      keys: { Up: { text: '\x05' }, F1: { text: 'DIR\r' } },
      switches: { newLine: true, protocol: 'dtr' },
    });
});

test("a broken file's problem leads to its place in the text", async () => {
  const broken = ORIGINAL.replace('"^g":', '"^g"');
  writeFileSync(path(), broken);
  await button('Line 6').click();
  await code.statusBarItem('Ln 6, Col 24 (14 selected)').waitFor();
  expect(await dirtyTab().count()).toBe(0);
  expect(onDisk()).toBe(broken);
});
