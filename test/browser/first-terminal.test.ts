import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Route } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openVsCode, type Workbench } from '../support/vscode';

let code: Workbench;
beforeAll(async () => {
  code = await openVsCode({
    files: {
      '../.bashrc': "PS1='ready> '\n",
      '.vscode/settings.json': JSON.stringify({
        'ergoterm.connections': { Bench: { terminal: 'mime' }, Spare: { link: 'none' } },
      }),
    },
    settings: { 'window.dialogStyle': 'custom' },
  });
});
afterAll(() => code?.close());

function keepEveryCoreBusy() {
  const workers = Array.from(
    { length: availableParallelism() },
    () => new Worker('for (;;);', { eval: true }),
  );
  onTestFinished(async () => void (await Promise.all(workers.map((worker) => worker.terminate()))));
}

async function expectKeysToArrive(word: string) {
  await code.type(`echo ${word}$((6*7))\n`);
  await code.waitForTerminal(new RegExp(`${word}42$`, 'm'));
  expect(await code.page.locator('.editor-instance .xterm.focus').count()).toBe(1);
}

test('on a busy machine, the very first terminal gets every key, from the moment that it is chosen', async () => {
  // VS Code loads its terminal when the first is opened. Here that takes longer than all else.
  const xterm = new Promise<Route>((resolve) => void code.page.route('**/xterm/lib/xterm.js', resolve));
  await code.runCommand('Ergoterm: New Terminal');
  keepEveryCoreBusy();
  await code.pick('ERGO 201');
  await code.type('echo early$((6*7))\necho ');
  await code.webview('ergo-panel');
  await (await xterm).continue();
  // These keys fall before, during and after the move of the focus.
  let typed = '';
  while (typed.length < 500 && !(await code.page.locator('.xterm.focus').isVisible())) {
    const digit = String(typed.length % 10);
    await code.type(digit);
    typed += digit;
  }
  await code.type('. > typed\n');
  await expect.poll(() => readFile(join(code.workspace, 'typed'), 'utf8')).toBe(`${typed}.\n`);
  await code.waitForTerminal('early42');
  await expectKeysToArrive('first');
});

test("a profile's terminal takes the focus from a terminal in the panel", async () => {
  await code.runCommand('Terminal: Create New Terminal');
  await code.page.locator('.panel .xterm.focus').waitFor();
  await code.runCommand('Create New Terminal (With Profile)');
  await code.pick('Super19');
  await code.page.locator('.tab.active', { hasText: 'Super19' }).waitFor();
  await code.page.locator('.editor-instance .xterm-rows', { hasText: 'ready>' }).waitFor();
  await expectKeysToArrive('second');
});

const listed = (name: RegExp) => code.page.locator('.sidebar').getByRole('treeitem', { name });
const sideBarButton = (name: string) => code.page.locator('.sidebar').getByRole('button', { name });

test('the list of connections opens one with a click, and then makes way for the panel', async () => {
  expect(await listed(/Bench/).count()).toBe(0);
  await sideBarButton('Show Connections').click();
  await listed(/Super19: local shell/).waitFor();
  await listed(/Bench/).dblclick();
  await code.statusBarItem('MIME').waitFor();
  await listed(/Bench/).waitFor({ state: 'hidden' });
  await code.waitForTerminal(/^ready>\n*$/);
  await expectKeysToArrive('third');
  expect(await code.page.locator('.tab', { hasText: 'Bench' }).count()).toBe(1);
});

test('with no terminal open the list is back, and deletes a connection and a recent terminal', async () => {
  await code.killTerminals();
  await listed(/Spare/).hover();
  await listed(/Spare/).getByRole('button', { name: 'Delete Connection' }).click();
  await code.page.getByRole('button', { name: 'Delete', exact: true }).click();
  await listed(/Spare/).waitFor({ state: 'hidden' });
  const settings = JSON.parse(await readFile(join(code.workspace, '.vscode/settings.json'), 'utf8'));
  expect(settings['ergoterm.connections']).toEqual({ Bench: { terminal: 'mime' } });
  const recent = listed(/Super19: local shell/);
  await recent.hover();
  await recent.getByRole('button', { name: 'Remove from Recent' }).click();
  await recent.waitFor({ state: 'hidden' });
});

test('Get Started opens a focused ERGO 201 beside the walkthrough, and Help opens the manual', async () => {
  await code.runCommand('Ergoterm: Get Started');
  await code.page.getByRole('heading', { name: 'Get Started with Ergoterm', level: 2 }).waitFor();
  await code.terminalHasFocus();
  await code.waitForTerminal(/^ready>\n*$/);
  await expectKeysToArrive('fourth');
  await sideBarButton('Help').click();
  await code.page.locator('.tab.active', { hasText: 'panel.md' }).waitFor();
});

test("the manual's links work, and a page in a subfolder shows its picture", async () => {
  const [link, picture] = ['a[data-href*="garbled-screen.md"]', 'img[data-src^="../images/"]'];
  await code.runCommand('Ergoterm: Open Manual');
  await (await code.webview(link)).locator(link).first().click();
  const shown = (await code.webview(picture)).locator(picture).first();
  await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});
