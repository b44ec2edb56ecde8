import { existsSync, rmSync } from 'node:fs';
import * as vscode from 'vscode';

/**
 * A second extension, which only `npm start` loads, and which opens Get Started once. So Ergoterm itself
 * has no way to open a terminal unasked, whatever a folder or the environment holds.
 */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const pending = context.asAbsolutePath('pending');
  if (!existsSync(pending)) return;
  if (!vscode.workspace.isTrusted) await new Promise(vscode.workspace.onDidGrantWorkspaceTrust);
  rmSync(pending, { force: true });
  for (const part of ['Sidebar', 'AuxiliaryBar', 'Panel'])
    await vscode.commands.executeCommand(`workbench.action.close${part}`);
  await vscode.commands.executeCommand('ergoterm.getStarted');
}
