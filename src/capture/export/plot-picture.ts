import { type Character, type LineStyle, type Plot, PLOT_AREA, readMarks } from '../../emulator';

/** What every picture of a plot has in common. Lengths are in the plot's own units. */

export const PLOT_MARGIN = 40;
export const PLOT_PICTURE = {
  width: PLOT_AREA.width + 2 * PLOT_MARGIN,
  height: PLOT_AREA.height + 2 * PLOT_MARGIN,
};
export const BEAM_WIDTH = 4;

/** Dashes and gaps by turns. The beam's round end makes a dot of a dash that has no length. */
export const DASHES: Record<LineStyle, number[]> = {
  solid: [],
  dotted: [0, 16],
  'dot-dashed': [48, 20, 0, 20],
  'short-dashed': [24, 20],
  'long-dashed': [64, 24],
};

/** A font's characters are 0.6 em wide. */
export const fontSizeOf = ({ size }: Character): number => Math.round(size.width / 0.6);

/** Vectors that join, in one style, so that its dashes run on round a curve. */
export interface Polyline {
  kind: 'polyline';
  style: LineStyle;
  points: [x: number, y: number][];
}

/** A plot from a mark on, as polylines and as characters whose `text` is a whole label. Here y counts from the top. */
export function shapesOf(plot: Pick<Plot, 'marks'>, from = 0): (Polyline | Character)[] {
  const shapes: (Polyline | Character)[] = [];
  const flipped = (y: number) => PLOT_AREA.height - y;
  for (const mark of readMarks(plot, from)) {
    const last = shapes.at(-1);
    const [x, y] = [mark.x, flipped(mark.y)];
    if (mark.kind === 'character') {
      const isInLine = last?.kind === 'character' && last.y === y && last.size === mark.size;
      const gap = isInLine ? (x - last.x) / mark.size.width - last.text.length : undefined;
      if (isInLine && (gap === 0 || gap === 1)) last.text += ' '.repeat(gap) + mark.text;
      else shapes.push({ ...mark, y });
      continue;
    }
    const to: [number, number] = [mark.toX, flipped(mark.toY)];
    const end = last?.kind === 'polyline' && last.style === mark.style ? last.points : undefined;
    if (end?.at(-1)?.[0] === x && end.at(-1)?.[1] === y) end.push(to);
    else shapes.push({ kind: 'polyline', style: mark.style, points: [[x, y], to] });
  }
  return shapes;
}
