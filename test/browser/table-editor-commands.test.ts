import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { readTable } from '../../src/tables/read-table';
import { openVsCode, waitFor, type Workbench } from '../support/vscode';

const SOURCE = `first|First terminal,
\tam, cols#80, lines#24, bel=^G, clear=^Z, cr=\\r, cub1=^H, cud1=\\n, cuf1=^L, cuu1=^K, ind=\\n,
\tcup=\\E=%p1%{32}%+%c%p2%{32}%+%c, il1=^A,
second|Second terminal,
\tcols#132, clear=^Z, cup=\\E=%p1%{32}%+%c%p2%{32}%+%c,
`;

let code: Workbench;
beforeAll(async () => {
  code = await openVsCode({
    files: { 'two.ti': SOURCE, 'broken.ergo.json': '{ "version": 1,\n"base": "vt100" }' },
  });
});
afterEach(async () => {
  await code.clearNotifications();
  await code.closeEditors();
});
afterAll(() => code?.close());

async function written(name: string) {
  const path = join(code.workspace, name);
  return waitFor(() => existsSync(path) && readFileSync(path, 'utf8'), name);
}

test('New Table writes an empty table under a name that ends in .ergo.json, and opens it', async () => {
  await code.runCommand('Ergoterm: New Table…');
  await code.pick('VT52');
  expect(await code.answerFileDialog('empty')).toMatch(/custom\.ergo\.json$/);
  expect(JSON.parse(await written('empty.ergo.json'))).toEqual({
    version: 1,
    base: 'ergo201:vt52',
    codes: {},
  });
  await code.webview('[aria-label="ESC A: Cursor Up, base"]');
});

test('New Table copies a ready table, and the editor says what it does not cover', async () => {
  await code.runCommand('Ergoterm: New Table…');
  await code.pick('Kaypro');
  expect(await code.answerFileDialog('copy.ergo.json')).toMatch(/kaypro\.ergo\.json$/);
  expect(await written('copy.ergo.json')).toBe(readFileSync('tables/kaypro.ergo.json', 'utf8'));
  const editor = await code.webview('ergo-codes-view');
  await editor.getByRole('tab', { name: 'Not Covered' }).click();
  await editor
    .getByRole('tabpanel')
    .getByText(/Greek letters/)
    .first()
    .waitFor();
});

test('Apply Table opens a terminal if there is none, and Edit Table offers a copy of a ready table', async () => {
  await code.runCommand('Ergoterm: Apply Table to Terminal');
  await code.pick('Osborne 1');
  await code.waitForTerminal(/[$#]$/m);
  await code.runCommand('Ergoterm: Edit Table');
  await code.pick('Save a Table File');
  expect(await code.answerFileDialog('own.ergo.json')).toMatch(/osborne-1\.ergo\.json$/);
  expect(readTable(await written('own.ergo.json'))).toEqual(
    readTable(readFileSync('tables/osborne1.ergo.json')),
  );
  const editor = await code.webview('ergo-codes-view');
  await editor.getByText('In use', { exact: true }).waitFor();
});

test('a broken table is not applied', async () => {
  await code.openFile('broken.ergo.json');
  await code.page.getByRole('button', { name: 'Apply Table to Terminal' }).click();
  await code.waitForNotification(
    'The table was not applied. broken.ergo.json, line 2: There is no base "vt100"',
  );
});

test('Export Table as Terminfo writes an entry that tic accepts', async () => {
  await code.runCommand('Ergoterm: Export Table as Terminfo');
  await code.pick('Kaypro');
  expect(await code.answerFileDialog('out.ti')).toMatch(/kaypro\.ti$/);
  await code.waitForNotification('run "tic -x out.ti"');
  expect(execFileSync('tic', ['-xI', join(code.workspace, 'out.ti')], { encoding: 'utf8' })).toContain(
    'il1=\\EE',
  );
});

test('New Table from Terminfo takes an installed name', async () => {
  await code.runCommand('Ergoterm: New Table from Terminfo');
  await code.pick('Installed Entry');
  await code.answer('no-such-terminal');
  await code.waitForNotification('No terminfo entry no-such-terminal is installed');
});

test('New Table from Terminfo asks which entry of a file, and shows what is lost before it saves', async () => {
  await code.runCommand('Ergoterm: New Table from Terminfo');
  await code.pick('Source File');
  expect(await code.answerFileDialog('two.ti')).toMatch(/\/$/);
  await code.pick(/^second$/);
  const dialog = code.page.locator('.monaco-dialog-box');
  expect(await dialog.innerText()).toMatch(/Second terminal will draw some screens wrongly[^]*cols#132/);
  await dialog.getByRole('button', { name: 'Save the Table' }).click();
  expect(await code.answerFileDialog('second.ergo.json')).toMatch(/second\.ergo\.json$/);
  expect(readTable(await written('second.ergo.json')).table.notCovered.join()).toContain('cols#132');
});
