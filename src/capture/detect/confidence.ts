import { spellText } from '../esclog/notation';
import type { Tally } from './evidence';
import type { Trial } from './trial';

/** From this confidence on, the screen is right at least 19 times in 20. */
export const SURE = 0.9;

export const percent = (confidence: number): string => `${Math.round(100 * confidence)}%`;

/** A reason not to be sure, and the factor by which it lowers the confidence. */
export interface Doubt {
  readonly factor: number;
  /** A sentence. */
  readonly reason: string;
}

/** The factor of a doubt that has no measure of its own. One is enough to keep a terminal below `SURE`. */
export const UNSURE = 0.85;
const MAX_EXAMPLES = 3;
/** Lone control codes turn up in plain text too, so all of them together count for only this many sequences. */
const WORTH_OF_CONTROLS = 0.5;
/** In what a program writes, this many kinds of code make up at least this share. In noise, no kind is common. */
const COMMON_KINDS = 4;
const COMMON_SHARE = 0.6;

const byCount = (tally: Tally) => [...tally].sort(([, a], [, b]) => b - a);
export const counted = (count: number): string => `${count} ${count === 1 ? 'code' : 'codes'}`;

function commonest(tally: Tally, describe: (key: string) => string): string {
  const sorted = byCount(tally);
  const listed = sorted.slice(0, MAX_EXAMPLES).map(([key, count]) => `${describe(key)} (${count})`);
  return listed.join(', ') + (sorted.length > MAX_EXAMPLES ? ' and others' : '');
}

export const describeFaults = ({ misunderstood }: Trial): string => commonest(misunderstood, spellText);

export const describeKnown = ({ codes, understood }: Trial): string =>
  codes > 0
    ? `Knows ${counted(codes)}: ${commonest(understood, (name) => name)}.`
    : 'Knows none of the codes.';

/** What one terminal's own reading leaves in doubt. */
export function doubtsAbout(trial: Trial): Doubt[] {
  const { sequences, codes, faults, understood, sideEffects, habits, width } = trial;
  const evidence = sequences + Math.min((codes - sequences) / 4, WORTH_OF_CONTROLS);
  const common = byCount(understood)
    .slice(0, COMMON_KINDS)
    .reduce((sum, [, count]) => sum + count, 0);
  // Noise has hardly any control sequences, and no run of other sequences without a fault, whereas
  // an editor uses dozens of kinds.
  const isOrderly = codes === 0 || (faults === 0 ? sequences : trial.controlSequences) > codes / 2;
  const doubts = [
    {
      factor: faults === 0 ? 1 : UNSURE * ((codes + trial.wellFormedFaults / 2) / (codes + faults)) ** 2,
      reason: `Cannot follow ${counted(faults)}: ${describeFaults(trial)}.`,
    },
    { factor: evidence / (evidence + 1), reason: 'There are too few telling codes to be sure.' },
    {
      factor: isOrderly ? 1 : Math.min(common / codes / COMMON_SHARE, 1) ** 2,
      reason: 'No kind of code is common, as in noise or a binary file.',
    },
    {
      factor: sideEffects > 0 ? UNSURE : 1,
      reason: 'Some codes make it print, send or lock up, which may not be what they were meant for.',
    },
    {
      factor: habits.addresses || trial.controlSequences > 0 ? 1 : UNSURE,
      reason: 'No code addresses the cursor, and the others mean something on many terminals.',
    },
    {
      factor: habits.paintsUncleared ? UNSURE : 1,
      reason: 'The screen is painted without being cleared, so the code that clears it may be misread.',
    },
    {
      factor: habits.cutsDrawing ? UNSURE : 1,
      reason:
        'An attribute cell cuts into line drawing, so the program may expect attributes to take no room.',
    },
    {
      factor: width.narrow === undefined ? 1 : UNSURE,
      reason: `Lines stop at column ${width.narrow ?? 0}, so the program may expect a screen that narrow.`,
    },
  ];
  return doubts.filter(({ factor }) => factor < 1);
}
