import type * as vscode from 'vscode';
import { startCaptures } from './captures';
import type { Commands } from './commands';
import { startConnections } from './connections';
import { startCustomMode } from './custom-mode';
import { startHome } from './home';
import { declaredNames } from './manifest';
import { startPanel } from './panel';
import { startRestore } from './restore';
import { startTasks } from './tasks';
import { startTerminals } from './terminals';
import { startTransfers } from './transfers';
import { startWelcome } from './welcome';

export type Features = ReturnType<typeof startFeatures>;

/** The features start together, because each of them wants to see every terminal from its beginning. */
export function startFeatures(context: vscode.ExtensionContext) {
  const { terminals, commands: terminalCommands } = startTerminals(context);
  const connections = startConnections(context, terminals);
  const panel = startPanel(context, terminals);
  const captures = startCaptures(context, terminals, panel.recentOutput);
  const customMode = startCustomMode(context, terminals, { ...captures, ...panel });
  const tasks = startTasks(context, terminals);
  const restore = startRestore(context, terminals);
  const home = startHome(context, terminals, connections.onDidOpen);
  const commands: Commands = {
    ...terminalCommands,
    ...connections.commands,
    ...startTransfers(context, terminals),
    ...panel.commands,
    ...captures.commands,
    ...customMode.commands,
    ...home.commands,
    ...startWelcome(context, terminals, { ...restore, ...panel }),
  };
  const withoutCode = declaredNames(context).commands.filter((name) => !(name in commands));
  if (withoutCode.length > 0) throw new Error(`These commands have no code: ${withoutCode.join(', ')}.`);
  return { ...connections, ...panel, ...captures, ...customMode, ...tasks, ...restore, ...home, commands };
}
