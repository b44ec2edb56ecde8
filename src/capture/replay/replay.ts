import type { Terminal } from '../../emulator';
import type { CaptureHeader } from '../capture';
import { CapturePlayer, type Overrides } from '../player';
import { firstWhere } from '../search';
import { atOnce, type Work } from '../turns';
import { Checkpoint } from './checkpoint';
import { type Step, StepCutter } from './steps';
import type { Stretch, Tape } from './tape';

/** The slots between two checkpoints. A long tape has longer blocks, so that its checkpoints stay few. */
const BLOCK_LENGTHS = { least: 16 * 1024, most: 32 * 1024 };
const USUAL_BLOCK_COUNT = 1024;
/** The first blocks are short, since they are played and drawn by code that is not yet compiled. */
const FIRST_BLOCK_LENGTH = 1024;
const CACHED_BLOCKS = 4;

interface Block extends Stretch {
  /** At its start. */
  checkpoint: Checkpoint;
  firstStep: number;
  problemCount: number;
}

/** A tape on one terminal, with checkpoints from which any position is quickly reached. */
export class Replay {
  /** How far `index` has come. Positions beyond it cannot be asked for yet. */
  reach = 0;
  stepCount = 0;
  problemCount = 0;
  /** Every method leaves its terminal in another state. */
  readonly player: CapturePlayer;

  private readonly blocks: Block[] = [];
  private readonly cache = new Map<Block, Step[]>();
  /** `index` pauses within a block, so it has a terminal of its own. */
  private readonly indexer: CapturePlayer;
  /** At `reach`. */
  private frontier: Checkpoint;

  constructor(
    readonly tape: Tape,
    header: CaptureHeader,
    overrides: Overrides = {},
    private readonly blockLength = Math.min(
      Math.max(Math.ceil(tape.length / USUAL_BLOCK_COUNT), BLOCK_LENGTHS.least),
      BLOCK_LENGTHS.most,
    ),
  ) {
    this.player = new CapturePlayer(header, overrides, { scrollbackLines: 1 });
    this.indexer = new CapturePlayer(header, overrides, { scrollbackLines: 1 });
    this.frontier = new Checkpoint(this.indexer);
  }

  /** Plays the whole tape once, to make the checkpoints and count the steps. */
  *index(): Work<void> {
    while (this.reach < this.tape.length) {
      const { frontier: checkpoint, reach: start, indexer } = this;
      const { end, stepCount, problemCount } = yield* this.cut(indexer, start);
      this.frontier = new Checkpoint(indexer);
      this.blocks.push({ start, end, checkpoint, problemCount, firstStep: this.stepCount });
      this.reach = end;
      this.stepCount += stepCount;
      this.problemCount += problemCount;
      yield;
    }
  }

  /** The terminal as it is at a position. */
  seek(position: number): Terminal {
    this.play(this.rewindBefore(position), position);
    return this.player.terminal;
  }

  /** Plays slots on the terminal as it is. */
  play(start: number, end: number): void {
    for (const piece of this.tape.pieces(start, end)) this.player.play(this.tape.eventOf(piece));
  }

  /** Where the last checkpoint before a position is, or the start. */
  checkpointBefore(position: number): number {
    return this.blocks[this.blockIndexAt(position)]?.start ?? this.reach;
  }

  /** Takes the terminal to the last checkpoint before a position, or to the start. Returns where that is. */
  rewindBefore(position: number): number {
    const checkpoint = this.blocks[this.blockIndexAt(position)]?.checkpoint ?? this.frontier;
    checkpoint.restoreOn(this.player);
    return this.checkpointBefore(position);
  }

  step(index: number): Step | undefined {
    const after = firstWhere(this.blocks.length, (at) => (this.blocks[at] as Block).firstStep > index);
    const block = this.blocks[after - 1];
    return block && this.stepsOf(block)[index - block.firstStep];
  }

  /** The step that has just been played at a position, or that is under way. */
  stepAt(position: number): Step | undefined {
    const block = position > 0 ? this.blocks[this.blockIndexAt(position)] : undefined;
    const steps = block ? this.stepsOf(block) : [];
    return steps[firstWhere(steps.length, (index) => (steps[index] as Step).end >= position)];
  }

  /** The next problem after a position, or else the first. */
  problemAfter(position: number): Step | undefined {
    for (const block of this.blocks.filter(({ end, problemCount }) => problemCount > 0 && end > position)) {
      const found = this.stepsOf(block).find(({ isProblem, end }) => isProblem && end > position);
      if (found) return found;
    }
    return position > 0 ? this.problemAfter(0) : undefined;
  }

  /** The last problem that ends before a position, or else the last of all. */
  problemBefore(position: number): Step | undefined {
    const blocks = this.blocks.filter(({ start, problemCount }) => problemCount > 0 && start < position);
    for (const block of blocks.reverse()) {
      const found = this.stepsOf(block).findLast(({ isProblem, end }) => isProblem && end < position);
      if (found) return found;
    }
    return position <= this.reach ? this.problemBefore(Infinity) : undefined;
  }

  private blockIndexAt(position: number): number {
    return firstWhere(this.blocks.length, (index) => (this.blocks[index] as Block).end >= position);
  }

  private *cut(player: CapturePlayer, start: number, list?: Omit<Step, 'index'>[]): Work<StepCutter> {
    const cutter = new StepCutter(this.tape, player, start, list);
    yield* cutter.cut(Math.min(FIRST_BLOCK_LENGTH + (start >> 3), this.blockLength));
    return cutter;
  }

  private stepsOf(block: Block): Step[] {
    const { cache } = this;
    let steps = cache.get(block);
    if (!steps) {
      const list: Omit<Step, 'index'>[] = [];
      block.checkpoint.restoreOn(this.player);
      atOnce(this.cut(this.player, block.start, list));
      list.sort((a, b) => a.end - b.end);
      steps = list.map((step, index) => Object.assign(step, { index: block.firstStep + index }));
    }
    cache.delete(block);
    cache.set(block, steps);
    if (cache.size > CACHED_BLOCKS) cache.delete(cache.keys().next().value as Block);
    return steps;
  }
}
