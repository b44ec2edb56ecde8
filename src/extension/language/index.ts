import * as vscode from 'vscode';
import { showError } from '../register-command';
import { ESCLOG_LANGUAGE } from './contributions';

/** Starts the language server when the first log opens. */
export function activateLanguage(context: vscode.ExtensionContext): void {
  const isLog = ({ languageId }: vscode.TextDocument) => languageId === ESCLOG_LANGUAGE;
  // A document whose language changes is opened anew, so this hears of untitled ones too.
  const waiting = vscode.workspace.onDidOpenTextDocument((document) => {
    if (isLog(document)) start();
  });
  function start(): void {
    waiting.dispose();
    import('./client').then(({ startClient }) => startClient(context)).catch(showError);
  }
  context.subscriptions.push(waiting);
  if (vscode.workspace.textDocuments.some(isLog)) start();
}
