import type * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { OpenFileProblems } from '../shared/open-files';
import { ESCLOG_LANGUAGE } from './contributions';

export function startClient(context: vscode.ExtensionContext): Promise<void> {
  const problems = new OpenFileProblems(ESCLOG_LANGUAGE);
  const client = new LanguageClient(
    ESCLOG_LANGUAGE,
    'Ergoterm Language Server',
    { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
    {
      documentSelector: [{ language: ESCLOG_LANGUAGE }],
      initializationOptions: { hasTableEditor: true },
      middleware: {
        handleDiagnostics: (uri, diagnostics) => problems.set(uri, diagnostics),
      },
    },
  );
  context.subscriptions.push(client, problems);
  return client.start();
}
