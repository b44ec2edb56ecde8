/**
 * What a feature adds to package.json. Each feature's folder has a contributions.ts that exports
 * `contributions`, and `npm run generate` merges them. Those files must not import `vscode`.
 */
export interface Contributions {
  activationEvents?: string[];
  /** Settings that an untrusted workspace may not set. */
  restrictedSettings?: string[];
  commands?: CommandContribution[];
  menus?: Record<string, { command?: string; submenu?: string; when?: string; group?: string }[]>;
  keybindings?: { key: string; mac?: string; command: string; args?: unknown; when: string }[];
  configuration?: SettingsSection[];
  [otherContributionPoint: string]: unknown;
}

/** The sections of the settings editor, in their order. Several features may add to one. */
export const SETTINGS_SECTIONS = [
  'Terminal',
  'Appearance',
  'Connections',
  'Host Options',
  'Local Shell',
  'Terminal Profiles',
] as const;

export interface SettingsSection {
  title: (typeof SETTINGS_SECTIONS)[number];
  /** They are shown in this order. */
  properties: Record<string, object>;
}

export interface CommandContribution {
  command: string;
  title: string;
  category: 'Ergoterm';
  icon?: string;
  enablement?: string;
}

/** Declares the command `ergoterm.<name>`. */
export function command(
  name: string,
  title: string,
  extras?: Pick<CommandContribution, 'icon' | 'enablement'>,
): CommandContribution {
  return { command: `ergoterm.${name}`, title, category: 'Ergoterm', ...extras };
}

/** Entries for `commandPalette`, which offers these commands only when they can apply. */
export const inPalette = (when: string, commands: CommandContribution[]) =>
  commands.map(({ command }) => ({ command, when }));

/** For commands that only a button runs, or that stay only because they were released. */
export const notInPalette = (...commands: CommandContribution[]) => inPalette('false', commands);

/** The pages of docs/ that a view's help icon opens. A menu cannot pass an argument, so each has a command. */
export const HELP_PAGES = ['panel', 'screen', 'captures', 'table-editor', 'connections'] as const;

export const helpIcon = (page: (typeof HELP_PAGES)[number]): CommandContribution =>
  command(`help.${page}`, 'Help', { icon: '$(question)' });

/** The context key that is true while VS Code's active terminal is one of ours. */
export const TERMINAL_IS_ACTIVE = 'ergoterm.terminalActive';
/** The context key that is true while that terminal may be in the panel. */
export const TERMINAL_IS_IN_PANEL = 'ergoterm.terminalInPanel';
/** The context key that is true while any of our terminals is open. */
export const TERMINAL_IS_OPEN = 'ergoterm.terminalOpen';
/** The context key that is true while the current terminal looks hung, so that Resume has work to do. */
export const TERMINAL_IS_STUCK = 'ergoterm.terminalStuck';
/** The context key that is true while the current terminal has a host, or is waiting for one. */
export const TERMINAL_IS_CONNECTED = 'ergoterm.terminalConnected';
/** The context key that is true while the current terminal's model has more than one emulation. */
export const HAS_EMULATIONS = 'ergoterm.terminalHasEmulations';
