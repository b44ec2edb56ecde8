import { command, type Contributions, helpIcon, notInPalette, TERMINAL_IS_OPEN } from '../contributions';
import { PANEL_VIEW } from '../panel/contributions';

export const HOME_VIEW = 'ergoterm.home';
/** The context key that is true while the list has been asked for beside the panel. */
export const HOME_IS_WANTED = 'ergoterm.homeWanted';

const IN_HOME = `view == ${HOME_VIEW}`;
const ON_CONNECTION = `${IN_HOME} && viewItem == connection`;
const ON_RECENT = `${IN_HOME} && viewItem == recent`;

const ITEM_COMMANDS = [
  { ...command('home.editConnection', 'Edit Connection', { icon: '$(edit)' }), when: ON_CONNECTION },
  { ...command('home.deleteConnection', 'Delete Connection…', { icon: '$(trash)' }), when: ON_CONNECTION },
  { ...command('home.saveRecent', 'Save as a Connection and Edit…', { icon: '$(edit)' }), when: ON_RECENT },
  { ...command('home.forgetRecent', 'Remove from Recent', { icon: '$(close)' }), when: ON_RECENT },
].map(({ when, ...declared }) => ({ declared, when }));
const HIDE = command('home.hide', 'Hide Connections', { icon: '$(close)' });
const OPEN = command('home.open', 'Open');
const HELP = helpIcon('connections');
const NOT_IN_PALETTE = [...ITEM_COMMANDS.map(({ declared }) => declared), HIDE, OPEN, HELP];

export const contributions: Contributions = {
  views: {
    ergoterm: [
      {
        id: HOME_VIEW,
        name: 'Connections',
        icon: '$(plug)',
        when: `!${TERMINAL_IS_OPEN} || ${HOME_IS_WANTED}`,
      },
    ],
  },
  commands: [command('showConnections', 'Show Connections', { icon: '$(plug)' }), ...NOT_IN_PALETTE],
  menus: {
    commandPalette: notInPalette(...NOT_IN_PALETTE),
    'view/title': [
      { command: 'ergoterm.newTerminal', when: IN_HOME, group: 'navigation@1' },
      { command: HELP.command, when: IN_HOME, group: 'navigation@8' },
      { command: HIDE.command, when: `${IN_HOME} && ${TERMINAL_IS_OPEN}`, group: 'navigation@9' },
      {
        command: 'ergoterm.showConnections',
        when: `view == ${PANEL_VIEW} && !${HOME_IS_WANTED}`,
        group: 'navigation@2',
      },
    ],
    'view/item/context': ['inline', 'item'].flatMap((group) =>
      ITEM_COMMANDS.map(({ declared, when }, index) => ({
        command: declared.command,
        when,
        group: `${group}@${index + 1}`,
      })),
    ),
  },
};
