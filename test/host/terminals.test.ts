import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { test, waitFor } from './runner';

/** Opens a terminal, and collects what it writes to VS Code. */
async function open(argument) {
  const before = new Set(vscode.window.terminals);
  await vscode.commands.executeCommand('ergoterm.newTerminal', argument);
  const terminal = await waitFor(
    () => vscode.window.terminals.find((each) => !before.has(each)),
    'a terminal',
  );
  const { pty } = terminal.creationOptions as vscode.ExtensionTerminalOptions;
  const opened = { terminal, output: '' };
  pty.onDidWrite((text) => (opened.output += text));
  return opened;
}

const isOpen = (terminal) => vscode.window.terminals.includes(terminal);

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

for (const [id, title, term] of [
  ['ergo201', 'ERGO 201', 'ergo201-act5a'],
  ['ergo301', 'ERGO 301', 'ergo301-ansi'],
  ['mime', 'MIME', 'mime-act4'],
  ['act5a', 'ACT-5A', 'act5a'],
  ['super19', 'Super19', 'super19-heath'],
]) {
  test(`the ${title} runs a shell under its own TERM, and closes on exit`, async () => {
    const opened = await open(id);
    assert.ok(opened.terminal.name.startsWith(title));
    opened.terminal.sendText('echo "<$TERM>"');
    await waitFor(() => opened.output.includes(`<${term}>`), `TERM to be ${term}`);
    opened.terminal.sendText('exit');
    await waitFor(() => !isOpen(opened.terminal), 'the terminal to close');
  });
}

test('Switch Emulation renames the terminal', async () => {
  const opened = await open('ergo201');
  const { terminal } = opened;
  terminal.sendText('echo "<$TERM>"');
  await waitFor(() => opened.output.includes('<ergo201-act5a>'), 'the shell');
  await vscode.commands.executeCommand('ergoterm.switchEmulation', 'vt52');
  await waitFor(
    () => terminal.name === 'ERGO 201 (VT52)',
    () => `the new name, not ${terminal.name}`,
  );
  terminal.dispose();
});

test('closing a terminal ends its shell', async () => {
  const opened = await open('ergo301');
  opened.terminal.sendText('echo "pid=$$."');
  const pid = Number(await waitFor(() => /pid=(\d+)\./.exec(opened.output)?.[1], 'the process id'));
  assert.ok(isRunning(pid));
  opened.terminal.dispose();
  await waitFor(() => !isRunning(pid), 'the shell to end');
});
