import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import './ergo-hex-dump';
import './ergo-traffic-list';
import type { TrafficBatch } from '../../../src/capture';
import { hasCustomMode, switchesOf, terminalType } from '../../../src/emulator';
import { controlStyles, dropdown, iconButton, iconToggle } from '../../shared/controls';
import { valueOf } from '../../shared/events';
import type { RowRange } from '../../shared/hex/hex-row';
import { claimKey, shortcutLetter } from '../../shared/shortcut';
import { baseStyles } from '../../shared/styles';
import { changeSetup, host, runCommand } from '../host';
import { findRows } from './find-rows';
import type { TrafficLayout } from './traffic-layout';
import { type Filter, FILTERS, TrafficRows } from './traffic-rows';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-hex-view': ErgoHexView;
  }
}

const FILTER_CHOICES = Object.entries(FILTERS).map(([value, { label }]) => ({
  value: value as Filter,
  label,
}));

const LAYOUTS = [
  { isDump: false, label: 'List', help: 'A row for each sequence, with its meaning' },
  { isDump: true, label: 'Dump', help: 'Offset, bytes and text, as in a classic hex dump' },
];

/** The page rests for as long as it has decoded, up to this, so that a flood does not take a whole core. */
const MAX_REST_MILLISECONDS = 250;

const TRANSPARENCY = 'Transparency: the Terminal Shows Control Codes Instead of Obeying Them';

const bindCode = (code: string) => host.post({ type: 'bindCode', code });

