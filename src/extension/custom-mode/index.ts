import * as vscode from 'vscode';
import { registerCommand } from '../register-command';
import type { Terminals } from '../terminals/terminals';
import { TABLE_EDITOR } from './contributions';
import { watchDiagnostics } from './diagnostics';
import { exportTerminfo } from './export-terminfo';
import { Followers } from './followers';
import { newTableFromTerminfo } from './import-terminfo';
import { newTable } from './new-table';
import { activeTable, showText } from './table-documents';
import { TableEditorProvider } from './table-editor';
import { applyTable, editTable, stopUsingTable } from './terminal-commands';

export function activateCustomMode(context: vscode.ExtensionContext, terminals: Terminals): void {
  const followers = new Followers(terminals);
  context.subscriptions.push(
    followers,
    watchDiagnostics(),
    vscode.window.registerCustomEditorProvider(TABLE_EDITOR, new TableEditorProvider(context, followers), {
      // The search, the selection and a dialog that is half filled in outlast a look at the terminal.
      webviewOptions: { retainContextWhenHidden: true },
    }),
  );
  registerCommand(context, 'newTable', () => newTable(context));
  registerCommand(context, 'newTableFromTerminfo', newTableFromTerminfo);
  registerCommand(context, 'exportTerminfo', (argument) => exportTerminfo(context, argument));
  registerCommand(context, 'editTable', (argument) => editTable(context, terminals, argument));
  registerCommand(context, 'applyTable', (argument) => applyTable(context, terminals, argument));
  registerCommand(context, 'stopUsingTable', () => stopUsingTable(terminals));
  registerCommand(context, 'openTableAsText', async (argument) => {
    const uri = argument instanceof vscode.Uri ? argument : activeTable();
    if (uri) await showText(uri);
  });
}
