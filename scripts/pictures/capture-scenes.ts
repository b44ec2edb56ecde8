import type { Frame } from 'playwright-core';
import type { Scene, Studio } from './studio';

const press = (page: Frame, title: string) => page.locator(`[title^="${title}"]`).click();

async function preview(studio: Studio, log: string): Promise<Frame> {
  await studio.hideSideBar();
  await studio.code.openFile(log);
  await studio.code.page.getByRole('button', { name: 'Open Screen Preview' }).click();
  return studio.code.webview('ergo-replay ergo-screen');
}

/** Binds the next unknown code, as docs/tasks/unknown-terminal.md does. */
async function bindNext({ code }: Studio, viewer: Frame, search: string, newTable?: string): Promise<void> {
  await press(viewer, 'Next Problem');
  await viewer.getByRole('button', { name: 'Bind This Code' }).first().click();
  if (newTable) await code.answerFileDialog(newTable);
  const editor = await code.webview('ergo-binding-dialog dialog');
  await editor.getByPlaceholder('Search by name or number').last().fill(search);
  await editor.getByRole('button', { name: 'Bind', exact: true }).click();
  await viewer.locator('.step').getByText(search).waitFor();
}

export const CAPTURE_SCENES: Record<string, Scene> = {
  async replay(studio) {
    const viewer = await preview(studio, 'wrong-terminal.esclog');
    await press(viewer, 'Go to End');
    await press(viewer, 'Previous Problem');
    await press(viewer, 'Previous Problem');
    await viewer.getByRole('button', { name: 'Bind This Code' }).waitFor();
    return studio.shoot(studio.editors);
  },

  async 'replay-raw'(studio) {
    await studio.hideSideBar();
    await studio.code.runCommand('Ergoterm: Open Capture');
    await studio.code.answerFileDialog('form.raw');
    const viewer = await studio.code.webview('ergo-replay ergo-screen');
    await viewer.getByText('The file names no terminal').waitFor();
    return studio.shoot(studio.editors);
  },

  async 'esclog-editing'(studio) {
    const { code } = studio;
    await code.page.setViewportSize({ width: 1100, height: 620 });
    await studio.hideSideBar();
    await code.openFile('wrong-terminal.esclog');
    await code.page.locator('.squiggly-warning').first().waitFor();
    await code.runCommand('Go to Next Problem (Error, Warning, Info)');
    await code.page.locator('.marker-widget').waitFor();
    await code.press('Escape');
    await code.runCommand('Show or Focus Hover');
    await code.page.locator('.monaco-hover').getByText('Quick Fix...').waitFor();
    return studio.shoot(studio.editors);
  },

  async 'table-editor'(studio) {
    await studio.hideSideBar();
    await studio.code.openFile('office.ergo.json');
    const editor = await studio.code.webview('ergo-codes-view');
    await editor
      .getByPlaceholder('What the host sends')
      .last()
      .fill('^Z^[j ORDERS ^[k^M^J12 open, 3 late^[T');
    return studio.shoot(studio.editors);
  },

  async 'new-table'(studio) {
    await studio.code.page.setViewportSize({ width: 1440, height: 700 });
    const viewer = await preview(studio, 'unknown-terminal.esclog');
    await bindNext(studio, viewer, 'Home and Clear with Current Attributes', 'stock.ergo.json');
    await bindNext(studio, viewer, 'Start Reverse Video Field');
    await bindNext(studio, viewer, 'End Reverse Video Field');
    await press(viewer, 'Go to End');
    return studio.shoot(studio.editors);
  },
};
