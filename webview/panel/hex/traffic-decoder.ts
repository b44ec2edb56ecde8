import { toBytes, toByteString } from '../../../src/basics';
import type { Checkpoint, TrafficChunk, TrafficEntry } from '../../../src/capture';
import {
  type Annotator,
  defaultSetup,
  type Model,
  Terminal,
  type Unit,
  unitMeaning,
  unitName,
} from '../../../src/emulator';
import type { HexRow } from '../../shared/hex/hex-row';
import { type Reply, sentUnits } from './sent-units';

/** A row of the hex view. There can be very many, and a byte string is far smaller than an array. */
export interface TrafficRow extends Omit<HexRow, 'bytes'> {
  bytes: string;
  /** The entry that completed it, or the first of a joined run. */
  serial: number;
  time: number;
}

export const hexRow = (row: TrafficRow): HexRow => ({ ...row, bytes: toBytes(row.bytes) });

export const ROW_BYTES = { text: 16, other: 32 };
/** A sequence that never ends is cut off here. */
const MAX_UNFINISHED_BYTES = 4096;
const MAX_AWAITED_REPLIES = 1024;

/** Makes rows of a terminal's traffic, by running it through a second terminal of the same model. */
export class TrafficDecoder {
  private readonly terminal: Terminal;
  private annotator: Annotator | undefined;
  private rows: TrafficRow[] = [];
  private entry = { serial: 0, time: 0 };
  /** The received bytes that are in no row yet. */
  private waiting = { offset: 0, bytes: '' };
  private reply = '';
  private readonly replies: Reply[] = [];

  constructor(model: Model) {
    const send = (bytes: Uint8Array) => (this.reply += toByteString(bytes));
    const peripherals = { send, now: () => this.entry.time };
    this.terminal = new Terminal(model, defaultSetup(model), { peripherals });
  }

  /** The start of a sequence whose end has not arrived. */
  get unfinished(): TrafficRow | undefined {
    const { offset, bytes } = this.waiting;
    if (bytes === '') return undefined;
    const start = bytes.slice(0, ROW_BYTES.other);
    const { serial, time } = this.entry;
    return {
      serial,
      time,
      offset,
      bytes: start,
      direction: 'received',
      kind: 'cancelled',
      meaning: 'Unfinished so far',
    };
  }

  /** The rows that an entry completes. The first entry must be a checkpoint. */
  decode(entry: TrafficEntry): TrafficRow[] {
    this.entry = entry;
    this.rows = [];
    if (entry.kind === 'checkpoint') this.restore(entry);
    else if (entry.kind === 'received') this.receive(entry);
    else this.send(entry);
    return this.rows;
  }

  private restore({ snapshot, isChange }: Checkpoint): void {
    if (isChange && !snapshot.pending) this.annotator?.finish();
    this.terminal.restore(snapshot);
  }

  private receive({ offset, bytes }: TrafficChunk): void {
    const annotator = (this.annotator ??= this.terminal.annotate((unit) => this.addUnit(unit), offset));
    if (this.waiting.bytes === '') this.waiting.offset = offset;
    this.waiting.bytes += bytes;
    annotator.write(toBytes(bytes));
    if (this.waiting.bytes.length > MAX_UNFINISHED_BYTES) annotator.finish();
  }

  private addUnit(unit: Unit): void {
    const { waiting, replies } = this;
    const bytes = waiting.bytes.slice(0, unit.length);
    waiting.bytes = waiting.bytes.slice(unit.length);
    waiting.offset += unit.length;
    this.addRows(
      'received',
      unit.offset,
      bytes,
      unit.kind,
      unit.kind === 'text' ? 'Text' : unitMeaning(unit),
    );
    if (this.reply === '') return;
    if (replies.push({ bytes: this.reply, to: unitName(unit) }) > MAX_AWAITED_REPLIES) replies.shift();
    this.reply = '';
  }

  private send(chunk: TrafficChunk): void {
    let { offset } = chunk;
    for (const { bytes, kind, meaning } of sentUnits(
      chunk,
      this.replies,
      this.terminal.model.encodeTyped !== undefined,
    )) {
      this.addRows('sent', offset, bytes, kind, meaning);
      offset += bytes.length;
    }
  }

  private addRows(
    direction: HexRow['direction'],
    offset: number,
    bytes: string,
    kind: HexRow['kind'],
    meaning: string,
  ): void {
    const { serial, time } = this.entry;
    const size = kind === 'text' || kind === 'printer' ? ROW_BYTES.text : ROW_BYTES.other;
    for (let start = 0; start < bytes.length; start += size)
      this.rows.push({
        serial,
        time,
        direction,
        offset: offset + start,
        bytes: bytes.slice(start, start + size),
        kind,
        meaning,
      });
  }
}
