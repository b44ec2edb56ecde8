import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { test, waitFor } from './runner';

const { executeCommand } = vscode.commands;

async function hoverText({ uri }, line, character) {
  const position = new vscode.Position(line, character);
  const hovers = await executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', uri, position);
  const contents = hovers.flatMap((hover) => hover.contents as vscode.MarkdownString[]);
  return contents.map(({ value }) => value.replace(/\\(.)/g, '$1')).join();
}

const waitForHover = (document, line, character, words) =>
  waitFor(
    async () => (await hoverText(document, line, character)).includes(words),
    `a hover with "${words}"`,
  );

async function withShown(opening: Thenable<vscode.TextDocument>, use) {
  const document = await opening;
  await vscode.window.showTextDocument(document);
  try {
    await use(document);
  } finally {
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
    // The next untitled document gets the same address, and must not meet this one's close.
    if (document.isUntitled) await waitFor(() => document.isClosed, 'the document to close');
  }
}

const untitled = (content) => vscode.workspace.openTextDocument({ language: 'esclog', content });

function inWorkspace(name, content) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  writeFileSync(uri.fsPath, content);
  return vscode.workspace.openTextDocument(uri);
}

test('an untitled log has hovers, tokens, hints and an outline', () =>
  withShown(untitled('%terminal ergo201:vt52\n<ESC>Y$*Hello'), async (document) => {
    await waitForHover(document, 1, 6, 'row 5, column 11');
    const { uri } = document;
    const { range } = document.lineAt(1);
    const tokens = await waitFor(
      () => executeCommand<vscode.SemanticTokens>('vscode.provideDocumentRangeSemanticTokens', uri, range),
      'tokens',
    );
    assert.deepEqual([...tokens.data], [1, 0, 6, 0, 0, 0, 6, 2, 1, 0]);
    const hints = await executeCommand<vscode.InlayHint[]>('vscode.executeInlayHintProvider', uri, range);
    assert.equal(hints[0].label, 'row 5, col 11');
    const symbols = await executeCommand<vscode.DocumentSymbol[]>(
      'vscode.executeDocumentSymbolProvider',
      uri,
    );
    assert.equal(symbols[0].name, 'Screen 1: Hello');
  }));

test('a diagnostic names the right emulation, and its quick fix switches to it', () =>
  withShown(inWorkspace('switch.esclog', '%terminal mime:adm3a\n<ESC>[5;10HHello'), async (document) => {
    const diagnostics = () => vscode.languages.getDiagnostics(document.uri);
    const { message, range } = await waitFor(() => diagnostics()[0], 'a diagnostic');
    assert.match(message, /It is Cursor Position on ergo301:ansi/);
    const actions = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      range,
    );
    await vscode.workspace.applyEdit(actions.find(({ title }) => title.includes('ERGO 301')).edit);
    assert.equal(document.lineAt(0).text, '%terminal ergo301:ansi');
    await waitFor(() => diagnostics().length === 0, 'the diagnostic to go');
    await waitForHover(document, 1, 6, 'row 5, column 10');
  }));

test("a log's and a table's problems are listed only while it has an editor", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  const files = {
    'wrong.esclog': '%terminal mime:adm3a\n<ESC>[5;10HHello',
    'wrong.ergo.json': '{ "version": 1, "base": "ergo201:adm3a", "codes": { "ESC ^A": 4 } }',
  };
  try {
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(folder, name), text);
      // A document that an extension has asked for outlives its editor.
      const document = await vscode.workspace.openTextDocument(join(folder, name));
      const ours = () =>
        vscode.languages.getDiagnostics(document.uri).filter(({ source }) => /ergoterm/i.test(source));
      for (const round of ['first', 'second']) {
        await withShown(Promise.resolve(document), () =>
          waitFor(() => ours().length > 0, `the problems of ${name}, for the ${round} time`),
        );
        await waitFor(() => ours().length === 0, `the problems of ${name} to go`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('a log follows its table, outside the workspace too', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  const bind = (name) =>
    writeFileSync(
      join(folder, 'my.ergo.json'),
      JSON.stringify({ version: 1, base: 'ergo201:adm3a', codes: { '^A': name } }),
    );
  bind('Insert Line');
  writeFileSync(join(folder, 'a.esclog'), '%table my.ergo.json\n<SOH>');
  try {
    await withShown(vscode.workspace.openTextDocument(join(folder, 'a.esclog')), async (document) => {
      await waitForHover(document, 1, 1, 'Insert Line');
      bind('Delete Line');
      await waitForHover(document, 1, 1, 'Delete Line');
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
