import { lazy } from '../../basics';
import { findTerminalType, idOf, TERMINAL_IDS } from '../../emulator';
import { closest, squash } from '../closest';
import type { CustomTable } from '../table';
import { quote } from '../wording';
import { emulationEntries } from './emulation-names';
import type { NamedTerminal } from './named-terminal';
import { readyEntries } from './ready-entries';
import { terminfoEntries } from './terminfo-entries';

/** The one namespace of terminals. */

const namesOf = ({ name, aliases }: NamedTerminal): string[] => [name, ...aliases];

/** The emulations, the ready tables and the terminfo library. Of two that share a name, the first has it. */
export const namedTerminals = lazy((): readonly NamedTerminal[] => [
  ...emulationEntries(),
  ...readyEntries(),
  ...terminfoEntries(),
]);

/** Takes an id, a model, an alias or a title, in any case. Punctuation counts only where it tells two apart. */
export function findTerminal(given: string): NamedTerminal | undefined {
  const type = findTerminalType(given);
  const exact = type ? idOf(type) : given.trim().toLowerCase();
  const loose = squash(given);
  const all = namedTerminals();
  return (
    all.find((entry) => namesOf(entry).some((name) => name.toLowerCase() === exact)) ??
    all.find((entry) => namesOf(entry).some((name) => squash(name) === loose)) ??
    all.find(({ title }) => squash(title) === loose)
  );
}

/** The cure for a name that no terminal has. */
export function adviseOnTerminal(given: string, otherNames: readonly string[] = []): string {
  const near = closest(given, [...otherNames, ...namedTerminals().flatMap(namesOf)]);
  const choices = `Use one of: ${[...otherNames, ...TERMINAL_IDS].join(', ')}, or a name from "ergoterm list".`;
  return near === undefined ? choices : `Did you mean "${near}"? ${choices}`;
}

/** The emulation's id and any table that a name stands for. Throws a `RangeError` for an unknown name. */
export function resolveTerminal(given: string): { terminal: string; table?: CustomTable } {
  const type = findTerminalType(given);
  if (type) return { terminal: idOf(type) };
  const found = findTerminal(given);
  if (!found) throw new RangeError(`There is no terminal ${quote(given)}. ${adviseOnTerminal(given)}`);
  return found.table ? { terminal: found.terminal, table: found.table } : { terminal: found.terminal };
}

/** A ready table, or one of the terminfo library. Throws a `RangeError` for any other name. */
export function resolveTable(given: string): CustomTable {
  const found = findTerminal(given);
  if (found?.table) return found.table;
  if (found) throw new RangeError(`${quote(given)} needs no table. Give it as the terminal instead.`);
  const tables = namedTerminals().filter(({ kind }) => kind !== 'emulation');
  const near = closest(given, tables.flatMap(namesOf));
  const cure = near ? `Did you mean "${near}"?` : 'Use a name from "ergoterm list", or the path of a file.';
  throw new RangeError(`There is no ready table ${quote(given)}. ${cure}`);
}

/** The terminals whose names or title hold every word, with the one that the words name first. */
export function searchTerminals(query: string): NamedTerminal[] {
  const words = query.split(/\s+/).map(squash);
  const named = findTerminal(query);
  const others = namedTerminals().filter((entry) => {
    const texts = [entry.title, ...namesOf(entry)].map(squash);
    return entry !== named && words.every((word) => texts.some((text) => text.includes(word)));
  });
  return named ? [named, ...others] : others;
}
