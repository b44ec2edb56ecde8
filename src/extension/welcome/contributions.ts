import type { Contributions } from '../contributions';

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
    title: 'Open a terminal',
    text: 'Pick one of five terminals, and your shell starts in it. They are also among the terminal profiles.',
    buttons: { 'New Terminal': 'newTerminal' },
    picture: ['terminal', 'A data entry form on an ERGO 201, beside the hex view'],
  },
  {
    id: 'setup',
    title: 'Set up and connect',
    text: 'Every switch of the manual is there, in plain English. A connection leads to a serial port, telnet, TCP or ssh.',
    buttons: { 'Show Set-Up': 'showSetup', 'New Connection': 'newConnection' },
    picture: ['panel-setup', 'The set-up panel'],
  },
  {
    id: 'capture',
    title: 'Find out why a screen is wrong',
    text: 'Step through a capture one sequence at a time, and let Ergoterm work out which terminal it was meant for.',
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
];

export const contributions: Contributions = {
  walkthroughs: [
    {
      id: 'start',
      title: 'Get Started with Ergoterm',
      description: 'Serial terminals of 1979-83, and the tools to see what a host sends them.',
      steps: STEPS.map(({ id, title, text, buttons, picture: [name, altText] }) => ({
        id,
        title,
        description: [
          text,
          ...Object.entries(buttons).map(([label, command]) => `[${label}](command:ergoterm.${command})`),
        ].join('\n'),
        media: { image: `docs/images/${name}.png`, altText },
        completionEvents: Object.values(buttons).map((command) => `onCommand:ergoterm.${command}`),
      })),
    },
  ],
};
