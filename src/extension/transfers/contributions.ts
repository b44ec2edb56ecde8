import { command, type Contributions, inPalette, notInPalette, TERMINAL_IS_OPEN } from '../contributions';

const SEND = command('sendFile', 'Send File…', { icon: '$(export)' });
const RECEIVE = command('receiveFile', 'Receive File…');
/** Send File and Receive File offer XMODEM too. These stay for keybindings and scripts. */
const BY_XMODEM = [
  command('xmodemSend', 'Send File by XMODEM…'),
  command('xmodemReceive', 'Receive File by XMODEM…'),
];
const ON_A_FILE = `${TERMINAL_IS_OPEN} && isFileSystemResource`;

export const contributions: Contributions = {
  commands: [SEND, RECEIVE, ...BY_XMODEM],
  menus: {
    commandPalette: [...inPalette(TERMINAL_IS_OPEN, [SEND, RECEIVE]), ...notInPalette(...BY_XMODEM)],
    'ergoterm.host': [SEND, RECEIVE].map(({ command }, index) => ({ command, group: `files@${index + 1}` })),
    'editor/title': [{ command: SEND.command, when: ON_A_FILE, group: 'navigation@90' }],
    'explorer/context': [
      { command: SEND.command, when: `${ON_A_FILE} && !explorerResourceIsFolder`, group: 'ergoterm' },
      { command: RECEIVE.command, when: `${ON_A_FILE} && explorerResourceIsFolder`, group: 'ergoterm' },
    ],
  },
};