/** The Hex View tab, for one terminal. */
@customElement('ergo-hex-view')
export class ErgoHexView extends LitElement {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        position: relative;
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      .toolbar {
        gap: 2px 12px;
        padding: 4px 8px 3px 12px;
        border-bottom: 1px solid var(--ergo-border);
      }
      .group {
        display: flex;
        flex: 1 1 240px;
        align-items: center;
        gap: 2px;
        min-width: 0;
      }
      .group + .group {
        flex-wrap: wrap;
      }
      vscode-single-select {
        flex: none;
        width: 100px;
        margin-right: 2px;
      }
      vscode-textfield {
        flex: 1;
      }
      [slot='content-after'] {
        padding-right: 4px;
        font-size: 11px;
        white-space: nowrap;
      }
      .layouts {
        display: flex;
      }
      .layouts button:first-child {
        border-radius: 3px 0 0 3px;
      }
      .layouts button:last-child {
        border-radius: 0 3px 3px 0;
      }
      .traffic {
        flex: 1;
        height: auto;
      }
      .empty {
        position: absolute;
        inset: auto 12px 40%;
        text-align: center;
      }
    `,
  ];

  @property({ type: Number }) terminalKey = 0;
  @property() terminalId = '';
  @property({ type: Boolean }) isPaused = false;
  @property({ type: Boolean }) isTransparent = false;

  @state() private filter =
    FILTER_CHOICES.find(({ value }) => value === host.loadState().hexFilter)?.value ?? 'all';
  @state() private findQuery = host.loadState().hexQuery ?? '';
  /** Such as "2 of 5". It holds for the moment of the search. */
  @state() private findResult = '';
  @state() private isDump = host.loadState().showsDump ?? false;
  @query('.traffic') private list!: TrafficLayout;
  @query('vscode-textfield') private findField!: HTMLElement;
  private rows!: TrafficRows;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.onKeyDown(event));
    this.addEventListener('hex-copy', ({ detail }) => this.copy(detail));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.rows = new TrafficRows(terminalType(this.terminalId).model, this.filter);
    this.ask();
  }

  override focus(): void {
    this.list.focus();
  }

  receive(terminalKey: number, batch: TrafficBatch): void {
    if (terminalKey !== this.terminalKey) return;
    const start = performance.now();
    void this.rows.add(batch).then((dropped) => {
      this.list.forget(dropped);
      if (this.rows.shown.length === 0) this.findResult = '';
      this.requestUpdate();
      const rest = Math.min(performance.now() - start, MAX_REST_MILLISECONDS);
      setTimeout(() => this.isConnected && this.ask(), rest);
    });
  }

  protected override render(): TemplateResult {
    const { shown } = this.rows;
    const type = terminalType(this.terminalId);
    const bind = hasCustomMode(type) ? bindCode : undefined;
    const hasTransparency = switchesOf(type.model).some(({ name }) => name === 'transparency');
    const setTransparency = (value: boolean) => changeSetup({ type: 'switch', name: 'transparency', value });
    return html`
      <div class="toolbar">
        <div class="group">
          ${dropdown('Show', FILTER_CHOICES, this.filter, (filter) => this.setFilter(filter))}
          <vscode-textfield
            .label=${'Find'}
            placeholder="Find"
            title="Find text, ^X codes, hex or a meaning. Enter goes to the next match, and Shift+Enter to the one before."
            .value=${this.findQuery}
            @input=${(event: Event) => this.setQuery(valueOf(event))}
            @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && this.find(event.shiftKey ? -1 : 1)}
          >
            <span slot="content-after" class="muted" role="status">${this.findResult}</span>
          </vscode-textfield>
        </div>
        <div class="group">
          ${this.renderLayouts()}
          <span class="spacer"></span>
          ${hasTransparency ? iconToggle('eye', TRANSPARENCY, this.isTransparent, setTransparency) : nothing}
          ${iconToggle('debug-pause', 'Pause', this.isPaused, (isPaused) => host.post({ type: 'pauseTraffic', isPaused }))}
          ${iconButton('clear-all', 'Clear', () => host.post({ type: 'clearTraffic' }))}
          ${iconButton('copy', 'Copy', () => this.copy(this.list.selection))}
          ${iconButton('save', 'Save', () => runCommand('saveTraffic'))}
          ${iconButton('record', 'Record', () => runCommand('startRecording'))}
        </div>
      </div>
      ${
        this.isDump
          ? html`<ergo-hex-dump class="traffic" follow .rows=${shown} .bindCode=${bind}></ergo-hex-dump>`
          : html`<ergo-traffic-list
              class="traffic"
              follow
              .rows=${shown}
              .bindCode=${bind}
            ></ergo-traffic-list>`
      }
      ${shown.length === 0 ? html`<p class="empty muted">${this.emptyMessage}</p>` : nothing}
    `;
  }

  private renderLayouts(): TemplateResult {
    return html`<div class="layouts" role="group" aria-label="Layout">
      ${LAYOUTS.map(
        ({ isDump, label, help }) =>
          html`<button
            title=${help}
            aria-pressed=${isDump === this.isDump}
            @click=${() => this.setLayout(isDump)}
          >
            ${label}
          </button>`,
      )}
    </div>`;
  }

  private get emptyMessage(): string {
    if (this.isPaused) return 'Paused.';
    return this.filter === 'all' ? 'Bytes to and from the host appear here.' : 'No bytes pass this filter.';
  }

  /** The list has already taken Ctrl+C if it has a selection. */
  private onKeyDown(event: KeyboardEvent): void {
    const letter = shortcutLetter(event);
    if (letter === 'F') this.findField.focus();
    else if (letter === 'C' && event.composedPath().includes(this.list)) this.copy(undefined);
    else return;
    claimKey(event);
  }

  private ask(): void {
    host.post({ type: 'wantTraffic', key: this.terminalKey, from: this.rows.nextSerial });
  }

  private async setLayout(isDump: boolean): Promise<void> {
    const row = this.list.picked;
    this.isDump = isDump;
    host.saveState({ showsDump: isDump });
    await this.updateComplete;
    await this.list.updateComplete;
    this.list.pick(row);
  }

  private setFilter(filter: Filter): void {
    this.filter = filter;
    this.rows.setFilter(filter);
    this.list.pick(undefined);
    this.findResult = '';
    host.saveState({ hexFilter: filter });
  }

  private setQuery(hexQuery: string): void {
    this.findQuery = hexQuery;
    host.saveState({ hexQuery });
    this.find(0);
  }

  /** Goes to the next match, to the one before, or with 0 to the latest. */
  private find(step: -1 | 0 | 1): void {
    const { list } = this;
    const matches = findRows(this.rows.shown, this.findQuery);
    const from = step === 0 ? Infinity : (list.picked ?? Infinity);
    const match =
      step === 1
        ? (matches.find((index) => index > from) ?? matches[0])
        : (matches.findLast((index) => index < from) ?? matches.at(-1));
    list.pick(match);
    if (match === undefined) {
      this.findResult = this.findQuery && 'No results';
      return;
    }
    this.findResult = `${matches.indexOf(match) + 1} of ${matches.length}`;
  }

  /** Without a range, every row. */
  private copy(range: RowRange | undefined): void {
    host.post({ type: 'copy', text: this.list.text(range) });
  }
}
