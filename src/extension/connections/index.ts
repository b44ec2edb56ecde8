import * as vscode from 'vscode';
import type { Model } from '../../emulator/model';
import { MODELS } from '../../emulator/models';
import { asPlainMessage, registerCommand } from '../register-command';
import type { Terminals } from '../terminals/terminals';
import { isObject } from './connection';
import { registerHostCommands } from './host-commands';
import { followHostOptions } from './host-options';
import { findLaunch, type Launch, prepareTerminal } from './launcher';
import { askForConnection } from './new-connection';
import { askWhatToOpen, avoidConPty } from './new-terminal';
import { watchPastes } from './send-text';
import { profileDefault } from './settings';

export function activateConnections(context: vscode.ExtensionContext, terminals: Terminals): void {
  const open = async (wanted: Launch | undefined): Promise<void> => {
    const launch = wanted && (await avoidConPty(context, wanted));
    if (launch) terminals.open(await prepareTerminal(context, launch));
  };
  const profile = async (model: Model): Promise<vscode.TerminalProfile> => {
    const name = profileDefault(model);
    const launch = await avoidConPty(context, name ? findLaunch(name) : { entry: { terminal: model.id } });
    if (!launch)
      throw new Error(`Name a connection for this profile in the setting "ergoterm.profiles.${model.id}".`);
    return terminals.profile(await prepareTerminal(context, launch, model));
  };

  for (const model of MODELS) {
    // VS Code shows the error itself.
    const provideTerminalProfile = () =>
      profile(model).catch((cause: unknown) => {
        throw new Error(asPlainMessage((cause as Error).message), { cause });
      });
    context.subscriptions.push(
      vscode.window.registerTerminalProfileProvider(`ergoterm.${model.id}`, { provideTerminalProfile }),
    );
  }
  registerCommand(context, 'newTerminal', async (argument) => {
    if (typeof argument === 'string') return open(findLaunch(argument));
    // A menu passes nothing, or the URI of the editor that it belongs to.
    const isGiven = isObject(argument) && !(argument instanceof vscode.Uri);
    return open(isGiven ? { entry: argument } : await askWhatToOpen(context));
  });
  registerCommand(context, 'newConnection', async () => open(await askForConnection(context)));
  registerHostCommands(context, terminals);
  context.subscriptions.push(
    followHostOptions(terminals),
    terminals.onDidCreate(({ session }) => watchPastes(session)),
  );
}
