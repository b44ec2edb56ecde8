import type { Emulation, Model, SpecialKey } from '../core/model';
import { withLineEnds } from '../setup/setup-pages';
import { act5a } from './act5a';
import { ergo201 } from './ergo201';
import { ergo301 } from './ergo301';
import { mime } from './mime';
import { super19 } from './super19';
import { xterm } from './xterm';

export const MODELS: readonly Model[] = [ergo201, ergo301, mime, act5a, super19, xterm].map((model) => ({
  ...model,
  setupPages: withLineEnds(model.setupPages),
}));

/** The model that stands for today's terminals. */
export const REFERENCE_MODEL = xterm;

/** A model in one of its emulations: what a terminal id names. */
export interface TerminalType {
  readonly model: Model;
  readonly emulation: Emulation;
}

export const TERMINAL_TYPES: readonly TerminalType[] = MODELS.flatMap((model) =>
  model.emulations.map((emulation) => ({ model, emulation })),
);

const hasChoice = (model: Model): boolean => model.emulations.length > 1;

/** Such as `ergo201:adm3a`. */
export const idOf = ({ model, emulation }: TerminalType): string =>
  hasChoice(model) ? `${model.id}:${emulation.name}` : model.id;

/** Such as "ERGO 201 (ADM 3A)". */
export const titleOf = ({ model, emulation }: TerminalType): string =>
  hasChoice(model) ? `${model.name} (${emulation.title})` : model.name;

export const specialKeysOf = ({ model, emulation }: TerminalType): readonly SpecialKey[] =>
  emulation.specialKeys ?? model.specialKeys;

export const TERMINAL_IDS = TERMINAL_TYPES.map(idOf);
export const DEFAULT_TERMINAL_ID = 'ergo201:act5a';

/** A bare model name means its first emulation. */
export function findTerminalType(id: string): TerminalType | undefined {
  const wanted = id.trim().toLowerCase();
  return TERMINAL_TYPES.find((type) => idOf(type) === wanted || type.model.id === wanted);
}

export function terminalType(id: string): TerminalType {
  const type = findTerminalType(id);
  if (!type)
    throw new RangeError(
      `There is no terminal ${JSON.stringify(id)}. Use one of: ${TERMINAL_IDS.join(', ')}.`,
    );
  return type;
}
