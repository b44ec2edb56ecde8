import { basename, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Frame, Page } from 'playwright-core';
import { ROOT } from '../../../scripts/lib/project';
import { QuickInput } from './quick-input';
import { repeatStep } from './repeat-step';
import { START_PATIENCE_MS, waitFor } from './wait';

type Pattern = string | RegExp;

const THEMES = {
  dark: { label: /^(Default )?Dark Modern$/, search: 'Dark Modern', className: 'vs-dark' },
  light: { label: /^(Default )?Light Modern$/, search: 'Light Modern', className: 'vs' },
  'high-contrast': { label: /^Dark High Contrast$/, search: 'Dark High Contrast', className: 'hc-black' },
};
/** VS Code shows only three notifications within this time, which quick tests in a row would exceed. */
const NOTIFICATION_BURST_MS = 800;

const matches = (text: string, pattern: Pattern) =>
  typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text);

export const openWindows = new Set<Workbench>();

/** One VS Code window, driven as a user would drive it. */
export class Workbench {
  private readonly quickInput: QuickInput;

  constructor(
    readonly page: Page,
    /** The path of the open folder. */
    readonly workspace: string,
    /** Ends every process and removes every file. */
    readonly close: () => Promise<void>,
  ) {
    this.quickInput = new QuickInput(page);
    openWindows.add(this);
    page.on('close', () => openWindows.delete(this));
  }

  async ready() {
    await this.page.waitForFunction(
      `performance.getEntriesByName('code/didStartWorkbench').length > 0 &&
       performance.getEntriesByName('code/didLoadExtensions').length > 0`,
      undefined,
      { timeout: START_PATIENCE_MS },
    );
  }

  async reload() {
    const loaded = this.page.waitForEvent('load', { timeout: START_PATIENCE_MS });
    await Promise.all([loaded, this.runCommand('Developer: Reload Window')]);
    await this.ready();
  }

  /** Runs a command from the palette, by its title with or without the category. */
  runCommand(title: string) {
    const open = () => this.quickInput.openPalette(`>${title}`);
    return repeatStep('open the palette', title, open, () => this.quickInput.tryToChoose(title));
  }

  /** Opens a file of the workspace in its default editor. */
  async openFile(name: string) {
    // A full path needs no search, for which the oldest code-server lacks ripgrep.
    await this.quickInput.openPalette(resolve(this.workspace, name));
    await waitFor(() => this.quickInput.tryToChoose(basename(name)), `${name} in Quick Open`);
    await this.page
      .locator('.tab.active', { hasText: basename(name) })
      .first()
      .waitFor();
  }

  /** Chooses an item of the next quick pick. A string also filters the list, so the item may be far down. */
  pick(label: Pattern) {
    return this.quickInput.pick(label);
  }

  /** Fills in the next input box and accepts it. */
  answer(text: string) {
    return this.quickInput.answer(text);
  }

  /** Answers the next file dialog with a file of the workspace, or else accepts it. Returns what it suggested. */
  answerFileDialog(name?: string) {
    return this.quickInput.answerFileDialog(name && resolve(this.workspace, name));
  }

  /** Chooses a terminal profile from VS Code's own list. */
  openProfile(title: string) {
    const list = async () => {
      await this.runCommand('Create New Terminal (With Profile)');
      await this.quickInput.waitForList();
    };
    return repeatStep('list the terminal profiles', title, list, () =>
      this.quickInput.tryToChoose(title, title),
    );
  }

  async killTerminals() {
    await this.runCommand('Terminal: Kill All Terminals');
    await waitFor(async () => (await this.page.locator('.xterm').count()) === 0, 'the terminals to close');
  }

  /** Saves an edit that has been asked for. A view may show it before the document has it. */
  async saveAll() {
    const unsaved = this.page.locator('.tab.dirty').first();
    await unsaved.waitFor();
    await this.runCommand('File: Save All');
    await unsaved.waitFor({ state: 'detached' });
  }

  /** Drops what a failed test has left unsaved, or its dialog would fail every later test too. */
  async closeEditors() {
    await this.runCommand('View: Close All Editors');
    const discard = this.page.getByRole('button', { name: "Don't Save" });
    await waitFor(async () => {
      if (await discard.isVisible()) await discard.click();
      return (await this.page.locator('.tab').count()) === 0;
    }, 'the editors to close');
  }

  async clearNotifications() {
    const shown = await this.page.locator('.notification-list-item').elementHandles();
    if (shown.length === 0) return;
    const quietAgain = setTimeout(NOTIFICATION_BURST_MS);
    await this.runCommand('Notifications: Clear All Notifications');
    for (const notification of shown) await notification.waitForElementState('hidden');
    await quietAgain;
  }

  /** Waits until keys would go to a terminal. */
  terminalHasFocus() {
    return this.page.locator('.xterm.focus').waitFor();
  }

  /** Types into whatever has the focus. `\n` is Enter. */
  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** Presses keys in turn, such as `Control+K`. */
  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The rows of the focused terminal, or else of the last visible one, without trailing blanks. */
  async terminalRows() {
    const rows = await this.page.locator('.xterm').evaluateAll((terminals) => {
      const shown = terminals.filter(
        (each) => each.clientHeight > 0 && each.checkVisibility({ visibilityProperty: true }),
      );
      const terminal = shown.find((each) => each.matches('.focus')) ?? shown.at(-1);
      return [...(terminal?.querySelectorAll('.xterm-rows > div') ?? [])].map((row) => row.textContent);
    });
    return rows.map((row) => row.replaceAll('\u00a0', ' ').trimEnd());
  }

  /** Waits until the rows, joined by newlines, match. Returns the rows. */
  waitForTerminal(pattern: Pattern) {
    return this.waitForLines('the terminal', () => this.terminalRows(), pattern);
  }

  notifications() {
    return this.page.locator('.notification-list-item-message').allTextContents();
  }

  waitForNotification(pattern: Pattern) {
    return this.waitForLines('the notifications', () => this.notifications(), pattern);
  }

  /** The status bar item with this text, as a Playwright locator. */
  statusBarItem(text: Pattern) {
    return this.page.locator('.statusbar-item', { hasText: text }).first();
  }

  /** The inner frame of the webview that shows `selector`. */
  webview(selector: string): Promise<Frame> {
    return waitFor(async () => {
      for (const frame of this.page.frames().filter((each) => each.parentFrame()?.parentFrame())) {
        // A webview replaces its frame when it loads, so a frame may vanish while it is asked.
        const shown = frame.locator(selector).first().isVisible();
        if (await shown.catch(() => false)) return frame;
      }
    }, `a webview with ${selector}`);
  }

  async setTheme(kind: keyof typeof THEMES) {
    const { label, search, className } = THEMES[kind];
    await this.runCommand('Preferences: Color Theme');
    await this.page.getByPlaceholder(/Select Color Theme/).fill(search);
    await this.pick(label);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** Saves test-results/NAME.png and returns its path. */
  async screenshot(name: string) {
    const path = join(ROOT, 'test-results', `${name}.png`);
    await this.page.screenshot({ path });
    return path;
  }

  private waitForLines(place: string, read: () => Promise<string[]>, pattern: Pattern) {
    let lines: string[] = [];
    return waitFor(
      async () => {
        lines = await read();
        return matches(lines.join('\n'), pattern) && lines;
      },
      () => `${pattern} in ${place}. Last seen:\n${lines.join('\n')}`,
    );
  }
}
