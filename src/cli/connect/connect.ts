import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseAssignment, terminalIdOf } from '../../capture';
import { defaultSetup, terminalType } from '../../emulator';
import { createLink, parseTarget, type Target } from '../../link';
import {
  type ReceivedLineEnd,
  Session,
  type SessionHostOptions,
  setClockFromPc,
  switchesForLineEnd,
  switchesForLink,
} from '../../session';
import { chooseTerminal } from '../choose-terminal';
import { asUsage, UsageError } from '../errors';
import { readPrinter } from './printer';
import { runSession } from './run-session';
import { prepareSteps } from './unattended';

export interface ConnectOptions extends SessionHostOptions {
  terminal?: string;
  table?: string;
  set?: string[];
  receivedLineEnd: ReceivedLineEnd;
  allowScreenSend?: boolean;
  printer?: string;
  steps?: string;
  record?: string;
  stay?: boolean;
}

export async function connect(words: string[], options: ConnectOptions): Promise<void> {
  const target = readTarget(words);
  const chosen = await chooseTerminal(options);
  const { model, emulation } = terminalType(terminalIdOf(chosen));
  const switches = switchesForLink(model, target);
  if (options.receivedLineEnd !== 'as-is')
    Object.assign(switches, switchesForLineEnd(options.receivedLineEnd));
  for (const assignment of options.set ?? [])
    Object.assign(
      switches,
      asUsage(() => parseAssignment(model, assignment)),
    );
  const printer = readPrinter(options, model, stateDirectory());
  const script = options.steps === undefined ? undefined : await prepareSteps(options.steps);
  const session = new Session({
    model,
    setup: defaultSetup(model, emulation.name),
    table: chosen.table && { content: chosen.table },
    switches,
    printer,
    link: createLink(target, { stateDirectory: stateDirectory(), cwd: process.cwd() }),
  });
  setClockFromPc(session);
  session.useHostOptions(options);
  session.allowsReadback ||= options.allowScreenSend ?? false;
  process.exitCode = await runSession(session, {
    script,
    recording: options.record,
    stays: options.stay,
    hasPrinter: printer !== undefined,
  });
}

function readTarget(words: string[]): Target {
  const [first, ...args] = words;
  // Commander drops the "--" itself.
  const dashes = process.argv.indexOf('--');
  const commandLength = dashes < 0 ? 0 : process.argv.length - dashes - 1;
  if (first && words.length === commandLength) return { kind: 'shell', command: first, args };
  if (!first || args.length > 0)
    throw new UsageError('Give either one target, such as telnet://localhost:2323, or "--" and a command.');
  try {
    return parseTarget(first);
  } catch (error) {
    const advice = first.includes(':') ? '' : ' To run a program, put "--" before it.';
    throw new UsageError((error as Error).message + advice);
  }
}

/** Where compiled terminfo and start-up files are kept. */
function stateDirectory(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(
    [XDG_CACHE_HOME, LOCALAPPDATA].find(Boolean) ?? join(homedir(), '.cache'),
    'ergoterm',
    'connect',
  );
}
