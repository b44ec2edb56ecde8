import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { accessibilityFaults } from '../support/accessibility';
import { runCli } from '../support/cli';
import { openVsCode, waitFor, type Workbench } from '../support/vscode';
import { READY_PROMPT, runInShell } from '../support/vscode/shell';

let code: Workbench;
let panel;
beforeAll(async () => {
  code = await openVsCode({
    files: READY_PROMPT,
    settings: {
      'files.simpleDialog.enable': true,
      'window.dialogStyle': 'custom',
      // After a reload, only what was saved may come back.
      'terminal.integrated.enablePersistentSessions': false,
    },
  });
});
afterAll(() => code?.close());

const checkbox = (label) => panel.locator(`vscode-checkbox[label="${label}"]`);
const isChecked = (label) => checkbox(label).evaluate((box) => box.checked);
const click = (name, role = 'button') => panel.getByRole(role, { name, exact: true }).click();
const clickIcon = (label) => panel.locator(`vscode-toolbar-button[label="${label}"]`).click();
/** What a screen reader says for the rows in view, a line each. */
const hexRows = () => panel.locator('.traffic').getByRole('listbox').ariaSnapshot();
const clipboard = () => code.page.evaluate(() => navigator.clipboard.readText());
const expectAccessible = async (place = 'sideBar') =>
  expect(await accessibilityFaults(panel, place)).toEqual([]);

async function newTerminal(model) {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick(model);
  await code.statusBarItem(model).waitFor();
  await code.waitForTerminal(/^ready>\n*$/);
  await code.terminalHasFocus();
}

async function run(line) {
  await code.page.locator('.xterm:visible').click();
  await runInShell(code, line);
}

async function show(command, selector) {
  await code.runCommand(`Ergoterm: ${command}`);
  panel = await code.webview(selector);
}

async function showSetup() {
  await show('Show Set-Up', 'ergo-setup');
  await panel.locator('.page:focus').waitFor();
}

async function savedFile(name) {
  await code.answerFileDialog(name);
  const path = join(code.workspace, name);
  return waitFor(() => existsSync(path) && readFileSync(path).length > 0 && readFileSync(path), name);
}

test('the panel opens beside the first terminal, which keeps the focus and its 80 columns', async () => {
  await newTerminal('ERGO 201');
  panel = await code.webview('ergo-status');
  await code.type("printf '%080d' 7\n");
  await code.waitForTerminal(/^0{79}7\nready>/m);
  await expect
    .poll(() => panel.getByRole('group', { name: '25th line' }).innerText())
    .toMatch(/P1\sR03\sC08/);
});

test('the status is compact, and explains the fields of the 25th line to pointer and keyboard', async () => {
  expect((await panel.locator('ergo-status').boundingBox()).height).toBeLessThan(100);
  await panel.getByRole('group', { name: 'Input buffer' }).hover();
  await panel.getByRole('tooltip').getByText('32 characters').waitFor();
  await panel.getByRole('group', { name: 'Cursor position' }).press('ArrowRight');
  await panel.getByRole('tooltip').getByText('24-hour').waitFor();
  await expectAccessible();
  await code.press('Escape');
  await panel.getByRole('tooltip').waitFor({ state: 'detached' });
});

test('Set-Up is searched across its pages, lists what differs from the default, and puts one back', async () => {
  const entries = () => panel.locator('.entry').evaluateAll((all) => all.map((entry) => entry.ariaLabel));
  await panel.locator('.page').press('Control+f');
  await code.type('AROUND wrap');
  await expect.poll(entries).toEqual(['Wrap around']);
  await checkbox('Wrap around').click();
  await panel.getByRole('textbox', { name: 'Search Set-Up' }).fill('light back');
  await checkbox('Light background').click();
  await panel.getByRole('textbox', { name: 'Search Set-Up' }).fill('');
  await click('2 changed');
  await expect.poll(entries).toEqual(['Light background, changed', 'Wrap around, changed']);
  await expectAccessible();
  await click('Restore the default: on');
  await expect.poll(entries).toEqual(['Light background, changed', 'Wrap around']);
  expect(await isChecked('Wrap around')).toBe(true);
  await click('Restore the default: off');
  await code.press('Escape');
  await panel.getByRole('button', { name: '0 changed', pressed: false }).waitFor();
});

