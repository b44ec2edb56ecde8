import * as vscode from 'vscode';
import { quote } from '../../tables';
import { exists } from '../shared/files';

/** The argument, if there is one, names a page of docs/ without its `.md`, such as `terminals/ergo201`. */
export async function openManual(
  { extensionUri }: vscode.ExtensionContext,
  argument: unknown,
): Promise<void> {
  const name = typeof argument === 'string' ? argument : 'README';
  const page = vscode.Uri.joinPath(extensionUri, 'docs', `${name}.md`);
  if (!/^[\w/-]+$/.test(name) || !(await exists(page)))
    throw new Error(`The manual has no page ${quote(name)}. "Ergoterm: Open Manual" lists its pages.`);
  const hasPreview = vscode.extensions.getExtension('vscode.markdown-language-features') !== undefined;
  await vscode.commands.executeCommand(hasPreview ? 'markdown.showPreview' : 'vscode.open', page);
}
