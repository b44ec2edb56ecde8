import { terminalWithTable } from '../../src/tables/table';
import { toTerminfo } from '../../src/tables/terminfo/to-terminfo';
import { drawWithCurses, firstDisagreement } from '../support/oracle';
import { compileTerminfo } from '../support/oracle/terminfo';

const seed = Number(process.env.FUZZ_SEED ?? 1983);

/** Has ncurses draw on a table, and describes the first place where the two disagree. */
export const disagreement = async (table, { amend = (checkpoint) => checkpoint, ...drawing }) =>
  firstDisagreement(terminalWithTable(table), (await drawWithCurses({ seed, ...drawing })).map(amend));

export async function disagreementWithSource(table, { name, source }) {
  const { directory, remove } = compileTerminfo(source);
  return disagreement(table, { term: name, directory }).finally(remove);
}

export const disagreementWithOwnEntry = (table) => disagreementWithSource(table, toTerminfo(table));
