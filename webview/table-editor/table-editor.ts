import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import './binding-dialog';
import './codes-view';
import './details-dialog';
import './key-dialog';
import './keys-view';
import './switches-view';
import './try-box';
import { parseCode } from '../../src/basics';
import type { EditorState } from '../../src/protocol';
import { type CustomTable, editTable, readTable, writeTrial } from '../../src/tables';
import { emit } from '../shared/events';
import { claimKey, shortcutLetter } from '../shared/shortcut';
import type { CodesView } from './codes-view';
import { type Change, type DialogRequest, type Layout, TABS } from './events';
import { renderBroken, renderHeader, renderProblems, renderTabs, tabsOf } from './page-parts';
import { pageStyles } from './page-styles';
import { icon, type Remark, remark } from './parts';
import type { TryBox } from './try-box';

const READ_ONLY: Remark = {
  severity: 'warning',
  message: 'This table is read-only. Make a copy to change it.',
};

/** The whole page. The document's text is its only model: a change is an edit of that text. */
@customElement('ergo-table-editor')
export class TableEditor extends LitElement {
  static override styles = pageStyles;

  @property({ attribute: false }) layout: Layout = { tab: TABS[0], trial: '', showsTrial: true };
  @state() private document?: EditorState;
  @state() private dialog?: DialogRequest;
  /** What the last change did, or why it was not made. */
  @state() private outcome?: string | Remark;
  @query('ergo-codes-view') private codesView?: CodesView | null;
  @query('ergo-try-box') private tryBox?: TryBox | null;
  private reading: ReturnType<typeof readTable> = { problems: [] };

  constructor() {
    super();
    this.addEventListener('table-change', ({ detail }) => this.change(detail));
    this.addEventListener('table-dialog', ({ detail }) => this.openDialog(detail));
    this.addEventListener('table-try', ({ detail }) => void this.tryOut(detail));
    document.addEventListener('keydown', (event) => void this.onKeyDown(event));
  }

  show(state: EditorState): void {
    if (state.text !== this.document?.text) {
      this.reading = readTable(state.text);
      this.outcome = undefined;
      if (!this.reading.table) this.dialog = undefined;
    }
    this.document = { ...state, binding: undefined };
    if (!state.binding) return;
    emit(this, 'table-request', { type: 'bindingShown' });
    const start = { ...state.binding, number: state.binding.suggestions[0]?.number };
    if (this.reading.table && !this.dialog) this.openDialog({ kind: 'binding', start });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { document, outcome, layout } = this;
    const { table, problems } = this.reading;
    if (!document) return nothing;
    if (!table) return renderBroken(this, document, problems);
    const tab = tabsOf(table).includes(layout.tab) ? layout.tab : TABS[0];
    return html`
      ${renderHeader(this, document, table)}
      <nav class="line">
        ${renderTabs(this, table, tab)}
        <span class="notice line fill muted" role="status">
          ${typeof outcome === 'string' ? html`${icon('check')}<span class="clip">${outcome}</span>` : nothing}
        </span>
      </nav>
      ${typeof outcome === 'object' ? html`<p class="problems" role="alert">${remark(outcome)}</p>` : nothing}
      ${renderProblems(this, problems)}
      <main>
        ${renderTab(table, tab)}${tab === 'Codes' || tab === 'Switches' ? this.renderTrial(table, document) : nothing}
      </main>
      ${keyed(this.dialog, this.renderDialog(table, document.text))}
    `;
  }

  private renderTrial(table: CustomTable, { look }: EditorState): TemplateResult {
    const { trial, showsTrial } = this.layout;
    return html`<section class="trial">
      <h2>
        <button
          aria-expanded=${showsTrial}
          @click=${() => emit(this, 'table-layout', { showsTrial: !showsTrial })}
        >
          ${icon(showsTrial ? 'chevron-down' : 'chevron-right')} Try it
        </button>
      </h2>
      ${showsTrial ? html`<ergo-try-box .table=${table} .trial=${trial} .look=${look}></ergo-try-box>` : nothing}
    </section>`;
  }

  private renderDialog(table: CustomTable, text: string): TemplateResult | typeof nothing {
    const { dialog } = this;
    switch (dialog?.kind) {
      case 'binding':
        return html`<ergo-binding-dialog
          .table=${table}
          .text=${text}
          .start=${dialog.start}
        ></ergo-binding-dialog>`;
      case 'key':
        return html`<ergo-key-dialog .table=${table} .text=${text} .key=${dialog.key}></ergo-key-dialog>`;
      case 'details':
        return html`<ergo-details-dialog .table=${table} .text=${text}></ergo-details-dialog>`;
      case undefined:
        return nothing;
    }
  }

  private openDialog(request: DialogRequest | undefined): void {
    if (request && this.document?.isReadOnly) this.outcome = READ_ONLY;
    else this.dialog = request;
  }

  /** Shows the result at once. The extension makes the same edits, and then sends the text as it is. */
  private change({ edits, summary, saves }: Change): void {
    const { document } = this;
    if (!document) return;
    const { text, problems } = editTable(document.text, edits);
    if (text === undefined || document.isReadOnly) {
      this.outcome = document.isReadOnly ? READ_ONLY : problems[0];
      // A control has to go back to the table's value even if the reason is the same as last time.
      this.requestUpdate();
      return;
    }
    if (text === document.text) return;
    emit(this, 'table-request', { type: 'edit', edits });
    if (saves) emit(this, 'table-request', { type: 'save' });
    this.show({ ...document, text });
    this.outcome = summary;
    const edit = edits.at(-1);
    if (edit?.kind === 'code' && edit.number) this.codesView?.reveal(edit.code, parseCode(edit.code));
  }

  private async tryOut(bytes: string): Promise<void> {
    emit(this, 'table-layout', { trial: this.layout.trial + writeTrial(bytes), showsTrial: true });
    await this.updateComplete;
    await this.tryBox?.updateComplete;
    this.tryBox?.focus();
  }

  private async onKeyDown(event: KeyboardEvent): Promise<void> {
    if (shortcutLetter(event) !== 'F' || this.dialog) return;
    claimKey(event);
    emit(this, 'table-layout', { tab: 'Codes' });
    await this.updateComplete;
    await this.codesView?.updateComplete;
    this.codesView?.focusSearch();
  }
}

function renderTab(table: CustomTable, tab: Layout['tab']): TemplateResult {
  switch (tab) {
    case 'Codes':
      return html`<ergo-codes-view role="tabpanel" aria-label="Codes" .table=${table}></ergo-codes-view>`;
    case 'Keys':
      return html`<ergo-keys-view role="tabpanel" aria-label="Keys" .table=${table}></ergo-keys-view>`;
    case 'Switches':
      return html`<ergo-switches-view
        role="tabpanel"
        aria-label="Switches"
        .table=${table}
      ></ergo-switches-view>`;
    case 'Not Covered':
      return html`<ul role="tabpanel" aria-label="Not covered" tabindex="0">
        ${table.notCovered?.map((gap) => html`<li>${gap}</li>`)}
      </ul>`;
  }
}
