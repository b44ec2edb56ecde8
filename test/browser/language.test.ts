import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openVsCode, type Workbench } from '../support/vscode';

const table = (codes) => JSON.stringify({ version: 1, base: 'ergo201:adm3a', codes });

let code: Workbench;
beforeAll(async () => {
  code = await openVsCode({
    files: {
      'wrong.esclog': '%terminal mime:adm3a\n<ESC>[5;10HHello\n',
      'typing.esclog': '%terminal ergo201:vt52\n',
      'custom.esclog': '%table my.ergo.json\n<SOH>\n',
      'my.ergo.json': table({}),
    },
  });
});
afterAll(() => code?.close());

const editor = () => code.page.locator('.editor-instance .view-lines').first();
const shown = async () => (await editor().innerText()).replace(/\s+/g, ' ');

test('a wrong terminal is marked, fixed from the keyboard, and then explained', async () => {
  await code.openFile('wrong.esclog');
  await code.page.locator('.squiggly-warning').waitFor();
  await code.press('ArrowDown');
  // A move makes VS Code ask for fixes by itself a moment later, which cancels a request by key.
  await code.page.locator('.lightBulbWidget').waitFor();
  await code.press('ControlOrMeta+.');
  await code.page.locator('.action-widget', { hasText: 'Switch to ERGO 301 (ANSI)' }).waitFor();
  await code.press('Enter');
  await expect.poll(shown).toMatch(/%terminal \w+:ansi.*row 5, col 10/);
  await code.page.locator('.squiggly-warning').waitFor({ state: 'detached' });
  await code.runCommand('Show or Focus Hover');
  await code.page.locator('.monaco-hover', { hasText: 'Cursor Position: row 5, column 10' }).waitFor();
  await code.press('Escape');
});

test('a function is typed by its name, and its arguments are chosen by their meaning', async () => {
  const choose = async (label) => {
    await code.page.locator('.suggest-widget.visible .focused', { hasText: label }).waitFor();
    await code.press('Enter');
  };
  await code.openFile('typing.esclog');
  // The tab comes before its editor, and keys in between are lost.
  await code.page.locator('.monaco-editor.focused[data-uri$="typing.esclog"]').waitFor();
  await code.press('ControlOrMeta+End');
  await code.type('<');
  // VS Code drops a list that arrives after further keys.
  await code.page.locator('.suggest-widget.visible .focused').waitFor();
  await code.type('address');
  await choose('Cursor Addressing');
  await expect.poll(shown).toContain('<ESC>Yro');
  await code.press('Backspace', 'Control+Space');
  await code.page.locator('.suggest-widget.visible', { hasText: 'row 2' }).waitFor();
  await code.press('ArrowDown');
  await choose('row 2');
  await code.press('Tab');
  await code.type('*');
  await expect.poll(shown).toContain('row 2, col 11');
});

test('hints and colours follow a change to the table', async () => {
  const colour = () =>
    editor()
      .getByText('<SOH>')
      .evaluate((span) => getComputedStyle(span).color);
  await code.openFile('custom.esclog');
  await code.page.locator('.squiggly-info').waitFor();
  const isRed = async () => {
    const [red, , blue] = (await colour()).match(/\d+/g).map(Number);
    return red > blue;
  };
  await expect.poll(isRed).toBe(true);
  writeFileSync(join(code.workspace, 'my.ergo.json'), table({ '^A': 'Insert Line' }));
  await expect.poll(shown).toContain('Insert Line');
  await expect.poll(isRed).toBe(false);
});
