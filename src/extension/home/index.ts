import * as vscode from 'vscode';
import type { Commands } from '../commands';
import { readConnection } from '../connections/connection';
import type { Launch } from '../connections/launcher';
import { namedConnections, saveConnection } from '../connections/settings';
import { PREFIX } from '../manifest';
import { showError } from '../messages';
import type { Terminals } from '../terminals/terminals';
import { HOME_IS_WANTED, HOME_VIEW } from './contributions';
import { type HomeItem, homeItems, titleOfRecent } from './items';
import { RecentTerminals } from './recent';

/** VS Code runs a row's command for both clicks of a double click. */
const DOUBLE_CLICK_MILLISECONDS = 700;

const settings = () => import('./connection-settings');
const launchOf = (item: unknown): Launch | undefined => (item as HomeItem | undefined)?.launch;
const want = (isWanted: boolean) => vscode.commands.executeCommand('setContext', HOME_IS_WANTED, isWanted);

/** The side bar's list of what can be opened. It makes way for the panel when a terminal opens. */
export function startHome(
  context: vscode.ExtensionContext,
  terminals: Terminals,
  onDidOpen: vscode.Event<Launch>,
) {
  const recent = new RecentTerminals(context.workspaceState);
  const changes = new vscode.EventEmitter<undefined>();
  const refresh = () => changes.fire(undefined);
  context.subscriptions.push(
    changes,
    terminals.onDidCreate(() => void want(false)),
    onDidOpen(({ name, entry }) => {
      if (name === undefined) recent.add(readConnection(entry)).then(refresh, showError);
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ergoterm.connections')) refresh();
    }),
  );

  const forget = async (item: unknown) => {
    await recent.remove(launchOf(item)?.entry ?? {});
    refresh();
  };
  let last = { click: '', time: -Infinity };
  const commands: Commands = {
    showConnections: async () => {
      if (terminals.current) await want(true);
      await vscode.commands.executeCommand(`${HOME_VIEW}.focus`);
    },
    'home.hide': () => want(false),
    'home.open': (name, ...args) => {
      const before = last;
      last = { click: JSON.stringify([name, args]), time: performance.now() };
      const isRepeat = last.click === before.click && last.time - before.time < DOUBLE_CLICK_MILLISECONDS;
      return isRepeat ? undefined : vscode.commands.executeCommand(PREFIX + String(name), ...args);
    },
    'home.editConnection': async (item) => (await settings()).editConnection(launchOf(item)?.name ?? ''),
    'home.deleteConnection': async (item) => (await settings()).deleteConnection(launchOf(item)?.name ?? ''),
    'home.forgetRecent': forget,
    'home.saveRecent': async (item) => {
      const connection = readConnection(launchOf(item)?.entry);
      const name = await askForName(titleOfRecent(connection));
      if (!name) return;
      await saveConnection(name, connection);
      await forget(item);
      await (await settings()).editConnection(name);
    },
  };
  return { commands, home: { onDidChange: changes.event, items: () => homeItems(recent.all) } };
}

async function askForName(value: string): Promise<string | undefined> {
  const name = await vscode.window.showInputBox({
    prompt: 'A name to save it under in your settings',
    value,
    validateInput: (text) =>
      namedConnections().has(text.trim()) ? 'A connection has this name already. Choose another.' : undefined,
  });
  return name?.trim();
}
