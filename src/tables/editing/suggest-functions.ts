import { baseBindings, CUSTOM_MODE, findFunction, numberOf } from '../catalogue';
import { codeCensus, coverage } from '../names/code-census';
import { namedTerminals } from '../names/find-terminal';
import type { NamedTerminal } from '../names/named-terminal';

/** A function that a code has on other terminals. */
export interface Suggestion {
  number: number;
  /** Their titles, the likeliest first. */
  terminals: string[];
}

/** The library has dozens of variants of some terminals, and programs were seldom written for them. */
const FAME: Record<NamedTerminal['kind'], number> = { emulation: 8, 'ready table': 8, terminfo: 1 };
/** A terminal that knows half of a stream's codes counts 2 to this power less than one that knows all. */
const COVERAGE_POWER = 8;

interface Likelihood {
  place: number;
  weight: number;
}

const byLikelihood = (a: Likelihood, b: Likelihood): number => a.place - b.place || b.weight - a.weight;

function functionOn({ kind, terminal, table }: NamedTerminal, code: string): number | undefined {
  // What an entry leaves to its base is no fact about its terminal.
  if (table && (code in table.codes || kind === 'terminfo')) return table.codes[code];
  const operation = baseBindings(terminal)[code];
  if (!operation) return undefined;
  const name = operation.role === 'clears-screen' ? 'Home and Clear with Current Attributes' : operation.name;
  return numberOf(operation) ?? findFunction(name);
}

/**
 * What other terminals do for a code, the likeliest first for a host that sent `sample`. `readers` names
 * the terminals that are known to read it well, best first. They go before any number of others.
 */
export function suggestFunctions(code: string, sample: Uint8Array, readers: readonly string[]): Suggestion[] {
  const census = codeCensus(sample);
  const placeOf = (name: string) => (readers.includes(name) ? readers.indexOf(name) : readers.length);
  const votes = namedTerminals()
    .flatMap((entry) => {
      const number = functionOn(entry, code);
      if (number === undefined || number === CUSTOM_MODE.noOperation) return [];
      const fit = coverage(entry.table ?? { base: entry.terminal, codes: {} }, census);
      const weight = FAME[entry.kind] * fit ** COVERAGE_POWER;
      return { number, title: entry.title, place: placeOf(entry.name), weight };
    })
    .sort(byLikelihood);
  return [...new Set(votes.map(({ number }) => number))]
    .map((number) => {
      const voters = votes.filter((vote) => vote.number === number);
      const place = Math.min(...voters.map((vote) => vote.place));
      const weight = voters.reduce((sum, vote) => sum + vote.weight, 0);
      return { number, terminals: voters.map(({ title }) => title), place, weight };
    })
    .sort(byLikelihood)
    .map(({ number, terminals }) => ({ number, terminals }));
}
