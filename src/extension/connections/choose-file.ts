import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { askWhereToSave, askWhichFile } from '../shared/file-dialogs';
import { pathIn, workingFolder } from '../shared/files';

let lastFolder: string | undefined;

/** The path that a command's argument gives, or else the one that the user chooses. */
export async function chooseFile(
  argument: unknown,
  purpose: 'Send' | 'Receive',
  title: string,
): Promise<{ path: string; wasAsked: boolean } | undefined> {
  const given = pathIn(argument);
  if (given !== undefined) return { path: given, wasAsked: false };
  const folder = vscode.Uri.file(lastFolder ?? workingFolder());
  const uri =
    purpose === 'Send'
      ? await askWhichFile({ title, folder, openLabel: purpose })
      : await askWhereToSave('received.bin', { title, folder, saveLabel: purpose });
  if (!uri) return undefined;
  if (uri.scheme !== 'file')
    throw new Error('Choose a file on the machine that holds the workspace, where the connection runs.');
  lastFolder = dirname(uri.fsPath);
  return { path: uri.fsPath, wasAsked: true };
}
