import {
  type Bindings,
  createTerminal,
  type CustomMode,
  idOf,
  type Model,
  MODELS,
  type ModelSwitch,
  type Operation,
  type SetupPage,
} from '../emulator';
import { closest, squash } from './closest';

/** What a table can name, all of it read from the declarations of the model that has Custom Mode. */

export const TABLE_VERSION = 1;

export const TABLE_MODEL = MODELS.find(({ customMode }) => customMode) as Model;
export const CUSTOM_MODE = TABLE_MODEL.customMode as CustomMode;

export const BASE_IDS = TABLE_MODEL.emulations
  .filter(({ plotter }) => !plotter)
  .map((emulation) => idOf({ model: TABLE_MODEL, emulation }));

/** The set-up page whose switches belong to a table. */
export const TABLE_PAGE = TABLE_MODEL.setupPages.find((page) => page.followsEmulation) as SetupPage;
export const TABLE_SWITCHES: readonly ModelSwitch[] = TABLE_PAGE.groups.flatMap((group) => group.switches);

export const TABLE_KEYS = TABLE_MODEL.programmableKeys;

const bindingsByBase = new Map<string, Bindings>();

/** The codes that a base obeys with no table. */
export function baseBindings(base: string): Bindings {
  const bindings = bindingsByBase.get(base) ?? createTerminal(base).status.codes.bindings;
  bindingsByBase.set(base, bindings);
  return bindings;
}

/** Whether a function is Ergoterm's own, which only an extended table can bind. */
export const isOwnFunction = (number: number): boolean => number > CUSTOM_MODE.lastInManual;

export function numbered(number: number): Operation {
  const found = CUSTOM_MODE.functions.get(number);
  if (!found) throw new RangeError(`The ${TABLE_MODEL.name} has no function ${number}.`);
  return found;
}

const NUMBERS_BY_EXACT_NAME = new Map([...CUSTOM_MODE.functions].map(([number, { name }]) => [name, number]));

/** The number of the function that has exactly this name. */
export function named(name: string): number {
  const number = NUMBERS_BY_EXACT_NAME.get(name);
  if (number === undefined) throw new RangeError(`The ${TABLE_MODEL.name} has no function "${name}".`);
  return number;
}

/** An operation's number in the manual, if it has one. */
export const numberOf = (operation: Operation | undefined): number | undefined =>
  [...CUSTOM_MODE.functions].find(
    ([number, declared]) => declared === operation && !isOwnFunction(number),
  )?.[0];

/** Evens out the ways in which the manual words its titles. */
const nameKey = (name: string): string =>
  squash(
    name
      .replace(/\([^()]*\)/g, ' ')
      .replace(/end of transmission/gi, 'EOT')
      .replace(/\b(the|with|and|cursor(?= to\b))\b/gi, ' '),
  );

const NUMBERS_BY_NAME = new Map(
  [...Object.entries(CUSTOM_MODE.aliases), ...NUMBERS_BY_EXACT_NAME].map(([name, number]) => [
    nameKey(name),
    number,
  ]),
);

/** The number of the function that a number or a name stands for. */
export function findFunction(given: string | number): number | undefined {
  const isNumber = typeof given === 'number' || /^\s*\d+\s*$/.test(given);
  if (!isNumber) return NUMBERS_BY_NAME.get(nameKey(given));
  return CUSTOM_MODE.functions.has(Number(given)) ? Number(given) : undefined;
}

export function suggestFunction(given: string): string | undefined {
  const key = nameKey(given);
  const keys = [...NUMBERS_BY_NAME.keys()];
  const longer = key.length < 4 ? [] : keys.filter((known) => known.includes(key));
  const match = closest(key, keys) ?? longer.sort((a, b) => a.length - b.length)[0];
  return CUSTOM_MODE.functions.get(NUMBERS_BY_NAME.get(match ?? '') ?? 0)?.name;
}
