import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Frame, Locator } from 'playwright-core';
import { waitFor, type Workbench } from '../../test/support/vscode';
import { ROOT } from '../lib/project';
import { type Picture, readPng, writePng } from './png';

/** Stages one picture. Several pictures are the frames of an animation. */
export type Scene = (studio: Studio) => Promise<Picture | Picture[]>;

const FRAME_MILLISECONDS = 2500;
/** Scroll bars fade and pages redraw for about this long, and no event says when they are done. */
const SETTLE_MILLISECONDS = 1500;
const WINDOW = { width: 1280, height: 720 };

/** What the scenes do with the window. */
export class Studio {
  constructor(readonly code: Workbench) {}

  /** Writes docs/images/NAME.png, and leaves an empty window. */
  async make(name: string, scene: Scene): Promise<void> {
    await this.code.page.setViewportSize(WINDOW);
    const png = writePng([await scene(this)].flat(), FRAME_MILLISECONDS);
    writeFileSync(join(ROOT, 'docs/images', `${name}.png`), png);
    console.log(`${name}.png: ${Math.round(png.length / 1024)} KB`);
    await this.clear();
  }

  async clear(): Promise<void> {
    const { code } = this;
    await code.killTerminals();
    await code.runCommand('File: Save All');
    await waitFor(async () => (await code.page.locator('.tab.dirty').count()) === 0, 'the files to be saved');
    await code.closeEditors();
    await code.clearNotifications();
  }

  get editors(): Locator {
    return this.code.page.locator('.part.editor');
  }

  get sideBar(): Locator {
    return this.code.page.locator('.part.sidebar');
  }

  /** Photographs one part of the window, or all of it under the title bar. */
  async shoot(part?: Locator): Promise<Picture> {
    const { page } = this.code;
    await setTimeout(SETTLE_MILLISECONDS);
    if (part) return readPng(await part.screenshot());
    const { y } = await boxOf(this.editors);
    const { width, height } = await boxOf(page.locator('.monaco-workbench'));
    return readPng(await page.screenshot({ clip: { x: 0, y, width, height: height - y } }));
  }

  /** Opens a connection of workspace.ts, and waits for its host. */
  async connect(name: string, shown: string | RegExp): Promise<void> {
    await this.code.runCommand('Ergoterm: New Terminal');
    await this.code.pick(new RegExp(`^${name}$`));
    await this.code.page.locator('.tab.active', { hasText: name }).waitFor();
    await this.code.waitForTerminal(shown);
    await this.code.terminalHasFocus();
  }

  /** Runs one of Ergoterm's commands, and returns the page that then has `selector`. */
  async show(command: string, selector: string): Promise<Frame> {
    await this.code.runCommand(`Ergoterm: ${command}`);
    return this.code.webview(selector);
  }

  async hideSideBar(): Promise<void> {
    if (await this.sideBar.isVisible())
      await this.code.runCommand('View: Toggle Primary Side Bar Visibility');
    await this.sideBar.waitFor({ state: 'hidden' });
  }

  async widenSideBar(width: number): Promise<void> {
    const { mouse } = this.code.page;
    const [bar, editors] = [await boxOf(this.sideBar), await boxOf(this.editors)];
    const sash = (bar.x + bar.width + editors.x) / 2;
    await mouse.move(sash, bar.y + bar.height / 2);
    await mouse.down();
    await mouse.move(sash + width - bar.width, bar.y + bar.height / 2, { steps: 2 });
    await mouse.up();
    await mouse.move(0, 0);
  }
}

export async function boxOf(part: Locator) {
  return waitFor(() => part.boundingBox(), 'a part of the window to show');
}

export async function choose(page: Frame, list: string, option: string): Promise<void> {
  await page.locator(`vscode-single-select[label="${list}"]`).click();
  await page.getByRole('option', { name: option }).click();
}
