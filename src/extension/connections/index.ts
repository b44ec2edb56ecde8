import * as vscode from 'vscode';
import {
  idOf,
  MODELS,
  TERMINAL_TYPES,
  type TerminalType,
  terminalType,
  titleOf,
} from '../../emulator/models';
import { defaultSetup } from '../../emulator/setup/setup';
import { ShellLink } from '../../link/shell/shell-link';
import { registerCommand } from '../register-command';
import type { TerminalRequest, Terminals } from '../terminals/terminals';

export function activateConnections(context: vscode.ExtensionContext, terminals: Terminals): void {
  const onShell = ({ model, emulation }: TerminalType): TerminalRequest => {
    if (!vscode.workspace.isTrusted) throw new Error('Trust this workspace before you start a shell in it.');
    const cwd = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
    const link = new ShellLink({ cwd, stateDirectory: context.globalStorageUri.fsPath });
    return { model, setup: defaultSetup(model, emulation.name), link, closesWhenFinished: true };
  };
  for (const { id } of MODELS) {
    const provideTerminalProfile = () => terminals.profile(onShell(terminalType(id)));
    context.subscriptions.push(
      vscode.window.registerTerminalProfileProvider(`ergoterm.${id}`, { provideTerminalProfile }),
    );
  }
  registerCommand(context, 'newTerminal', async (argument) => {
    const items = TERMINAL_TYPES.map((type) => ({ type, label: titleOf(type), description: idOf(type) }));
    const type =
      typeof argument === 'string'
        ? terminalType(argument)
        : (await vscode.window.showQuickPick(items))?.type;
    if (type) terminals.open(onShell(type));
  });
}
