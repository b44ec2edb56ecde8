import * as vscode from 'vscode';
import { CAPTURE_VIEWER, LOG_PREVIEW } from './captures/contributions';
import { TABLE_EDITOR } from './custom-mode/contributions';
import { isTable } from './custom-mode/is-table';
import type { Features } from './features';
import { HOME_VIEW } from './home/contributions';
import type { HomeItem } from './home/items';
import { ESCLOG_LANGUAGE } from './language/contributions';
import { contextKeys, declaredNames, PREFIX } from './manifest';
import { asPlainMessage, showError } from './messages';
import { PANEL_VIEW } from './panel/contributions';
import { hasKeptTerminals } from './restore/storage';
import { TASK_TYPE } from './tasks/task-type';

/** Registers every way into the extension. The emulator and the features are loaded when one is first taken. */
export function activate(context: vscode.ExtensionContext): void {
  // VS Code keeps whatever an extension host before this one has set.
  for (const key of contextKeys(context)) void vscode.commands.executeCommand('setContext', key, undefined);
  let started: Promise<Features> | undefined;
  const features = () =>
    (started ??= import('./features').then(({ startFeatures }) => startFeatures(context)));
  const { commands, profiles } = declaredNames(context);
  context.subscriptions.push(
    ...commands.map((name) =>
      vscode.commands.registerCommand(PREFIX + name, (...args: unknown[]) =>
        features()
          .then((all) => all.commands[name]?.(...args))
          .catch(showError),
      ),
    ),
    ...profiles.map((modelId) =>
      vscode.window.registerTerminalProfileProvider(PREFIX + modelId, {
        provideTerminalProfile: async () => (await features()).profileFor(modelId).catch(throwAsPlainMessage),
      }),
    ),
    vscode.tasks.registerTaskProvider(TASK_TYPE, {
      provideTasks: () => [],
      resolveTask: async (task) => (await features()).resolveTask(task),
    }),
    ...registerViews(features),
    onFirstDocument(({ uri }) => isTable(uri), features),
    onFirstDocument(
      ({ languageId }) => languageId === ESCLOG_LANGUAGE,
      async () => (await import('./language/client')).startClient(context),
    ),
  );
  if (hasKeptTerminals(context))
    features()
      .then((all) => all.restoreTerminals())
      .catch(showError);
}

function registerViews(features: () => Promise<Features>): vscode.Disposable[] {
  const viewers = async () => (await features()).viewers();
  const tableEditor: vscode.CustomTextEditorProvider = {
    resolveCustomTextEditor: async (document, panel) => (await features()).showTableEditor(document, panel),
  };
  return [
    registerHome(features),
    vscode.window.registerWebviewViewProvider(PANEL_VIEW, {
      resolveWebviewView: async (view) => (await features()).panelViews.fill(view),
    }),
    vscode.window.registerCustomEditorProvider(CAPTURE_VIEWER, {
      openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
      resolveCustomEditor: async ({ uri }, panel) => (await viewers()).addFile(panel, uri),
    }),
    vscode.window.registerWebviewPanelSerializer(LOG_PREVIEW, {
      deserializeWebviewPanel: async (panel, state?: { uri?: unknown }) =>
        (await viewers()).restorePreview(panel, state?.uri),
    }),
    vscode.window.registerCustomEditorProvider(TABLE_EDITOR, tableEditor, {
      // The search, the selection and a dialog that is half filled in outlast a look at the terminal.
      webviewOptions: { retainContextWhenHidden: true },
    }),
  ];
}

function registerHome(features: () => Promise<Features>): vscode.Disposable {
  const changes = new vscode.EventEmitter<undefined>();
  let following: vscode.Disposable | undefined;
  const provider = vscode.window.registerTreeDataProvider<HomeItem>(HOME_VIEW, {
    onDidChangeTreeData: changes.event,
    getTreeItem: (item) => Object.assign(new vscode.TreeItem(''), item),
    getChildren: async (section) => {
      const { home } = await features();
      following ??= home.onDidChange(() => changes.fire(undefined));
      return section ? section.children : home.items();
    },
  });
  return vscode.Disposable.from(provider, changes);
}

/** VS Code shows a profile's error itself. */
function throwAsPlainMessage(cause: unknown): never {
  throw new Error(asPlainMessage((cause as Error).message), { cause });
}

function onFirstDocument(
  isWanted: (document: vscode.TextDocument) => boolean,
  start: () => Promise<unknown>,
): vscode.Disposable {
  const notice = (documents: readonly vscode.TextDocument[]) => {
    if (!documents.some(isWanted)) return;
    waiting.dispose();
    start().catch(showError);
  };
  // A document whose language changes is opened anew, so this hears of untitled ones too.
  const waiting = vscode.workspace.onDidOpenTextDocument((document) => notice([document]));
  notice(vscode.workspace.textDocuments);
  return waiting;
}
