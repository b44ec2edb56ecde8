import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import '../shared/screen/ergo-screen';
import './row-list';
import { DEFAULT_LOOK, formatCode, toEditable } from '../../src/basics';
import {
  codeFault,
  type CustomTable,
  MAX_TRIAL_LENGTH,
  readTrial,
  type TriedUnit,
  tryBytes,
} from '../../src/tables';
import { emit, valueOf } from '../shared/events';
import type { ErgoScreen } from '../shared/screen/ergo-screen';
import { ROWS } from '../shared/screen/geometry';
import { keepUndo } from './events';
import { codeChip, icon } from './parts';
import type { Row } from './row-list';
import { editorStyles } from './styles';

/** The cells that are kept in view after the cursor, its own included. */
const CURSOR_MARGIN = 3;

/** Bytes that the user types, what each sequence means under the table, and the screen that they make. */
@customElement('ergo-try-box')
export class TryBox extends LitElement {
  static override styles = [
    editorStyles,
    css`
      :host {
        display: grid;
        grid-template: var(--try-layout);
        gap: 6px 12px;
        padding: 0 12px 8px;
      }
      textarea {
        grid-area: bytes;
      }
      ergo-row-list {
        grid-area: units;
        margin-left: -12px;
        --lead-width: var(--try-lead-width);
      }
      .window {
        grid-area: screen;
        overflow: auto;

        scrollbar-width: thin;
      }
      /* Any smaller and the text could not be read, so a small window shows the part around the cursor. */
      ergo-screen {
        min-width: 570px;
      }
    `,
  ];

  @property({ attribute: false }) table!: CustomTable;
  @property() trial = '';
  @property({ attribute: false }) look = DEFAULT_LOOK;
  /** The screen is shown as it was at this offset. */
  @state() private stopAt?: number;
  @query('textarea') private field!: HTMLTextAreaElement;
  @query('ergo-screen') private screen!: ErgoScreen;

  override focus(): void {
    this.field.focus();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('trial') || changed.has('table')) this.stopAt = undefined;
  }

  protected override updated(): void {
    const { screen } = this;
    const { parentElement: window, frame } = screen;
    if (!window || !frame) return;
    const below = ((frame.cursor.row + CURSOR_MARGIN) / ROWS) * screen.offsetHeight - window.clientHeight;
    const beyond =
      ((frame.cursor.column + CURSOR_MARGIN) / frame.columns) * screen.offsetWidth - window.clientWidth;
    window.scrollTo(beyond, below);
  }

  protected override render(): TemplateResult {
    const bytes = readTrial(this.trial);
    const { units, frame } = tryBytes(this.table, bytes);
    const { stopAt } = this;
    return html`
      <textarea
        class="mono"
        rows="2"
        aria-label="Bytes to try"
        placeholder="What the host sends, such as Hello^M^J or <ESC>T"
        spellcheck="false"
        maxlength=${MAX_TRIAL_LENGTH}
        .value=${live(this.trial)}
        @input=${(event: Event) => emit(this, 'table-layout', { trial: valueOf(event) })}
        @keydown=${keepUndo}
        @focus=${() => (this.stopAt = undefined)}
      ></textarea>
      <ergo-row-list
        label="Sequences"
        empty="Each sequence appears here with its meaning. Select one to see the screen at that point."
        .rows=${units.map((unit) => this.rowOf(unit))}
        .selected=${String(stopAt)}
        .onSelect=${(id: string) => (this.stopAt = Number(id))}
      ></ergo-row-list>
      <div class="window" role="group" aria-label="Screen" tabindex="0">
        <ergo-screen
          .look=${this.look}
          .frame=${stopAt === undefined ? frame : tryBytes(this.table, bytes.slice(0, stopAt)).frame}
        ></ergo-screen>
      </div>
    `;
  }

  private rowOf({ kind, bytes, meaning, reply, end }: TriedUnit): Row {
    const isText = kind === 'text' || kind === 'printer';
    const code = formatCode(bytes);
    const shown = isText ? toEditable(bytes) : code;
    const explained = reply ? `${meaning}. Replies ${toEditable(reply)}` : meaning;
    const isCustom =
      !isText && Object.keys(this.table.codes).some((bound) => `${code} `.startsWith(`${bound} `));
    const isBindable = kind === 'unknown' && codeFault(bytes, this.table.extended ?? false) === undefined;
    const bind = () => emit(this, 'table-dialog', { kind: 'binding', start: { code } });
    return {
      id: String(end),
      label: `${shown}: ${explained}`,
      content: html`
        <span class="lead"
          >${isText ? html`<span class="clip mono">${shown}</span>` : codeChip(shown, isCustom)}</span
        >
        ${kind === 'unknown' ? html`<span class="line warning">${icon('warning')}</span>` : nothing}
        <span class="clip fill ${isText ? 'aside' : ''}" title=${explained}>${explained}</span>
      `,
      open: isBindable ? { icon: 'add', label: 'Bind…', run: bind } : undefined,
    };
  }
}
