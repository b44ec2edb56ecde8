import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { type Action, icon } from './parts';
import { editorStyles } from './styles';

export interface Row {
  id: string;
  /** What a screen reader says. */
  label: string;
  content: TemplateResult;
  isCustom?: boolean;
  /** Belongs with what is selected in another list. */
  isRelated?: boolean;
  /** Runs on Enter and on a double click. */
  open?: Action;
  /** Runs on Delete. */
  remove?: Action;
}

const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** A list that looks and works as VS Code's own. Its owner keeps the selection. */
@customElement('ergo-row-list')
export class RowList extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    editorStyles,
    css`
      :host {
        position: relative;
        display: block;
        flex: 1;
      }
      [role='listbox'] {
        position: absolute;
        inset: 0;
        overflow-y: auto;
        scrollbar-width: thin;
        cursor: default;
        user-select: none;
      }
      [role='listbox'][aria-activedescendant]:focus {
        outline: none;
      }
      [role='option'] {
        height: 22px;
        padding: 0 6px 0 12px;
        outline-offset: -1px;
      }

      [role='option']:hover,
      .related {
        background: var(--vscode-list-hoverBackground);
        outline: 1px dashed var(--vscode-contrastActiveBorder, transparent);
      }
      [role='option'][aria-selected='true'] {
        background: var(--vscode-list-inactiveSelectionBackground);
        outline: 1px dotted var(--vscode-contrastActiveBorder, transparent);
      }
      :is(:focus, :host([active]) *) > [role='option'][aria-selected='true'] {
        background: var(--vscode-list-activeSelectionBackground);
        color: var(--vscode-list-activeSelectionForeground, inherit);
        outline: 1px solid var(--vscode-list-focusOutline);
      }
      .actions {
        display: none;
      }
      [role='option']:hover .actions {
        display: flex;
      }
      .lead {
        display: flex;
        flex: none;
        min-width: var(--lead-width, 50px);
        max-width: 60%;
        overflow: hidden;
      }
      .number {
        flex: none;
        width: 3ch;
        text-align: end;
        font-variant-numeric: tabular-nums;
      }
      .chips {
        flex: none;
        gap: 3px;
      }
      .source {
        max-width: 35%;
      }
      .empty {
        position: relative;
        padding: 4px 12px;
      }
    `,
  ];

  @property({ attribute: false }) rows: readonly Row[] = [];
  @property({ attribute: false }) selected?: string;
  @property({ attribute: false }) onSelect?: (id: string) => void;
  @property() label = '';
  @property() empty = '';

  /** Moves the selection if the key is one that does. */
  navigate(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const row = this.rows[Math.max(0, Math.min(this.selectedIndex + step, this.rows.length - 1))];
    if (row) this.onSelect?.(row.id);
  }

  centreSelection(): void {
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'center' });
  }

  protected override updated(changed: PropertyValues<this>): void {
    const marked = (rows: readonly Row[] = []) => rows.find((row) => row.isRelated)?.id;
    const isNewlyRelated = changed.has('rows') && marked(changed.get('rows')) !== marked(this.rows);
    if (!changed.has('selected') && !isNewlyRelated) return;
    this.renderRoot.querySelector('[aria-selected="true"], .related')?.scrollIntoView({ block: 'nearest' });
  }

  protected override render(): TemplateResult {
    const { selectedIndex } = this;
    return html`
      <div
        role="listbox"
        tabindex="0"
        aria-label=${this.label}
        aria-activedescendant=${selectedIndex < 0 ? nothing : `row-${selectedIndex}`}
        @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
      >
        ${this.rows.map((row, index) => this.renderRow(row, index))}
      </div>
      ${this.rows.length === 0 ? html`<p class="empty muted">${this.empty}</p>` : nothing}
    `;
  }

  private get selectedIndex(): number {
    return this.rows.findIndex(({ id }) => id === this.selected);
  }

  private renderRow(row: Row, index: number): TemplateResult {
    const actions = [row.open, row.remove].filter((action) => action !== undefined);
    return html`<div
      id="row-${index}"
      role="option"
      class="line ${row.isRelated ? 'related' : ''}"
      aria-label=${row.label}
      aria-selected=${row.id === this.selected}
      @mousedown=${() => this.onSelect?.(row.id)}
      @dblclick=${() => row.open?.run()}
    >
      ${row.content}<span class="actions" aria-hidden="true">${actions.map(pointerButton)}</span>
    </div>`;
  }

  private onKeyDown(event: KeyboardEvent): void {
    const row = this.rows[this.selectedIndex];
    const action = { Enter: row?.open, Delete: row?.remove, Backspace: row?.remove }[event.key];
    if (action) event.preventDefault();
    action?.run();
    this.navigate(event);
  }
}

/**
 * Only for the pointer, since an option cannot hold a button. It leaves the focus in the list, where keys do
 * the same. A second click would hit the row that moved up.
 */
const pointerButton = (action: Action): TemplateResult =>
  html`<span
    class="tool"
    title=${action.label}
    @click=${(event: MouseEvent) => {
      (event.currentTarget as HTMLElement).closest<HTMLElement>('[role="listbox"]')?.focus();
      if (event.detail < 2) action.run();
    }}
    @dblclick=${(event: Event) => event.stopPropagation()}
  >
    ${icon(action.icon)}
  </span>`;
