/** Of one row of text, counted from 0 at the top. */
export const SCAN_LINES = 12;
/** The scan line of a minus sign, and of line drawing. */
export const MIDDLE_LINE = 5;
/** Capitals end above this scan line. */
export const BASELINE = 10;

/** The first six carry no letter's bar, and the order spreads them over the quarters of the cell. */
const ADJUSTED_FIRST = [3, 7, 10, 0, 2, 8, 11, 5, 6, 4, 1, 9];

/** The height of each scan line in whole pixels, so that none is blurred. A low row has lines of no height. */
export function scanLineHeights(rowHeight: number): number[] {
  const usual = Math.max(1, Math.round(rowHeight / SCAN_LINES));
  const excess = rowHeight - usual * SCAN_LINES;
  return Array.from({ length: SCAN_LINES }, (_, line) =>
    ADJUSTED_FIRST.indexOf(line) < Math.abs(excess) ? usual + Math.sign(excess) : usual,
  );
}

/** That scan line, or the next below it that has any height. */
export const shownLine = (heights: number[], line: number): number =>
  Math.max(
    line,
    heights.findIndex((height, index) => index >= line && height > 0),
  );
