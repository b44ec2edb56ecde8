import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { accessibilityFaults } from '../support/accessibility';
import { openVsCode, waitFor, type Workbench } from '../support/vscode';

const SCROLLED = Array.from({ length: 40 }, (_, line) => `line ${line}<CR><LF>`);
const FILES = {
  'hello.esclog': '%terminal ergo201:vt52\none<CR><LF>\ntwo<ESC>Y$*three\n',
  'scrolled.esclog': ['%terminal ergo201:vt52', ...SCROLLED].join('\n'),
  'menu.esclog': readFileSync('examples/wrong-terminal.esclog'),
  'long.raw': `\x1b[2J\x1b#6\x1b[7mtop\x1b[m${'\r\n\x1b[Kmore'.repeat(5000)}\x1b[99z\r\n\x1b[1mend`,
  typescript: 'Script started on 1983-04-12 09:00:00+00:00 [TERM="vt52"]\none\x1bY!!two',
  delays: '0.5 3\n1.25 7\n',
  'resized.cast': [
    { version: 2, width: 100, height: 30, env: { TERM: 'xterm-256color' } },
    [0, 'o', '\x1b]0;title\x07\x1b[31mcafé\x1b[m'],
    [1, 'r', '40x10'],
  ]
    .map((line) => JSON.stringify(line))
    .join('\n'),
  // A terminal that clears with ESC *, as a TeleVideo does.
  'garbled.esclog': '%terminal ergo201:adm3a\nold text<ESC>*<ESC>=!!menu<ESC>=##more\n',
  // Two sides of a square.
  'square.tek': '\x1b\x0c\x1d$`$@$`4@4`4@\x1f',
  'string.txt': 'one\\r\\ntwo',
  'pasted.txt': '^[[2J^[[5;5Hcaret^M',
};

let code: Workbench;
beforeAll(async () => {
  code = await openVsCode({ files: FILES, settings: { 'workbench.editor.restoreViewState': false } });
});
afterEach(async () => {
  await code.clearNotifications();
  await code.closeEditors();
});
afterAll(() => code?.close());

const shows = (read: () => Promise<string>, pattern: string | RegExp) => expect.poll(read).toMatch(pattern);

/** The replay page that is on show. */
async function replayPage() {
  const frame = await code.webview('ergo-replay ergo-screen');
  return {
    frame,
    screen: async () =>
      (await frame.locator('ergo-screen [role=listitem]').allTextContents()).join('\n').trimEnd(),
    step: () => frame.locator('.step').innerText(),
    notices: () => frame.locator('.notices').innerText(),
    press: (title: string) => frame.locator(`[title^="${title}"]`).click(),
    /** Counted from 1. */
    async clickCell(row: number, column: number) {
      const { width, height } = await frame.locator('canvas').boundingBox();
      const position = { x: (width * (column + 0.1)) / 81.2, y: (height * (row - 0.2)) / 25.6 };
      await frame.locator('canvas').click({ position });
    },
  };
}

async function preview(name: string) {
  await code.openFile(name);
  await code.page.getByRole('button', { name: 'Open Screen Preview' }).click();
  return replayPage();
}

async function openFromExplorer(name: string) {
  await code.page.getByRole('treeitem', { name }).click({ button: 'right' });
  await code.page.getByRole('menuitem', { name: 'Open Capture' }).hover();
  await code.press('Enter');
}

