import {
  command,
  type Contributions,
  helpIcon,
  inPalette,
  notInPalette,
  TERMINAL_IS_ACTIVE,
  TERMINAL_IS_OPEN,
} from '../contributions';

export const PANEL_VIEW = 'ergoterm.panel';
export const SCREEN_EDITOR = 'ergoterm.screen';

const SHOW_COMMANDS = [
  command('showSetup', 'Show Set-Up', { icon: '$(settings)' }),
  command('showHexView', 'Show Hex View', { icon: '$(file-binary)' }),
  command('showScreen', 'Show Screen', { icon: '$(vm)' }),
];
const WITH_TERMINAL = [
  ...SHOW_COMMANDS,
  command('openScreenEditor', 'Open Screen in an Editor Tab', { icon: '$(go-to-file)' }),
  command('saveTraffic', 'Save Recent Traffic…'),
];
const [PANEL_HELP, SCREEN_HELP] = [helpIcon('panel'), helpIcon('screen')];
const COPY = command('copyScreenSelection', 'Copy');
const IN_PANEL = `view == ${PANEL_VIEW}`;

export const contributions: Contributions = {
  viewsContainers: { activitybar: [{ id: 'ergoterm', title: 'Ergoterm', icon: '$(vm)' }] },
  views: {
    ergoterm: [{ type: 'webview', id: PANEL_VIEW, name: 'Ergoterm', icon: '$(vm)', when: TERMINAL_IS_OPEN }],
  },
  commands: [...WITH_TERMINAL, PANEL_HELP, SCREEN_HELP, COPY],
  menus: {
    commandPalette: [
      ...inPalette(TERMINAL_IS_OPEN, WITH_TERMINAL),
      ...notInPalette(PANEL_HELP, SCREEN_HELP, COPY),
    ],
    'view/title': [
      { command: 'ergoterm.newTerminal', when: IN_PANEL, group: 'navigation@1' },
      { command: PANEL_HELP.command, when: IN_PANEL, group: 'navigation@8' },
      { command: 'ergoterm.openScreenEditor', when: IN_PANEL, group: 'views' },
    ],
    'editor/title': [
      {
        command: SCREEN_HELP.command,
        when: `activeWebviewPanelId == ${SCREEN_EDITOR}`,
        group: 'navigation@99',
      },
    ],
    'webview/context': [{ command: COPY.command, when: 'ergotermSelection' }],
    'terminal/context': SHOW_COMMANDS.map(({ command }, index) => ({
      command,
      when: TERMINAL_IS_ACTIVE,
      group: `ergoterm.panel@${index + 1}`,
    })),
  },
};
