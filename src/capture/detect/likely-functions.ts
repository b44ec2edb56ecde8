import { type Suggestion, suggestFunctions } from '../../tables';
import type { Work } from '../turns';
import { tryEveryTerminal } from './detect';
import { DetectionSample } from './sample';

/** A terminal reads a stream well if its confidence is at least this share of the best one's. */
const LEAST_SHARE = 0.5;

/** What a code in a stream may stand for, starting with its meaning on the terminals that read the stream best. */
export function* likelyFunctions(code: string, received: Uint8Array): Work<Suggestion[]> {
  const sample = new DetectionSample();
  sample.add(received);
  const ranking = (yield* tryEveryTerminal(sample.specimen)).map(({ detection }) => detection);
  const least = LEAST_SHARE * (ranking[0]?.confidence ?? 0);
  const readers = ranking.filter(({ confidence }) => confidence > least).map(({ terminal }) => terminal);
  return suggestFunctions(code, received, readers);
}
