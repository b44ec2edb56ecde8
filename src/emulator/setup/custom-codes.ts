import type { Bindings, CodeTable } from '../decoder/code-table';
import type { Operation } from '../decoder/operation';
import type { Model } from '../model';
import { parseCode } from '../notation';
import type { Terminal } from '../terminal';
import type { CustomCodes } from './setup';

const compiled = new WeakMap<CustomCodes, { base: CodeTable; table: CodeTable }>();

/** Control codes come first and then escape sequences, each in ASCII order: the manual's search order. */
function customBindings(model: Model, codes: CustomCodes): Bindings {
  const rank = (code: string) => `${parseCode(code).length}${parseCode(code)}`;
  const entries = Object.entries(codes)
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([code, number]): [string, Operation][] => {
      const operation = model.functions?.get(number);
      return operation ? [[code, operation]] : [];
    });
  return Object.fromEntries(entries);
}

export function customTable(model: Model, base: CodeTable, codes: CustomCodes): CodeTable {
  const cached = compiled.get(codes);
  if (cached?.base === base) return cached.table;
  const table = Object.keys(codes).length === 0 ? base : base.with(customBindings(model, codes));
  compiled.set(codes, { base, table });
  return table;
}

/** The one code, as a byte string, that stands for a function: its first custom code, or else its standard one. */
export function primaryCode(terminal: Terminal, matches: (operation: Operation) => boolean): string {
  const candidates = [customBindings(terminal.model, terminal.customCodes), terminal.codes.bindings];
  const [code] =
    candidates.flatMap((bindings) => Object.entries(bindings)).find(([, bound]) => matches(bound)) ?? [];
  return code === undefined ? '' : parseCode(code);
}
