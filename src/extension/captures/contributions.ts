import {
  command,
  type Contributions,
  helpIcon,
  inPalette,
  notInPalette,
  TERMINAL_IS_ACTIVE,
  TERMINAL_IS_OPEN,
} from '../contributions';
import { ESCLOG_LANGUAGE } from '../language/contributions';

export const CAPTURE_VIEWER = 'ergoterm.captureViewer';
export const LOG_PREVIEW = 'ergoterm.logPreview';
/** The context keys that are true while the current terminal, and while any terminal, is being recorded. */
export const CURRENT_IS_RECORDED = 'ergoterm.recordingCurrent';
export const ANY_IS_RECORDED = 'ergoterm.recording';

const IN_LOG = `resourceLangId == ${ESCLOG_LANGUAGE} && activeCustomEditorId != ${CAPTURE_VIEWER}`;
const IN_VIEWER = `activeCustomEditorId == ${CAPTURE_VIEWER}`;
const IN_PREVIEW = `activeWebviewPanelId == ${LOG_PREVIEW}`;
const IN_ANY = `${IN_LOG} || ${IN_VIEWER} || ${IN_PREVIEW}`;
/** Open With and "Open Capture…" take a file of any name. */
const MAY_BE_CAPTURE =
  '!explorerResourceIsFolder && resourceFilename =~ /(^typescript|\\.(ans|bin|cap|cast|dump|esclog|hex|log|od|out|raw|script|strace|tek|trace|tty|ttyrec|txt|typescript|vt|xxd))(\\.gz)?$/i';

const ON_OPEN_CAPTURE = [
  command('detectTerminal', 'Detect Terminal…', { icon: '$(wand)' }),
  command('stepForward', 'Step Forward', { icon: '$(chevron-right)' }),
  command('stepBack', 'Step Back', { icon: '$(chevron-left)' }),
  command('nextProblem', 'Go to Next Problem in Capture', { icon: '$(arrow-down)' }),
  command('previousProblem', 'Go to Previous Problem in Capture', { icon: '$(arrow-up)' }),
  command('convertCapture', 'Export Capture…', { icon: '$(export)' }),
  command('playOrPause', 'Play or Pause Capture', { icon: '$(play)' }),
];

const HELP = helpIcon('captures');

const bind = (name: string, keys: { key: string; mac?: string }, ...places: string[]) =>
  places.map((when) => ({ command: `ergoterm.${name}`, ...keys, when }));
const PAGES = [IN_VIEWER, IN_PREVIEW].map((page) => `${page} && !terminalFocus && !inputFocus`);
const LOG_TEXT = `editorTextFocus && ${IN_LOG}`;

export const contributions: Contributions = {
  activationEvents: [`onWebviewPanel:${LOG_PREVIEW}`],
  customEditors: [
    {
      viewType: CAPTURE_VIEWER,
      displayName: 'Capture Viewer',
      selector: [{ filenamePattern: '*' }],
      priority: 'option',
    },
  ],
  commands: [
    command('startRecording', 'Start Recording…', { icon: '$(record)' }),
    command('stopRecording', 'Stop Recording', { icon: '$(debug-stop)' }),
    command('openCapture', 'Open Capture…'),
    command('openPreview', 'Open Screen Preview', { icon: '$(open-preview)' }),
    command('openExample', 'Open Example…'),
    command('captureFromClipboard', 'New Capture from Clipboard'),
    command('captureFromSelection', 'New Capture from Selection'),
    ...ON_OPEN_CAPTURE,
    HELP,
  ],
  configuration: [
    {
      title: 'Terminal',
      properties: {
        'ergoterm.suggestEmulation': {
          description:
            "Offer, once for each terminal, to switch when it keeps receiving another emulation's codes.",
          type: 'boolean',
          default: true,
        },
      },
    },
  ],
  keybindings: [
    ...bind('stepForward', { key: 'alt+.', mac: 'ctrl+.' }, LOG_TEXT, ...PAGES),
    ...bind('stepBack', { key: 'alt+,', mac: 'ctrl+,' }, LOG_TEXT, ...PAGES),
    ...bind('nextProblem', { key: 'f8' }, ...PAGES),
    ...bind('previousProblem', { key: 'shift+f8' }, ...PAGES),
    ...bind('openPreview', { key: 'ctrl+k v', mac: 'cmd+k v' }, LOG_TEXT),
  ],
  menus: {
    commandPalette: [
      { command: 'ergoterm.startRecording', when: `${TERMINAL_IS_OPEN} && !${CURRENT_IS_RECORDED}` },
      { command: 'ergoterm.stopRecording', when: ANY_IS_RECORDED },
      { command: 'ergoterm.openPreview', when: IN_LOG },
      { command: 'ergoterm.captureFromSelection', when: 'editorHasSelection' },
      ...inPalette(IN_ANY, ON_OPEN_CAPTURE),
      ...notInPalette(HELP),
    ],
    'editor/title': [
      { command: 'ergoterm.openPreview', when: IN_LOG, group: 'navigation@1' },
      { command: HELP.command, when: `${IN_VIEWER} || ${IN_PREVIEW}`, group: 'navigation@99' },
    ],
    'editor/context': ['openPreview', 'detectTerminal'].map((name, index) => ({
      command: `ergoterm.${name}`,
      when: IN_LOG,
      group: `ergoterm@${index + 1}`,
    })),
    'explorer/context': [{ command: 'ergoterm.openCapture', when: MAY_BE_CAPTURE, group: 'navigation@40' }],
    'terminal/context': [
      {
        command: 'ergoterm.startRecording',
        when: `${TERMINAL_IS_ACTIVE} && !${CURRENT_IS_RECORDED}`,
        group: 'ergoterm@8',
      },
      {
        command: 'ergoterm.stopRecording',
        when: `${TERMINAL_IS_ACTIVE} && ${CURRENT_IS_RECORDED}`,
        group: 'ergoterm@8',
      },
    ],
  },
};