test("the terminal obeys a switch at once, and the panel shows the host's changes", async () => {
  await click('SET-UP 4', 'tab');
  await checkbox('Wrap around').click();
  await expect
    .poll(() => panel.getByRole('button', { name: 'Save', exact: true }).getAttribute('title'))
    .toMatch(/unsaved/);
  await run("printf '%090d\\n' 7");
  await code.waitForTerminal(/^0{79}7\nready>/m);

  await click('SET-UP C', 'tab');
  await run("printf '\\033D'");
  await expect.poll(() => isChecked('Protect mode')).toBe(true);
  await panel.getByRole('listitem', { name: 'PROTECT: on' }).waitFor();
  await checkbox('Protect mode').click();
  await panel.getByRole('listitem', { name: 'PROTECT: off' }).waitFor();
});

test('a key button types, Resume ends a hold, and both give the focus back', async () => {
  await click('Keys');
  await run('');
  await code.type('echo two');
  await code.waitForTerminal('echo two');
  await click('LINE FEED');
  await code.waitForTerminal(/^two$/m);
  await code.terminalHasFocus();
  await code.press('Control+S');
  await panel.getByRole('listitem', { name: 'ON LINE: flashing' }).waitFor();
  await expectAccessible();
  await click('Resume');
  await panel.getByRole('listitem', { name: 'ON LINE: on' }).waitFor();
  await code.terminalHasFocus();
  await click('Keys');
});

test("the manual's set-up keys work, and Save asks before it adopts emulation changes", async () => {
  await click('SET-UP A', 'tab');
  await showSetup();
  await code.press('3', 'ArrowRight', 'ArrowRight', '2');
  const stops = panel.locator('ergo-tab-ruler [aria-checked=true]');
  await expect.poll(() => stops.evaluateAll((all) => all.map((stop) => stop.title))).toEqual(['Column 3']);
  await code.press('Control+F1');
  await panel.locator('[data-name="Ctrl+F1"] input[type=text]:focus').waitFor();
  await code.type('echo k$((6*7))^M');
  await showSetup();
  await code.press('Shift+S');
  await panel.getByRole('alertdialog').waitFor();
  await expectAccessible();
  await code.press('y');
  await expect
    .poll(() => panel.getByRole('button', { name: 'Save', exact: true }).getAttribute('title'))
    .not.toMatch(/unsaved/);
  await code.press('Escape');
  await code.terminalHasFocus();
});

test('what was saved survives a reload of the window', async () => {
  await code.reload();
  await code.page.getByRole('treeitem', { name: 'ERGO 201: local shell' }).click();
  panel = await code.webview('ergo-setup');
  await code.waitForTerminal('ready>');
  await code.terminalHasFocus();
  await code.press('Control+F1');
  await code.waitForTerminal(/^k42$/m);
  await click('SET-UP 4', 'tab');
  expect(await isChecked('Wrap around')).toBe(false);
  await click('Defaults');
  await expect.poll(() => isChecked('Wrap around')).toBe(true);
  await click('Recall');
  await expect.poll(() => isChecked('Wrap around')).toBe(false);
});

