import type { Emulation, Model } from '../model';
import { accepts } from './switch';
import type { ModelSwitch, Settings } from './switches';

export interface ProgrammedKey {
  /** A byte string. */
  text: string;
  /** The text acts on the screen instead of going to the host. */
  local?: boolean;
}

/** Codes, written as `formatCode` writes them, and the numbers of the functions that they run. */
export type CustomCodes = Readonly<Record<string, number>>;

/** What a terminal remembers while it is switched off. */
export interface Setup {
  emulation: string;
  switches: Partial<Settings>;
  /** Columns, counted from 1. */
  tabs: number[];
  keys: Record<string, ProgrammedKey>;
  codes: CustomCodes;
}

export function switchesOf(model: Model): ModelSwitch[] {
  return model.setupPages.flatMap((page) => page.groups.flatMap((group) => group.switches));
}

export function findEmulation(model: Model, name: string): Emulation {
  return model.emulations.find((emulation) => emulation.name === name) ?? model.emulations[0];
}

/** The set-up with which a terminal works at once, or with `factory`, the one in its manual. */
export function defaultSetup(model: Model, emulationName?: string, kind?: 'factory'): Setup {
  const emulation = findEmulation(model, emulationName ?? '');
  const defaults: Partial<Settings> = emulation.defaults ?? {};
  const values = switchesOf(model).map((item) => {
    const ready = defaults[item.name] ?? item.default;
    return [item.name, kind ? (item.factory ?? ready) : ready];
  });
  return {
    emulation: emulation.name,
    switches: Object.fromEntries(values) as Partial<Settings>,
    tabs: [...((kind && model.factoryTabs) ?? model.tabs)],
    keys: {},
    codes: {},
  };
}

/** The values in `candidates` that the model's switches can take. */
export function acceptedSwitches(
  model: Model,
  candidates: Readonly<Record<string, unknown>>,
): Partial<Settings> {
  const accepted = switchesOf(model).filter((item) => accepts(item, candidates[item.name]));
  return Object.fromEntries(accepted.map(({ name }) => [name, candidates[name]]));
}

/** The set-up after a change of emulation, which drops whatever belonged to the old one. */
export function withEmulation(model: Model, setup: Setup, emulationName: string): Setup {
  const fresh = defaultSetup(model, emulationName);
  const dependent = model.setupPages
    .filter((page) => page.followsEmulation)
    .flatMap((page) => page.groups.flatMap((group) => group.switches.map(({ name }) => name)));
  const reloaded = [...dependent, ...model.emulations.flatMap(({ defaults }) => Object.keys(defaults ?? {}))];
  const switches = Object.entries(fresh.switches).filter(([name]) => reloaded.includes(name));
  const kept = model.programmableKeys.filter((key) => !key.followsEmulation).map(({ key }) => key);
  return {
    ...setup,
    emulation: fresh.emulation,
    switches: { ...setup.switches, ...Object.fromEntries(switches) },
    keys: Object.fromEntries(Object.entries(setup.keys).filter(([key]) => kept.includes(key))),
    codes: {},
  };
}
