import { nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { baseStyles } from '../styles';
import type { HexRow, RowRange } from './hex-row';
import { hexStyles } from './hex-styles';
import { listStyles } from './list-styles';
import { HEADER, renderCells, renderDetail } from './row-view';
import { type ListContent, VirtualList } from './virtual-list';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-hex-list': ErgoHexList;
  }
}

/** Below this width, a row leaves its offset and time to the detail. */
const NARROW_WIDTH = 640;

/** Annotated bytes: a row for each sequence or run of text. */
@customElement('ergo-hex-list')
export class ErgoHexList extends VirtualList {
  static override styles = [baseStyles, listStyles, hexStyles];

  /** Returns undefined for a row that has not been fetched yet. */
  @property({ attribute: false }) rowAt: (index: number) => HexRow | undefined = () => undefined;
  /** With this, the selected row offers to bind an unknown code. */
  @property({ attribute: false }) bindCode?: (code: string) => void;

  protected override content({ start, end }: RowRange): ListContent {
    const { selected, selection } = this;
    const rows = Array.from({ length: end - start }, (_, index) => this.rowAt(start + index));
    const isNarrow = this.width < NARROW_WIDTH;
    const detail = selection && selected !== undefined ? this.rowAt(selected) : undefined;
    return {
      label: 'Bytes and their meanings',
      className: isNarrow ? 'narrow' : rows.every((row) => row?.time === undefined) ? 'untimed' : '',
      header: isNarrow ? undefined : HEADER,
      rows: rows.map((row) => ({ className: row?.kind ?? '', cells: renderCells(row) })),
      footer: detail ? renderDetail(detail, this.bindCode) : nothing,
    };
  }
}
