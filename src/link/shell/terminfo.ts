import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TerminalDescription } from '../link';
import { cachedDirectory } from '../state-cache';

const SOURCE_FILE = 'source.ti';
const TIC_TIMEOUT_MILLISECONDS = 20_000;

/** The variables that make programs find our own terminfo entry, or a stock name if it cannot be compiled. */
export async function terminfoVariables(
  { term, terminfoSource, remoteTerm }: TerminalDescription,
  stateDirectory: string,
  env: NodeJS.ProcessEnv,
): Promise<{ TERM: string; TERMINFO?: string; TERMINFO_DIRS?: string }> {
  const compile = async (draft: string): Promise<void> => {
    const args = ['-x', '-o', draft, join(draft, SOURCE_FILE)];
    await promisify(execFile)('tic', args, { env, timeout: TIC_TIMEOUT_MILLISECONDS });
  };
  const files = { [SOURCE_FILE]: terminfoSource };
  const directory = await cachedDirectory(stateDirectory, 'terminfo', files, compile).catch(() => undefined);
  if (directory === undefined || !holdsEntry(directory, term)) return { TERM: remoteTerm };

  // The empty last item stands for the system's own directory.
  const searchPath = [...[directory, env.TERMINFO, env.TERMINFO_DIRS].filter(Boolean), ''];
  return { TERM: term, TERMINFO: directory, TERMINFO_DIRS: searchPath.join(':') };
}

/** Entries are filed under their first letter, or under its code where file names ignore case. */
function holdsEntry(directory: string, term: string): boolean {
  const folders = [term.charAt(0), term.charCodeAt(0).toString(16)];
  return folders.some((folder) => existsSync(join(directory, folder, term)));
}
