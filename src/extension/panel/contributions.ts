import { command, type Contributions, TERMINAL_IS_ACTIVE, TERMINAL_IS_OPEN } from '../contributions';

export const PANEL_VIEW = 'ergoterm.panel';

const SHOW_COMMANDS = [
  command('showSetup', 'Show Set-Up', { icon: '$(settings)' }),
  command('showHexView', 'Show Hex View', { icon: '$(file-binary)' }),
  command('showScreen', 'Show Screen', { icon: '$(vm)' }),
];
const saveTraffic = command('saveTraffic', 'Save Recent Traffic…');

export const contributions: Contributions = {
  viewsContainers: { activitybar: [{ id: 'ergoterm', title: 'Ergoterm', icon: '$(vm)' }] },
  views: { ergoterm: [{ type: 'webview', id: PANEL_VIEW, name: 'Ergoterm', icon: '$(vm)' }] },
  commands: [
    ...SHOW_COMMANDS,
    command('openScreenEditor', 'Open Screen in an Editor Tab', { icon: '$(go-to-file)' }),
    saveTraffic,
  ],
  menus: {
    commandPalette: [{ command: saveTraffic.command, when: TERMINAL_IS_OPEN }],
    'view/title': [{ command: 'ergoterm.newTerminal', when: `view == ${PANEL_VIEW}`, group: 'navigation' }],
    'terminal/context': SHOW_COMMANDS.map(({ command }, index) => ({
      command,
      when: TERMINAL_IS_ACTIVE,
      group: `ergoterm.panel@${index + 1}`,
    })),
  },
};
