import type { Position, Step, Terminal, Unit } from '../../emulator';
import { COST } from './costs';

/** A clear within this many bytes of the last is hasty. */
const HASTY_BYTES = 100;
/** A stream with this many moves paints a screen. */
const PAINTING_MOVES = 8;
const ADDRESSING = new Set<string | undefined>(['CUP', 'HVP', 'CHA', 'HPA', 'VPA']);

export const isAddress = ({ operation }: Step): boolean =>
  ADDRESSING.has(operation.mnemonic) || operation.role === 'addresses-point';

/** Judges a terminal's reading of a whole stream by what programs usually do, and seldom do. */
export class Habits {
  /** Some code has sent the cursor to a row or a column. */
  addresses = false;
  /** The cursor is moved about on a screen that has never been cleared. */
  paintsUncleared = false;
  /** An attribute cell has taken the place of some line drawing. */
  cutsDrawing = false;
  private runningCost = 0;
  private lastClear: number | undefined;
  private moves = 0;
  private wasScrolledBlank = false;
  private insertsLines = false;
  private deletesLines = false;
  private looks = 0;
  /** Where the last code left the cursor, if that is on line drawing. */
  private drawing: Position | undefined;

  constructor(private readonly status: Terminal['status']) {}

  /** In bits. */
  get cost(): number {
    return (
      this.runningCost +
      (this.addresses && this.lastClear !== undefined ? COST.clearForPainting : 0) +
      (this.insertsLines && this.deletesLines ? COST.bothLineEdits : 0) +
      Math.max(this.looks - 1, 0) * COST.repeatedLook
    );
  }

  /** Takes a code that has just taken effect, and where the cursor was before it. */
  addCode({ steps, offset }: Unit, before: Position): void {
    let clears = false;
    for (const step of steps) {
      const { mnemonic, role } = step.operation;
      this.addresses ||= isAddress(step);
      this.insertsLines ||= mnemonic === 'IL';
      this.deletesLines ||= mnemonic === 'DL';
      if (role === 'chooses-look') this.looks++;
      if (mnemonic === 'RI')
        this.runningCost += before.row === 0 ? COST.reverseScroll : COST.strayReverseIndex;
      // The VT52 and ANSI terminals clear by going home and erasing from there.
      clears ||=
        role === 'clears-screen' ||
        (mnemonic === 'ED' && this.lastClear === undefined && before.row + before.column === 0);
    }
    if (clears) this.noteClear(offset);
    this.watchDrawing();
  }

  /** Takes a move of the cursor that a log would not have. */
  addMove(): void {
    if (++this.moves > PAINTING_MOVES) return;
    // WordStar clears the screen by scrolling it.
    this.wasScrolledBlank ||= this.status.scrollPosition > 0 && this.status.isBlank;
    this.paintsUncleared =
      this.moves === PAINTING_MOVES && this.lastClear === undefined && !this.wasScrolledBlank;
  }

  private noteClear(offset: number): void {
    if (this.lastClear === undefined) this.runningCost += COST.firstClear;
    else if (offset - this.lastClear < HASTY_BYTES) this.runningCost += COST.hastyClear;
    this.lastClear = offset;
  }

  private watchDrawing(): void {
    const { status, drawing } = this;
    const { cursor } = status;
    this.cutsDrawing ||= drawing !== undefined && status.contentAt(drawing) === 'attributes';
    this.drawing = status.contentAt(cursor) === 'graphics' ? cursor : undefined;
  }
}
