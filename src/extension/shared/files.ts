import { homedir } from 'node:os';
import { posix, resolve } from 'node:path';
import * as vscode from 'vscode';

export const fileNameOf = (uri: vscode.Uri): string => posix.basename(uri.path);

export const folderOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');

export const isSameFile = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();

export const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );

/** Where programs start, and where relative paths are measured from. */
export function workingFolder(): string {
  const folder = vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file');
  return folder?.uri.fsPath ?? homedir();
}

/** Measures a path from the workspace, or with `~`, from the home folder. */
export const resolvePath = (path: string): string =>
  resolve(workingFolder(), path.replace(/^~(?=$|[/\\])/, homedir));

/** The file on this machine that a command's argument names, if it names one. */
export function pathIn(argument: unknown): string | undefined {
  if (typeof argument === 'string') return resolvePath(argument);
  // A terminal's context menu passes the terminal, and its editor passes a URI of another scheme.
  return argument instanceof vscode.Uri && argument.scheme === 'file' ? argument.fsPath : undefined;
}

/** Throws for a device or a pipe, whose reading might never end. */
export async function sizeOfOrdinaryFile(uri: vscode.Uri): Promise<number> {
  const { size, type } = await vscode.workspace.fs.stat(uri);
  if (type & vscode.FileType.File) return size;
  throw new Error(`${fileNameOf(uri)} is not an ordinary file. Choose one that is.`);
}

/** Tells when a file is written, by VS Code or by another program. One save may be told twice. */
export function watchFile(uri: vscode.Uri, onWrite: () => void, onDelete?: () => void): vscode.Disposable {
  // The file's own name could have characters that mean something in a pattern.
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(uri), '*'));
  const notice = (written: vscode.Uri) => {
    if (isSameFile(written, uri)) onWrite();
  };
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(notice),
    watcher.onDidCreate(notice),
    watcher.onDidDelete((deleted) => {
      if (isSameFile(deleted, uri)) onDelete?.();
    }),
    vscode.workspace.onDidSaveTextDocument((saved) => notice(saved.uri)),
  );
}
