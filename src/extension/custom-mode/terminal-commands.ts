import * as vscode from 'vscode';
import { hasCustomMode } from '../../emulator';
import type { Session, TableInUse } from '../../session';
import { type CustomTable, tableOfTerminal, writeTable } from '../../tables';
import { fileNameOf } from '../shared/files';
import { requireTrust } from '../shared/trust';
import type { ErgoTerminal } from '../terminals/ergo-terminal';
import { chosenSetting } from '../terminals/settings';
import type { Terminals } from '../terminals/terminals';
import { chooseTable, workspaceItems } from './choose-table';
import { createTable, NEW_TABLE_NAME, newTable } from './new-table';
import { activeTable, isEditable, showEditor, tableOf } from './table-documents';
import { dropTable, useTable } from './use-table';

const STATUS_MILLISECONDS = 5000;

const lastWithCustomMode = (terminals: Terminals): ErgoTerminal | undefined =>
  terminals.all.find(({ session }) => hasCustomMode(session.terminal));

export async function applyTable(
  context: vscode.ExtensionContext,
  terminals: Terminals,
  argument: unknown,
): Promise<void> {
  const uri = await chooseTable(context, argument, 'Apply Table to Terminal');
  const table = uri && (await saveAndRead(uri));
  if (!uri || !table) return;
  const running = lastWithCustomMode(terminals);
  if (!running) {
    await openTerminal(terminals, table);
    return;
  }
  useTable(running.session, table);
  // The terminal may be a tab behind the table that the user is working on.
  if (!activeTable()) terminals.show(running);
  const name = table.content.name ?? fileNameOf(uri);
  const { model } = running.session.terminal;
  vscode.window.setStatusBarMessage(`$(check) The ${model.name} now uses ${name}`, STATUS_MILLISECONDS);
}

/** A terminal follows the file, so the file has to hold what the user sees. */
async function saveAndRead(uri: vscode.Uri): Promise<TableInUse | undefined> {
  const document = await vscode.workspace.openTextDocument(uri);
  const content = tableOf(document, 'The table was not applied.');
  if (!content || uri.scheme !== 'file') return content && { content };
  if (document.isDirty && !(await document.save()))
    throw new Error(`The table was not applied, because ${fileNameOf(uri)} could not be saved.`);
  return { content, path: uri.fsPath };
}

async function openTerminal(terminals: Terminals, table: TableInUse): Promise<void> {
  // A terminal with no host is no way round this: VS Code asks for trust before it opens any.
  requireTrust();
  const opensAsTab = chosenSetting('location', 'editor', 'panel') === 'editor';
  if (opensAsTab && activeTable()) await vscode.commands.executeCommand('workbench.action.newGroupRight');
  const connection = table.path === undefined ? { terminal: table.content.base } : { table: table.path };
  await vscode.commands.executeCommand('ergoterm.newTerminal', connection);
  const opened = lastWithCustomMode(terminals);
  if (opened && !opened.session.table) useTable(opened.session, table);
}

export async function editTable(
  context: vscode.ExtensionContext,
  terminals: Terminals,
  argument: unknown,
): Promise<void> {
  const session = terminals.current?.session;
  if (argument instanceof vscode.Uri) await showEditor(argument);
  else if (session && hasCustomMode(session.terminal)) await editTerminalTable(context, session);
  else await editAnyTable(context);
}

async function editTerminalTable(context: vscode.ExtensionContext, session: Session): Promise<void> {
  const { content: inUse, path } = session.table ?? {};
  const file = path === undefined ? undefined : vscode.Uri.file(path);
  if (file && (await isEditable(context, file))) {
    await showEditor(file);
    return;
  }
  const content = inUse ?? tableOfTerminal(session.terminal);
  const create = {
    label: 'Save a Table File…',
    detail: offerFor(content),
    iconPath: new vscode.ThemeIcon('new-file'),
  };
  const picked = await pickFileOr(create, 'This terminal has no table file to edit');
  if (picked instanceof vscode.Uri) await showEditor(picked);
  if (picked !== 'other') return;
  const name = content.name?.toLowerCase().replace(/[^a-z\d]+/g, '-') ?? NEW_TABLE_NAME;
  const uri = await createTable(name, writeTable(content));
  if (uri?.scheme === 'file') useTable(session, { content, path: uri.fsPath });
}

function offerFor({ name, codes }: CustomTable): string {
  const own =
    Object.keys(codes).length > 0
      ? "It holds the terminal's custom codes"
      : "It starts from the terminal's emulation";
  return `${name ? `It is your own copy of ${name}` : own}, and the terminal follows it.`;
}

async function editAnyTable(context: vscode.ExtensionContext): Promise<void> {
  const open = activeTable();
  const picked =
    open ??
    (await pickFileOr({ label: 'New Table…', iconPath: new vscode.ThemeIcon('new-file') }, 'Choose a table'));
  if (picked === 'other') await newTable(context);
  else if (picked) await showEditor(picked);
}

async function pickFileOr(
  other: vscode.QuickPickItem,
  placeHolder: string,
): Promise<vscode.Uri | 'other' | undefined> {
  const items = workspaceItems().then((files): typeof files => [other, ...files]);
  const picked = await vscode.window.showQuickPick(items, { title: 'Edit Table', placeHolder });
  return picked && (picked.uri ?? 'other');
}

export function stopUsingTable(terminals: Terminals): void {
  const hasCodes = ({ table, terminal }: Session) =>
    table !== undefined || Object.keys(terminal.setup.customCodes).length > 0;
  const user = terminals.all.find(({ session }) => hasCodes(session));
  if (!user)
    throw new Error('No terminal uses a table. "Ergoterm: Apply Table to Terminal" puts one in force.');
  dropTable(user.session);
  terminals.show(user);
}
