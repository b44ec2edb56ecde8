import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  BACKSPACE_CHOICES,
  FULL_SPEED,
  KEY_MAP_NAMES,
  type KeyMap,
  LINE_ENDS,
  MAPPABLE_KEY,
  MAX_DELAY_MILLISECONDS,
  MAX_MAPPED_LENGTH,
  RECEIVED_LINE_ENDS,
} from '../session';
import { setOption, tableOption } from './capture-commands';
import type { ConnectOptions } from './connect/connect';

const HELP = `
The target is telnet://host:port, tcp://host:port, ssh://user@host, serial:PATH?baud=N,
rfc2217://host:port?baud=N or unix:PATH.
Ctrl+] opens a menu with the keys that a PC lacks. Ctrl+] and then q quits.

Examples:
  ergoterm connect --terminal ergo201:adm3a telnet://localhost:2323
  ergoterm connect --terminal super19 -- vi notes.txt`;

const choice = (flags: string, help: string, values: readonly string[]) =>
  new Option(flags, help).choices(values).default(values[0]);

export function addConnectCommand(program: Command): void {
  program
    .command('connect')
    .description('run a terminal in this window, on a host or a local program')
    .usage('[options] (<target> | -- <command>...)')
    .argument('[target...]')
    .option('-t, --terminal <id>', 'the model and emulation')
    .addOption(tableOption())
    .addOption(setOption())
    .addOption(choice('--backspace <code>', 'what the Backspace key sends', BACKSPACE_CHOICES))
    .addOption(
      choice('--key-map <name>', "make the arrows and editing keys type a program's commands", KEY_MAP_NAMES),
    )
    .option('--keys <key=text>', 'what a key types, as in F2=^KS (may be repeated)', addKey)
    .option(
      '--character-delay <ms>',
      'wait after each pasted character',
      readDelay,
      FULL_SPEED.characterDelay,
    )
    .option('--line-delay <ms>', 'wait after each pasted line', readDelay, FULL_SPEED.lineDelay)
    .addOption(choice('--line-end <code>', 'what ends a pasted line', Object.keys(LINE_ENDS)))
    .addOption(choice('--received-line-end <code>', "what alone ends the host's lines", RECEIVED_LINE_ENDS))
    .option('--filter-modern', 'keep colours, titles and UTF-8 from a period terminal')
    .option('--upper-case', 'type capitals, for a host that takes nothing else')
    .option('--throttle', "show output no faster than the terminal's baud rate")
    .option('--allow-screen-send', 'let a command or ssh host have the screen sent back to it')
    .option('--printer <target>', 'where the printer port leads: file:PATH, which is added to, or a target')
    .option('--steps <file>', 'run a JSON list of steps instead of reading standard input, and exit')
    .option('--record <file>', "write the host's output to an .esclog file")
    .option('--stay', 'stay connected after the last step, or the end of standard input')
    .addHelpText('after', HELP)
    .action(async (words: string[], options: ConnectOptions) =>
      (await import('./connect/connect')).connect(words, options),
    );
}

function addKey(assignment: string, keys: KeyMap = {}): KeyMap {
  const [, key = '', text = ''] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  if (MAPPABLE_KEY.test(key) && text.length <= MAX_MAPPED_LENGTH) return { ...keys, [key]: text };
  throw new InvalidArgumentError(
    `Write a key and up to ${MAX_MAPPED_LENGTH} characters, as in F2=^KS or Ctrl+Left=^A.`,
  );
}

function readDelay(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_DELAY_MILLISECONDS) return Number(text);
  throw new InvalidArgumentError(`Use a whole number of milliseconds up to ${MAX_DELAY_MILLISECONDS}.`);
}
