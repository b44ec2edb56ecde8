import * as vscode from 'vscode';
import { isSameFile } from '../shared/files';
import type { ErgoTerminal } from '../terminals/ergo-terminal';
import type { Terminals } from '../terminals/terminals';
import { TABLE_IS_IN_USE } from './contributions';
import { FileFollower } from './file-follower';

/** Gives every terminal whose table has a file a follower, for as long as it has. */
export class Followers implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  /** The terminals that use a table, with a file or without. */
  private readonly users = new Map<ErgoTerminal, FileFollower | undefined>();
  private readonly subscription: vscode.Disposable;

  constructor(terminals: Terminals) {
    this.subscription = terminals.onDidCreate((terminal) => {
      terminal.session.on('changed', () => this.keepUp(terminal));
      terminal.session.on('disposed', () => this.replace(terminal, undefined));
      this.keepUp(terminal);
    });
  }

  /** The names of the terminals that follow a file. */
  of(uri: vscode.Uri): string[] {
    return [...this.users]
      .filter(([, follower]) => follower && isSameFile(follower.uri, uri))
      .map(([{ name }]) => name);
  }

  dispose(): void {
    for (const follower of this.users.values()) follower?.dispose();
    this.subscription.dispose();
    this.changes.dispose();
  }

  private keepUp(terminal: ErgoTerminal): void {
    const { table } = terminal.session;
    const isCurrent =
      this.users.has(terminal) === Boolean(table) && this.users.get(terminal)?.path === table?.path;
    if (!isCurrent) this.replace(terminal, table);
  }

  private replace(terminal: ErgoTerminal, table: { path?: string } | undefined): void {
    this.users.get(terminal)?.dispose();
    this.users.delete(terminal);
    if (table)
      this.users.set(
        terminal,
        table.path === undefined ? undefined : new FileFollower(terminal.session, table.path),
      );
    void vscode.commands.executeCommand('setContext', TABLE_IS_IN_USE, this.users.size > 0);
    this.changes.fire();
  }
}
