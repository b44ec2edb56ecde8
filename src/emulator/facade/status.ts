import { Ascii } from '../../basics';
import { type Condition, conditionsOf } from '../core/conditions';
import type { Core } from '../core/core';
import type { Lamp } from '../core/model';
import { type AttributeName, attributeNames, codeOf, codePointOf, Font, fontOf } from '../screen/cell';
import { type Position, shownSize, type Size } from '../screen/geometry';
import type { Line } from '../screen/line';
import type { Settings } from '../setup/shared-switches';
import { fingerprint } from '../state/snapshot';
import { addressShownAt, type CellAddress } from '../tracing/cell-tracer';
import { drawStatusRow } from '../view/draw-frame';
import type { FrameRow } from '../view/frame';
import { glyphOf } from '../view/glyphs';
import { type StatusField, statusFields } from '../view/status-fields';
import { CodeGuide } from './code-guide';

/** A read-only view of a terminal. Rows and columns count from 0. */
export class TerminalStatus {
  constructor(private readonly core: Core) {}

  /** The switches that every model has. */
  get settings(): Readonly<Settings> {
    return this.core.settings;
  }

  /** The size of the screen as the host sees it. */
  get size(): Size {
    const { rows, columns } = this.core.screen;
    return { rows, columns };
  }

  /** The size of a frame, with the 25th line if it is on. */
  get shownSize(): Size {
    const { screen, settings, model } = this.core;
    const { rows, columns } = shownSize(screen);
    return { rows: rows + (settings.line25 && model.statusLine ? 1 : 0), columns };
  }

  /** With `wrapsNext`, the next character goes to the start of the next line. */
  get cursor(): Position & { wrapsNext: boolean } {
    const { row, column, pendingWrap } = this.core.screen;
    return { row, column, wrapsNext: pendingWrap && this.settings.wrap };
  }

  /** The attributes that the next character gets. */
  get attributes(): AttributeName[] {
    return attributeNames(this.core.modes.attributes);
  }

  /** Whether characters come from the graphics set. */
  get isInGraphics(): boolean {
    return fontOf(this.core.pen) === Font.graphics;
  }

  /** Whether the page on show has nothing but blanks. */
  get isBlank(): boolean {
    const { screen } = this.core;
    for (let row = 0; row < screen.rows; row++) if (hasText(screen.line(row))) return false;
    return true;
  }

  get isOffLine(): boolean {
    return this.core.isOffLine;
  }

  get isPrinting(): boolean {
    return this.core.modes.printMode !== 'off';
  }

  get isKeyboardLocked(): boolean {
    return this.core.keyboard.isLocked;
  }

  /** Whether the host's last bytes may be the start of a code. */
  get isInSequence(): boolean {
    return this.core.decoder.isInSequence || this.core.modes.printExitMatched > 0;
  }

  /** The states in which it looks hung. */
  get conditions(): Pick<Condition, 'label' | 'explanation'>[] {
    return conditionsOf(this.core);
  }

  /** The title that the host has given the window, or an empty string. */
  get title(): string {
    return this.core.model.title?.(this.core) ?? '';
  }

  get bracketsPastes(): boolean {
    return this.core.model.bracketsPastes?.(this.core) ?? false;
  }

  get lamps(): Lamp[] {
    return this.core.model.lamps(this.core);
  }

  /** The 25th line, whether or not it is switched on. Null on a model that has none. */
  get statusRow(): FrameRow | null {
    return drawStatusRow(this.core);
  }

  /** Where the fields of the 25th line are, and what they mean. */
  get statusFields(): StatusField[] {
    return statusFields(this.core);
  }

  /** Rises with each scroll up and falls with each scroll down. */
  get scrollPosition(): number {
    return this.core.scrollPosition;
  }

  /** How many lines have ever scrolled off. */
  get scrolledOff(): number {
    return this.core.scrollback.total;
  }

  /** How many of them are kept. */
  get scrollbackLength(): number {
    return this.core.scrollback.length;
  }

  /** The time on the terminal's own clock, in milliseconds. */
  get sinceMidnight(): number {
    return this.core.clock.sinceMidnight;
  }

  /** Differs whenever a snapshot would, and is far cheaper. */
  get fingerprint(): string {
    return fingerprint(this.core);
  }

  /** The codes that it obeys. */
  get codes(): CodeGuide {
    return new CodeGuide(this.core);
  }

  /** Whether the terminal has a use for a key now. */
  hasKey(key: string): boolean {
    return this.core.keyboard.has(key);
  }

  /** What a byte of plain text would show now. Undefined for any other byte. */
  glyphFor(byte: number): string | undefined {
    const { decoder, pen, model } = this.core;
    const { text, upperHalf } = decoder.table;
    const beyondAscii = upperHalf === 'utf8' ? undefined : upperHalf?.[byte - 0x80];
    if (beyondAscii !== undefined) return String.fromCodePoint(beyondAscii);
    const code = text[byte];
    return code ? glyphOf(pen | code, model.graphics) : undefined;
  }

  /** What kind of thing a cell of the page holds. */
  contentAt({ row, column }: Position): 'text' | 'graphics' | 'attributes' {
    const font = fontOf(this.core.screen.line(row).at(column));
    return font === Font.ascii ? 'text' : font === Font.field ? 'attributes' : 'graphics';
  }

  /** The cell of memory that a frame shows at a position. Undefined where the host cannot write. */
  addressShownAt(position: Position): CellAddress | undefined {
    return addressShownAt(this.core, position);
  }
}

function hasText(line: Line): boolean {
  for (let column = line.end - 1; column >= 0; column--) {
    const cell = line.at(column);
    if ((fontOf(cell) === Font.ascii ? codePointOf(cell) : codeOf(cell)) > Ascii.SPACE) return true;
  }
  return false;
}
