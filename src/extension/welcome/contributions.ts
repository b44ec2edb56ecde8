import { command, type Contributions } from '../contributions';

export const WALKTHROUGH = 'start';

interface Step {
  id: string;
  title: string;
  text: string;
  /** Each button's label, and its command without `ergoterm.`. */
  buttons: Record<string, string>;
  /** A file in docs/images, and what it shows. */
  picture: [name: string, description: string];
}

const STEPS: Step[] = [
  {
    id: 'terminal',
    title: 'Use a terminal of 1983',
    text: 'Try ``ls``, ``top`` or ``vi`` on it. New Terminal finds a VT100, a Kaypro or 300 others by name.',
    buttons: { 'New Terminal': 'newTerminal', 'See It as It Looked': 'openScreenEditor' },
    picture: ['ergoterm', 'Three old screens, each beside the hex view that explains its bytes'],
  },
  {
    id: 'setup',
    title: 'Look inside',
    text: "The hex view explains each byte as it passes. Set-Up has every switch of the terminal's manual, in plain English.",
    buttons: { 'Show Hex View': 'showHexView', 'Show Set-Up': 'showSetup' },
    picture: ['panel-setup', 'Set-Up, with its switches and its search'],
  },
  {
    id: 'connect',
    title: 'Connect to a host',
    text: 'Reach a CP/M board on a serial port, or a simulator by telnet, TCP or ssh. Then send it files by XMODEM, ZMODEM or Kermit, by hand or from a build task.',
    buttons: { 'New Connection': 'newConnection' },
    picture: ['terminal', "A host's data entry form on an ERGO 201, beside the hex view"],
  },
  {
    id: 'capture',
    title: 'Find what garbled a screen',
    text: 'Step through a capture one sequence at a time, and let Ergoterm work out which terminal it was meant for. The example "Puzzle: the wrong terminal" shows how.',
    buttons: { 'Open Example': 'openExample', 'Open Capture': 'openCapture' },
    picture: ['replay', 'A log beside the screen that it draws'],
  },
  {
    id: 'table',
    title: 'Become another terminal',
    text: "Bind any code to any of the ERGO 201's functions, starting from a ready table or a terminfo entry.",
    buttons: { 'New Table': 'newTable' },
    picture: ['table-editor', 'The table editor'],
  },
  {
    id: 'manual',
    title: 'Read on',
    text: 'The manual takes you through the common tasks, and lists every code of every terminal. The help icon of each view opens its page.',
    buttons: { 'Open Manual': 'openManual' },
    picture: ['panel-screen', 'The Screen'],
  },
];

/** What a button opens would otherwise be squeezed into the walkthrough's own narrow group. */
function buttonLink(name: string): string {
  const commands = [
    'workbench.action.focusFirstEditorGroup',
    ...(name === 'openExample' ? ['workbench.action.evenEditorWidths'] : []),
    `ergoterm.${name}`,
  ];
  return `command:runCommands?${encodeURIComponent(JSON.stringify({ commands }))}`;
}

export const contributions: Contributions = {
  commands: [command('getStarted', 'Get Started'), command('openManual', 'Open Manual', { icon: '$(book)' })],
  'markdown.previewStyles': ['./media/manual.css'],
  walkthroughs: [
    {
      id: WALKTHROUGH,
      title: 'Get Started with Ergoterm',
      description: 'Serial terminals of 1979-83',
      steps: STEPS.map(({ id, title, text, buttons, picture: [name, altText] }) => ({
        id,
        title,
        description: [
          text,
          ...Object.entries(buttons).map(([label, name]) => `[${label}](${buttonLink(name)})`),
        ].join('\n'),
        media: { image: `docs/images/${name}.png`, altText },
        completionEvents: Object.values(buttons).map((name) => `onCommand:ergoterm.${name}`),
      })),
    },
  ],
};
