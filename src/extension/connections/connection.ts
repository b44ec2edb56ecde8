import * as z from 'zod/mini';
import { accepts, describeValues, type Model, switchesOf, type SwitchValues } from '../../emulator';
import {
  BACKSPACE_CHOICES,
  FULL_SPEED,
  KEY_MAP_NAMES,
  MAPPABLE_KEY,
  MAX_DELAY_MILLISECONDS,
  MAX_MAPPED_LENGTH,
  RECEIVED_LINE_ENDS,
} from '../../session';
import { didYouMean, quote } from '../../tables';

/** The value of `link` for a terminal that stands alone. */
export const NO_HOST = 'none';

/** `help` describes a field in the settings editor, and `form` is the cure for a wrong value. */
export interface Field<Value = unknown> {
  schema: z.ZodMiniType<Value>;
  help: string;
  form: string;
}

const field = <Value>(schema: z.ZodMiniType<Value>, form: string, help: string): Field<Value> => ({
  schema,
  form,
  help,
});
const text = (example: string, help: string) =>
  field(z.string().check(z.minLength(1)), `Write text such as "${example}".`, help);
const flag = (help: string) => field(z.boolean(), 'Write true or false, without quotes.', help);
const delay = (help: string) =>
  field(
    z.number().check(z.minimum(0), z.maximum(MAX_DELAY_MILLISECONDS)),
    `Write a number of milliseconds from 0 to ${MAX_DELAY_MILLISECONDS}, without quotes.`,
    help,
  );

/** What a slow or particular host needs. Each is also a setting, `ergoterm.<name>`, for all terminals. */
export const HOST_FIELDS = {
  backspace: field(
    z.enum(BACKSPACE_CHOICES),
    'Write "BS" or "DEL", or "auto".',
    'What the Backspace key sends. Ctrl+Backspace sends the other.',
  ),
  keyMap: field(
    z.enum(KEY_MAP_NAMES),
    'Write "none" or "wordstar".',
    "Make the arrows and editing keys type a program's commands instead of the terminal's codes.",
  ),
  localEcho: flag('Start with local echo on, which shows what is typed to a host that does not echo.'),
  throttle: flag("Show the host's output no faster than the terminal's baud rate, on any link."),
  characterDelay: delay('Milliseconds to wait after each character of a paste or a text file.'),
  lineDelay: delay('Milliseconds to wait after each line of a paste or a text file.'),
  lineEnd: field(
    z.enum(['CR', 'LF', 'CRLF']),
    'Write "CR", "LF" or "CRLF".',
    'What ends each line of a paste or a text file. The Return key sends CR.',
  ),
  receivedLineEnd: field(
    z.enum(RECEIVED_LINE_ENDS),
    'Write "as-is", "LF" or "CR".',
    "What alone ends the host's lines. Choose LF if they form a staircase, and CR if they overwrite each other.",
  ),
  upperCase: flag('Type and paste capitals, for a host that takes nothing else.'),
  filterModern: flag(
    "Keep a modern host's colours and titles from a period terminal, and turn its UTF-8 into ASCII.",
  ),
};

export const HOST_DEFAULTS: HostOptions = {
  backspace: 'auto',
  keyMap: 'none',
  localEcho: false,
  throttle: false,
  ...FULL_SPEED,
  receivedLineEnd: 'as-is',
  upperCase: false,
  filterModern: false,
};

