import { homedir } from 'node:os';
import * as vscode from 'vscode';

export const LOG_FILTERS = { 'Escape log': ['esclog'] };

/** A dialog's options, with the folder in which it starts. */
type InFolder<Options> = Omit<Options, 'defaultUri' | 'canSelectMany'> & { folder?: vscode.Uri };

export const workspaceOrHome = (): vscode.Uri =>
  vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());

export async function askWhichFile({
  folder,
  ...options
}: InFolder<vscode.OpenDialogOptions>): Promise<vscode.Uri | undefined> {
  return (await vscode.window.showOpenDialog({ ...options, defaultUri: folder }))?.[0];
}

/** The dialog itself asks before a file is replaced. */
export async function askWhereToSave(
  name: string,
  { folder = workspaceOrHome(), ...options }: InFolder<vscode.SaveDialogOptions>,
): Promise<vscode.Uri | undefined> {
  return vscode.window.showSaveDialog({ ...options, defaultUri: vscode.Uri.joinPath(folder, name) });
}

/** Asks where to save, and writes the file. Returns where, unless cancelled. Any text will do for `name`. */
export async function saveFile(
  name: string,
  filters: Record<string, string[]>,
  content: Uint8Array | string,
): Promise<vscode.Uri | undefined> {
  const uri = await askWhereToSave(name.replace(/[^\p{L}\p{N}.]+/gu, '-'), { filters });
  if (uri) await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  return uri;
}
