import { revealed } from '../basics';
import { closest } from './closest';

/** Parts of error messages. */

const MAX_QUOTED = 60;

/** Untrusted text, made short and safe for a message. */
export function quote(text: string): string {
  return `"${revealed(text.slice(0, MAX_QUOTED))}${text.length > MAX_QUOTED ? '...' : ''}"`;
}

/** "Did you mean ...?" if a candidate is near the word, and otherwise the other advice. */
export function didYouMean(word: string, candidates: readonly string[], otherwise: string): string {
  const near = closest(word, candidates);
  return near === undefined ? otherwise : `Did you mean "${near}"?`;
}
