import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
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

/** The variables that turn off bracketed paste, which readline and zsh announce whatever TERM is. */
export async function startupVariables(
  stateDirectory: string,
  env: NodeJS.ProcessEnv,
): Promise<NodeJS.ProcessEnv> {
  const inputrc = [env.INPUTRC, join(env.HOME ?? homedir(), '.inputrc')].find(
    (file) => file !== undefined && existsSync(file),
  );
  const files = { inputrc: `$include ${inputrc ?? '/etc/inputrc'}\n${READLINE_SETTINGS}`, '.zshenv': ZSHENV };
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