test('a set-up is named, exported, imported and loaded, and a damaged file is refused', async () => {
  await code.runCommand('Ergoterm: Export Set-Up');
  const exported = JSON.parse(await savedFile('mine.setup.json'));
  expect(exported).toMatchObject({ version: 1, model: 'ergo201', tabs: [3], switches: { wrap: false } });

  writeFileSync(join(code.workspace, 'bad.json'), JSON.stringify({ ...exported, tabs: [0] }));
  await code.runCommand('Ergoterm: Import Set-Up');
  await code.answerFileDialog('bad.json');
  await code.waitForNotification(/bad.json:1:\d+: "tabs.0" is wrong/);

  await code.runCommand('Ergoterm: Import Set-Up');
  await code.answerFileDialog('mine.setup.json');
  await code.answer('No wrap');
  await code.waitForNotification('Saved the set-up "No wrap"');
  await click('Defaults');
  await expect.poll(() => isChecked('Wrap around')).toBe(true);
  await code.runCommand('Ergoterm: Load Set-Up');
  await code.pick('No wrap');
  await expect.poll(() => isChecked('Wrap around')).toBe(false);
  await code.clearNotifications();
});

test('SET-UP A applies a Custom Mode table and names it, and Recall takes it away', async () => {
  await click('SET-UP A', 'tab');
  await click('Apply Table…');
  await code.pick('Kaypro');
  await panel.getByText(/In force: Kaypro.*\d+ custom codes/).waitFor();
  await click('Recall');
  await panel.getByText('No table is in force').waitFor();
  await code.clearNotifications();
});

test('the hex view decodes what came before it opened, finds typed bytes, and copies', async () => {
  await run('tput cup 5 10');
  await code.waitForTerminal(/^ {10}ready>/m);
  await show('Show Hex View', 'ergo-hex-view');
  await expect.poll(hexRows).toMatch(/Received from the host.*row 6, column 11/);
  await code.type('<b>');
  await expect.poll(hexRows).toMatch(/Sent to the host <b> 3C 62 3E[^]*Received from the host <b> Echo/);
  await code.waitForTerminal('<b>');
  await code.press('Control+U');
  // A search counts only what has reached the page.
  await expect.poll(hexRows).toMatch(/Sent to the host \^U/);
  await panel.getByRole('textbox', { name: 'Find' }).fill('3c 62 3e');
  await panel.getByText('2 of 2').waitFor();
  await clickIcon('Copy');
  await expect.poll(clipboard).toMatch(/^\w{6} +[\d.]+s +\w+ +3C/);
});

test('Ctrl+C copies every row while none is selected, and Ctrl+F works with Caps Lock', async () => {
  const [list, find] = [panel.locator('.scroller'), panel.getByRole('textbox', { name: 'Find' })];
  await find.fill('');
  await list.press('Control+c');
  await expect.poll(clipboard).toMatch(/row 6, column 11.*sent +3C/s);
  await list.dispatchEvent('keydown', { key: 'F', ctrlKey: true });
  await find.and(panel.locator(':focus')).waitFor();
  await find.fill('3c 62 3e');
  await panel.getByText('2 of 2').waitFor();
});

test('the dump keeps the match, explains a sequence on hover and by the arrows, and copies', async () => {
  await expectAccessible();
  await click('Dump');
  await panel.locator('.characters .picked').first().waitFor();
  await panel.getByRole('textbox', { name: 'Find' }).fill('row 6, column 11');
  await panel.locator('.bytes .picked').first().hover();
  await panel.getByRole('tooltip').getByText('row 6, column 11').waitFor();
  await expectAccessible();
  await panel.locator('.scroller').press('ArrowRight');
  await panel.locator('.detail').getByText('ready>').waitFor();
  await code.press('Control+c');
  await expect.poll(clipboard).toMatch(/^< \w{6} .* 72 .*r.*\n$/);
});

test.each(['Dump', 'List'])('at least 20 rows of the %s fit in the side bar', async (layout) => {
  await panel.getByRole('textbox', { name: 'Find' }).fill('');
  await click(layout);
  await run('seq 100 160');
  await code.waitForTerminal('160\nready>');
  const wholeRows = (list) => {
    const { top, bottom } = list.getBoundingClientRect();
    const boxes = [...list.querySelectorAll('[role=option]')].map((row) => row.getBoundingClientRect());
    return boxes.filter((box) => box.top >= top && box.bottom <= Math.min(bottom, innerHeight)).length;
  };
  await expect.poll(() => panel.locator('.scroller').evaluate(wholeRows)).toBeGreaterThanOrEqual(20);
});

