import * as vscode from 'vscode';
import { waitFor } from '../../test/support/vscode/wait';

const PROMPT = 'ready>';

/** One of our terminals, seen from where VS Code sees it: keys go in, and the painter's output comes out. */
export class WatchedTerminal {
  private constructor(
    readonly terminal: vscode.Terminal,
    private readonly pty: vscode.Pseudoterminal,
  ) {}

  static async open(): Promise<WatchedTerminal> {
    const before = new Set(vscode.window.terminals);
    const command = ['env', `PS1=${PROMPT}`, 'bash', '--norc'];
    await vscode.commands.executeCommand('ergoterm.newTerminal', { terminal: 'ergo301', command });
    const terminal = await waitFor(
      () => vscode.window.terminals.find((each) => !before.has(each)),
      'a terminal',
    );
    const watched = new WatchedTerminal(
      terminal,
      (terminal.creationOptions as vscode.ExtensionTerminalOptions).pty,
    );
    const started = watched.painted('started');
    terminal.sendText("echo 'start''ed'");
    await started;
    return watched;
  }

  type(text: string): void {
    for (const key of text) this.pty.handleInput?.(key);
  }

  /** Resolves when the painter has written `text`. */
  painted(text: string): Promise<void> {
    return new Promise((resolve) => {
      const subscription = this.pty.onDidWrite((output) => {
        if (!output.includes(text)) return;
        subscription.dispose();
        resolve();
      });
    });
  }

  /** Types keys, and returns the milliseconds until `answer` has been painted. */
  async time(keys: string, answer: string): Promise<number> {
    const answered = this.painted(answer);
    const start = performance.now();
    this.type(keys);
    await answered;
    return performance.now() - start;
  }
}
