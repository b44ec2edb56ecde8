import * as vscode from 'vscode';
import type { PanelTab } from '../../protocol';
import { PANEL_VIEW, SCREEN_EDITOR } from './contributions';
import { PanelPage } from './panel-page';
import type { WatchedTerminals } from './watched-terminals';

/** The two places where the panel's page can be: its view, and a tab in the editor area. */
export class PanelViews {
  private viewPage: PanelPage | undefined;
  private editor: { frame: vscode.WebviewPanel; page: PanelPage } | undefined;
  /** For a view that VS Code has yet to make. */
  private awaited: Parameters<PanelPage['showTab']> | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly terminals: WatchedTerminals,
  ) {}

  fill(view: vscode.WebviewView): void {
    const page = (this.viewPage = new PanelPage(view, this.extensionUri, this.terminals));
    view.onDidChangeVisibility(() => page.visibilityChanged());
    view.onDidDispose(() => {
      if (this.viewPage === page) this.viewPage = undefined;
    });
    if (this.awaited) page.showTab(...this.awaited);
    this.awaited = undefined;
  }

  async reveal(takeFocus: boolean): Promise<void> {
    await vscode.commands.executeCommand(`${PANEL_VIEW}.focus`, { preserveFocus: !takeFocus });
  }

  async show(tab: PanelTab, takeFocus: boolean): Promise<void> {
    await this.reveal(takeFocus);
    if (this.viewPage) this.viewPage.showTab(tab, takeFocus);
    else this.awaited = [tab, takeFocus];
  }

  openEditor(): void {
    this.editor ??= this.createEditor();
    this.editor.frame.reveal();
    this.editor.page.showTab('screen', true);
  }

  private createEditor() {
    const frame = vscode.window.createWebviewPanel(
      SCREEN_EDITOR,
      'Ergoterm Screen',
      vscode.ViewColumn.Active,
    );
    const page = new PanelPage(frame, this.extensionUri, this.terminals, () => !this.viewPage?.isShowing);
    frame.onDidChangeViewState(() => page.visibilityChanged());
    frame.onDidDispose(() => (this.editor = undefined));
    return { frame, page };
  }
}
