import { ESC, lazy, parseCode, toBytes } from '../../basics';
import { Core } from '../core/core';
import type { UnitKind } from '../decoder/tracer';
import { REFERENCE_MODEL } from '../models';
import { defaultSetup } from '../setup/setup';

/** Says what today's terminals make of a code that a period terminal does not know. */

/** The bytes from the start of an unknown unit on, and the terminal that did not know it. */
export interface UnknownCode {
  /** A byte string. Where the unit only starts a sequence, it goes on past the unit. */
  readonly bytes: string;
  readonly modelName: string;
}

export interface ModernMeaning {
  readonly names: string[];
  /** The same with their mnemonics and arguments. */
  readonly descriptions: string[];
  /** How many bytes a modern terminal takes for it. */
  readonly length: number;
}

/** No more of a sequence than this is read. */
export const MAX_MODERN_LENGTH = 96;

const INTRODUCER = /^\x1b[[\]P_^]$/;

/**
 * How many bytes to keep of an unknown unit that starts so, or 0. A terminal without control sequences
 * belongs to a family in which most escape codes mean something else, so only an introducer counts there.
 */
export function lengthToKeep(t: Core, start: string, unitLength: number): number {
  if (t.model === REFERENCE_MODEL || !start.startsWith(ESC)) return 0;
  if (unitLength === 2 && INTRODUCER.test(start)) return MAX_MODERN_LENGTH;
  return t.decoder.table.controlSequences.size > 0 ? Math.min(unitLength, MAX_MODERN_LENGTH) : 0;
}

const reference = lazy(
  () => new Core(REFERENCE_MODEL, defaultSetup(REFERENCE_MODEL), { scrollbackLines: 1 }),
);

/** Undefined if the bytes are no better known today. */
export function modernMeaning({ bytes }: UnknownCode): ModernMeaning | undefined {
  const t = reference();
  const meaning = { names: [] as string[], descriptions: [] as string[], length: 0 };
  let kind: UnitKind | undefined;
  t.reset();
  t.decoder.tracer = {
    step({ name, mnemonic, explain }, args) {
      const explanation = explain?.(args, t);
      meaning.names.push(name);
      meaning.descriptions.push(
        name + (mnemonic ? ` (${mnemonic})` : '') + (explanation ? `, ${explanation}` : ''),
      );
    },
    startArguments: () => undefined,
    end: (ended) => (kind = ended),
  };
  // A long string, such as an image, is named by its start.
  const input = toBytes(bytes.length === MAX_MODERN_LENGTH ? bytes + parseCode('ST') : bytes);
  while (kind === undefined && meaning.length < input.length)
    t.receive(input, meaning.length, ++meaning.length);
  return kind === 'operation' ? meaning : undefined;
}