async function openShell(terminal: string) {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick(terminal);
  await code.waitForTerminal(/[$#]$/m);
  await code.terminalHasFocus();
}

async function focusText() {
  await code.runCommand('View: Focus First Editor Group');
  await code.page.locator('.editor-instance .monaco-editor.focused').waitFor();
}

const clipboard = () => code.page.evaluate(() => navigator.clipboard.readText());
const textCursor = () => code.statusBarItem(/Ln \d+/).innerText();

test('the preview follows the text cursor and the edits', async () => {
  const { screen, step } = await preview('hello.esclog');
  await shows(screen, /^one\ntwo\n+ {10}three$/);
  await focusText();
  await code.press('ArrowDown', 'ArrowRight', 'ArrowRight');
  await shows(screen, /^on$/);
  await code.type('c');
  await shows(screen, /^onc$/);
  await code.press('Alt+.');
  await shows(screen, /^once$/);
  await code.press('Alt+.');
  await shows(step, /<CR>\s+Carriage Return/);
  await code.runCommand('File: Revert File');
});

test('a plot is recognised, and a click on a vector goes to its bytes', async () => {
  await openFromExplorer('square.tek');
  const frame = await code.webview('ergo-replay ergo-plot');
  const canvas = frame.locator('ergo-plot canvas').last();
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: (width * 1540) / 4224, y: (height * 2648) / 3200 } });
  await shows(() => frame.locator('.step').innerText(), /draw to x 2560, y 512/);
});

test('buttons and keys step, the selection follows, and the changed cells are marked', async () => {
  const { frame, screen, step, press } = await preview('hello.esclog');
  await press('Step Forward');
  await shows(screen, /^one$/);
  expect(await frame.locator('ergo-screen').evaluate(({ marks }) => marks)).toEqual(
    [0, 1, 2].map((column) => ({ row: 0, column })),
  );
  await code.press('End', 'ArrowLeft');
  await shows(step, /row 5, column 11/);
  await focusText();
  await shows(textCursor, 'Ln 3, Col 12 (8 selected)');
});

test('the slider scrubs, and Play runs to the end', async () => {
  const { frame, screen, press } = await preview('scrolled.esclog');
  await frame.getByRole('slider').fill('14');
  await shows(screen, /^line 0\nline 1$/);
  await press('Play');
  await shows(screen, /line 39$/);
});

test('a click on a cell that has scrolled selects the byte that wrote it', async () => {
  const { clickCell, step } = await preview('scrolled.esclog');
  await clickCell(1, 6);
  await shows(step, 'line 17');
  await focusText();
  await shows(textCursor, 'Ln 19, Col 7 (1 selected)');
});

test('a garbled screen is explained, and Detect Terminal cures it', async () => {
  const { screen, step, notices, clickCell, press } = await preview('menu.esclog');
  await shows(notices, 'The ERGO 201 (TeleVideo 925) fits better.');
  await clickCell(2, 15);
  await shows(step, /rest of a sequence.*TeleVideo 925.*<ESC>G4 is .*reverse/);
  await code.press('F8');
  await shows(step, /<ESC>G\s+Unknown/);
  await code.press('End');
  await shows(screen, '23 accounts');
  await press('Detect Terminal');
  await code.pick(/TeleVideo 925/);
  await shows(screen, ' 3 accounts');
  await code.saveAll();
  await shows(
    async () => readFileSync(join(code.workspace, 'menu.esclog'), 'utf8'),
    '%terminal ergo201:tvi925',
  );
});

test('a raw file opens on the terminal that fits, with a hex view that follows', async () => {
  await openFromExplorer('long.raw');
  const { frame, screen, notices, press, step } = await replayPage();
  await shows(screen, /more\nend$/);
  await shows(notices, /ERGO 301 \(ANSI\) fits best[^]*cannot follow 1 code/);
  await press('Next Problem');
  const current = frame.locator('ergo-hex-list [role=option][aria-selected=true]');
  await shows(() => current.innerText(), '1B 5B 39 39 7A');
  await press('Find');
  await frame.locator('ergo-find-bar input:focus').waitFor();
  expect(await accessibilityFaults(frame)).toEqual([]);
  await current.click();
  await code.press('ArrowUp');
  await shows(step, /more\s+Text/);
});

