import type * as vscode from 'vscode';
import { activateCaptures } from './captures';
import { activateConnections } from './connections';
import { activateCustomMode } from './custom-mode';
import { activateLanguage } from './language';
import { activatePanel } from './panel';
import { activateTerminals } from './terminals';

export function activate(context: vscode.ExtensionContext): void {
  const terminals = activateTerminals(context);
  activateConnections(context, terminals);
  activatePanel(context, terminals);
  activateCaptures(context, terminals);
  activateLanguage(context);
  activateCustomMode(context, terminals);
}
