import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import * as vscode from 'vscode';
import { test, waitFor } from './runner';

const run = vscode.commands.executeCommand;
const inWorkspace = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const tableText = (codes) => `{ "version": 1, "base": "ergo201:adm3a", "codes": { ${codes} } }`;

function writeTable(name, text) {
  const uri = inWorkspace(name);
  writeFileSync(uri.fsPath, text);
  return uri;
}

async function openAsText(name, text) {
  await vscode.extensions.getExtension('ergoterm.ergoterm').activate();
  return (await vscode.window.showTextDocument(writeTable(name, text))).document;
}

const closeEditors = () => run('workbench.action.closeAllEditors');

async function replaceText(document, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

/** Each diagnostic as its severity and the text that it underlines. */
const underlined = (document) =>
  vscode.languages
    .getDiagnostics(document.uri)
    .map(({ severity, range }) => `${vscode.DiagnosticSeverity[severity]} ${document.getText(range)}`);

test("the reader's errors and warnings are underlined at their place, and go when fixed", async () => {
  const document = await openAsText(
    'faults.ergo.json',
    `\ufeff// é😀\r\n${tableText('"ESC ^A": 4,\r\n"^B": 136')}`,
  );
  assert.equal(document.languageId, 'jsonc');
  await waitFor(() => underlined(document).length > 0, 'diagnostics');
  assert.deepEqual(underlined(document).sort(), ['Error "ESC ^A"', 'Warning 136']);
  await replaceText(document, tableText(''));
  await waitFor(() => underlined(document).length === 0, 'the diagnostics to go');
  await document.save();
  await closeEditors();
});

test('the schema completes and explains functions, and lets comments, commas and spellings pass', async () => {
  const codes = '/* mine */ "^a": 47, "0x02": "insert line", "ETX": "4", "esc T": 37,';
  // The one real fault shows that the schema has been checked.
  const document = await openAsText('schema.ergo.json', tableText(codes).replace('{', '{ "$schema": 5,'));
  await waitFor(() => underlined(document).length > 0, "the schema's verdict");
  assert.deepEqual(underlined(document), ['Warning 5']);
  const at = document.positionAt(document.getText().indexOf('47'));
  const { items } = await run<vscode.CompletionList>(
    'vscode.executeCompletionItemProvider',
    document.uri,
    at,
  );
  assert.ok(items.some(({ label }) => label === '"Delete Line"'));
  const hovers = await run<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, at);
  assert.match(
    hovers.flatMap(({ contents }) => contents.map((part) => part['value'])).join(),
    /Insert.+Line/,
  );
  await closeEditors();
});

test('a table opens in the table editor, and the commands go to its text and back', async () => {
  const activeInput = () => vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const uri = writeTable('views.ergo.json', tableText(''));
  await run('vscode.open', uri);
  await waitFor(() => activeInput() instanceof vscode.TabInputCustom, 'the table editor');
  await run('ergoterm.openTableAsText');
  await waitFor(() => activeInput() instanceof vscode.TabInputText, 'the text');
  await run('ergoterm.editTable', uri);
  await waitFor(() => activeInput() instanceof vscode.TabInputCustom, 'the table editor again');
  await closeEditors();
});

/** Function 53 answers B and function 73 answers ESC / K, so a host can tell what ^A is bound to. */
const ANSWERS_B = tableText('"^A": 53');
const ANSWERS_AS_VT52 = tableText('"^A": 73');

/** Runs `body` with a terminal whose host sends ^A again and again until the answer is the one expected. */
async function withHost(connection, body) {
  const server = createServer({ noDelay: true });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const accepted = once(server, 'connection');
  await run('ergoterm.newTerminal', {
    ...connection,
    link: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
  });
  const [socket] = await accepted;
  let received = '';
  socket.on('data', (bytes) => (received += bytes.toString('latin1'))).on('error', () => {});
  const expectAnswer = (answer) => {
    received = '';
    return waitFor(
      () => socket.write('\x01') && received.endsWith(answer),
      `the answer ${JSON.stringify(answer)}`,
    );
  };
  try {
    await body(expectAnswer);
  } finally {
    for (const terminal of vscode.window.terminals) terminal.dispose();
    socket.destroy();
    server.close();
    await waitFor(() => vscode.window.terminals.length === 0, 'the terminal to close');
    await closeEditors();
  }
}

test('a terminal that was opened with a table follows a save, and a program that replaces the file', async () => {
  const uri = writeTable('follow [1].ergo.json', ANSWERS_B);
  await withHost({ table: uri.fsPath }, async (expectAnswer) => {
    await expectAnswer('B');
    const document = await vscode.workspace.openTextDocument(uri);
    await replaceText(document, ANSWERS_AS_VT52);
    await document.save();
    await expectAnswer('\x1b/K');
    renameSync(writeTable('follow.tmp', ANSWERS_B).fsPath, uri.fsPath);
    await expectAnswer('B');
  });
});

test('applying saves the table first, and the terminal follows the file to a new name', async () => {
  const document = await openAsText('before.ergo.json', tableText(''));
  await withHost({ terminal: 'ergo201:vt52' }, async (expectAnswer) => {
    await replaceText(document, ANSWERS_B);
    await run('ergoterm.applyTable', document.uri);
    await expectAnswer('B');
    assert.equal(readFileSync(document.uri.fsPath, 'utf8'), ANSWERS_B);

    const rename = new vscode.WorkspaceEdit();
    rename.renameFile(document.uri, inWorkspace('after.ergo.json'));
    await vscode.workspace.applyEdit(rename);
    assert.ok(!existsSync(document.uri.fsPath));
    writeTable('after.ergo.json', ANSWERS_AS_VT52);
    await expectAnswer('\x1b/K');
  });
});
