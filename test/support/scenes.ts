/** Screens to start a test from, as the bytes that draw them on a fresh terminal. */

/** Each row holds its own number. The cursor ends on row 24. */
export const NUMBERED_ROWS = Array.from({ length: 24 }, (_, i) => i + 1).join('\r\n');

/** The rows that are not blank, by their number. */
export const writtenRows = (t) =>
  Object.fromEntries(t.rows.map((text, i) => [i + 1, text]).filter(([, text]) => text));

export const at = (row, column) => ({ row, column });
