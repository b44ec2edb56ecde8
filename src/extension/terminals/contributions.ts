import { PHOSPHORS, SCREEN_STYLES } from '../../basics';
import { command, type Contributions, TERMINAL_IS_ACTIVE, TERMINAL_IS_OPEN } from '../contributions';
import { KEY_COMMANDS } from './key-commands';
import { KEYBINDINGS } from './keybindings';

const WITH_TERMINAL = [
  command('switchEmulation', 'Switch Emulation…', { icon: '$(arrow-swap)' }),
  command('reset', 'Reset Terminal', { icon: '$(debug-restart)' }),
  command('resume', 'Resume Terminal'),
  command('pressKey', 'Press Key…', { icon: '$(record-keys)' }),
  ...KEY_COMMANDS.map(([name, , title]) => command(name, `Press ${title}`)),
];

export const contributions: Contributions = {
  // To clear up after the extension host before this one, and bring its terminals back.
  activationEvents: ['onStartupFinished'],
  commands: WITH_TERMINAL,
  keybindings: KEYBINDINGS,
  menus: {
    commandPalette: WITH_TERMINAL.map(({ command }) => ({ command, when: TERMINAL_IS_OPEN })),
    'terminal/context': ['pressKey', 'switchEmulation', 'reset'].map((name, index) => ({
      command: `ergoterm.${name}`,
      when: TERMINAL_IS_ACTIVE,
      group: `ergoterm@${index + 1}`,
    })),
  },
  restrictedSettings: ['ergoterm.shell.allowScreenSend'],
  configuration: [
    {
      title: 'Terminal',
      order: 1,
      properties: {
        'ergoterm.location': {
          description: 'Where a new terminal opens.',
          type: 'string',
          enum: ['editor', 'panel'],
          enumDescriptions: [
            'In the editor area, where all 24 rows fit.',
            'In the panel, which is often too low for 24 rows.',
          ],
          default: 'editor',
        },
        'ergoterm.phosphor': {
          description: 'The colours of the screen.',
          type: 'string',
          enum: [...PHOSPHORS],
          enumDescriptions: ["The theme's terminal colours.", 'Green on black.', 'Amber on black.'],
          default: 'theme',
        },
        'ergoterm.markScreenEdge': {
          description: "Shade the right and bottom edge of a terminal's screen when its window is larger.",
          type: 'boolean',
          default: true,
        },
        'ergoterm.screenStyle': {
          description: 'How characters are drawn in the Screen, the capture viewer and the table editor.',
          type: 'string',
          enum: [...SCREEN_STYLES],
          enumDescriptions: [
            "Dots for a period terminal, with scan lines and glow on a dark screen. The editor's font for xterm.",
            'Dots, with scan lines and glow.',
            'Dots, with scan lines.',
            'Dots, with glow.',
            'Plain dots.',
            "The editor's font.",
          ],
          default: 'auto',
        },
        'ergoterm.glyphs': {
          description: "How VS Code's terminal shows the graphics characters that many fonts lack.",
          type: 'string',
          enum: ['safe', 'exact'],
          enumDescriptions: [
            'Use look-alikes for scan lines, and reversed letters for control codes.',
            'Use the exact Unicode characters. Your font must have them.',
          ],
          default: 'safe',
        },
        'ergoterm.shell.allowScreenSend': {
          description:
            'Let a program in a shell make the terminal send its screen back. The shell would run that text as a command, so showing a hostile file could then run anything.',
          type: 'boolean',
          default: false,
        },
      },
    },
  ],
};
