import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { controlStyles } from '../../shared/controls';
import { emit, valueOf } from '../../shared/events';
import { baseStyles } from '../../shared/styles';

export interface Search {
  query: string;
  onlyChanged: boolean;
}

export const NO_SEARCH: Search = { query: '', onlyChanged: false };

declare global {
  interface HTMLElementEventMap {
    'setup-search': CustomEvent<Search>;
  }
}

/** The search field of Set-Up, and the button that lists only what differs from the default. */
@customElement('ergo-setup-search')
export class ErgoSetupSearch extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        display: flex;
        gap: 4px;
      }
      vscode-textfield {
        flex: 1;
      }
    `,
  ];

  @property({ attribute: false }) search = NO_SEARCH;
  @property({ type: Number }) changedCount = 0;

  protected override render(): TemplateResult {
    const { query, onlyChanged } = this.search;
    const change = (part: Partial<Search>) => emit(this, 'setup-search', { ...this.search, ...part });
    return html`
      <vscode-textfield
        .label=${'Search Set-Up'}
        placeholder="Search all pages"
        .value=${query}
        @input=${(event: Event) => change({ query: valueOf(event) })}
      ></vscode-textfield>
      <button
        title="List only what differs from the default"
        aria-pressed=${onlyChanged}
        @click=${() => change({ onlyChanged: !onlyChanged })}
      >
        ${this.changedCount} changed
      </button>
    `;
  }
}
