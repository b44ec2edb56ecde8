import type { Modes } from '../core/modes';
import type { Arguments } from '../decoder/arguments';
import { type PackedColour, paletteColour, rgbColour } from '../screen/colour';

/** In place of a colour that stays as it is. */
const KEPT = -1;

export type Layer = 'foreground' | 'background';

/** What a parameter of SGR does. It is data, so that the fast path can do it without a call. */
export interface PenChange {
  /** The attributes that are turned off, and then those that are turned on. */
  readonly off: number;
  readonly on: number;
  readonly foreground: PackedColour;
  readonly background: PackedColour;
  /** The parameters that follow choose this colour. */
  readonly chooses: Layer | undefined;
}

export function penChange(parts: Partial<PenChange>): PenChange {
  const { off = 0, on = 0, foreground = KEPT, background = KEPT, chooses } = parts;
  return { off, on, foreground, background, chooses };
}

export function changePen(modes: Modes, { off, on, foreground, background }: PenChange): void {
  modes.attributes = (modes.attributes & ~off) | on;
  if (foreground !== KEPT) modes.foreground = foreground;
  if (background !== KEPT) modes.background = background;
}

const [INDEXED, DIRECT] = [5, 2];

/** How many parameters choose a colour, given the first of them. */
export const lengthOfColour = (kind: number): number => (kind === INDEXED ? 2 : kind === DIRECT ? 4 : 1);

/** Reads `5;index` or `2;red;green;blue` at `start`. With colons, a colour space may come before the red. */
export function chosenColour(args: Arguments, start = 0): PackedColour | undefined {
  const { values } = args;
  const kind = args.at(start);
  if (start + lengthOfColour(kind) > args.length) return undefined;
  const first = start + (kind === DIRECT && args.areSubParameters && args.length > 4 ? 2 : 1);
  const value = values[first] as number;
  if (kind !== DIRECT) return kind === INDEXED && value < 256 ? paletteColour(value) : undefined;
  const green = values[first + 1] as number;
  const blue = values[first + 2] as number;
  return (value | green | blue) < 256 ? rgbColour(value, green, blue) : undefined;
}

/**
 * Makes the change of each parameter, and returns false at the first that has none. Making them all
 * again from the start then does no harm.
 */
export function changePenByEach(modes: Modes, changes: (PenChange | undefined)[], args: Arguments): boolean {
  for (let index = 0; index < args.length;) {
    const parameter = args.values[index++] as number;
    const change = parameter < changes.length ? changes[parameter] : undefined;
    if (change === undefined) return false;
    changePen(modes, change);
    if (change.chooses === undefined) continue;
    const colour = chosenColour(args, index);
    if (colour === undefined) return false;
    if (change.chooses === 'foreground') modes.foreground = colour;
    else modes.background = colour;
    index += lengthOfColour(args.values[index] as number);
  }
  return true;
}
