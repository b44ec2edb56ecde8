import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { clamp, hexByte } from '../../../src/basics';
import { offsetText, type RowRange, rowText } from '../../shared/hex/hex-row';
import { listStyles } from '../../shared/hex/list-styles';
import { renderDetail, renderDirection } from '../../shared/hex/row-view';
import { type ListContent, type ListRow, VirtualList } from '../../shared/hex/virtual-list';
import { Hover, hoverStyles } from '../../shared/hover';
import { claimKey } from '../../shared/shortcut';
import { baseStyles } from '../../shared/styles';
import { asHex, asText, type DumpLine, DumpLines, type DumpPiece } from './dump-lines';
import { dumpStyles } from './dump-styles';
import { hexRow, type TrafficRow } from './traffic-decoder';
import type { TrafficLayout } from './traffic-layout';

const CLASSIC_BYTES = 16;

/** As many as fit in a width in pixels. A side bar takes eight. */
const bytesPerLine = (width: number): number => (width >= 590 ? CLASSIC_BYTES : width >= 286 ? 8 : 4);

const indexOf = (element: HTMLElement | null | undefined): number | undefined =>
  element?.dataset.index === undefined ? undefined : Number(element.dataset.index);

/** Traffic as a classic hex dump. Up and Down go by lines, and Left and Right by sequences. */
@customElement('ergo-hex-dump')
export class ErgoHexDump extends VirtualList implements TrafficLayout {
  static override styles = [baseStyles, listStyles, dumpStyles, hoverStyles];

  @property({ attribute: false }) rows: readonly TrafficRow[] = [];
  @property({ attribute: false }) bindCode?: (code: string) => void;
  @state() picked: number | undefined;
  private lines = new DumpLines([], CLASSIC_BYTES);
  private readonly hover = new Hover(this);

  constructor() {
    super();
    this.addEventListener('hex-select', ({ detail }) => (this.picked = this.lines.firstRowOf(detail.index)));
    // This comes after the line that was clicked has been selected.
    this.addEventListener('mousedown', (event) => {
      if (event.button === 0) this.picked = indexOf(event.composedPath()[0] as HTMLElement) ?? this.picked;
    });
  }

  pick(index: number | undefined): void {
    if (index === undefined) this.selected = undefined;
    else this.select(this.lines.lineOf(index), false);
    this.picked = index;
  }

  forget(dropped: number): void {
    const { picked } = this;
    this.dropRows(this.lines.lineOf(dropped));
    this.picked = picked !== undefined && picked >= dropped ? picked - dropped : undefined;
  }

  text(range: RowRange | undefined): string {
    return this.lines.text(range);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { viewport, lines } = this;
    const wanted = bytesPerLine(this.width);
    if (changed.has('rows') || wanted !== lines.bytesPerLine) this.lines = new DumpLines(this.rows, wanted);
    this.count = this.lines.count;
    if (wanted !== lines.bytesPerLine) {
      const topRow = lines.firstRowOf(viewport.range.start) ?? 0;
      viewport.count = this.count;
      viewport.top = this.lines.lineOf(topRow) * viewport.rowHeight;
      this.pick(this.picked);
    }
    super.willUpdate(changed);
  }

  protected override content(inView: RowRange): ListContent {
    const { lines, picked } = this;
    const isNarrow = lines.bytesPerLine < CLASSIC_BYTES;
    const row = picked === undefined ? undefined : this.rows[picked];
    const detail = row && hexRow(row);
    return {
      label: 'Hex dump. Left and Right go from sequence to sequence.',
      className: isNarrow ? 'narrow' : '',
      header: isNarrow ? undefined : HEADER,
      rows: lines.slice(inView).map((line) => this.lineView(line)),
      footer: html`${detail ? renderDetail(detail, this.bindCode) : nothing}${this.hover.render()}
        <div class="screen-reader-only" role="status">${detail?.meaning}</div>`,
    };
  }

  protected override onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step === undefined || event.altKey || this.count === 0) {
      super.onKeyDown(event);
      return;
    }
    const from = this.picked ?? this.lines.firstRowOf(this.viewport.range.start) ?? 0;
    this.pick(clamp(this.picked === undefined ? from : from + step, 0, this.rows.length - 1));
    claimKey(event);
  }

  private lineView({ offset, direction, pieces }: DumpLine): ListRow {
    const columns = `--columns: ${this.lines.bytesPerLine}`;
    return {
      className: direction === 'sent' ? 'outgoing' : '',
      cells: html`
        <span class="offset">${offsetText(offset)}</span>${renderDirection(direction)}
        <span class="bytes" .style=${columns}>${pieces.map((piece) => this.renderPiece(piece, asHex))}</span>
        <span class="characters" .style=${columns}
          >${pieces.map((piece) => this.renderPiece(piece, asText))}</span
        >
      `,
    };
  }

  private renderPiece({ row, index, column, bytes }: DumpPiece, write: typeof asHex): TemplateResult {
    const isExplained = row.kind !== 'text';
    const whole = isExplained ? rowText(hexRow(row)) : undefined;
    const classes = [
      row.kind,
      row.bytes.length === 1 && 'control',
      index === this.picked && 'picked',
      index === indexOf(this.hover.target) && 'pointed',
    ];
    return html`<span
      class="unit ${classes.filter(Boolean).join(' ')}"
      .style=${`grid-column: ${column + 1} / span ${bytes.length}`}
      data-index=${index}
      data-heading=${isExplained ? row.meaning : nothing}
      data-help=${whole ? `${whole.text}\n${whole.hex}` : nothing}
      .textContent=${write(bytes)}
    ></span>`;
  }
}

const HEADER = html`
  <span class="offset">Offset</span><span class="direction"></span>
  <span class="bytes" .style=${`--columns: ${CLASSIC_BYTES}`}>
    ${Array.from({ length: CLASSIC_BYTES }, (_, column) => html`<span>${hexByte(column)}</span>`)}
  </span>
  <span class="characters">Text</span>
`;
