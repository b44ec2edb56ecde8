import * as vscode from 'vscode';
import { type FromEditor, tableEditorProtocol } from '../../protocol';
import { changedLines, editTable, MAX_TABLE_SIZE, type TableEdit } from '../../tables';
import { showError } from '../messages';
import { fileNameOf } from '../shared/files';
import { screenLook } from '../terminals/settings';
import { openPage } from '../webview-host/open-page';
import { forgetBinding, onDidRequestBinding, requestedBinding } from './binding-requests';
import type { Followers } from './followers';
import { copyTable } from './new-table';
import { isReadOnly, rangeOf, showText } from './table-documents';

/** Shows a table's text document as lists. VS Code does the undoing, saving and restoring. */
export function showTableEditor(
  context: vscode.ExtensionContext,
  followers: Followers,
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
): void {
  // Each edit is made to the text that the one before it left.
  let queue = Promise.resolve();
  let waiting = 0;
  const page = openPage(panel.webview, {
    extensionUri: context.extensionUri,
    protocol: tableEditorProtocol,
    title: 'Table Editor',
    onReady: () => update(),
    onMessage: (message) => {
      if (message.type !== 'edit') {
        void queue.then(() => act(document, message)).catch(showError);
        return;
      }
      waiting++;
      queue = queue.then(async () => {
        await applyEdits(document, message.edits).catch(showError);
        waiting--;
        update();
      });
    },
  });
  const update = () => {
    // The page is ahead of the document until its edits are made.
    if (waiting > 0) return;
    page.post({
      fileName: fileNameOf(document.uri),
      text: document.getText().slice(0, MAX_TABLE_SIZE + 1),
      isDirty: document.isDirty,
      isReadOnly: isReadOnly(context, document.uri),
      followers: followers.of(document.uri),
      look: screenLook(),
      binding: requestedBinding(document.uri),
    });
  };
  const updateFor = (changed: vscode.TextDocument) => {
    if (changed === document) update();
  };
  const subscriptions = vscode.Disposable.from(
    page,
    followers.onDidChange(update),
    onDidRequestBinding(update),
    vscode.workspace.onDidChangeTextDocument((event) => updateFor(event.document)),
    vscode.workspace.onDidSaveTextDocument(updateFor),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('ergoterm')) update();
    }),
  );
  panel.onDidDispose(() => void subscriptions.dispose());
}

function act(document: vscode.TextDocument, message: Exclude<FromEditor, { type: 'edit' }>): unknown {
  switch (message.type) {
    case 'showText':
      return showText(document.uri, message);
    case 'apply':
      return vscode.commands.executeCommand('ergoterm.applyTable', document.uri);
    case 'save':
      return document.save();
    case 'copy':
      return copyTable(document);
    case 'bindingShown':
      forgetBinding(document.uri);
      return undefined;
  }
}

async function applyEdits(document: vscode.TextDocument, edits: TableEdit[]): Promise<void> {
  const before = document.getText();
  const { text, problems } = editTable(before, edits);
  if (text === undefined) throw new Error(`The table was not changed. ${problems[0]?.message ?? ''}`);
  if (text === before) return;
  const change = changedLines(before, text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, change), change.replacement);
  if (!(await vscode.workspace.applyEdit(edit)))
    throw new Error(`${fileNameOf(document.uri)} could not be changed. Check that it is not read-only.`);
}
