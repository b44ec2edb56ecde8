import { PHOSPHORS, SCREEN_STYLES } from '../../basics';
import {
  command,
  type Contributions,
  HAS_EMULATIONS,
  inPalette,
  notInPalette,
  TERMINAL_IS_ACTIVE,
  TERMINAL_IS_OPEN,
  TERMINAL_IS_STUCK,
} from '../contributions';
import { PANEL_VIEW } from '../panel/contributions';
import { KEY_COMMANDS } from './key-commands';
import { KEYBINDINGS } from './keybindings';

/** Each command, and when it can apply to the current terminal. */
const ON_TERMINAL = [
  { declared: command('resume', 'Resume Terminal'), when: TERMINAL_IS_STUCK },
  { declared: command('pressKey', 'Press Key…', { icon: '$(record-keys)' }), when: TERMINAL_IS_OPEN },
  {
    declared: command('switchEmulation', 'Switch Emulation…', { icon: '$(arrow-swap)' }),
    when: HAS_EMULATIONS,
  },
  { declared: command('reset', 'Reset Terminal', { icon: '$(debug-restart)' }), when: TERMINAL_IS_OPEN },
];
const menuIn = (place: string) =>
  ON_TERMINAL.map(({ declared, when }, index) => ({
    command: declared.command,
    when: `${place} && ${when}`,
    group: `ergoterm@${index + 1}`,
  }));

const KEYS = KEY_COMMANDS.map(([name, , title]) => command(name, `Press ${title}`));
/** Press Key lists the rest, and only on the models that have them. Their commands are for keybindings. */
const KEYS_IN_PALETTE = ['ergoterm.key.break', 'ergoterm.key.keypadEnter'];

export const contributions: Contributions = {
  // To clear up after the extension host before this one, and bring its terminals back.
  activationEvents: ['onStartupFinished'],
  commands: [...ON_TERMINAL.map(({ declared }) => declared), ...KEYS],
  keybindings: KEYBINDINGS,
  menus: {
    commandPalette: [
      ...ON_TERMINAL.flatMap(({ declared, when }) => inPalette(when, [declared])),
      ...KEYS.flatMap((key) =>
        KEYS_IN_PALETTE.includes(key.command) ? inPalette(TERMINAL_IS_OPEN, [key]) : notInPalette(key),
      ),
    ],
    'terminal/context': menuIn(TERMINAL_IS_ACTIVE),
    'view/title': menuIn(`view == ${PANEL_VIEW}`),
  },
  restrictedSettings: ['ergoterm.shell.allowScreenSend'],
  configuration: [
    {
      title: 'Terminal',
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
        'ergoterm.shell.allowScreenSend': {
          description:
            'Let a program in a shell make the terminal send its screen back. The shell would run that text as a command, so showing a hostile file could then run anything.',
          type: 'boolean',
          default: false,
        },
      },
    },
    {
      title: 'Appearance',
      properties: {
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
      },
    },
  ],
};
