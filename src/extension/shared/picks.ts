import * as vscode from 'vscode';

export const separator = (label: string): vscode.QuickPickItem => ({
  label,
  kind: vscode.QuickPickItemKind.Separator,
});

const DIRECTIONS = [
  { label: 'Host output only', detail: 'Enough to replay the screen.', includesSent: false },
  {
    label: 'Both directions',
    detail: '$(warning) Includes what you type, passwords too.',
    includesSent: true,
  },
];

/** Asks whether a log is to hold what goes to the host as well. Undefined if the user cancels. */
export function askForDirections(placeHolder: string): Thenable<{ includesSent: boolean } | undefined> {
  return vscode.window.showQuickPick(DIRECTIONS, { placeHolder });
}
