/** What suffers when a program uses a lost capability, worst first, and how much that counts against a base. */
const HARMS = {
  text: { weight: 1000, heading: 'The screen will be wrong when a program uses these:' },
  appearance: { weight: 30, heading: 'The text will be right, but will look different:' },
  keys: { weight: 2, heading: 'These keys are missing:' },
  extras: { weight: 1, heading: 'These are lost too, and curses draws without them:' },
};
export type Harm = keyof typeof HARMS;

/** A capability that a table does not honour in full. */
export interface Loss {
  capability: string;
  harm: Harm;
  /** The capability as the entry has it, and what becomes of it. */
  message: string;
}

export const weightOf = ({ harm }: Pick<Loss, 'harm'>): number => HARMS[harm].weight;

/** A line for each loss, under a heading for each kind of harm. */
export function describeLosses(losses: readonly Loss[]): string {
  const sections = Object.entries(HARMS).flatMap(([harm, { heading }]) => {
    const lines = losses.filter((loss) => loss.harm === harm).map(({ message }) => `  ${message}`);
    return lines.length > 0 ? [heading, ...lines] : [];
  });
  const count = losses.length === 1 ? '1 capability' : `${losses.length} capabilities`;
  return [`${count} cannot be mapped.`, ...sections].join('\n');
}
