import { clamp } from '../../basics';
import type { Position, Size } from '../screen/geometry';

/** In 12-bit Tektronix coordinates, from the bottom left. */
export interface Point {
  x: number;
  y: number;
}

/** A cell that is pointed at and, on a plot, the exact point. */
export interface Spot extends Position {
  point?: Point;
}

export const MAX_COORDINATE = 4095;
/** The part that is on the tube. A character may start at the last coordinate, so it is wider than they go. */
export const PLOT_AREA = { width: 4144, height: 3120 };
/** The cells that show a plot coarsely. Each holds one of the largest characters. */
export const PLOT_PAGE: Size = { rows: 35, columns: 74 };

/** In the order of their codes. */
export const LINE_STYLES = ['solid', 'dotted', 'dot-dashed', 'short-dashed', 'long-dashed'] as const;
export type LineStyle = (typeof LINE_STYLES)[number];

export interface CharacterSize extends Size {
  readonly width: number;
  readonly height: number;
}

export const CHARACTER_SIZES = [
  { width: 56, height: 88, ...PLOT_PAGE },
  { width: 51, height: 82, rows: 38, columns: 81 },
  { width: 34, height: 53, rows: 58, columns: 121 },
  { width: 31, height: 48, rows: 64, columns: 133 },
] as const;
export const characterSize = (index: number): CharacterSize => CHARACTER_SIZES[index] ?? CHARACTER_SIZES[0];

/** A point is a vector of no length. */
export interface Vector extends Point {
  kind: 'vector';
  toX: number;
  toY: number;
  style: LineStyle;
}

/** Its position is the left end of its baseline. */
export interface Character extends Point {
  kind: 'character';
  text: string;
  size: CharacterSize;
}

export type Mark = Vector | Character;

/** The picture on a storage tube. */
export interface Plot {
  /** What has been drawn, in order and packed. Use `readMarks`. */
  marks: readonly string[];
  /** How many more came after `MAX_MARKS`. */
  dropped: number;
  /** Where the next character goes, in alpha mode. */
  cursor?: Point & { size: CharacterSize };
  crosshair?: Point;
  /** In a replay, the index of the first mark that the step has drawn. */
  firstNew?: number;
}

export const MAX_MARKS = 100_000;
export const PAGE_IS_FULL =
  'The page is full: it keeps 100,000 vectors and characters, and the later ones are left out.';

/**
 * Marks are packed into strings, which snapshots and frames share without copying. Recordings store them.
 * A mark is nine digits in base 64, written from `0` on: its kind, and four numbers of two digits each.
 *
 *     0 to 4     a vector in that line style    x, y, to x, to y
 *     8 to 11    a character of size 0 to 3     x, y, its code, 0
 */
export const MARK_LENGTH = 9;
/** Every string but the last has this many. */
export const MARKS_PER_CHUNK = 500;
export const FIRST_CHARACTER_KIND = 8;
const ZERO = 0x30;

const high = (value: number): number => ZERO + (value >> 6);
const low = (value: number): number => ZERO + (value & 63);

export const packMark = (kind: number, a: number, b: number, c: number, d: number): string =>
  String.fromCharCode(ZERO + kind, high(a), low(a), high(b), low(b), high(c), low(c), high(d), low(d));

export const countMarks = ({ marks }: Pick<Plot, 'marks'>): number =>
  marks.reduce((count, chunk) => count + Math.floor(chunk.length / MARK_LENGTH), 0);

/** The marks from an index on. The strings may come from a file, so any digits make some mark. */
export function* readMarks({ marks }: Pick<Plot, 'marks'>, from = 0): Generator<Mark> {
  let skipped = from * MARK_LENGTH;
  for (const chunk of marks) {
    const end = chunk.length - (chunk.length % MARK_LENGTH);
    for (let at = skipped; at < end; at += MARK_LENGTH) yield unpackMark(chunk, at);
    skipped = Math.max(skipped - end, 0);
  }
}

function unpackMark(chunk: string, start: number): Mark {
  const digit = (at: number) => (chunk.charCodeAt(start + at) - ZERO) & 63;
  const number = (at: number) => (digit(at) << 6) | digit(at + 1);
  const [kind, x, y, third] = [digit(0), number(1), number(3), number(5)];
  if (kind < FIRST_CHARACTER_KIND)
    return { kind: 'vector', x, y, toX: third, toY: number(7), style: LINE_STYLES[kind] ?? 'solid' };
  const text = third > 0x20 && third < 0x7f ? String.fromCharCode(third) : ' ';
  return { kind: 'character', x, y, text, size: characterSize(kind - FIRST_CHARACTER_KIND) };
}

/** How far from a mark a click may be. */
const REACH = 60;

/** The index of the mark that is nearest to a point, and the newest among equals. Undefined if none is near. */
export function markNear(plot: Plot, point: Point): number | undefined {
  let nearest: number | undefined;
  let least = REACH;
  let index = 0;
  for (const mark of readMarks(plot)) {
    const distance = distanceTo(mark, point);
    if (distance <= least) [nearest, least] = [index, distance];
    index++;
  }
  return nearest;
}

function distanceTo(mark: Mark, { x, y }: Point): number {
  const [across, up] = [x - mark.x, y - mark.y];
  if (mark.kind === 'character')
    return Math.hypot(across - mark.size.width / 2, up - mark.size.height / 3) / 2;
  const [width, height] = [mark.toX - mark.x, mark.toY - mark.y];
  const share = clamp((across * width + up * height) / (width ** 2 + height ** 2 || 1), 0, 1);
  return Math.hypot(across - share * width, up - share * height);
}
