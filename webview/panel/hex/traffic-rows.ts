import type { TrafficBatch, TrafficEntry } from '../../../src/capture';
import type { Model } from '../../../src/emulator';
import { RunJoiner } from './run-joiner';
import { TrafficDecoder, type TrafficRow } from './traffic-decoder';

export const FILTERS = {
  all: { label: 'All', passes: () => true },
  received: { label: 'Received', passes: (row) => row.direction === 'received' },
  sent: { label: 'Sent', passes: (row) => row.direction === 'sent' },
  codes: { label: 'Codes', passes: (row) => row.kind !== 'text' && row.kind !== 'printer' },
  problems: { label: 'Unknown', passes: (row) => row.kind === 'unknown' || row.kind === 'cancelled' },
} satisfies Record<string, { label: string; passes: (row: TrafficRow) => boolean }>;
export type Filter = keyof typeof FILTERS;

/** How long decoding goes on before the page gets to draw. */
const TURN_MILLISECONDS = 6;
/** One read from a flooding host would take many turns' worth of time, so it is decoded in pieces. */
const PIECE_BYTES = 1024;

function piecesOf(entry: TrafficEntry): TrafficEntry[] {
  if (entry.kind !== 'received') return [entry];
  const { offset, bytes } = entry;
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) || 1 }, (_, index) => {
    const start = index * PIECE_BYTES;
    return { ...entry, offset: offset + start, bytes: bytes.slice(start, start + PIECE_BYTES) };
  });
}

/** The rows of what the extension's traffic log holds. What that forgets is forgotten here too. */
export class TrafficRows {
  /** The serial of the next entry to ask for. */
  nextSerial = 0;
  /** The rows that pass the filter. */
  shown: TrafficRow[] = [];
  private all: TrafficRow[] = [];
  private unfinished: TrafficRow | undefined;
  private decoder: TrafficDecoder | undefined;
  private joiner = new RunJoiner();

  constructor(
    private readonly model: Model,
    private filter: Filter,
  ) {}

  setFilter(filter: Filter): void {
    this.filter = filter;
    this.shown = this.passing(this.unfinished ? [...this.all, this.unfinished] : this.all);
  }

  /** Decodes a batch in short turns. Returns how many rows have left the top of `shown`. */
  async add({ oldest, entries }: TrafficBatch): Promise<number> {
    const hasGap = oldest >= this.nextSerial;
    if (hasGap || !this.decoder) this.decoder = new TrafficDecoder(this.model);
    if (hasGap) this.joiner = new RunJoiner();
    else this.joiner.endRunsBefore(oldest);
    const added: TrafficRow[] = [];
    let turnEnd = performance.now() + TURN_MILLISECONDS;
    for (const entry of entries.flatMap(piecesOf)) {
      for (const row of this.decoder.decode(entry)) if (!this.joiner.join(row)) added.push(row);
      this.nextSerial = entry.serial + 1;
      if (performance.now() < turnEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      turnEnd = performance.now() + TURN_MILLISECONDS;
    }
    const olderCount = (rows: TrafficRow[]) => rows.findLastIndex(({ serial }) => serial < oldest) + 1;
    const dropped = olderCount(this.shown);
    this.all = this.all.slice(olderCount(this.all)).concat(added);
    this.unfinished = this.decoder.unfinished;
    this.setFilter(this.filter);
    return dropped;
  }

  private passing(rows: TrafficRow[]): TrafficRow[] {
    return this.filter === 'all' ? rows : rows.filter(FILTERS[this.filter].passes);
  }
}
