import * as vscode from 'vscode';
import { formatCode } from '../../basics';
import { inTurns, likelyFunctions } from '../../capture';
import { hasCustomMode, titleOf } from '../../emulator';
import type { Session } from '../../session';
import { type CustomTable, isPlainCode, readCode, tableOfTerminal, writeTable } from '../../tables';
import { requestBinding } from './binding-requests';
import { createTable, NEW_TABLE_NAME } from './new-table';
import { isEditable, showEditor } from './table-documents';
import { useTable } from './use-table';

/** A capture or a live terminal, which is to play on a table. */
export interface BindingTarget {
  /** The table that it has now, which may be an empty one. */
  content: CustomTable;
  path?: string;
  /** What the host sent. */
  sample: Uint8Array;
  /** Makes it follow a new file. */
  follow(path: string): unknown;
}

export function terminalTarget(session: Session, sample: Uint8Array): BindingTarget {
  const { terminal, table } = session;
  if (!hasCustomMode(terminal))
    throw new Error(
      `The ${terminal.model.customMode ? titleOf(terminal) : terminal.model.name} has no Custom Mode. Save its traffic, and bind the code in the capture.`,
    );
  const content = table?.content ?? tableOfTerminal(terminal);
  return { content, path: table?.path, sample, follow: (path) => useTable(session, { content, path }) };
}

/** Opens the target's table, or a new one, at the dialog for a code. */
export async function bindCode(
  context: vscode.ExtensionContext,
  spelling: unknown,
  target: BindingTarget,
): Promise<void> {
  const bytes = typeof spelling === 'string' ? readCode(spelling) : undefined;
  if (bytes === undefined || !isPlainCode(bytes))
    throw new Error('There is no code to bind. Give a control code such as ^A, or ESC and one character.');
  const uri = await tableFileOf(context, target);
  if (!uri) return;
  const code = formatCode(bytes);
  requestBinding(uri, { code, suggestions: await inTurns(likelyFunctions(code, target.sample)) });
}

async function tableFileOf(
  context: vscode.ExtensionContext,
  target: BindingTarget,
): Promise<vscode.Uri | undefined> {
  const current = target.path === undefined ? undefined : vscode.Uri.file(target.path);
  if (current && (await isEditable(context, current))) {
    await showEditor(current);
    return current;
  }
  const created = await createTable(NEW_TABLE_NAME, writeTable(target.content));
  if (created) await target.follow(created.fsPath);
  return created;
}
