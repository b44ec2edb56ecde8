import { type TabStops, tabStopsAt } from '../screen/tab-stops';
import { findEmulation, type Setup } from '../setup/setup';
import { type Settings, SHARED_SWITCHES } from '../setup/shared-switches';
import type { Switch } from '../setup/switch';
import type { Field } from '../state/fields';
import type { Emulation, Model } from './model';

/** What a set-up makes of a terminal that is switched on. */
interface PowerUp {
  readonly model: Model;
  readonly emulation: Emulation;
  readonly settings: Settings;
  readonly own: object;
  readonly tabs: TabStops;
  /** The names in `own` that a reset leaves alone. */
  readonly surviving: readonly string[];
}

/** A host may reset a terminal thousands of times a second. */
const known = new WeakMap<Setup, PowerUp>();

export function powerUp(model: Model, setup: Setup): PowerUp {
  const cached = known.get(setup);
  if (cached?.model === model) return cached;
  const emulation = findEmulation(model, setup.emulation);
  const valuesOf = (switches: Record<string, Switch>) =>
    Object.fromEntries(
      Object.entries(switches).map(([name, item]) => [name, setup.switches[name] ?? item.default]),
    );
  const state = {
    model,
    emulation,
    settings: valuesOf(SHARED_SWITCHES) as Settings,
    // V8 copies an object from `fromEntries` many times faster than one from two spreads.
    own: Object.fromEntries(
      [valuesOf(model.switches), initialState(model, emulation)].flatMap(Object.entries),
    ),
    tabs: tabStopsAt(setup.tabs),
    surviving: stateOf(model).flatMap(([name, field]) => (field.survivesReset ? [name] : [])),
  };
  known.set(setup, state);
  return state;
}

const stateOf = (model: Model): [string, Field<unknown>][] => Object.entries(model.state);

/** The model's own state, as an emulation starts with it. */
export const initialState = (model: Model, emulation: Emulation): object => ({
  ...Object.fromEntries(stateOf(model).map(([name, field]) => [name, field.initial])),
  ...emulation.state,
});
