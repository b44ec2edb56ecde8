import { command, type Contributions, inPalette, TERMINAL_IS_OPEN } from '../contributions';
import { PANEL_VIEW } from '../panel/contributions';

const WITH_TERMINAL = [command('saveSetupAs', 'Save Set-Up As…'), command('loadSetup', 'Load Set-Up…')];
const COMMANDS = [
  ...WITH_TERMINAL,
  command('exportSetup', 'Export Set-Up…'),
  command('importSetup', 'Import Set-Up…'),
  command('deleteSetup', 'Delete Set-Up…'),
];

export const contributions: Contributions = {
  commands: COMMANDS,
  menus: {
    commandPalette: inPalette(TERMINAL_IS_OPEN, WITH_TERMINAL),
    'view/title': COMMANDS.map((item, index) => ({
      command: item.command,
      when: `view == ${PANEL_VIEW}`,
      group: `setups@${index + 1}`,
    })),
  },
};
