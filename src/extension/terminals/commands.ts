import * as vscode from 'vscode';
import { type Emulation, idOf, specialKeysOf } from '../../emulator';
import type { Session } from '../../session';
import { type Commands, commandsFrom } from '../commands';
import { KEY_COMMANDS } from './key-commands';
import { watchTerm } from './new-term';
import type { Terminals } from './terminals';

type SessionCommand = (session: Session, argument: unknown) => unknown;

const COMMANDS: Record<string, SessionCommand> = {
  switchEmulation: chooseEmulation,
  reset: (session) => session.reset(),
  resume,
  pressKey: chooseKey,
  ...Object.fromEntries(
    KEY_COMMANDS.map(([name, key]) => [name, (session: Session) => pressKey(session, key)]),
  ),
};

/** The commands that act on the current terminal, and then give it the focus. */
export const terminalCommands = (terminals: Terminals): Commands =>
  commandsFrom(COMMANDS, (run) => async (argument) => {
    const terminal = terminals.requireCurrent();
    await run(terminal.session, argument);
    terminals.show(terminal);
  });

export function resume(session: Session): void {
  session.operate((terminal) => terminal.resume());
  if (session.linkState.kind === 'closed') session.connect();
}

function pressKey(session: Session, key: string): void {
  const { status, model } = session.terminal;
  if (!status.hasKey(key))
    throw new Error(`The ${model.name} has no ${key} key. "Ergoterm: Press Key" lists its keys.`);
  session.press(key);
}

/** The argument, if there is one, is a key's name. */
async function chooseKey(session: Session, argument: unknown): Promise<void> {
  if (typeof argument === 'string') {
    pressKey(session, argument);
    return;
  }
  const items = specialKeysOf(session.terminal).map(({ key, label, help }) => ({
    key,
    label,
    description: help,
  }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'Key to press' });
  if (picked) session.press(picked.key);
}

/** The argument, if there is one, is an emulation's name or terminal id. */
async function chooseEmulation(session: Session, argument: unknown): Promise<void> {
  const { model, emulation: current } = session.terminal;
  const items = model.emulations.map((emulation) => ({
    emulation,
    label: emulation.title,
    id: idOf({ model, emulation }),
    description: idOf({ model, emulation }) + (emulation === current ? ' (current)' : ''),
  }));
  if (typeof argument !== 'string') {
    const placeHolder = `Emulation of the ${model.name}${model.restartsOnEmulationChange ? '. Changing it clears the screen' : ''}`;
    const picked = await vscode.window.showQuickPick(items, { placeHolder, matchOnDescription: true });
    if (picked) adoptEmulation(session, picked.emulation);
    return;
  }
  const named = items.find(({ id, emulation }) => argument === id || argument === emulation.name);
  if (!named)
    throw new Error(
      `The ${model.name} cannot be "${argument}". Use one of: ${items.map(({ id }) => id).join(', ')}.`,
    );
  adoptEmulation(session, named.emulation);
}

export function adoptEmulation(session: Session, emulation: Emulation): void {
  if (emulation === session.terminal.emulation) return;
  const checkTerm = watchTerm(session);
  session.switchEmulation(emulation.name);
  checkTerm();
}
