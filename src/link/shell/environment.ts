import type { TerminalDescription } from '../link';
import { startupVariables } from './startup-files';
import { terminfoVariables } from './terminfo';

/** Inherited variables that describe some other terminal, or that carry its escape codes. */
const FOREIGN_VARIABLES = [
  /^(COLORTERM|COLORFGBG|TERMCAP|LINES|COLUMNS|WINDOW|WINDOWID|STY|TMUX|TMUX_PANE|VTE_VERSION)$/,
  /^(LS_COLORS|LSCOLORS|CLICOLOR|CLICOLOR_FORCE|FORCE_COLOR|GREP_COLOR|GREP_OPTIONS)$/,
  /^(PS[0-2]|PROMPT|RPROMPT|PROMPT_COMMAND|LANGUAGE)$/,
  // Git's password prompt and the `code` command still need theirs.
  /^VSCODE_(?!GIT_|IPC_HOOK_CLI$)/,
  /^(TERM_|ELECTRON_|ITERM_|KITTY_|KONSOLE_|WEZTERM_|GHOSTTY_|WT_|LESS_TERMCAP_|LC_)/,
];

/** The terminals drop bit 7, which turns UTF-8 into control codes. */
export const SEVEN_BIT_LOCALE = { LANG: 'C', LC_ALL: 'C' };

const PLAIN_OUTPUT = {
  ...SEVEN_BIT_LOCALE,
  NO_COLOR: '1',
  GREP_COLORS: 'mt=:sl=:cx=:fn=:ln=:bn=:se=:ne',
  GCC_COLORS: '',
  GROFF_NO_SGR: '1',
  SYSTEMD_COLORS: '0',
};

/** This process's environment, without what belongs to the terminal that it was started from. */
export function inheritedEnvironment(): NodeJS.ProcessEnv {
  const isForeign = (name: string): boolean => FOREIGN_VARIABLES.some((pattern) => pattern.test(name));
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForeign(name)));
}

/** The environment of a local program. The user's `overrides` win, but start-up files are wrapped. */
export async function shellEnvironment(
  terminal: TerminalDescription,
  stateDirectory: string,
  overrides: Record<string, string> = {},
): Promise<NodeJS.ProcessEnv> {
  const env = { ...inheritedEnvironment(), ...PLAIN_OUTPUT, ...overrides };
  const [terminfo, startup] = await Promise.all([
    terminfoVariables(terminal, stateDirectory, env),
    startupVariables(terminal, stateDirectory, env),
  ]);
  return { ...env, ...plainGit(env), ...terminfo, ...startup, TERM: overrides.TERM ?? terminfo.TERM };
}

/** Git colours its output on any terminal that is not `dumb`. */
function plainGit(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const index = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: 'color.ui',
    [`GIT_CONFIG_VALUE_${index}`]: 'never',
  };
}
