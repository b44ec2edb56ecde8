import { ESC } from '../../basics';
import { idOf, TERMINAL_TYPES, type TerminalType, titleOf } from '../../emulator';
import { codeCensus, coverage, type NamedTerminal, namedTerminals } from '../../tables';
import type { CaptureHeader } from '../capture';
import type { Work } from '../turns';
import { looksLikePlot } from './plot-evidence';
import type { Specimen } from './sample';

/** A terminal that detection tries. */
export interface Candidate {
  /** What `--terminal` takes for it. */
  readonly name: string;
  readonly title: string;
  readonly kind: NamedTerminal['kind'];
  /** What makes a capture play on it. */
  readonly header: CaptureHeader;
}

const candidateOf = (type: TerminalType): Candidate => ({
  name: idOf(type),
  title: titleOf(type),
  kind: 'emulation',
  header: { terminal: idOf(type) },
});

export const EMULATIONS: readonly Candidate[] = TERMINAL_TYPES.filter(
  ({ emulation }) => !emulation.plotter,
).map(candidateOf);
const PLOTTERS = TERMINAL_TYPES.filter(({ emulation }) => emulation.plotter).map(candidateOf);

/** How many tables of each kind a stream is played on. Playing it on all of them would take seconds. */
const SHORTLIST = { 'ready table': 10, terminfo: 4 };

/** No table reads control sequences, so none is tried on a stream whose ESC starts one nearly every time. */
const LEAST_ANSI_SHARE = 0.75;
const LEAST_ANSI_SEQUENCES = 16;

function isAnsi(text: string): boolean {
  const sequences = text.match(/\x1b\[[\d;:?]*[A-Za-z]/g)?.length ?? 0;
  return sequences >= Math.max(LEAST_ANSI_SEQUENCES, LEAST_ANSI_SHARE * (text.split(ESC).length - 1));
}

/** The emulations, and the tables that have the most of a stream's codes. Among equals, the better known come first. */
export function* candidatesFor({ period, isPlain }: Specimen, shortlist = SHORTLIST): Work<Candidate[]> {
  const emulations = [...EMULATIONS, ...(looksLikePlot(period.text) ? PLOTTERS : [])];
  if (isPlain || isAnsi(period.text)) return emulations;
  const census = codeCensus(period.bytes);
  if (census.size === 0) return emulations;
  const tables: (Candidate & { fit: number })[] = [];
  yield;
  for (const { name, title, kind, terminal, table } of namedTerminals()) {
    if (!table) continue;
    const header = { terminal, table, isTableImplied: true };
    tables.push({ name, title, kind, header, fit: coverage(table, census) });
    yield;
  }
  const byFit = tables.toSorted((a, b) => b.fit - a.fit);
  const best = Object.entries(shortlist).flatMap(([kind, count]) =>
    byFit.filter((each) => each.kind === kind).slice(0, count),
  );
  return [...emulations, ...tables.filter((each) => best.includes(each))];
}
