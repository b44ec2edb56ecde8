import type { PendingSequence } from './decoder/decoder';
import type { Model } from './model';
import { initialModes, type Modes } from './modes';
import { clamp, ROWS, SPLIT_ROWS, WIDE_COLUMNS } from './screen/screen';
import { acceptedSwitches, defaultSetup, findEmulation, type Setup } from './setup/setup';
import { accepts } from './setup/switch';
import { BASE_SETTINGS, type Settings, type SwitchName, variant } from './setup/switches';
import type { PageSnapshot, Snapshot } from './snapshot';

/** A snapshot may come from a file, so nothing in it is trusted: not its values, and not its shape. */

export type SoundSnapshot = Snapshot & { modes: Modes };

/** No stored string is longer than a line, and no number is larger than a cell. */
const MAX_TEXT = WIDE_COLUMNS;
const MAX_NUMBER = 0xffff;

/** The snapshot, with whatever is missing or makes no sense replaced by its value at power-up. */
export function repairSnapshot(model: Model, stored: unknown): SoundSnapshot {
  const fields = fieldsOf(stored);
  const setup = soundSetup(model, fields.setup);
  const split = fields.split === true;
  const modes = overlay(initialModes(findEmulation(model, setup.emulation).delimiters), fields.modes);
  const bottom = clamp(modes.bottom, 1, split ? SPLIT_ROWS - 1 : ROWS);
  return {
    setup,
    savedSetup: soundSetup(model, fields.savedSetup),
    settings: soundSettings(model, fieldsOf(fields.settings)),
    modes: {
      ...modes,
      top: Math.min(modes.top, bottom - 1),
      bottom,
      insert: oneOf(modes.insert, 'off', 'on', 'until-control'),
      printMode: oneOf(modes.printMode, 'off', 'auto', 'monitored', 'controller'),
    },
    split,
    pages: itemsOf(fields.pages, 2).map(soundPage),
    time: overlay({ hours: 0, minutes: 0, seconds: 0 }, fields.time),
    date: overlay({ month: 0, day: 0, year: 0 }, fields.date),
    lightPen: overlay({ row: 0, column: 0 }, fields.lightPen),
    pending: soundSequence(fields.pending),
    pendingKeys: soundSequence(fields.pendingKeys),
  };
}

function soundSetup(model: Model, stored: unknown): Setup {
  const { emulation, switches, tabs, keys, codes } = fieldsOf(stored);
  const defaults = defaultSetup(model, overlay('', emulation));
  const programmed = model.programmableKeys.flatMap(({ key }) => {
    const { text, local } = fieldsOf(fieldsOf(keys)[key]);
    return typeof text === 'string'
      ? [[key, { text: overlay('', text), ...(local === true && { local }) }]]
      : [];
  });
  const bound = Object.entries(fieldsOf(codes)).filter(([, number]) =>
    model.functions?.has(number as number),
  );
  return {
    emulation: defaults.emulation,
    switches: { ...defaults.switches, ...acceptedSwitches(model, fieldsOf(switches)) },
    tabs: Array.isArray(tabs) ? numbersOf(tabs) : defaults.tabs,
    keys: Object.fromEntries(programmed) as Setup['keys'],
    codes: Object.fromEntries(bound) as Setup['codes'],
  };
}

/** A host can move switches that the operator of a model does not have. */
function soundSettings(model: Model, stored: Record<string, unknown>): Partial<Settings> {
  const names = Object.keys(BASE_SETTINGS) as SwitchName[];
  const general = names
    .filter((name) => accepts(variant(name), stored[name]))
    .map((name) => [name, stored[name]]);
  return {
    ...(Object.fromEntries(general) as Partial<Settings>),
    ...acceptedSwitches(model, stored),
  };
}

function soundPage(stored: unknown): PageSnapshot {
  const lines = itemsOf(fieldsOf(stored).lines, SPLIT_ROWS + 1).map(fieldsOf);
  return {
    ...overlay({ row: 0, column: 0, pendingWrap: false }, stored),
    lines: lines.map(({ cells, size }) => ({
      cells: numbersOf(cells),
      size: oneOf(size, 'single', 'wide', 'top', 'bottom'),
    })),
  };
}

function soundSequence(stored: unknown): PendingSequence | undefined {
  const sequence = overlay({ path: '', prefix: 0, parameter: -1 }, stored);
  return sequence.path === '' ? undefined : { ...sequence, values: numbersOf(fieldsOf(stored).values) };
}

const fieldsOf = (value: unknown) =>
  (typeof value === 'object' && value !== null ? value : {}) as Record<string, unknown>;
const itemsOf = (value: unknown, most: number): unknown[] =>
  Array.isArray(value) ? value.slice(0, most) : [];
const numbersOf = (value: unknown): number[] => itemsOf(value, WIDE_COLUMNS).map((item) => overlay(0, item));

/** The first choice stands in for any other value. */
const oneOf = <const Choice>(value: unknown, ...choices: [Choice, ...Choice[]]): Choice =>
  choices.find((choice) => choice === value) ?? choices[0];

/** A deep copy of `base`, with each value replaced by the one in `stored` if that is of the same type. */
export function overlay<Value>(base: Value, stored: unknown): Value {
  if (typeof base === 'object' && base !== null) {
    const fields = fieldsOf(stored);
    return Object.fromEntries(
      Object.entries(base).map(([key, value]) => [key, overlay(value, fields[key])]),
    ) as Value;
  }
  if (typeof stored !== typeof base) return base;
  if (typeof stored === 'number')
    return Number.isInteger(stored) && stored >= 0 && stored <= MAX_NUMBER ? (stored as Value) : base;
  return (typeof stored === 'string' ? stored.slice(0, MAX_TEXT) : stored) as Value;
}