test('the hex view follows a flood, and comes back paused after being hidden', async () => {
  await clickIcon('Clear');
  await panel.getByText('Bytes to and from the host appear here.').waitFor();
  expect(await panel.getByText('2 of 2').count()).toBe(0);
  await run('yes | head -n 300000; echo end$?');
  await code.waitForTerminal('end0\nready>');
  await expect.poll(hexRows).toMatch(/host end0.*host ready>/s);
  await clickIcon('Pause');
  await run('echo later');
  await code.waitForTerminal(/^later$/m);
  await code.runCommand('View: Show Explorer');
  await waitFor(() => panel.isDetached(), 'the page to be unloaded');
  await show('Show Hex View', 'ergo-hex-view');
  await expect.poll(hexRows).toMatch(/host end0/);
  await clickIcon('Pause');
  await expect.poll(hexRows).toMatch(/host later/);
});

test('saved traffic replays to the screen, without what was typed', async () => {
  await run('read -sp Password: secret; echo done');
  await code.waitForTerminal(/^Password:/m);
  await code.type('swordfish\n');
  const screen = await code.waitForTerminal(/^Password:done\nready>/m);
  await clickIcon('Save');
  await code.pick('Host output only');
  const log = String(await savedFile('saved.esclog'));
  expect(log).not.toMatch(/^(@\S+ )?> /m);
  const { rows } = JSON.parse(runCli(['render', '--json', join(code.workspace, 'saved.esclog')]).stdout);
  expect(rows).toEqual(screen.slice(0, 24));
  await code.page.locator('.tab.active', { hasText: 'saved.esclog' }).waitFor();
});

test('Record starts a recording', async () => {
  await clickIcon('Record');
  await code.pick('Host output only');
  await code.answerFileDialog('recorded.esclog');
  await code.statusBarItem('Recording').waitFor();
  await code.runCommand('Ergoterm: Stop Recording');
});

test('the panel follows another terminal, whose Screen takes keys and the light pen', async () => {
  await newTerminal('Super19');
  await show('Show Screen', 'ergo-screen');
  await panel.locator('ergo-status').getByText('Super19').waitFor();
  await panel.locator('textarea:focus').waitFor();
  await code.type("read; printf '\\033!X\\n'");
  await code.press('NumpadEnter');
  const canvas = panel.locator('canvas');
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: width / 2 + 1, y: height / 2 } });
  await code.press('Enter');
  const rows = await code.waitForTerminal(/^ +X$/m);
  expect(rows[12]).toBe(`${' '.repeat(40)}X`);
  await expectAccessible();
});

test('the Screen opens as an editor tab, and saves a PNG', async () => {
  await clickIcon('Save as PNG or SVG');
  expect((await savedFile('picture.png')).toString('latin1', 1, 4)).toBe('PNG');
  await code.runCommand('View: Show Explorer');
  await waitFor(() => panel.isDetached(), 'the page to be unloaded');
  await show('Open Screen in an Editor Tab', 'ergo-screen');
  await panel.locator('textarea:focus').waitFor();
  await code.type('echo t$((6*7))\n');
  await panel.getByText('t42', { exact: true }).waitFor();
  await expectAccessible('editor');
  await clickIcon('Copy Text');
  await expect.poll(clipboard).toMatch(/^t42\nready>/m);

  await code.page.locator('.tab', { hasText: 'Super19' }).click();
  await waitFor(() => panel.isDetached(), 'the page to be unloaded');
  await run('echo unseen');
  await code.page.locator('.tab', { hasText: 'Ergoterm Screen' }).click();
  await (await code.webview('ergo-screen')).getByText('unseen', { exact: true }).waitFor();
});
