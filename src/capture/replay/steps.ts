import { toByteString } from '../../basics';
import { type Annotator, idOf, type Unit, type UnitKind, unitMeaning } from '../../emulator';
import { inSlices } from '../capture';
import { charactersOf } from '../characters';
import { isFault } from '../is-fault';
import type { CapturePlayer } from '../player';
import { formatSize } from '../screen-size';
import type { Work } from '../turns';
import type { Piece, Stretch, Tape } from './tape';

/** A longer run of text is several steps. */
const MAX_RUN = 80;
/** How far a block goes on for the sake of a sequence that has begun in it, such as a long link or title. */
const MAX_OVERHANG = 4352;
const BYTES_PER_PAUSE = 2048;

/** A sequence, a control code, a run of text, something sent, or a state, of which a resize is one. */
export interface Step extends Stretch {
  /** Counted from 0, in the order of the ends: something sent can lie within a sequence. */
  index: number;
  kind: UnitKind | 'sent' | 'state';
  /** How many bytes went the same way before it. */
  offset: number;
  bytes: Uint8Array;
  meaning: string;
  /** It is unknown, broken off or out of range. */
  isProblem: boolean;
}

/** Plays one block of a tape and cuts it into steps. It counts them, and lists them only if asked to. */
export class StepCutter {
  end: number;
  stepCount = 0;
  problemCount = 0;

  private readonly annotator: Annotator;
  /** The offset up to which the received bytes are in units. */
  private decoded: number;
  private run: { kind: UnitKind; offset: number; length: number } | undefined;

  constructor(
    private readonly tape: Tape,
    private readonly player: CapturePlayer,
    start: number,
    private readonly list?: Omit<Step, 'index'>[],
  ) {
    this.end = start;
    this.decoded = tape.receivedBefore(start);
    this.annotator = player.terminal.annotate((unit) => this.addUnit(unit), this.decoded);
  }

  /** Plays at least `length` slots, if there are that many, and stops between two sequences. */
  *cut(length: number): Work<void> {
    const last = Math.min(this.end + length + MAX_OVERHANG, this.tape.length);
    yield* this.playTo(this.end + length);
    while (this.end < last && this.decoded < this.annotator.offset) yield* this.playTo(this.end + 1);
    this.annotator.finish();
  }

  private *playTo(position: number): Work<void> {
    for (const piece of this.tape.pieces(this.end, position)) {
      if (piece.kind === 'state' && !piece.snapshot.pending) this.annotator.finish();
      for (const slice of inSlices(this.tape.eventOf(piece), BYTES_PER_PAUSE)) {
        this.player.play(slice, this.annotator);
        yield;
      }
      this.endRun();
      if (piece.kind === 'state' || piece.kind === 'resize') this.addState(piece);
      else if (piece.kind === 'sent') this.addSent(piece);
      this.end = piece.end;
    }
  }

  private addUnit(unit: Unit): void {
    const { kind, offset, length } = unit;
    this.decoded = offset + length;
    if (kind !== this.run?.kind) this.endRun();
    if (kind === 'text' || kind === 'printer') (this.run ??= { kind, offset, length: 0 }).length += length;
    else this.addReceived(unit);
  }

  private endRun(): void {
    if (!this.run) return;
    const { kind, offset, length } = this.run;
    this.run = undefined;
    for (let start = offset, end; start < offset + length; start = end) {
      end = offset + length - start > MAX_RUN ? this.startOfCharacter(start + MAX_RUN) : offset + length;
      this.addReceived({ kind, offset: start, length: end - start, steps: [] });
    }
  }

  private startOfCharacter(offset: number): number {
    const bytes = this.tape.bytes('received');
    const continues = (at: number) => ((bytes[at] ?? 0) & 0xc0) === 0x80;
    if (!continues(offset) || !this.player.terminal.status.codes.readsUtf8) return offset;
    return [offset - 1, offset - 2, offset - 3].find((at) => !continues(at)) ?? offset;
  }

  private addReceived(unit: Unit): void {
    const { tape } = this;
    const { kind, offset, length } = unit;
    this.stepCount++;
    if (isFault(unit)) this.problemCount++;
    if (!this.list) return;
    const bytes = tape.bytes('received').subarray(offset, offset + length);
    const characters = kind === 'text' && charactersOf(toByteString(bytes), this.player.terminal);
    this.list.push({
      kind,
      offset,
      start: tape.slotOf(offset),
      end: tape.slotOf(offset + length - 1) + 1,
      bytes,
      meaning: unitMeaning(unit) + (characters ? `: ${characters}` : ''),
      isProblem: isFault(unit),
    });
  }

  private addSent(piece: Stretch & { offset: number }): void {
    for (let start = piece.start; start < piece.end; start += MAX_RUN) {
      const end = Math.min(start + MAX_RUN, piece.end);
      const offset = piece.offset + start - piece.start;
      const bytes = this.tape.bytes('sent').subarray(offset, offset + end - start);
      this.stepCount++;
      this.list?.push({
        kind: 'sent',
        offset,
        start,
        end,
        bytes,
        meaning: 'Sent to the host',
        isProblem: false,
      });
    }
  }

  private addState(piece: Piece): void {
    const { start, end } = piece;
    this.stepCount++;
    this.list?.push({
      kind: 'state',
      offset: this.annotator.offset,
      start,
      end,
      bytes: new Uint8Array(0),
      meaning:
        piece.kind === 'resize'
          ? `Window resized to ${formatSize(piece)}`
          : `Recorded state (${idOf(this.player.terminal)})`,
      isProblem: false,
    });
  }
}
