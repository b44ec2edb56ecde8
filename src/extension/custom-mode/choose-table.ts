import * as vscode from 'vscode';
import type { CustomTable } from '../../tables/table';
import { TABLE_GLOB } from './contributions';
import { activeTable, fileNameOf } from './table-documents';

/** A workspace may have more tables than this. "Browse…" reaches them. */
const MAX_LISTED = 200;

export interface ReadyChoice {
  id: string;
  table: CustomTable;
}

export const separator = (label: string): vscode.QuickPickItem => ({
  label,
  kind: vscode.QuickPickItemKind.Separator,
});

export function readyItems(): (vscode.QuickPickItem & { ready?: ReadyChoice })[] {
  return [separator('ready tables')];
}

export async function workspaceItems(): Promise<(vscode.QuickPickItem & { uri?: vscode.Uri })[]> {
  const found = await vscode.workspace.findFiles(TABLE_GLOB, '**/node_modules/**', MAX_LISTED);
  const items = found.map((uri) => {
    const folder = vscode.workspace.asRelativePath(uri).slice(0, -fileNameOf(uri).length - 1);
    return { uri, label: fileNameOf(uri), description: folder };
  });
  return [separator('in this workspace'), ...items.sort((a, b) => a.label.localeCompare(b.label))];
}

/** The table that a command is about: its argument, the active tab's, or one that the user picks. */
export async function chooseTable(
  argument: unknown,
  title: string,
): Promise<vscode.Uri | ReadyChoice | undefined> {
  const given = argument instanceof vscode.Uri ? argument : activeTable();
  if (given) return given;
  const browse = { label: 'Browse…', iconPath: new vscode.ThemeIcon('folder-opened') };
  const items = workspaceItems().then(
    (files): (vscode.QuickPickItem & { uri?: vscode.Uri; ready?: ReadyChoice })[] => [
      ...files,
      ...readyItems(),
      separator(''),
      browse,
    ],
  );
  const picked = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'Choose a table',
    matchOnDescription: true,
  });
  if (picked !== browse) return picked?.uri ?? picked?.ready;
  return (await vscode.window.showOpenDialog({ title, filters: { Tables: ['json'] } }))?.[0];
}
