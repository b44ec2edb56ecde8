/** Bytes and expectations that the Micro-Term models' tests share. */

export const ESC = '\x1b';

export const place = (row, column) => ({ row, column });

/** What `attributes` gives for the first `count` cells of a row, one word for each cell. */
export const looks = (t, row, count) =>
  Array.from({ length: count }, (_, i) => t.attributes(row, i + 1).join('+') || 'plain');

/** Writes `1` to `24` down the left margin. */
export function numberRows(t) {
  for (let row = 1; row <= 24; row++) t.at(row, 1).receive(String(row));
  return t.at(1, 1);
}

export const numbers = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String(first + i));

/**
 * Draws a form, given the codes for half and full intensity. The labels are protected. The fields
 * start at row 1, column 6; at row 1, column 14; and at row 2, column 6.
 *
 *     NAME:Joe AGE:42
 *     CITY:Rome
 */
export const drawForm = (t, dim, bright) =>
  t.receive(`${dim}NAME:${bright}Joe ${dim}AGE:${bright}42\r\n${dim}CITY:${bright}Rome`);

export const ALL_ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
