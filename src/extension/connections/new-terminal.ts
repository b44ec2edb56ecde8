import * as vscode from 'vscode';
import { separator } from '../shared/picks';
import type { ErgoTerminal } from '../terminals/ergo-terminal';
import { type Connection, isObject, NO_HOST, readConnection } from './connection';
import type { Launch } from './launcher';
import { askForConnection } from './new-connection';
import { connectionsProblem, namedConnections } from './settings';
import { addSearch, pickTerminal, type TerminalItem, terminalItems } from './terminal-items';
import { catchTypeAhead } from './type-ahead';

type Item = TerminalItem & { choose?: () => Promise<Launch | undefined> };

const NO_LOCAL_SHELL = "No local shell on Windows: its ConPTY rewrites an old terminal's codes";
const WHAT_WORKS = 'Connect by serial, telnet, TCP or ssh. For a shell, open a WSL window';

/** The New Terminal pick. */
export async function askWhatToOpen(
  context: vscode.ExtensionContext,
  open: (launch: Launch | undefined) => Promise<ErgoTerminal | undefined>,
): Promise<void> {
  const [named, terminals] = [namedItems(), await terminalItems(context, 'local shell')];
  const pick = vscode.window.createQuickPick<Item>();
  pick.placeholder = 'Choose a connection or a terminal. Type to find vt100, Kaypro, Wyse 60…';
  pick.items = [separator('connections'), ...named, ...otherHostItems(context), ...terminals];
  addSearch(pick);
  // Enter alone opens something at once.
  pick.activeItems = [...named, ...terminals].filter((item) => !item.kind).slice(0, 1);
  await new Promise<void>((resolve, reject) => {
    const choosing = vscode.Disposable.from(
      pick.onDidAccept(() => {
        const [picked] = pick.selectedItems;
        if (!picked) return;
        choosing.dispose();
        const launch = picked.terminal ? { entry: picked.terminal } : picked.choose?.();
        catchTypeAhead(pick, Promise.resolve(launch).then(open)).then(resolve, reject);
      }),
      pick.onDidHide(() => {
        pick.dispose();
        resolve();
      }),
    );
    pick.show();
  });
}

/** On Windows, turns a launch that needs a local program into a choice of what does work. */
export async function avoidConPty(
  context: vscode.ExtensionContext,
  launch: Launch,
): Promise<Launch | undefined> {
  const { entry } = launch;
  if (process.platform !== 'win32' || !isObject(entry) || entry.link !== undefined) return launch;
  const { terminal, table, setup } = readConnection(entry);
  const remote = namedItems().filter(({ isLocal }) => !isLocal);
  const picked = await vscode.window.showQuickPick(
    [...remote, ...otherHostItems(context, { terminal, table, setup })],
    {
      title: NO_LOCAL_SHELL,
      placeHolder: WHAT_WORKS,
      ignoreFocusOut: true,
    },
  );
  return picked?.choose?.();
}

function namedItems(): (Item & { isLocal: boolean })[] {
  const problem = connectionsProblem();
  if (problem) void vscode.window.showWarningMessage(problem);
  return Array.from(namedConnections(), ([name, entry]) => ({
    label: name,
    ...summarise(entry),
    isLocal: isObject(entry) && entry.link === undefined,
    choose: () => Promise.resolve({ name, entry }),
  }));
}

export function hostOf({ link, command }: Connection): string {
  return link === NO_HOST ? 'no host' : (link ?? command?.join(' ') ?? 'local shell');
}

/** How a list shows a connection, which may be faulty. */
export function summarise(entry: unknown): { description: string; iconPath: vscode.ThemeIcon } {
  try {
    const connection = readConnection(entry);
    const parts = [hostOf(connection), connection.table ?? connection.setup ?? connection.terminal];
    return { description: parts.filter(Boolean).join(' · '), iconPath: new vscode.ThemeIcon('plug') };
  } catch (error) {
    return { description: (error as Error).message, iconPath: new vscode.ThemeIcon('warning') };
  }
}

/** Without `chosen`, these go on to ask for the terminal. */
function otherHostItems(context: vscode.ExtensionContext, chosen?: Connection): Item[] {
  const alone = async (): Promise<Launch | undefined> => {
    const terminal = chosen ?? (await pickTerminal(context, 'No Host'));
    return terminal && { entry: { ...terminal, link: NO_HOST } };
  };
  return [
    {
      label: 'New Connection…',
      description: 'serial port, telnet, raw TCP, ssh or a command',
      iconPath: new vscode.ThemeIcon('add'),
      choose: () => askForConnection(context, chosen),
    },
    {
      label: 'No Host…',
      description: 'a terminal alone in LOCAL, for trying codes by hand',
      iconPath: new vscode.ThemeIcon('debug-disconnect'),
      choose: alone,
    },
  ];
}
