import type { PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ErgoHexList } from '../../shared/hex/ergo-hex-list';
import { formatRows, type RowRange } from '../../shared/hex/hex-row';
import { hexRow, type TrafficRow } from './traffic-decoder';
import type { TrafficLayout } from './traffic-layout';

/** Traffic with a line for each sequence or run of text. */
@customElement('ergo-traffic-list')
export class ErgoTrafficList extends ErgoHexList implements TrafficLayout {
  @property({ attribute: false }) rows: readonly TrafficRow[] = [];

  get picked(): number | undefined {
    return this.selected;
  }

  pick(index: number | undefined): void {
    this.selected = index;
    if (index !== undefined) this.reveal(index);
  }

  forget(dropped: number): void {
    this.dropRows(dropped);
  }

  text(range: RowRange | undefined): string {
    return formatRows(this.rows.slice(range?.start, range?.end).map(hexRow));
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { rows } = this;
    this.count = rows.length;
    this.rowAt = (index) => rows[index] && hexRow(rows[index]);
    super.willUpdate(changed);
  }
}
