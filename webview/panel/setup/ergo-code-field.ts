import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { fromEditable, toEditable } from '../../../src/basics';
import { emit, valueOf } from '../../shared/events';
import { baseStyles } from '../../shared/styles';

declare global {
  interface HTMLElementEventMap {
    /** The field holds a new byte string that fits. */
    'code-change': CustomEvent<string>;
  }
}

/** A field for a byte string, in which control codes are written as `^M`. */
@customElement('ergo-code-field')
export class ErgoCodeField extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
        min-width: 0;
      }
      vscode-textfield {
        width: 100%;
        --vscode-font-family: var(--ergo-mono);
      }
      .error {
        font-size: 12px;
      }
    `,
  ];

  @property() label = '';
  @property() bytes = '';
  /** The byte string that applies while the field is empty. */
  @property() fallback = '';
  @property({ type: Number }) maxLength = 0;
  @state() private draft = '';

  private get problem(): string | undefined {
    const bytes = fromEditable(this.draft);
    if (/[^\0-\x7f]/.test(bytes)) return 'Not applied: use only ASCII characters.';
    if (bytes.length <= this.maxLength) return undefined;
    return `Not applied: this is ${bytes.length} characters, and ${this.maxLength} fit. ^M counts as one.`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    // What is being typed stays as it is, even though the terminal's answers lag behind it.
    if (changed.has('bytes') && !this.matches(':focus-within')) this.draft = toEditable(this.bytes);
  }

  protected override render(): TemplateResult {
    const { problem } = this;
    return html`
      <vscode-textfield
        .label=${this.label}
        placeholder=${toEditable(this.fallback)}
        .value=${this.draft}
        .invalid=${problem !== undefined}
        @input=${(event: Event) => this.edit(valueOf(event))}
      ></vscode-textfield>
      ${problem ? html`<div class="error" role="alert">${problem}</div>` : nothing}
    `;
  }

  private edit(draft: string): void {
    this.draft = draft;
    if (!this.problem) emit(this, 'code-change', fromEditable(draft));
  }
}
