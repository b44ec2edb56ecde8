import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { test, waitFor } from './runner';

const run = (name, ...args) => vscode.commands.executeCommand<vscode.Uri>(`ergoterm.${name}`, ...args);
const inWorkspace = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);

function file(name, content) {
  writeFileSync(inWorkspace(name).fsPath, content);
  return inWorkspace(name);
}

/** A test that leaves no editor open, saved or not. */
function testWithEditors(name, body) {
  test(name, async () => {
    try {
      await body();
    } finally {
      if (vscode.window.activeTextEditor?.document.isDirty)
        await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    }
  });
}

function selected() {
  const { document, selection } = vscode.window.activeTextEditor;
  return document.getText(selection);
}

/** Runs a command, and waits for the selection that it should make. */
async function goTo(command, expected) {
  await run(command);
  await waitFor(
    () => selected() === expected,
    () => `${command} to select ${expected}, not ${selected()}`,
  );
}

testWithEditors('stepping selects each sequence of a log in turn', async () => {
  await run('openCapture', file('steps.esclog', '%terminal mime:vt52\n<ESC>Y$*Hello<CR>\n'));
  await waitFor(() => tabs().some(({ label }) => label === 'Screen of steps.esclog'), 'the preview');
  await goTo('stepForward', '<ESC>Y$*');
  await goTo('stepForward', 'Hello');
  await goTo('stepBack', '<ESC>Y$*');
});

testWithEditors('Next Problem selects the code that the terminal does not know', async () => {
  await run('openExample', 'wrong-terminal');
  await goTo('nextProblem', '<ESC>G');
  await goTo('previousProblem', '<ESC>.');
});

testWithEditors('a file of another format converts to a log for the terminal that fits', async () => {
  const source = file('vi.raw', '\x1b[H\x1b[2J\x1b[7mone\x1b[m\x1b#6\x1b[5;9Htwo');
  await run('convertCapture', source, inWorkspace('vi.esclog'));
  const text = readFileSync(inWorkspace('vi.esclog').fsPath, 'utf8');
  assert.match(text, /^%terminal ergo301:ansi$/m);
  assert.match(text, /^<ESC>\[H<ESC>\[2J<ESC>\[7mone<ESC>\[m<ESC>#6<ESC>\[5;9Htwo$/m);
});

testWithEditors('converting to a given file does not replace one that exists', async () => {
  const target = file('kept.esclog', 'kept');
  await run('convertCapture', file('other.raw', '\x1b[Hnew'), target);
  assert.equal(readFileSync(target.fsPath, 'utf8'), 'kept');
  await vscode.commands.executeCommand('notifications.clearAll');
});

testWithEditors('the preview follows a table that another program changes', async () => {
  const tableOf = (codes) => JSON.stringify({ version: 1, base: 'ergo201:adm3a', codes });
  file('outside.ergo.json', tableOf({}));
  await run('openCapture', file('outside.esclog', '%table outside.ergo.json\n<ESC>%a<ESC>_b\n'));
  await goTo('nextProblem', '<ESC>%');
  const nextProblemsAre = async (expected) => {
    const found = [];
    while (found.length < 2) {
      await run('nextProblem');
      found.push(selected());
    }
    return found.every((problem) => problem === expected);
  };
  assert.equal(await nextProblemsAre('<ESC>_'), false);
  let writes = 0;
  await waitFor(async () => {
    // VS Code does not say when a watcher has started, so the file is written again now and then.
    if (writes++ % 20 === 0) file('outside.ergo.json', tableOf({ 'ESC %': 37 }));
    return nextProblemsAre('<ESC>_');
  }, 'the bound code to stop being a problem');
});

testWithEditors('a timing file is found beside its typescript', async () => {
  file('demo.timing', '0.5 3\n1.25 3\n');
  const source = file('demo.script', 'Script started on 1983-04-12 09:00:00+00:00 [TERM="vt52"]\nonetwo');
  await run('convertCapture', source, inWorkspace('demo.esclog'));
  assert.match(readFileSync(inWorkspace('demo.esclog').fsPath, 'utf8'), /@0\.500 < one\n@1\.750 < two\n$/);
});

testWithEditors('a selected string becomes a new log', async () => {
  const editor = await vscode.window.showTextDocument(
    file('report.txt', 'It sends "\\e[2J\\x1aHi\\r" and hangs.'),
  );
  editor.selection = new vscode.Selection(0, 9, 0, 24);
  await run('captureFromSelection');
  const { document } = vscode.window.activeTextEditor;
  assert.equal(document.languageId, 'esclog');
  assert.match(document.getText(), /^<ESC>\[2J<SUB>Hi<CR>$/m);
});

testWithEditors('a recording to a given file asks nothing, and ends when the terminal closes', async () => {
  const target = inWorkspace('shell.esclog');
  const recorded = () => readFileSync(target.fsPath, 'utf8');
  await run('newTerminal', 'act5a');
  const terminal = await waitFor(
    () => vscode.window.terminals.find(({ name }) => name === 'ACT-5A'),
    'a terminal',
  );
  await run('startRecording', target, { sent: true });
  terminal.sendText('echo $((6 * 7))nd; exit');
  await waitFor(() => !vscode.window.terminals.includes(terminal), 'the terminal to close');
  await waitFor(() => recorded().includes('42nd'), 'the output in the log');
  assert.match(recorded(), /^%terminal act5a$/m);
  assert.match(recorded(), /^@[\d.]+ > e/m);
  assert.equal(await run('stopRecording'), undefined);
  await vscode.commands.executeCommand('notifications.clearAll');
});
