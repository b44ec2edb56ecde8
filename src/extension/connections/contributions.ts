import * as z from 'zod/mini';
import { idOf, MODELS, type ModelSwitch, switchesOf, TERMINAL_TYPES, titleOf } from '../../emulator';
import { READY_TABLES } from '../../tables';
import {
  command,
  type CommandContribution,
  type Contributions,
  TERMINAL_IS_ACTIVE,
  TERMINAL_IS_CONNECTED,
  TERMINAL_IS_OPEN,
} from '../contributions';
import { PANEL_VIEW } from '../panel/contributions';
import { STEPS_SCHEMA } from '../tasks/contributions';
import {
  CONNECTION_FIELDS,
  type Field,
  HOST_DEFAULTS,
  HOST_FIELDS,
  NO_HOST,
  SHELL_FIELDS,
} from './connection';

const LINK_EXAMPLES = [
  'serial:/dev/ttyUSB0?baud=9600',
  'serial:COM3?baud=9600&flow=rts-cts',
  'telnet://localhost:2323',
  'tcp://localhost:2001',
  'ssh://user@host',
  'rfc2217://localhost:2001?baud=9600',
  'unix:/tmp/console',
  NO_HOST,
];

/** A JSON schema for each field, under the name that `prefix` gives it. */
function schemasOf(fields: Record<string, Field>, prefix = '', more: Record<string, object> = {}) {
  const schemas = Object.entries(fields).map(([name, { schema, help }]): [string, object] => [
    prefix + name,
    {
      description: help,
      ...z.toJSONSchema(schema, { target: 'draft-7' }),
      $schema: undefined,
      ...more[name],
    },
  ]);
  return Object.fromEntries(schemas);
}

/** The values that a switch can take on any model. */
function switchSchema(first: ModelSwitch, all: ModelSwitch[]): object {
  const variants = all.filter(({ name }) => name === first.name);
  const values = new Set(variants.flatMap(({ choices = [] }) => choices.map(({ value }) => value)));
  const description = `${first.label}. ${first.help}`;
  return values.size > 0 ? { description, enum: [...values] } : { description, type: typeof first.default };
}

const SWITCHES = MODELS.flatMap(switchesOf).reverse();
const MODELS_WITH_A_CHOICE = MODELS.filter(({ emulations }) => emulations.length > 1);

const CONNECTION_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  defaultSnippets: [{ body: { terminal: '${1:ergo201:adm3a}', link: '${2:telnet://localhost:2323}' } }],
  properties: schemasOf(CONNECTION_FIELDS, '', {
    terminal: {
      // Any name of "ergoterm list" will do, so these only give completion.
      anyOf: [
        {
          enum: [...TERMINAL_TYPES.map(idOf), ...MODELS_WITH_A_CHOICE.map(({ id }) => id)],
          enumDescriptions: [...TERMINAL_TYPES.map(titleOf), ...MODELS_WITH_A_CHOICE.map(({ name }) => name)],
        },
        { type: 'string' },
      ],
      examples: ['vt100', 'vt52', 'h19', ...READY_TABLES.map(({ id }) => id)],
    },
    table: { examples: READY_TABLES.map(({ id }) => id) },
    link: {
      examples: LINK_EXAMPLES,
      pattern: `^((telnet|tcp|ssh|rfc2217)://.+|(serial|unix):.+|${NO_HOST})$`,
      patternErrorMessage: `Start with telnet://, tcp://, ssh://, serial:, rfc2217:// or unix:, or write ${NO_HOST}.`,
    },
    printer: {
      examples: ['file:printout.txt', 'serial:/dev/ttyUSB1?baud=1200', 'tcp://localhost:9100'],
      pattern: '^((telnet|tcp|ssh|rfc2217)://|(file|serial|unix):).+$',
      patternErrorMessage: 'Start with file:, serial:, tcp://, telnet://, rfc2217://, unix: or ssh://.',
    },
    steps: STEPS_SCHEMA,
    switches: {
      additionalProperties: false,
      properties: Object.fromEntries(SWITCHES.map((item) => [item.name, switchSchema(item, SWITCHES)])),
    },
  }),
};

const CONNECTIONS = {
  'ergoterm.connections': {
    markdownDescription:
      'Named connections, which **Ergoterm: New Terminal** offers. [New Connection](command:ergoterm.newConnection) adds one.',
    type: 'object',
    additionalProperties: CONNECTION_SCHEMA,
    default: {},
  },
};

const PROFILES = Object.fromEntries(
  MODELS.map(({ id, name }) => [
    `ergoterm.profiles.${id}`,
    {
      markdownDescription: `What the ${name} profile opens: a name from \`#ergoterm.connections#\`, or a terminal id. When empty, it opens a local shell.`,
      type: 'string',
      default: '',
    },
  ]),
);

const SHELL_SETTINGS = schemasOf(SHELL_FIELDS, 'ergoterm.shell.', {
  command: { default: '' },
  args: { default: [] },
  env: { default: {} },
});

const HOST_SETTINGS = schemasOf(HOST_FIELDS, 'ergoterm.', {
  ...Object.fromEntries(Object.entries(HOST_DEFAULTS).map(([name, value]) => [name, { default: value }])),
  backspace: {
    default: HOST_DEFAULTS.backspace,
    enumDescriptions: [
      'BS on the period terminals, and DEL on xterm.',
      'Hex 08, as the terminals did.',
      'Hex 7F, as DEC systems expect.',
    ],
  },
});

const WITH_TERMINAL = [
  command('sendTextFile', 'Send Text File…'),
  command('hostOptions', 'Host Options…'),
  command('reconnect', 'Reconnect'),
  command('disconnect', 'Disconnect'),
  command('longBreak', 'Send Long BREAK'),
];
const NEED_A_HOST = ['ergoterm.disconnect', 'ergoterm.longBreak'];
const whenOf = ({ command }: CommandContribution): string =>
  NEED_A_HOST.includes(command) ? TERMINAL_IS_CONNECTED : TERMINAL_IS_OPEN;

export const contributions: Contributions = {
  activationEvents: MODELS.map(({ id }) => `onTerminalProfile:ergoterm.${id}`),
  terminal: { profiles: MODELS.map(({ id, name }) => ({ id: `ergoterm.${id}`, title: name, icon: 'vm' })) },
  commands: [
    command('newTerminal', 'New Terminal…', { icon: '$(add)' }),
    command('newConnection', 'New Connection…', { icon: '$(plug)' }),
    ...WITH_TERMINAL,
  ],
  submenus: [{ id: 'ergoterm.host', label: 'Host' }],
  menus: {
    commandPalette: WITH_TERMINAL.map((item) => ({ command: item.command, when: whenOf(item) })),
    'ergoterm.host': WITH_TERMINAL.map((item, index) => ({
      command: item.command,
      when: whenOf(item),
      group: `host@${index + 1}`,
    })),
    'terminal/context': [{ submenu: 'ergoterm.host', when: TERMINAL_IS_ACTIVE, group: 'ergoterm@9' }],
    'view/title': [{ submenu: 'ergoterm.host', when: `view == ${PANEL_VIEW}`, group: 'ergoterm@9' }],
  },
  // These start programs, open connections or write files.
  restrictedSettings: Object.keys({ ...CONNECTIONS, ...PROFILES, ...SHELL_SETTINGS }),
  configuration: [
    { title: 'Connections', properties: CONNECTIONS },
    { title: 'Host Options', properties: HOST_SETTINGS },
    { title: 'Local Shell', properties: SHELL_SETTINGS },
    { title: 'Terminal Profiles', properties: PROFILES },
  ],
};