test('a recording from xterm opens at its size, and a step back undoes a resize', async () => {
  await openFromExplorer('resized.cast');
  const { frame, screen, step, press } = await replayPage();
  const columns = () => frame.locator('ergo-screen').evaluate((element) => element.frame.columns);
  await shows(screen, /^café$/);
  await press('Go to End');
  await shows(step, 'Window resized to 40x10');
  await expect.poll(columns).toBe(40);
  await press('Step Back');
  await expect.poll(columns).toBe(100);
});

test('an ambiguous file says how it was read, and can be read the other way', async () => {
  await openFromExplorer('pasted.txt');
  const { frame, screen, notices } = await replayPage();
  await shows(notices, /Read as cat -v.*, because/);
  await shows(screen, /^\n{4} {4}caret$/);
  await frame.getByRole('button', { name: 'Read as raw bytes' }).click();
  await shows(screen, FILES['pasted.txt']);
});

test('Open With shows a typescript, which takes a timing file and another terminal', async () => {
  await code.openFile('typescript');
  await code.runCommand('View: Reopen Editor With');
  await code.pick('Capture Viewer');
  const { frame, screen, step, press } = await replayPage();
  await shows(screen, /^one\n two$/);

  await frame.getByRole('button', { name: 'Choose Timing File' }).click();
  await code.answerFileDialog('delays');
  await frame.getByText('The times come from delays.').waitFor();
  await press('Go to End');
  await shows(step, '1.750 s');

  await frame.locator('vscode-single-select[label=Terminal]').click();
  await frame.getByRole('option', { name: 'ERGO 201 (ADM 3A)' }).click();
  await shows(screen, /^one!!two$/);
});

test('a string on the clipboard becomes a log, whose rows can be copied', async () => {
  await code.openFile('string.txt');
  await code.page.locator('.editor-instance .view-line', { hasText: 'one' }).click();
  await code.press('ControlOrMeta+A', 'ControlOrMeta+C');
  await shows(clipboard, 'one');
  await code.runCommand('Ergoterm: New Capture from Clipboard');
  await code.pick('backslash escapes');
  const { frame, screen, step, press } = await replayPage();
  await shows(screen, /^one\ntwo$/);

  await press('Hex View');
  await frame.getByRole('option', { name: /Carriage Return/ }).click();
  await shows(step, 'Carriage Return');
  await code.press('ControlOrMeta+C');
  await shows(clipboard, /0D +\^M +Carriage Return/);
  await focusText();
  await code.runCommand('View: Revert and Close Editor');
});

test('a file over the limit is refused', async () => {
  writeFileSync(join(code.workspace, 'huge.raw'), '');
  truncateSync(join(code.workspace, 'huge.raw'), 2 ** 27);
  await openFromExplorer('huge.raw');
  const frame = await code.webview('ergo-replay .notice');
  expect(await frame.locator('.notice').innerText()).toMatch(/over 64 MB.*command line/);
  expect(await accessibilityFaults(frame)).toEqual([]);
});

test('a preview comes back after the window is reloaded', async () => {
  await shows((await preview('scrolled.esclog')).screen, 'line 39');
  await code.reload();
  await shows((await replayPage()).screen, 'line 39');
});

test('a recording that begins in mid-run replays to the screen that was seen', async () => {
  await openShell('ERGO 301');
  await code.type("PS1='> '; clear; echo before\n");
  await code.waitForTerminal(/^before\n>$/m);

  await code.runCommand('Ergoterm: Start Recording');
  await code.page.getByText('passwords too').waitFor();
  await code.pick('Host output only');
  expect(await code.answerFileDialog()).toMatch(/ergo301-.*\.esclog$/);
  await code.statusBarItem('Recording').waitFor();
  await code.page.locator('.xterm:visible').click();
  await code.type('echo during\n');
  await code.waitForTerminal(/^during\n>$/m);
  await code.statusBarItem('Recording').click();
  await code.waitForNotification(/Recorded ergo301-.*\.esclog/);
  await code.page.getByRole('button', { name: 'Open', exact: true }).click();
  await shows((await replayPage()).screen, /^before\n> echo during\nduring\n>$/);
  await waitFor(async () => !(await code.statusBarItem('Recording').isVisible()), 'the sign to go');
});

