import { fromEditable } from '../../../src/basics';
import type { TrafficRow } from './traffic-decoder';

/**
 * The indexes of the rows in which a match starts, in order. The query is tried as part of a meaning,
 * as text with `^X` codes and as hex. Bytes match across the rows of one direction.
 */
export function findRows(rows: readonly TrafficRow[], query: string): number[] {
  if (query === '') return [];
  const words = query.toLowerCase();
  const found = rows.map(({ meaning }) => words.length > 2 && meaning.toLowerCase().includes(words));
  const patterns = [fromEditable(query), ...hexPattern(query)];
  for (const direction of ['received', 'sent']) {
    const parts = rows.map((row) => (row.direction === direction ? row.bytes : ''));
    const stream = parts.join('');
    for (const pattern of patterns) {
      let [end, match] = [0, stream.indexOf(pattern)];
      parts.forEach((part, index) => {
        end += part.length;
        if (match < 0 || match >= end) return;
        found[index] = true;
        match = stream.indexOf(pattern, end);
      });
    }
  }
  return [...found.keys()].filter((index) => found[index]);
}

function hexPattern(query: string): string[] {
  const digits = query.replaceAll(' ', '');
  if (!/^([\da-f]{2})+$/i.test(digits)) return [];
  return [digits.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)))];
}
