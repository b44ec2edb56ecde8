import * as vscode from 'vscode';

export function requireTrust(): void {
  if (vscode.workspace.isTrusted) return;
  throw new Error(
    'In Restricted Mode, Ergoterm starts no program and opens no connection. ' +
      'If you trust this folder, say so with "Workspaces: Manage Workspace Trust".',
  );
}
