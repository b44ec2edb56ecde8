import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import './ergo-screen-view';
import './hex/ergo-hex-view';
import './setup/ergo-setup';
import './status/ergo-status';
import { terminalType } from '../../src/emulator';
import type { PanelStatus, PanelTab, ToPanel } from '../../src/protocol';
import { controlStyles } from '../shared/controls';
import { baseStyles } from '../shared/styles';
import { tabList } from '../shared/tab-list';
import { host, runCommand } from './host';
import { play } from './sounds';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-panel': ErgoPanel;
  }
}

type Message<Type> = Extract<ToPanel, { type: Type }>;

const TABS = [
  { value: 'setup', label: 'Set-Up' },
  { value: 'hex', label: 'Hex View' },
  { value: 'screen', label: 'Screen' },
] as const;

/** The whole page: the status, and under it one of the three tabs. */
@customElement('ergo-panel')
export class ErgoPanel extends LitElement {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host,
      main {
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      main {
        flex: 1;
        min-height: 0;
      }
      [role='tablist'] {
        gap: 16px;
        padding: 0 12px;
        border-block: 1px solid var(--ergo-border);
        font-size: 11px;
      }
      [role='tab'] {
        padding: 4px 0;
        text-transform: uppercase;
      }
      [role='tabpanel'] {
        flex: 1;
        min-height: 120px;
      }
      .welcome {
        display: block;
        max-width: 340px;
        padding: 0 20px;
      }
    `,
  ];

  /** Undefined until the extension has answered, and null while no terminal is open. */
  @state() private status?: PanelStatus | null;
  @state() private tab = host.loadState().tab ?? 'setup';
  /** What the extension last sent for the tab on show. */
  @state() private content?: Message<'setup' | 'hexState' | 'screen'>;
  @query('[role=tabpanel] > *') private view?: LitElement | null;
  private wantsFocus = false;

  constructor() {
    super();
    // VS Code gives the focus to the page as a whole.
    window.addEventListener('focus', () => document.activeElement === document.body && this.view?.focus());
  }

  receive(message: ToPanel): void {
    switch (message.type) {
      case 'status':
        if (message.status?.key !== this.status?.key) this.content = undefined;
        this.status = message.status;
        break;
      case 'traffic':
        this.renderRoot.querySelector('ergo-hex-view')?.receive(message.key, message.batch);
        break;
      case 'showTab':
        this.wantsFocus = message.takeFocus && Boolean(this.status);
        this.showTab(message.tab);
        break;
      case 'sound':
        if (!host.loadState().isMuted) play(message.sound);
        break;
      default:
        this.content = message;
    }
  }

  announceTab(): void {
    host.post({ type: 'tab', tab: this.tab });
  }

  protected override updated(): void {
    const { view } = this;
    if (!this.wantsFocus || !view) return;
    this.wantsFocus = false;
    void view.updateComplete.then(() => view.focus());
  }

  protected override render(): TemplateResult | typeof nothing {
    const { status, tab } = this;
    if (status === undefined) return nothing;
    if (status === null) return WELCOME;
    return html`
      <ergo-status .status=${status} @key-clicked=${() => this.returnFocus()}></ergo-status>
      <main>
        ${tabList('Views', TABS, tab, (chosen) => this.showTab(chosen))}
        <div role="tabpanel" aria-label=${TABS.find(({ value }) => value === tab)?.label ?? ''}>
          ${keyed(status.key, this.renderView(status))}
        </div>
      </main>
    `;
  }

  private renderView({ key, terminalId }: PanelStatus): TemplateResult | typeof nothing {
    const { tab, content } = this;
    if (tab === 'setup' && content?.type === 'setup')
      return html`<ergo-setup .terminalId=${terminalId} .setup=${content.setup}></ergo-setup>`;
    if (tab === 'hex' && content?.type === 'hexState')
      return html`<ergo-hex-view
        .terminalKey=${key}
        .terminalId=${terminalId}
        .isPaused=${content.isPaused}
        .isTransparent=${content.isTransparent}
      ></ergo-hex-view>`;
    if (tab === 'screen' && content?.type === 'screen')
      return html`<ergo-screen-view
        .frame=${content.frame}
        .look=${content.look}
        .hasAlt=${terminalType(terminalId).model.isModern === true}
      ></ergo-screen-view>`;
    return nothing;
  }

  private showTab(tab: PanelTab): void {
    this.requestUpdate();
    if (tab === this.tab) return;
    this.tab = tab;
    this.content = undefined;
    host.saveState({ tab });
    this.announceTab();
  }

  private returnFocus(): void {
    if (this.tab === 'screen') this.view?.focus();
    else host.post({ type: 'focusTerminal', ifBeside: true });
  }
}

const WELCOME = html`<main class="welcome">
  <h1 class="screen-reader-only">Ergoterm</h1>
  <p>No Ergoterm terminal is open. Once one is, its status line, set-up and traffic appear here.</p>
  <vscode-button block @click=${() => runCommand('newTerminal')}>New Terminal</vscode-button>
</main>`;
