import { DISPLAY_SWITCHES } from './display-switches';
import { EDITING_SWITCHES } from './editing-switches';
import { LINE_SWITCHES } from './line-switches';
import type { Switch } from './switch';

/** Every switch of every model. A model lists the ones that it has. */
const SWITCHES = { ...DISPLAY_SWITCHES, ...EDITING_SWITCHES, ...LINE_SWITCHES };

export type SwitchName = keyof typeof SWITCHES;
export type Settings = { [Name in SwitchName]: (typeof SWITCHES)[Name]['default'] };

/** A switch as one model has it. */
export interface ModelSwitch extends Switch {
  readonly name: SwitchName;
  /** The value that it left the factory with, where that differs from the default. */
  readonly factory?: Switch['default'];
}

export interface SwitchGroup {
  readonly title: string;
  readonly switches: readonly ModelSwitch[];
}

export interface SetupPage {
  readonly title: string;
  readonly groups: readonly SwitchGroup[];
  /** Changing the emulation sets this page's switches to the new emulation's defaults. */
  readonly followsEmulation?: boolean;
}

/** A switch, with whatever this model has differently. */
export function variant<Name extends SwitchName>(
  name: Name,
  differences: Partial<Switch<Settings[Name]>> & { factory?: Settings[Name] } = {},
): ModelSwitch {
  return { name, ...SWITCHES[name], ...differences };
}

export function group(title: string, ...switches: (SwitchName | ModelSwitch)[]): SwitchGroup {
  return { title, switches: switches.map((item) => (typeof item === 'string' ? variant(item) : item)) };
}

/** What a terminal does about the switches that it lacks. */
export const BASE_SETTINGS = Object.fromEntries(
  Object.entries(SWITCHES).map(([name, declared]) => [name, declared.default]),
) as Readonly<Settings>;
