import type * as vscode from 'vscode';
import type { Terminals } from '../terminals/terminals';

export const activateCustomMode = (context: vscode.ExtensionContext, terminals: Terminals): unknown => [
  context,
  terminals,
];