test("a terminal that keeps receiving another emulation's codes offers to switch", async () => {
  await openShell('ERGO 201 (ADM 3A)');
  await code.type("while sleep 0.3; do printf '\\e=!!\\eG4 a \\eG0\\eT\\e)b\\e('; done\n");
  await code.waitForNotification('codes for the ERGO 201 (TeleVideo 925)');
  await code.page.getByRole('button', { name: 'Switch to TeleVideo 925' }).click();
  await code.statusBarItem('TeleVideo 925').waitFor();
});

test('one click on the hint puts a table in force, and redraws what the host has sent', async () => {
  await openShell('ERGO 201 (ACT-5A)');
  const field = String.raw`\e=!!\eB0Kay\eC0pro\030`;
  await code.type(`clear; sleep 2.5; printf '\\032${field.repeat(12)}'; sleep 600\n`);
  await code.waitForNotification('codes for the Kaypro');
  await code.page.getByRole('button', { name: 'Switch to Kaypro' }).click();
  await code.waitForTerminal(/^\s*\n? Kaypro\s*$/);
});

test('Bind This Code takes a garbled log to its right screen through a new table', async () => {
  const { frame, screen, press } = await preview('garbled.esclog');
  await shows(screen, /^old text\n menu/);
  await press('Next Problem');
  await frame.getByRole('button', { name: 'Bind This Code' }).first().click();
  await code.answerFileDialog('found.ergo.json');
  const editor = await code.webview('ergo-binding-dialog dialog');
  await expect
    .poll(() => editor.getByRole('dialog').getByRole('option').first().innerText())
    .toMatch(/Clear[^]*on .*more/);
  await code.screenshot('bind-this-code');
  await editor.getByRole('button', { name: 'Bind', exact: true }).click();
  const table = () => JSON.parse(readFileSync(join(code.workspace, 'found.ergo.json'), 'utf8'));
  await expect
    .poll(table)
    .toMatchObject({ base: 'ergo201:adm3a', codes: { 'ESC *': expect.stringMatching(/Clear/) } });
  await press('Go to End');
  await shows(screen, /^\n menu\n\n {3}more$/);
  await code.runCommand('File: Save All');
  await shows(
    async () => readFileSync(join(code.workspace, 'garbled.esclog'), 'utf8'),
    '%table found.ergo.json',
  );
});

test('Find goes to text that has long scrolled off, and Export saves that screen and the whole text', async () => {
  const { frame, screen, step, press } = await preview('scrolled.esclog');
  await shows(screen, /line 39$/);
  await press('Find');
  await frame.locator('ergo-find-bar input:focus').waitFor();
  await code.type('LINE 1\n');
  await shows(screen, /^line 0\nline 1$/);
  await code.press('Enter');
  await shows(screen, /line 9\nline 1$/);
  await code.press('Shift+Enter');
  await shows(screen, /^line 0\nline 1$/);
  await code.type('x\n');
  await shows(step, '"LINE 1x" is never on');

  const exported = async (form: string) => {
    await press('Export');
    await code.pick(form);
    const path = join(code.workspace, `scrolled.${form === 'SVG' ? 'svg' : 'txt'}`);
    expect(await code.answerFileDialog()).toBe(path);
    await code.page.locator('.notification-list-item', { hasText: `Saved ${basename(path)}` }).waitFor();
    // VS Code holds back a notification that closely follows others.
    await code.clearNotifications();
    return readFileSync(path, 'utf8');
  };
  expect((await exported('SVG')).match(/line \d+/g)).toEqual(['line 0', 'line 1']);
  expect(await exported('Plain text')).toBe(SCROLLED.join('').replaceAll('<CR><LF>', '\n'));
});
