import { MODELS } from '../../emulator/models';
import { command, type Contributions } from '../contributions';

export const contributions: Contributions = {
  activationEvents: MODELS.map(({ id }) => `onTerminalProfile:ergoterm.${id}`),
  terminal: { profiles: MODELS.map(({ id, name }) => ({ id: `ergoterm.${id}`, title: name, icon: 'vm' })) },
  commands: [command('newTerminal', 'New Terminal…', { icon: '$(add)' })],
};
