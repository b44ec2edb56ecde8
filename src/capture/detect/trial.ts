import { Annotator, type Unit, unitName } from '../../emulator/annotator';
import type { Model } from '../../emulator/model';
import { toByteString } from '../../emulator/notation';
import { conditionsOf } from '../../emulator/operator';
import type { Setup } from '../../emulator/setup/setup';
import { Terminal } from '../../emulator/terminal';
import { isTelling } from './sample';

/**
 * What it costs, in bits, to explain each part of a stream. The terminal that explains it most
 * cheaply is the likeliest: a cursor address is cheaper than a mode change and two stray letters.
 */
const COST = {
  character: 6,
  code: 5,
  argument: 3,
  /** A code that leaves the cursor, the pen and the screen as they were. */
  idle: 6,
  /** A reply, printer output, or a state that looks like a hang. */
  sideEffect: 12,
  /** A character written over another in the last column, or a line end just after a wrap. */
  margin: 4,
  fault: 20,
};
const MAX_TALLIED = 200;
const MAX_EXAMPLE_LENGTH = 16;

/** How often each thing was met, by its name or its bytes. */
export type Tally = Map<string, number>;

/** Plays bytes on one terminal, and judges how much sense they make there. */
export class Trial {
  cost = 0;
  /** Operations beyond a Teletype's, by name. */
  readonly understood: Tally = new Map();
  /** Sequences that are unknown, broken off or out of range, as byte strings. */
  readonly misunderstood: Tally = new Map();
  /** How many of the understood codes are longer than one byte. */
  sequences = 0;
  codes = 0;
  faults = 0;

  private readonly terminal: Terminal;
  private hadSideEffect = false;
  private last = { row: 0, column: 0, pen: 0, scrolled: 0, conditions: 0, wasText: false, wrapped: false };

  constructor(
    model: Model,
    setup: Setup,
    private readonly bytes: Uint8Array,
  ) {
    const notice = () => (this.hadSideEffect = true);
    this.terminal = new Terminal(model, setup, {
      scrollbackLines: 1,
      peripherals: { send: notice, print: notice },
    });
    new Annotator(this.terminal, (unit) => this.judge(unit)).receive(bytes);
  }

  private judge(unit: Unit): void {
    const { terminal, last } = this;
    const { row, column } = terminal.screen;
    const isText = unit.kind === 'text';
    const conditions = isText ? last.conditions : conditionsOf(terminal).length;
    const moved = row !== last.row || column !== last.column || terminal.scrollPosition !== last.scrolled;
    const bytes = this.bytes.subarray(unit.offset, unit.offset + unit.length);

    if (isText)
      this.cost += unit.length * COST.character + (!moved && last.wasText && last.wrapped ? COST.margin : 0);
    else if (unit.kind === 'printer') this.cost += unit.length * (COST.character + 1);
    else if (unit.kind !== 'operation' || unit.steps.some(({ problem }) => problem)) this.judgeFault(bytes);
    else if (bytes.length === 1 && !isTelling(bytes[0] ?? 0)) this.cost += COST.code;
    else this.judgeOperation(unit, moved || terminal.pen !== last.pen);

    if (this.hadSideEffect || conditions > last.conditions) this.cost += COST.sideEffect;
    this.hadSideEffect = false;
    this.last = {
      row,
      column,
      pen: terminal.pen,
      scrolled: terminal.scrollPosition,
      conditions,
      wasText: isText,
      wrapped: !moved,
    };
  }

  private judgeFault(bytes: Uint8Array): void {
    this.cost += COST.fault + (bytes.length - 1) * COST.character;
    this.faults++;
    count(this.misunderstood, toByteString(bytes.subarray(0, MAX_EXAMPLE_LENGTH)));
  }

  private judgeOperation(unit: Unit, hadEffect: boolean): void {
    this.cost += COST.code + (unit.length - 1) * COST.argument + (hadEffect ? 0 : COST.idle);
    this.codes++;
    if (unit.length > 1) this.sequences++;
    count(this.understood, unitName(unit));
  }
}

function count(tally: Tally, key: string): void {
  if (tally.has(key) || tally.size < MAX_TALLIED) tally.set(key, (tally.get(key) ?? 0) + 1);
}
