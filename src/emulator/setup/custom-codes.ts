import { parseCode } from '../../basics';
import type { Core } from '../core/core';
import type { Model } from '../core/model';
import type { Bindings } from '../decoder/code-table';
import type { Operation } from '../decoder/operation';
import type { CustomCodes } from './setup';

const compiled = new WeakMap<CustomCodes, Bindings>();

/** Control codes come first and then escape sequences, each in ASCII order: the manual's search order. */
export function customBindings({ customMode }: Model, codes: CustomCodes): Bindings {
  const cached = compiled.get(codes);
  if (cached) return cached;
  const rank = (code: string) => `${parseCode(code).length}${parseCode(code)}`;
  const entries = Object.entries(codes)
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([code, number]): [string, Operation][] => {
      const operation = customMode?.functions.get(number);
      return operation ? [[code, operation]] : [];
    });
  const bindings = Object.fromEntries(entries);
  compiled.set(codes, bindings);
  return bindings;
}

/** The one code, as a byte string, that stands for a function: its first custom code, or else its standard one. */
export function primaryCode(t: Core, matches: (operation: Operation) => boolean): string {
  const candidates = [customBindings(t.model, t.customCodes), t.codes.bindings];
  const [code] =
    candidates.flatMap((bindings) => Object.entries(bindings)).find(([, bound]) => matches(bound)) ?? [];
  return code === undefined ? '' : parseCode(code);
}
