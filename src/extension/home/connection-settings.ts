import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import * as vscode from 'vscode';
import { quote } from '../../tables';
import { isObject } from '../connections/connection';

const SETTING = 'ergoterm.connections';

/** The settings that a connection comes from, and all their connections. A workspace's entry hides the user's. */
function sourceOf(name: string): { isWorkspace: boolean; entries: Record<string, unknown> } {
  const { globalValue, workspaceValue } = vscode.workspace.getConfiguration().inspect(SETTING) ?? {};
  const entries = [workspaceValue, globalValue].filter(isObject).find((scope) => Object.hasOwn(scope, name));
  if (!entries) throw new Error(`The connection ${quote(name)} is no longer in your settings.`);
  return { isWorkspace: entries === workspaceValue, entries };
}

/** Opens the settings file at the connection, where completion and hovers explain each field. */
export async function editConnection(name: string): Promise<void> {
  const files = sourceOf(name).isWorkspace
    ? ['openWorkspaceSettingsFile']
    : ['openSettingsJson', ...(vscode.env.remoteName ? ['openRemoteSettingsFile'] : [])];
  for (const file of files) {
    await vscode.commands.executeCommand(`workbench.action.${file}`);
    const editor = vscode.window.activeTextEditor;
    if (!editor || reveal(editor, name)) return;
  }
}

function reveal(editor: vscode.TextEditor, name: string): boolean {
  const { document } = editor;
  const root = parseTree(document.getText());
  // A .code-workspace file has its settings one level down.
  const settings = root && (findNodeAtLocation(root, ['settings']) ?? root);
  const entry = settings && findNodeAtLocation(settings, [SETTING, name])?.parent;
  if (!entry) return false;
  const start = document.positionAt(entry.offset);
  editor.selection = new vscode.Selection(start, start);
  editor.revealRange(
    new vscode.Range(start, document.positionAt(entry.offset + entry.length)),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
  return true;
}

export async function deleteConnection(name: string): Promise<void> {
  const detail = `It is removed from ${sourceOf(name).isWorkspace ? "this workspace's" : 'your'} settings.`;
  const question = `Delete the connection ${quote(name)}?`;
  if (!(await vscode.window.showWarningMessage(question, { modal: true, detail }, 'Delete'))) return;
  const { isWorkspace, entries } = sourceOf(name);
  const others = Object.fromEntries(Object.entries(entries).filter(([other]) => other !== name));
  const target = isWorkspace ? vscode.ConfigurationTarget.Workspace : vscode.ConfigurationTarget.Global;
  await vscode.workspace.getConfiguration().update(SETTING, others, target);
}
