import { ROW_BYTES, type TrafficRow } from './traffic-decoder';

/** Text that the host sends this long after a row began gets a row, and so a time, of its own. */
const RUN_MILLISECONDS = 1000;
const MAX_UNECHOED_BYTES = 4096;

/** A host may echo in capitals, and either side may set bit 7. */
const folded = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0x7f)).toUpperCase();

/** Joins text that came a byte at a time. What is typed makes one row, and its echo another, although they alternate. */
export class RunJoiner {
  /** The rows that can still grow. */
  private sent: TrafficRow | undefined;
  private received: TrafficRow | undefined;
  private unechoed = '';

  /** Adds a row's bytes to an earlier row if they go on from it, and tells whether they did. It also names an echo. */
  join(row: TrafficRow): boolean {
    const { direction, kind, bytes } = row;
    if (kind !== 'text') {
      this.sent = this.received = undefined;
      if (direction === 'received') this.unechoed = '';
      return false;
    }
    if (direction === 'sent') {
      this.unechoed = (this.unechoed + folded(bytes)).slice(-MAX_UNECHOED_BYTES);
      if (this.received?.meaning !== 'Echo') this.received = undefined;
    } else if (this.takeEcho(bytes)) row.meaning = 'Echo';
    else this.sent = undefined;

    const run = this[direction];
    if (run && continues(run, row)) {
      run.bytes += bytes;
      return true;
    }
    // An echo is never listed above what it echoes.
    if (direction === 'sent') this.received = undefined;
    this[direction] = row;
    return false;
  }

  /** Rows from before this serial are about to be forgotten, so nothing may be added to them. */
  endRunsBefore(serial: number): void {
    for (const direction of ['sent', 'received'] as const)
      if ((this[direction]?.serial ?? serial) < serial) this[direction] = undefined;
  }

  private takeEcho(bytes: string): boolean {
    const { unechoed } = this;
    if (unechoed === '') return false;
    const isMasked = /^\*+$/.test(bytes) && bytes.length <= unechoed.length;
    const isEcho = isMasked || unechoed.startsWith(folded(bytes));
    this.unechoed = isEcho ? unechoed.slice(bytes.length) : '';
    return isEcho;
  }
}

function continues(run: TrafficRow, row: TrafficRow): boolean {
  if (run.meaning !== row.meaning || run.bytes.length + row.bytes.length > ROW_BYTES.text) return false;
  return row.direction === 'sent' || row.meaning === 'Echo' || row.time - run.time < RUN_MILLISECONDS;
}
