import * as vscode from 'vscode';

/** VS Code keeps a document for minutes after its editor has closed, so the tabs have to tell. */

function fileIn({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
    ? input.uri
    : undefined;
}

/** The addresses of the files that have an editor. A peek or a merge editor has no tab for its file. */
function filesInEditors(): Set<string> {
  const inTabs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap((tab) => fileIn(tab) ?? []));
  const visible = vscode.window.visibleTextEditors.map(({ document }) => document.uri);
  return new Set([...inTabs, ...visible].map(String));
}

/** Lists a file's problems only while it has an editor. */
export class OpenFileProblems implements vscode.Disposable {
  private readonly known = new Map<string, { uri: vscode.Uri; problems: vscode.Diagnostic[] }>();
  private readonly collection: vscode.DiagnosticCollection;
  private readonly subscriptions = [
    vscode.window.tabGroups.onDidChangeTabs(() => this.followEditors()),
    vscode.window.tabGroups.onDidChangeTabGroups(() => this.followEditors()),
    vscode.window.onDidChangeVisibleTextEditors(() => this.followEditors()),
  ];

  constructor(name: string) {
    this.collection = vscode.languages.createDiagnosticCollection(name);
  }

  set(uri: vscode.Uri, problems: vscode.Diagnostic[]): void {
    // The old side of a diff would list each problem a second time.
    const hasProblems = problems.length > 0 && uri.scheme !== 'git';
    if (hasProblems) this.known.set(String(uri), { uri, problems });
    else this.known.delete(String(uri));
    if (hasProblems && filesInEditors().has(String(uri))) this.collection.set(uri, problems);
    else this.collection.delete(uri);
  }

  dispose(): void {
    for (const each of [this.collection, ...this.subscriptions]) each.dispose();
  }

  private followEditors(): void {
    const open = filesInEditors();
    for (const [address, { uri, problems }] of this.known) {
      if (open.has(address) === this.collection.has(uri)) continue;
      if (open.has(address)) this.collection.set(uri, problems);
      else this.collection.delete(uri);
    }
  }
}
