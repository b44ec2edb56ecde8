import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { attributeNames, type FrameRow, glyphAt, type StatusField } from '../../../src/emulator';
import { Hover, hoverStyles } from '../../shared/hover';
import { baseStyles } from '../../shared/styles';
import { blinkStyles } from './blink';

/** The 25th line, field by field. A narrow view wraps it between fields, and each is explained on hover. */
@customElement('ergo-status-line')
export class ErgoStatusLine extends LitElement {
  static override styles = [
    baseStyles,
    blinkStyles,
    hoverStyles,
    css`
      .line {
        display: flex;
        flex-wrap: wrap;
        justify-content: space-between;
        min-height: 20px;
        padding: 2px;
        border: 1px solid var(--ergo-border);
        border-radius: 3px;
        background: var(--vscode-terminal-background, var(--vscode-editor-background));
        color: var(--vscode-terminal-foreground);
        font: 10px/14px var(--ergo-mono);
      }
      @media (min-width: 600px) {
        .line {
          column-gap: 1ch;
          font-size: 12px;
        }
      }
      .field {
        padding: 0 3px;
        border-radius: 2px;
        word-break: break-all;
        white-space: pre-wrap;
        cursor: help;
      }
      .field:hover {
        background: var(--vscode-toolbar-hoverBackground);
      }
      .reverse {
        background: var(--vscode-terminal-foreground);
        color: var(--vscode-editor-background);
      }
      .underline {
        text-decoration: underline;
      }
      .dim {
        color: var(--vscode-descriptionForeground);
      }
      .reverse.dim {
        background: var(--vscode-descriptionForeground);
        color: var(--vscode-editor-background);
      }
      .bold {
        font-weight: bold;
      }
      .blank {
        visibility: hidden;
      }
    `,
  ];

  @property({ attribute: false }) row!: FrameRow;
  @property({ attribute: false }) fields: readonly StatusField[] = [];
  private readonly hover = new Hover(this);

  protected override render(): TemplateResult {
    return html`<div class="line" role="group" aria-label="25th line" @keydown=${moveFocus}>
        ${this.fields.map((field, index) => this.renderField(field, index === 0))}
      </div>
      ${this.hover.render()}`;
  }

  private renderField(field: StatusField, isTabStop: boolean): TemplateResult {
    const { label, help } = field;
    const runs = runsOf(this.row, field);
    const spans = runs.map(
      ({ text, attributes }) => html`<span class=${attributeNames(attributes).join(' ')}>${text}</span>`,
    );
    // prettier-ignore
    return html`<span
      class="field"
      role="group"
      tabindex=${isTabStop ? 0 : -1}
      aria-label=${label}
      aria-description=${help}
      data-heading=${label}
      data-help=${help}
    >${runs.length > 0 ? spans : html`<span class="muted">${label} is empty</span>`}</span>`;
  }
}

/** The line is one tab stop, in which Left and Right go from field to field. */
function moveFocus(event: KeyboardEvent): void {
  const { previousElementSibling, nextElementSibling } = event.target as Element;
  const next = { ArrowLeft: previousElementSibling, ArrowRight: nextElementSibling }[event.key];
  if (next instanceof HTMLElement) next.focus();
}

/** A field's text in runs of the same attributes, without the plain blanks at its end. */
function runsOf(row: FrameRow, { column, length }: StatusField): { text: string; attributes: number }[] {
  const runs: { text: string; attributes: number }[] = [];
  row.attributes.slice(column, column + length).forEach((attributes, index) => {
    const glyph = glyphAt(row, column + index);
    const last = runs.at(-1);
    if (last?.attributes === attributes) last.text += glyph;
    else runs.push({ text: glyph, attributes });
  });
  const last = runs.at(-1);
  if (last?.attributes === 0) last.text = last.text.trimEnd();
  return runs.filter(({ text }) => text !== '');
}
