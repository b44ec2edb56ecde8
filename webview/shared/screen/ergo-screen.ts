import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { DEFAULT_LOOK } from '../../../src/basics';
import { type Frame, type Spot, visibleText } from '../../../src/emulator';
import { emit } from '../events';
import { type ErgoPlot, PLOT_ASPECT_RATIO } from '../plot/ergo-plot';
import { baseStyles } from '../styles';
import { aspectRatio, type CellPosition, rasterOf } from './geometry';
import { latinLetter, terminalKey } from './keys';
import { Pointer } from './pointer';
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
    'screen-click': CustomEvent<Spot>;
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
      /* The hint has a place of its own under the picture, which keeps still when the hint comes and goes. */
      :host([interactive]) {
        box-sizing: content-box;
        padding-bottom: 20px;
      }
      @media (max-width: 440px) {
        :host([interactive]) {
          padding-bottom: 36px;
        }
      }
      .picture {
        position: absolute;
        inset: 0;
        display: flex;
        flex-direction: column;
        align-items: center;
        overflow: hidden;
        user-select: none;
      }
      ergo-plot {
        position: relative;
        flex: none;
      }
      canvas {
        outline: 1px solid var(--ergo-border);
        outline-offset: -1px;
      }
      :host([interactive]) canvas {
        cursor: text;
      }
      textarea:focus ~ .picture canvas {
        outline-color: var(--vscode-focusBorder);
      }
      textarea:focus ~ .picture ergo-plot {
        --plot-outline: var(--vscode-focusBorder);
      }
      textarea {
        padding: 0;
        border: 0;
      }
      .hint:not(:empty) {
        padding-top: 4px;
        color: var(--vscode-descriptionForeground);
        font-size: 12px;
        line-height: 16px;
        text-align: center;
      }
    `,
  ];

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) look = DEFAULT_LOOK;
  /** Cells to highlight. */
  @property({ attribute: false }) marks: readonly CellPosition[] = [];
  /** Takes the keyboard. Ctrl+Shift+V pastes, and Ctrl+Shift+M lets the next Tab move the focus. */
  @property({ type: Boolean, reflect: true }) interactive = false;
  /** Takes keys with Alt too. */
  @property({ type: Boolean }) hasAlt = false;

  @state() private hint?: keyof typeof HINTS;
  @query('textarea') private keyboard?: HTMLTextAreaElement | null;
  @query('ergo-plot') private plot?: ErgoPlot | null;
  private readonly tube = new Tube(this);
  private readonly pointer = new Pointer(this, this.tube);

  /** The rows as shown, without trailing blanks, and the 25th line if it is on. */
  text(): string {
    return this.lines().join('\n').trimEnd();
  }

  /** Undefined while nothing is selected. */
  selectedText(): string | undefined {
    return this.pointer.text();
  }

  /** The bytes of a PNG file of the picture, at a fixed size and without the marks. */
  png(): Promise<Uint8Array> {
    return (this.plot ?? this.tube).png();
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

  protected override updated(): void {
    const { frame, look, marks } = this;
    this.style.setProperty(
      '--screen-aspect-ratio',
      String(frame?.plot ? PLOT_ASPECT_RATIO : aspectRatio(rasterOf(frame))),
    );
    this.tube.show(
      frame?.plot ? undefined : frame && { frame, look, marks, selection: this.pointer.selection },
    );
  }

  protected override render(): TemplateResult {
    return html`
      ${this.interactive ? this.renderKeyboard() : nothing}
      <div class="picture" @mousedown=${(event: MouseEvent) => this.onMouseDown(event)}>
        ${this.tube.glass}
        ${this.frame?.plot ? html`<ergo-plot .frame=${this.frame} .look=${this.look} .marks=${this.marks} .interactive=${this.interactive}></ergo-plot>` : nothing}
        <div class="hint" role="status">${this.hint && HINTS[this.hint]}</div>
      </div>
      <div class="screen-reader-only" role="list" aria-label="Screen rows">
        ${this.lines().map((line) => html`<div role="listitem">${line}</div>`)}
      </div>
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
    if (key === undefined) return;
    this.pointer.clear();
    emit(this, 'screen-key', { key, repeat: event.repeat });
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

  /** The browser would take the focus away from the keyboard, and the menu's Paste with it. */
  private onMouseDown(event: MouseEvent): void {
    if (!this.interactive) return;
    event.preventDefault();
    this.focus({ preventScroll: true });
  }
}
