import * as vscode from 'vscode';
import { terminalType } from '../../emulator';
import type { Commands } from '../commands';
import type { Terminals } from '../terminals/terminals';
import { isObject } from './connection';
import { hostCommands } from './host-commands';
import { followHostOptions } from './host-options';
import { findLaunch, type Launch, prepareTerminal } from './launcher';
import { askForConnection } from './new-connection';
import { askWhatToOpen, avoidConPty } from './new-terminal';
import { reportPrinterTrouble } from './printer-messages';
import { profileDefault } from './settings';
import { watchPastes } from './typing-progress';

export function startConnections(context: vscode.ExtensionContext, terminals: Terminals) {
  const openings = new vscode.EventEmitter<Launch>();
  context.subscriptions.push(
    openings,
    followHostOptions(terminals),
    terminals.onDidCreate(({ session }) => watchPastes(session)),
    terminals.onDidCreate(({ session }) => reportPrinterTrouble(session)),
  );
  const open = async (wanted: Launch | undefined) => {
    const launch = wanted && (await avoidConPty(context, wanted));
    if (!launch) return undefined;
    const terminal = terminals.open(await prepareTerminal(context, launch));
    openings.fire(launch);
    return terminal;
  };
  const profileFor = async (modelId: string): Promise<vscode.TerminalProfile> => {
    const { model } = terminalType(modelId);
    const name = profileDefault(model);
    const launch = await avoidConPty(context, name ? findLaunch(name) : { entry: { terminal: modelId } });
    if (!launch)
      throw new Error(`Name a connection for this profile in the setting "ergoterm.profiles.${modelId}".`);
    const profile = terminals.profile(await prepareTerminal(context, launch, model));
    openings.fire(launch);
    return profile;
  };
  const commands: Commands = {
    newTerminal: async (argument) => {
      // A menu passes nothing, or the URI of the editor that it belongs to.
      const isGiven = isObject(argument) && !(argument instanceof vscode.Uri);
      if (typeof argument === 'string') await open(findLaunch(argument));
      else if (isGiven) await open({ entry: argument });
      else await askWhatToOpen(context, open);
    },
    newConnection: async () => {
      await open(await askForConnection(context));
    },
    ...hostCommands(context, terminals),
  };
  return { commands, profileFor, onDidOpen: openings.event };
}
