import { homedir } from 'node:os';
import * as vscode from 'vscode';

/** Asks where to save, starting in the workspace, and writes the file. Returns where, unless cancelled. */
export async function saveFile(
  fileName: string,
  filters: Record<string, string[]>,
  content: Uint8Array | string,
): Promise<vscode.Uri | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  const defaultUri = vscode.Uri.joinPath(folder, fileName.replace(/[^\p{L}\p{N}.]+/gu, '-'));
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters });
  if (uri) await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  return uri;
}
