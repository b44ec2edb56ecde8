import { type Picture, sideBySide } from './png';
import { choose, type Scene, type Studio } from './studio';

/** The other pictures are green. */
async function inAmber(studio: Studio, shoot: () => Promise<Picture>): Promise<Picture> {
  const use = async (phosphor: string) =>
    choose(await studio.show('Show Screen', 'ergo-screen'), 'Phosphor', phosphor);
  await use('Amber');
  const picture = await shoot();
  await studio.code.runCommand('View: Close Editor');
  await use('Green');
  return picture;
}

async function runMenu(studio: Studio, connection: string): Promise<void> {
  await studio.connect(connection, 'A>');
  await studio.code.type('MENU\n');
  await studio.code.waitForTerminal('overdue');
}

/** The Screen in an editor tab, beside the hex view. */
async function shootTube(studio: Studio): Promise<Picture> {
  await studio.show('Show Hex View', 'ergo-hex-view');
  await studio.widenSideBar(330);
  await studio.show('Open Screen in an Editor Tab', 'ergo-screen');
  return studio.shoot();
}

export const TERMINAL_SCENES: Record<string, Scene> = {
  async ergoterm(studio) {
    await studio.code.page.setViewportSize({ width: 1400, height: 860 });
    await studio.connect('Harbour', 'ferry cancelled');
    const frames = [await inAmber(studio, () => shootTube(studio))];
    await studio.clear();
    await studio.connect('Plot', /\S/);
    frames.push(await shootTube(studio));
    await studio.clear();
    await runMenu(studio, 'Kaypro');
    frames.push(await shootTube(studio));
    return frames;
  },

  async terminal(studio) {
    await studio.code.page.setViewportSize({ width: 1240, height: 560 });
    await studio.connect('Orders', 'Dynamic RAM');
    await studio.show('Show Hex View', 'ergo-hex-view');
    await studio.widenSideBar(440);
    return studio.shoot();
  },

  async 'wrong-terminal'(studio) {
    await studio.code.page.setViewportSize({ width: 900, height: 560 });
    await studio.hideSideBar();
    await runMenu(studio, 'Library');
    await studio.code.waitForNotification('codes for the Kaypro');
    return studio.shoot();
  },

  async 'panel-setup'(studio) {
    await studio.connect('Orders', 'Dynamic RAM');
    const panel = await studio.show('Show Set-Up', 'ergo-setup');
    await studio.widenSideBar(320);
    await panel.getByRole('tab', { name: 'SET-UP B' }).click();
    const page = await studio.shoot(studio.sideBar);
    const search = panel.getByRole('textbox', { name: 'Search Set-Up' });
    await search.fill('wrap');
    await panel.locator('vscode-checkbox[label="Wrap around"]').click();
    await search.fill('baud');
    const found = await studio.shoot(studio.sideBar);
    await search.fill('');
    await panel.getByRole('button', { name: /^\d+ changed$/ }).click();
    return sideBySide([page, found, await studio.shoot(studio.sideBar)]);
  },

  async 'panel-hex'(studio) {
    await runMenu(studio, 'Kaypro');
    const panel = await studio.show('Show Hex View', 'ergo-hex-view');
    await studio.widenSideBar(440);
    const list = await studio.shoot(studio.sideBar);
    await studio.widenSideBar(660);
    await panel.getByRole('button', { name: 'Dump', exact: true }).click();
    await panel.getByRole('textbox', { name: 'Find' }).fill('row 11, column 23');
    await panel.locator('.bytes .picked').first().hover();
    await panel.getByRole('tooltip').waitFor();
    const dump = await studio.shoot(studio.sideBar);
    await panel.getByRole('textbox', { name: 'Find' }).fill('');
    await panel.getByRole('button', { name: 'List', exact: true }).click();
    return sideBySide([list, dump]);
  },

  async 'panel-screen'(studio) {
    await studio.connect('Harbour', 'ferry cancelled');
    return inAmber(studio, async () => {
      await studio.hideSideBar();
      const page = await studio.show('Open Screen in an Editor Tab', 'ergo-screen');
      await studio.code.page.setViewportSize({ width: 1280, height: 900 });
      return studio.shoot(page.locator('ergo-screen canvas').first());
    });
  },

  async plot10(studio) {
    await studio.connect('Plot', /\S/);
    await studio.hideSideBar();
    const page = await studio.show('Open Screen in an Editor Tab', 'ergo-screen');
    return studio.shoot(page.locator('ergo-screen canvas:visible').first());
  },
};
