import * as vscode from 'vscode';
import type { Session } from '../../session';
import { MenuKeys } from './menu-keys';
import type { Terminals } from './terminals';

const REFRESH_MILLISECONDS = 100;

/** Shows the current terminal's emulation and any state that looks like a hang. A click cures that. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    'ergoterm.terminal',
    vscode.StatusBarAlignment.Right,
    100,
  );
  private readonly menuKeys = new MenuKeys();
  private readonly subscription: vscode.Disposable;
  private session: Session | undefined;
  private timer: NodeJS.Timeout | undefined;
  private shown = '';

  constructor(terminals: Terminals) {
    this.item.name = 'Ergoterm Terminal';
    this.subscription = terminals.onDidChangeCurrent((terminal) => {
      this.session?.off('changed', this.refreshSoon);
      this.session = terminal?.session.on('changed', this.refreshSoon);
      this.refresh();
    });
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
    this.item.dispose();
  }

  private readonly refreshSoon = (): void => {
    this.timer ??= setTimeout(() => this.refresh(), REFRESH_MILLISECONDS);
  };

  private refresh(): void {
    const { item, session } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!session) {
      this.shown = '';
      this.menuKeys.update(undefined, false);
      item.hide();
      return;
    }
    const conditions = session.terminal.status.conditions;
    const labels = conditions.map(({ label }) => label);
    const explanations = conditions.map(({ explanation }) => explanation);
    if (session.linkState.kind === 'closed') {
      labels.push('Disconnected');
      explanations.push(session.linkState.message);
    }
    const isStuck = labels.length > 0;
    this.menuKeys.update(session, isStuck);
    const text = [`$(${isStuck ? 'debug-pause' : 'vm'}) ${session.title}`, ...labels].join(' · ');
    const tooltip = isStuck
      ? `${explanations.join(' ')} Click to resume.`
      : `On ${session.link.label}. Click to switch the emulation.`;
    if (text + tooltip === this.shown) return;
    this.shown = text + tooltip;
    item.text = text;
    item.tooltip = tooltip;
    item.command = isStuck ? 'ergoterm.resume' : 'ergoterm.switchEmulation';
    item.backgroundColor = isStuck ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    item.show();
  }
}
