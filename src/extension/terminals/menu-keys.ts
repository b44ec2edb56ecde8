import * as vscode from 'vscode';
import type { Session } from '../../session';
import { HAS_EMULATIONS, TERMINAL_IS_CONNECTED, TERMINAL_IS_STUCK } from '../contributions';

/** Tells VS Code's menus which commands can apply to the current terminal. */
export class MenuKeys {
  private readonly told = new Map<string, boolean>();

  update(session: Session | undefined, isStuck: boolean): void {
    const keys = {
      [TERMINAL_IS_STUCK]: isStuck,
      [TERMINAL_IS_CONNECTED]: session !== undefined && session.linkState.kind !== 'closed',
      [HAS_EMULATIONS]: session !== undefined && session.terminal.model.emulations.length > 1,
    };
    for (const [key, value] of Object.entries(keys)) {
      if (this.told.get(key) !== value) void vscode.commands.executeCommand('setContext', key, value);
      this.told.set(key, value);
    }
  }
}
