import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { DEFAULT_LOOK } from '../../../src/basics';
import { type Frame, visibleText } from '../../../src/emulator';
import { emit } from '../events';
import { baseStyles } from '../styles';
import { rowOf } from './frame-painter';
import { aspectRatio, type CellPosition, cellsInRow, rasterOf } from './geometry';
import { latinLetter, terminalKey } from './keys';
import { Tube } from './tube';

export type { CellPosition };

declare global {
  interface HTMLElementTagNameMap {
    'ergo-screen': ErgoScreen;
  }
  interface HTMLElementEventMap {
    /** `key` is one typed character, or a name such as `KeypadEnter` or `Ctrl+Shift+F2`. */
    'screen-key': CustomEvent<{ key: string; repeat: boolean }>;
    'screen-paste': CustomEvent<{ text: string }>;
    'screen-click': CustomEvent<CellPosition>;
  }
}

const HINTS = {
  leave: 'Keys go to the terminal. To leave, press Ctrl+Shift+M, then Tab.',
  tab: 'Tab now moves the focus.',
};

/** A picture of a terminal's tube. It takes its height from its width, or fits in the height that it is given. */
@customElement('ergo-screen')
export class ErgoScreen extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
        display: block;
        width: 100%;
        min-height: 0;
        --screen-aspect-ratio: ${aspectRatio()};
        aspect-ratio: var(--screen-aspect-ratio);
        container-type: size;
      }
      .picture {
        position: absolute;
        inset: 0;
        display: flex;
        align-items: flex-start;
        justify-content: center;
        overflow: hidden;
      }
      canvas {
        outline: 1px solid var(--ergo-border);
        outline-offset: -1px;
      }
      textarea:focus ~ .picture canvas {
        outline-color: var(--vscode-focusBorder);
      }
      textarea {
        padding: 0;
        border: 0;
      }
      .hint:not(:empty) {
        position: absolute;
        top: 6px;
        left: 50%;
        width: max-content;
        max-width: 90%;
        padding: 2px 8px;
        translate: -50%;
        border: 1px solid var(--vscode-editorWidget-border, var(--ergo-border));
        border-radius: 3px;
        background: var(--vscode-editorWidget-background);
        pointer-events: none;
      }
      /* Where there is room under the picture, the hint covers none of it. */
      @container (aspect-ratio < 1) {
        .hint:not(:empty) {
          top: calc(100cqw / var(--screen-aspect-ratio) + 6px);
        }
      }
    `,
  ];

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) look = DEFAULT_LOOK;
  /** Cells to highlight. */
  @property({ attribute: false }) marks: readonly CellPosition[] = [];
  /** Takes the keyboard. Ctrl+Shift+V pastes, and Ctrl+Shift+M lets the next Tab move the focus. */
  @property({ type: Boolean }) interactive = false;
  /** Takes keys with Alt too. */
  @property({ type: Boolean }) hasAlt = false;

  @state() private hint?: keyof typeof HINTS;
  @query('textarea') private keyboard?: HTMLTextAreaElement | null;
  private readonly tube = new Tube(this);

  /** The rows as shown, without trailing blanks, and the 25th line if it is on. */
  text(): string {
    return this.lines().join('\n').trimEnd();
  }

  /** The bytes of a PNG file of the picture, at a fixed size and without the marks. */
  png(): Promise<Uint8Array> {
    return this.tube.png();
  }

  override focus(options?: FocusOptions): void {
    this.keyboard?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.tube.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tube.disconnect();
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has('frame') && !changed.has('look') && !changed.has('marks')) return;
    const { frame, look, marks } = this;
    this.style.setProperty('--screen-aspect-ratio', String(aspectRatio(rasterOf(frame))));
    this.tube.show(frame && { frame, phosphor: look.phosphor, marks });
  }

  protected override render(): TemplateResult {
    return html`
      ${this.interactive ? this.renderKeyboard() : nothing}
      <div class="picture" aria-hidden="true" @click=${(event: MouseEvent) => this.onClick(event)}>
        ${this.tube.canvas}
      </div>
      <div class="screen-reader-only" role="list" aria-label="Screen rows">
        ${this.lines().map((line) => html`<div role="listitem">${line}</div>`)}
      </div>
      <div class="hint" role="status">${this.hint && HINTS[this.hint]}</div>
    `;
  }

  /** Only an editable element receives dead keys, AltGr characters and every kind of paste. */
  private renderKeyboard(): TemplateResult {
    return html`<textarea
      class="screen-reader-only"
      aria-label="Terminal keyboard"
      aria-description=${HINTS.leave}
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      @focus=${() => (this.hint = 'leave')}
      @blur=${() => (this.hint = undefined)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
      @input=${(event: InputEvent) => event.isComposing || this.sendTyped()}
      @compositionend=${() => this.sendTyped()}
      @paste=${(event: ClipboardEvent) => this.onPaste(event)}
    ></textarea>`;
  }

  private lines(): string[] {
    const { frame } = this;
    if (!frame) return [];
    return (frame.statusRow ? [...frame.rows, frame.statusRow] : frame.rows).map(visibleText);
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const command = event.ctrlKey && event.shiftKey && !event.altKey ? latinLetter(event) : undefined;
    const key = terminalKey(event, this.hasAlt);
    if (key === undefined && command !== 'M' && command !== 'V') return;
    // VS Code runs its own shortcuts for whatever bubbles up to the window.
    event.stopPropagation();
    if (command === 'V' || (this.hint === 'tab' && (key === 'Tab' || key === 'Shift+Tab'))) return;
    event.preventDefault();
    this.hint = command === 'M' ? 'tab' : undefined;
    if (key !== undefined) emit(this, 'screen-key', { key, repeat: event.repeat });
  }

  private sendTyped(): void {
    if (!this.keyboard) return;
    const typed = this.keyboard.value;
    this.keyboard.value = '';
    for (const key of typed) emit(this, 'screen-key', { key, repeat: false });
  }

  private onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain');
    if (text) emit(this, 'screen-paste', { text });
  }

  private onClick(event: MouseEvent): void {
    this.focus({ preventScroll: true });
    this.hint = undefined;
    if (!this.frame) return;
    const { width, margin, rasterWidth, rowHeight } = this.tube.geometry;
    const bounds = this.tube.canvas.getBoundingClientRect();
    const scale = width / bounds.width;
    const row = Math.floor(((event.clientY - bounds.top) * scale - margin) / rowHeight);
    const cells = cellsInRow(rowOf(this.frame, row), this.frame.columns);
    const column = Math.floor((((event.clientX - bounds.left) * scale - margin) / rasterWidth) * cells);
    const rows = this.frame.rows.length + (this.frame.statusRow ? 1 : 0);
    if (row >= 0 && row < rows && column >= 0 && column < cells) emit(this, 'screen-click', { row, column });
  }
}
