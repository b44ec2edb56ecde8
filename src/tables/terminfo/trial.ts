import { toByteString, toBytes } from '../../emulator/notation';
import { codeOf, makeCell } from '../../emulator/screen/cell';
import { COLUMNS, ROWS } from '../../emulator/screen/screen';
import type { CustomCodes } from '../../emulator/setup/setup';
import type { Terminal } from '../../emulator/terminal';
import { drawFrame } from '../../emulator/view/draw-frame';
import type { FrameRow } from '../../emulator/view/frame';
import { type CustomTable, terminalWithTable } from '../table';

export type Place = readonly [row: number, column: number];

export const MIDDLE: Place = [11, 37];
export const BLANK_ROW = ' '.repeat(COLUMNS);
/** A page on which every cell differs from its neighbours, so that any shift shows. */
export const PATTERN = Array.from({ length: ROWS }, (_, row) =>
  toByteString(Array.from({ length: COLUMNS }, (_, column) => 0x41 + ((row * 7 + column) % 26))),
);

/** A table on the real emulator, for finding out what bytes do. */
export class Trial {
  readonly terminal: Terminal;
  sent = '';
  printed = '';
  hasRung = false;
  private readonly restingState: string;

  constructor(table: CustomTable) {
    this.terminal = terminalWithTable(table, {
      scrollbackLines: 0,
      peripherals: {
        send: (bytes) => (this.sent += toByteString(bytes)),
        print: (bytes) => (this.printed += toByteString(bytes)),
        signal: () => (this.hasRung = true),
      },
    });
    this.restingState = this.state;
  }

  /** Takes effect at the next start. */
  useCodes(codes: CustomCodes): void {
    this.terminal.savedSetup = { ...this.terminal.savedSetup, codes };
  }

  /** Starts afresh, with the cursor at a place on a page. */
  start(place: Place = MIDDLE, page: readonly string[] = PATTERN): this {
    this.terminal.reset();
    [this.sent, this.printed, this.hasRung] = ['', '', false];
    for (const [row, text] of page.entries()) {
      const { cells } = this.terminal.screen.line(row);
      for (let column = 0; column < text.length; column++) cells[column] = makeCell(text.charCodeAt(column));
    }
    this.terminal.screen.moveTo(...place);
    return this;
  }

  receive(...parts: string[]): this {
    this.terminal.receive(toBytes(parts.join('')));
    return this;
  }

  isAt([row, column]: Place): boolean {
    const { screen } = this.terminal;
    return screen.row === row && screen.column === column;
  }

  /** Whether the page holds this text, in plain characters. A null counts as a blank. */
  holds(page: readonly string[]): boolean {
    return page.every((text, row) =>
      this.terminal.screen
        .line(row)
        .cells.every((cell, column) => (codeOf(cell) === 0 ? cell | 0x20 : cell) === text.charCodeAt(column)),
    );
  }

  get topRow(): FrameRow {
    return drawFrame(this.terminal).rows[0] as FrameRow;
  }

  /** Whether no sequence is unfinished, nothing was sent, and every mode that matters is as it began. */
  get isAtRest(): boolean {
    return (
      this.terminal.decoder.pending === undefined && this.sent === '' && this.state === this.restingState
    );
  }

  private get state(): string {
    const { modes, settings } = this.terminal;
    const { lineMode, editKeys, protect, transparency, wrap, autoPage, page, lightBackground } = settings;
    return JSON.stringify([
      { ...modes, delimiters: undefined, alternateKeypad: undefined, userLine: undefined },
      [lineMode, editKeys, protect, transparency, wrap, autoPage, page, lightBackground],
    ]);
  }
}

/** Whether bytes leave the screen, the cursor and the modes alone. */
export function changesNothing(trial: Trial, bytes: string): boolean {
  trial.start().receive(bytes);
  return trial.isAt(MIDDLE) && trial.holds(PATTERN) && trial.isAtRest;
}
