import { Ascii, ESC, parseCode } from '../../basics';
import { baseBindings, CUSTOM_MODE } from '../catalogue';
import type { CustomTable } from '../table';
import { isTelling } from './telling-codes';

/** A quick look at how well a table suits a stream, for choosing among hundreds without playing it on each. */

/** The library's tables have thousands of codes, and few different ones. */
const startsByCode = new Map<string, string>();

/** The bytes that a code starts with: a control code, or ESC and the next character. */
function startOf(code: string): string {
  const known = startsByCode.get(code);
  if (known !== undefined) return known;
  const bytes = parseCode(code);
  const start = bytes.slice(0, bytes.startsWith(ESC) ? 2 : 1);
  startsByCode.set(code, start);
  return start;
}

/** How often a stream has each start of a code. */
export type CodeCensus = ReadonlyMap<string, number>;

export function codeCensus(bytes: Uint8Array): CodeCensus {
  const census = new Map<string, number>();
  for (let index = 0; index < bytes.length; index++) {
    const code = (bytes[index] as number) & 0x7f;
    if (!isTelling(code)) continue;
    const next = code === Ascii.ESC ? String.fromCharCode((bytes[++index] ?? 0) & 0x7f) : '';
    const start = String.fromCharCode(code) + next;
    census.set(start, (census.get(start) ?? 0) + 1);
  }
  return census;
}

const startsByBase = new Map<string, Set<string>>();

function baseStarts(base: string): Set<string> {
  const starts = startsByBase.get(base) ?? new Set(Object.keys(baseBindings(base)).map(startOf));
  startsByBase.set(base, starts);
  return starts;
}

/** A code that a table leaves to its base says less than one that it binds, because a base has so many. */
const WORTH_OF_BASE_CODE = 0.8;

const worthsByCodes = new WeakMap<CustomTable['codes'], Map<string, number>>();

/** 1 for each start that a table binds, and 0 for one that it only takes away. */
function worthsOf(codes: CustomTable['codes']): Map<string, number> {
  const known = worthsByCodes.get(codes);
  if (known) return known;
  const worths = new Map<string, number>();
  for (const [code, number] of Object.entries(codes)) {
    const start = startOf(code);
    worths.set(start, Math.max(worths.get(start) ?? 0, Number(number !== CUSTOM_MODE.noOperation)));
  }
  worthsByCodes.set(codes, worths);
  return worths;
}

/** From 0 to 1: how much of a census a table has codes for. A frequent code counts by its logarithm. */
export function coverage({ base, codes }: Pick<CustomTable, 'base' | 'codes'>, census: CodeCensus): number {
  const worths = worthsOf(codes);
  let [covered, total] = [0, 0];
  for (const [start, count] of census) {
    const weight = Math.log2(1 + count);
    total += weight;
    covered += weight * (worths.get(start) ?? (baseStarts(base).has(start) ? WORTH_OF_BASE_CODE : 0));
  }
  return total === 0 ? 1 : covered / total;
}