export const CONNECTION_FIELDS = {
  terminal: text(
    'ergo201:adm3a',
    'The model and emulation. A model alone starts as its saved set-up has it.',
  ),
  table: text(
    'tables/mine.ergo.json',
    "A Custom Mode table for the ERGO 201: a ready table's id, or the path of an .ergo.json file.",
  ),
  setup: text('WordStar', 'The name of a saved set-up to start from.'),
  switches: field(
    z.record(z.string(), z.unknown()),
    'Write an object such as { "baudRate": 1200 }.',
    'Set-up switches that differ for this connection.',
  ),
  link: text(
    'telnet://localhost:2323',
    'The host: telnet://host:port, tcp://host:port, ssh://user@host, serial:PATH?baud=N, rfc2217://host:port?baud=N, unix:PATH, or none. Leave it out for a local shell.',
  ),
  printer: text(
    'file:printout.txt',
    'Where the printer port leads: file:PATH, which is added to, or a target as in "link". Leave it out to print to a document.',
  ),
  command: field(
    z.array(z.string()).check(
      z.minLength(1),
      z.refine(([program]) => program !== ''),
    ),
    'Write the program and each argument separately, as in ["vi", "notes.txt"].',
    'A local program and its arguments, to run instead of the shell. No shell expands them.',
  ),
  cwd: text('disks', 'The folder in which the shell or command starts.'),
  env: field(
    z.record(z.string(), z.string()),
    'Write an object of strings, such as { "EDITOR": "vi" }.',
    'Environment variables for the shell or command.',
  ),
  steps: field(
    z.union([z.string(), z.array(z.unknown())]),
    'Write a list such as [{ "wait": "login:" }], or the path of a .steps.json file.',
    'Steps to run each time that it connects, such as a login: a list, or the path of a .steps.json file.',
  ),
  keys: field(
    z.record(z.string().check(z.regex(MAPPABLE_KEY)), z.string().check(z.maxLength(MAX_MAPPED_LENGTH))),
    `Write an object such as { "F2": "^KS", "Ctrl+Left": "^A" }, with up to ${MAX_MAPPED_LENGTH} characters for each key.`,
    'What PC keys type, over any key map. Write a control code as ^X.',
  ),
  ...HOST_FIELDS,
};

/** The settings `ergoterm.shell.<name>`. */
export const SHELL_FIELDS = {
  command: field(
    z.string(),
    'Write the name or path of a program, such as "/bin/sh".',
    'The program that a local terminal runs. When empty, it is your own shell.',
  ),
  args: field(z.array(z.string()), 'Write a list such as ["-l"].', "That program's arguments."),
  env: CONNECTION_FIELDS.env,
};

type Values<Fields> = { [Name in keyof Fields]: Fields[Name] extends Field<infer Value> ? Value : never };
export type HostOptions = Values<typeof HOST_FIELDS>;
/** A terminal and its host, as settings and the New Terminal command describe them. */
export type Connection = Partial<Values<typeof CONNECTION_FIELDS>>;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function show(value: unknown): string {
  return typeof value === 'string' ? quote(value) : quote(JSON.stringify(value)).slice(1, -1);
}

/** Returns the value, or throws an Error that says what `name` should be. */
export function readField<Value>(name: string, { schema, form }: Field<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new Error(`"${name}" cannot be ${show(value)}. ${form}`);
  return result.data;
}

/** Throws an Error that names the first fault and its cure. */
export function readConnection(entry: unknown): Connection {
  if (!isObject(entry))
    throw new Error(
      'Write an object such as { "terminal": "mime:vt52", "link": "telnet://localhost:2323" }.',
    );
  const fields = new Map<string, Field>(Object.entries(CONNECTION_FIELDS));
  const names = [...fields.keys()];
  for (const [name, value] of Object.entries(entry)) {
    const declared = fields.get(name);
    if (!declared)
      throw new Error(
        `There is no field ${quote(name)}. ${didYouMean(name, names, `Use ${names.join(', ')}.`)}`,
      );
    if (value !== undefined) readField(name, declared, value);
  }
  const local = ['command', 'cwd', 'env'].find((name) => entry[name] !== undefined);
  if (local && entry.link !== undefined)
    throw new Error(`"${local}" is for a local program, and "link" for another host. Remove one of them.`);
  return entry;
}

/** Throws unless the model has each switch, and it can take the value. */
export function readSwitches(model: Model, switches: Record<string, unknown> = {}): SwitchValues {
  const declared = switchesOf(model);
  for (const [name, value] of Object.entries(switches)) {
    const item = declared.find((candidate) => candidate.name === name);
    if (!item) {
      const names = declared.map((candidate) => candidate.name);
      const advice = didYouMean(name, names, 'Ctrl+Space in settings.json lists the switches.');
      throw new Error(`The ${model.name} has no switch ${quote(name)}. ${advice}`);
    }
    if (!accepts(item, value))
      throw new Error(`The switch "${name}" cannot be ${show(value)}. Use ${describeValues(item)}.`);
  }
  return switches as SwitchValues;
}
