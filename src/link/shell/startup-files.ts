import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { TerminalDescription } from '../link';
import { cachedDirectory } from '../state-cache';

const READLINE_SETTINGS = `set enable-bracketed-paste off
set colored-stats off
set colored-completion-prefix off
`;

/** zsh reads this first. It hands ZDOTDIR back, so that all the user's own files follow as usual. */
const ZSHENV = `if [[ -n \${ERGOTERM_ZDOTDIR-} ]]; then ZDOTDIR=$ERGOTERM_ZDOTDIR; else unset ZDOTDIR; fi
unset ERGOTERM_ZDOTDIR
[[ -r \${ZDOTDIR:-$HOME}/.zshenv ]] && source "\${ZDOTDIR:-$HOME}/.zshenv"
if [[ -o interactive ]]; then
  _ergoterm_plain_prompt() { zmodload zsh/zle && unset zle_bracketed_paste }
  precmd_functions+=(_ergoterm_plain_prompt)
fi
`;

const ARROW_FUNCTIONS = { up: 'previous-history', down: 'next-history', right: 'forward-char' };
/** Ctrl+X starts other bindings, so readline must not wait long after one, nor take two for a command. */
const RIGHT_ARROW_IS_CTRL_X = `set keyseq-timeout 20
"\\C-x\\C-x": "\\C-f\\C-f"
`;

/** Readline binds no arrow whose code has a meaning already. Line feed keeps its own. */
function arrowBindings(arrows: TerminalDescription['arrows']): string {
  const bindings = (['up', 'down', 'right'] as const).map((arrow) => {
    const code = arrows?.[arrow] ?? '';
    if (!/^[\x0b\x0c\x0e-\x1a]$/.test(code)) return '';
    return `"\\x${code.charCodeAt(0).toString(16)}": ${ARROW_FUNCTIONS[arrow]}\n`;
  });
  return bindings.join('') + (arrows?.right === '\x18' ? RIGHT_ARROW_IS_CTRL_X : '');
}

/** The variables that turn off bracketed paste, which readline and zsh announce whatever TERM is. */
export async function startupVariables(
  { arrows }: TerminalDescription,
  stateDirectory: string,
  env: NodeJS.ProcessEnv,
): Promise<NodeJS.ProcessEnv> {
  const inputrc = [env.INPUTRC, join(env.HOME ?? homedir(), '.inputrc')].find(
    (file) => file !== undefined && existsSync(file),
  );
  const files = {
    inputrc: `$include ${inputrc ?? '/etc/inputrc'}\n${READLINE_SETTINGS}${arrowBindings(arrows)}`,
    '.zshenv': ZSHENV,
  };
  try {
    const directory = await cachedDirectory(stateDirectory, 'startup', files);
    return {
      INPUTRC: join(directory, 'inputrc'),
      ZDOTDIR: directory,
      ERGOTERM_ZDOTDIR: env.ERGOTERM_ZDOTDIR ?? env.ZDOTDIR ?? '',
    };
  } catch {
    // On a full or read-only disk, a shell with an untidy prompt is better than none.
    return {};
  }
}
