import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { TERMINAL_IDS } from '../emulator';
import { addCaptureCommands } from './capture-commands';
import { addConnectCommand } from './connect-command';
import { InputError, note, UsageError } from './errors';
import { addListCommand } from './list-command';
import { standardOutput } from './output';
import { addTableCommands } from './table-commands';

const BAD_INPUT = 1;
const BAD_USAGE = 2;
const OTHER_NAMES = 'Names such as vt100, kaypro and wy50 work too: see "ergoterm list".';

function createProgram(): Command {
  const program = new Command('ergoterm')
    .description(
      'Serial terminals of 1979-83: show, explain and convert what a host sent, or connect to one.',
    )
    .version(version)
    .configureOutput({ writeOut: (text) => standardOutput().write(text) })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText(
      'after',
      `\nTerminal ids:\n  ${TERMINAL_IDS.join(' ').replace(/(.{60,}?) /g, '$1\n  ')}\n${OTHER_NAMES}`,
    )
    .exitOverride();
  addCaptureCommands(program);
  addListCommand(program);
  addTableCommands(program);
  addConnectCommand(program);
  return program;
}

function exitStatusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  note(error.message);
  return error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
}

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitStatusFor(error);
  });
