import { Attribute, type AttributeName, attributeNames } from '../screen/cell';
import type { Colour } from '../screen/colour';
import type { Frame, FrameRow } from './frame';
import { type Plot, readMarks } from './plot';

/** What a cell shows: an empty string in the right half of a wide character, and a space beyond the row. */
export const glyphAt = ({ text, glyphs }: Pick<FrameRow, 'text' | 'glyphs'>, column: number): string =>
  (glyphs ?? text)[column] ?? ' ';

/** What can be read in a row, without its trailing blanks. Blanked cells, which often hold passwords, are spaces. */
export function visibleText(row: FrameRow): string {
  const shown = row.attributes.map((bits, column) => (bits & Attribute.blank ? ' ' : glyphAt(row, column)));
  return shown.slice(0, shown.findLastIndex((glyph) => glyph !== ' ') + 1).join('');
}

/** Cells side by side that look alike. */
export interface StyleRun {
  /** Counted from 0. */
  column: number;
  length: number;
  attributes: number;
  foreground: Colour | undefined;
  background: Colour | undefined;
}

/** The whole row, in runs. */
export function styleRuns(row: FrameRow): StyleRun[] {
  const runs: StyleRun[] = [];
  row.attributes.forEach((attributes, column) => {
    const foreground = row.foreground?.[column] ?? undefined;
    const background = row.background?.[column] ?? undefined;
    const last = runs.at(-1);
    if (last?.attributes === attributes && last.foreground === foreground && last.background === background)
      last.length++;
    else runs.push({ column, length: 1, attributes, foreground, background });
  });
  return runs;
}

/** A screen in plain values, with positions counted from 1. */
export interface ScreenReport {
  rows: string[];
  statusLine: string | null;
  scrollback: string[];
  cursor: { row: number; column: number };
  attributes: {
    row: number;
    column: number;
    length: number;
    names: AttributeName[];
    foreground?: Colour;
    background?: Colour;
  }[];
  /** On a terminal that draws them. */
  vectors?: [x1: number, y1: number, x2: number, y2: number][];
  /** How many vectors and characters a full page has left out, if any. */
  dropped?: number;
}

function reportPlot(plot: Plot): Pick<ScreenReport, 'vectors' | 'dropped'> {
  const vectors: ScreenReport['vectors'] = [];
  for (const mark of readMarks(plot))
    if (mark.kind === 'vector') vectors.push([mark.x, mark.y, mark.toX, mark.toY]);
  return { vectors, ...(plot.dropped > 0 && { dropped: plot.dropped }) };
}

export function reportScreen({ rows, statusRow, cursor, plot }: Frame, scrollback: FrameRow[]): ScreenReport {
  return {
    rows: rows.map(visibleText),
    statusLine: statusRow && visibleText(statusRow),
    scrollback: scrollback.map(visibleText),
    cursor: { row: cursor.row + 1, column: cursor.column + 1 },
    attributes: rows.flatMap((row, index) =>
      styleRuns(row)
        .filter(
          ({ attributes, foreground, background }) => attributes || (foreground ?? background) !== undefined,
        )
        .map(({ column, length, attributes, foreground, background }) => ({
          row: index + 1,
          column: column + 1,
          length,
          names: attributeNames(attributes),
          ...(foreground !== undefined && { foreground }),
          ...(background !== undefined && { background }),
        })),
    ),
    ...(plot && reportPlot(plot)),
  };
}
