import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { baseStyles } from '../../shared/styles';
import { changeSetup } from '../host';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-tab-ruler': ErgoTabRuler;
  }
}

const DECADE = 10;

/** The ruler of SET-UP A. It wraps in tens of columns. */
@customElement('ergo-tab-ruler')
export class ErgoTabRuler extends LitElement {
  static override styles = [
    baseStyles,
    css`
      [role='group'] {
        display: flex;
        flex-wrap: wrap;
        row-gap: 4px;
      }
      .decade {
        display: flex;
      }
      button {
        width: 13px;
        padding: 0;
        border: 0;
        background: none;
        color: var(--vscode-descriptionForeground);
        font: 9px/14px var(--ergo-mono);
        cursor: pointer;
      }
      button::before {
        content: '\\a0';
        display: block;
        border-bottom: 1px solid var(--vscode-descriptionForeground);
        color: var(--vscode-textLink-foreground);
        font-size: 12px;
        font-weight: bold;
      }
      button[aria-checked='true']::before {
        content: 'T';
      }
      span {
        display: flex;
        justify-content: center;
      }
      button:hover {
        background: var(--vscode-toolbar-hoverBackground);
      }
      button:focus {
        outline: 1px solid var(--vscode-focusBorder);
        outline-offset: -1px;
      }
    `,
  ];

  @property({ type: Number }) columns = 80;
  @property({ attribute: false }) stops: readonly number[] = [];
  /** The set-up cursor's column, counted from 1. */
  @state() private cursor = 1;

  toggleAtCursor(): void {
    changeSetup({ type: 'tabStop', column: this.cursor });
  }

  moveCursor(step: number): void {
    this.cursor = Math.max(1, Math.min(this.cursor + step, this.columns));
    this.renderRoot.querySelectorAll('button')[this.cursor - 1]?.focus();
  }

  protected override willUpdate(): void {
    this.cursor = Math.min(this.cursor, this.columns);
  }

  protected override render(): TemplateResult {
    const decades = Array.from({ length: Math.ceil(this.columns / DECADE) }, (_, decade) => {
      const length = Math.min(DECADE, this.columns - decade * DECADE);
      const cells = Array.from({ length }, (_, index) => this.renderColumn(decade * DECADE + index + 1));
      return html`<div class="decade">${cells}</div>`;
    });
    return html`<div role="group" aria-label="Tab stops">${decades}</div>`;
  }

  private renderColumn(column: number): TemplateResult {
    return html`<button
      role="checkbox"
      aria-checked=${this.stops.includes(column)}
      aria-label="Column ${column}"
      title="Column ${column}"
      tabindex=${column === this.cursor ? 0 : -1}
      @click=${() => {
        this.cursor = column;
        this.toggleAtCursor();
      }}
    >
      <span>${column % (DECADE / 2) === 0 ? column : '·'}</span>
    </button>`;
  }
}
