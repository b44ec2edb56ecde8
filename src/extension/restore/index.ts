import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  type KeptTerminal,
  readKeptFile,
  readKeptTerminal,
  sessionInState,
  startNewLine,
  WindowStore,
} from '../../session';
import { type Connection, NO_HOST, readConnection } from '../connections/connection';
import { hostFor } from '../connections/launcher';
import { showError, showInformation } from '../messages';
import type { ErgoTerminal } from '../terminals/ergo-terminal';
import { keepsTerminals, scrollbackLines } from '../terminals/settings';
import type { Terminals } from '../terminals/terminals';
import { arrange, frontTabs } from './arrange';
import { Keeper } from './keeper';
import { storageRoot, workspaceId } from './storage';

/** The extension host before this one may still be ending. One that outlasts this belongs to another window. */
const HANDOVER_MILLISECONDS = 3000;
const POLL_MILLISECONDS = 100;

/** Keeps this window's terminals, and brings back those that it had before. */
export function startRestore(context: vscode.ExtensionContext, terminals: Terminals) {
  const store = new WindowStore(storageRoot(context), workspaceId(context));
  context.subscriptions.push(new Keeper(terminals, store));

  const reopenFile = (path: string): ErgoTerminal[] => {
    try {
      return [reopen(context, terminals, readKeptTerminal(readKeptFile(path)))];
    } catch (error) {
      const aside = store.setAside(path);
      showError(
        `A terminal cannot be brought back. ${(error as Error).message} The file is kept as ${aside}.`,
      );
      return [];
    }
  };

  const restore = async (): Promise<void> => {
    if (keepsTerminals()) await untilTrusted(context);
    for (let waited = 0; store.isShared && waited < HANDOVER_MILLISECONDS; waited += POLL_MILLISECONDS)
      await sleep(POLL_MILLISECONDS);
    const [covered, wasActive] = [frontTabs(), vscode.window.activeTerminal];
    const restored = store.inherit((paths) => (keepsTerminals() ? paths.flatMap(reopenFile) : []));
    store.removeExpired();
    if (restored?.length) await arrange(restored, covered, wasActive);
  };
  let restoring = Promise.resolve();
  return { restoreTerminals: () => (restoring = restore()), whenRestored: () => restoring };
}

/** In Restricted Mode, VS Code opens no terminal at all without asking for trust. */
async function untilTrusted({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  if (vscode.workspace.isTrusted) return;
  showInformation("Ergoterm's terminals will come back when you trust this folder.");
  await new Promise((resolve) => subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(resolve)));
}

function reopen(context: vscode.ExtensionContext, terminals: Terminals, kept: KeptTerminal): ErgoTerminal {
  const { name, table, tab, scrollback, unprinted } = kept;
  const connection = readConnection(kept.connection);
  const { link, printer, closesWhenFinished } = hostFor(context, connection);
  const session = sessionInState(kept.state, {
    link,
    printer,
    unprinted,
    table,
    scrollbackLines: scrollbackLines(),
  });
  if (link.leadsToShell) startNewLine(session);
  const waitsForEnter = connection.command !== undefined || !kept.wasConnected;
  const notice = `Restored. ${whatNow(connection, link.label, waitsForEnter)}`.trim();
  const restored = { tab, scrollback, notice, waitsForEnter };
  return terminals.openSession(session, { name, closesWhenFinished, restored });
}

function whatNow({ link }: Connection, label: string, waitsForEnter: boolean): string {
  if (link === undefined)
    return waitsForEnter ? `Press Enter to run ${label} again.` : `This is a new ${label}.`;
  if (waitsForEnter) return `Press Enter to connect to ${label}.`;
  return link === NO_HOST ? '' : `The connection to ${label} is a new one.`;
}
