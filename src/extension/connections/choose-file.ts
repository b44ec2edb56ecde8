import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { resolvePath, workingFolder } from './launcher';

let lastFolder: string | undefined;

/** The path that a command's argument gives, or else the one that the user chooses. */
export async function chooseFile(
  argument: unknown,
  purpose: 'Send' | 'Receive',
  title: string,
): Promise<{ path: string; wasAsked: boolean } | undefined> {
  if (typeof argument === 'string') return { path: resolvePath(argument), wasAsked: false };
  // A terminal's context menu passes the terminal, and its editor passes a URI of another scheme.
  if (argument instanceof vscode.Uri && argument.scheme === 'file')
    return { path: argument.fsPath, wasAsked: false };
  const defaultUri = vscode.Uri.file(lastFolder ?? workingFolder());
  const uri =
    purpose === 'Send'
      ? (await vscode.window.showOpenDialog({ title, defaultUri, openLabel: purpose }))?.[0]
      : await vscode.window.showSaveDialog({
          title,
          defaultUri: vscode.Uri.joinPath(defaultUri, 'received.bin'),
          saveLabel: purpose,
        });
  if (!uri) return undefined;
  if (uri.scheme !== 'file')
    throw new Error('Choose a file on the machine that holds the workspace, where the connection runs.');
  lastFolder = dirname(uri.fsPath);
  return { path: uri.fsPath, wasAsked: true };
}
