import * as vscode from 'vscode';
import { MODELS } from '../../emulator';
import { findTerminal } from '../../tables';
import type { Connection } from '../connections/connection';
import type { Launch } from '../connections/launcher';
import { hostOf, summarise } from '../connections/new-terminal';
import { connectionsProblem, namedConnections } from '../connections/settings';

/** A row of the list. VS Code hands it to the commands of its buttons. */
export interface HomeItem extends Pick<vscode.TreeItem, keyof vscode.TreeItem> {
  children?: HomeItem[];
  launch?: Launch;
}

function section(label: string, children: HomeItem[]): HomeItem[] {
  const collapsibleState = vscode.TreeItemCollapsibleState.Expanded;
  return children.length > 0 ? [{ id: label, label, collapsibleState, children }] : [];
}

/** A row that runs `ergoterm.<name>` on a click. */
function row(label: string, icon: string, name: string, ...args: unknown[]): HomeItem {
  const command = { command: 'ergoterm.home.open', title: label, arguments: [name, ...args] };
  return { label, iconPath: new vscode.ThemeIcon(icon), command };
}

function connectionRows(): HomeItem[] {
  const problem = connectionsProblem();
  const named = Array.from(namedConnections(), ([name, entry]): HomeItem => {
    const summary = summarise(entry);
    return {
      ...row(name, 'plug', 'newTerminal', name),
      ...summary,
      tooltip: `${name}: ${summary.description}`,
      contextValue: 'connection',
      launch: { name, entry },
    };
  });
  const warning = problem ? [{ label: problem, iconPath: new vscode.ThemeIcon('warning') }] : [];
  return [...named, ...warning, row('New Connection…', 'add', 'newConnection')];
}

export function titleOfRecent({ table, setup, terminal }: Connection): string {
  const name = table ?? setup ?? terminal ?? 'Terminal';
  const model = MODELS.find(({ id }) => id === name);
  return setup ?? model?.name ?? findTerminal(name)?.title ?? name.replace(/^.*[/\\]/, '');
}

function recentRow(entry: Connection): HomeItem {
  const [title, description] = [titleOfRecent(entry), hostOf(entry)];
  return {
    ...row(title, 'history', 'newTerminal', entry),
    description,
    tooltip: `${title}: ${description}`,
    contextValue: 'recent',
    launch: { entry },
  };
}

export const homeItems = (recent: Connection[]): HomeItem[] => [
  ...section('Saved', connectionRows()),
  ...section('Recent', recent.map(recentRow)),
  ...section('Local Shell', [
    ...MODELS.map(({ id, name, description }) => ({
      ...row(name, 'vm', 'newTerminal', { terminal: id }),
      description,
      tooltip: description,
    })),
    { ...row('Another Terminal…', 'search', 'newTerminal'), description: 'Kaypro, Wyse 50, VT100…' },
  ]),
  ...section('Captures', [
    row('Open Capture…', 'folder-opened', 'openCapture'),
    row('Open Example…', 'beaker', 'openExample'),
    row('New Capture from Clipboard', 'clippy', 'captureFromClipboard'),
  ]),
  ...section('Tables', [row('New Table…', 'new-file', 'newTable'), row('Edit Table…', 'table', 'editTable')]),
];
