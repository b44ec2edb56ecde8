import * as vscode from 'vscode';
import { readTable } from '../../tables';
import { OpenFileProblems } from '../shared/open-files';
import { isTable } from './is-table';
import { rangeOf } from './table-documents';

/** Underlines the reader's errors and warnings in every table that has an editor. */
export function watchDiagnostics(): vscode.Disposable {
  const collection = new OpenFileProblems('ergoterm-tables');
  const severities = { error: vscode.DiagnosticSeverity.Error, warning: vscode.DiagnosticSeverity.Warning };
  const check = (document: vscode.TextDocument) => {
    if (!isTable(document.uri)) return;
    const diagnostics = readTable(document.getText()).problems.map((problem) => {
      const diagnostic = new vscode.Diagnostic(
        rangeOf(document, problem),
        problem.message,
        severities[problem.severity],
      );
      diagnostic.source = 'Ergoterm';
      return diagnostic;
    });
    collection.set(document.uri, diagnostics);
  };
  vscode.workspace.textDocuments.forEach(check);
  return vscode.Disposable.from(
    collection,
    vscode.workspace.onDidOpenTextDocument(check),
    vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => collection.set(uri, [])),
  );
}
