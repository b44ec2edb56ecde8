import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import type { SearchDirection } from '../../src/capture';
import { MAX_FIND_LENGTH } from '../../src/protocol';
import { controlStyles, iconButton } from '../shared/controls';
import { host } from './host';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-find-bar': FindBar;
  }
}

/** Asks for a text to find among the screens of a capture. It sends `close` when the user is done. */
@customElement('ergo-find-bar')
export class FindBar extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex: none;
        align-items: center;
        gap: 2px;
        padding: 0 12px 6px;
      }
      vscode-textfield {
        flex: 0 1 320px;
        margin-right: 4px;
      }
    `,
  ];

  @query('vscode-textfield') private field?: HTMLElementTagNameMap['vscode-textfield'] | null;

  async takeFocus(): Promise<void> {
    await this.updateComplete;
    await this.field?.updateComplete;
    this.field?.wrappedElement.focus();
    this.field?.wrappedElement.select();
  }

  protected override render(): TemplateResult {
    return html`
      <vscode-textfield
        .label=${'Find'}
        placeholder="Text that was ever on the screen"
        .maxLength=${MAX_FIND_LENGTH}
        @keydown=${(event: KeyboardEvent) => this.takeKey(event)}
      ></vscode-textfield>
      ${iconButton('arrow-up', 'Previous Match (Shift+Enter)', () => this.find('previous'))}
      ${iconButton('arrow-down', 'Next Match (Enter)', () => this.find('next'))}
      ${iconButton('close', 'Close (Escape)', () => this.close())}
    `;
  }

  private takeKey({ key, shiftKey, isComposing }: KeyboardEvent): void {
    if (isComposing) return;
    if (key === 'Enter') this.find(shiftKey ? 'previous' : 'next');
    else if (key === 'Escape') this.close();
  }

  private find(direction: SearchDirection): void {
    const text = this.field?.value.trim();
    if (text) host.post({ type: 'find', text, direction });
  }

  private close(): void {
    this.dispatchEvent(new Event('close'));
  }
}
