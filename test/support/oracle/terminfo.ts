import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface CompiledTerminfo {
  directory: string;
  remove(): void;
}

/** Compiles terminfo source with tic into a temporary directory. */
export function compileTerminfo(source: string): CompiledTerminfo {
  const directory = mkdtempSync(join(tmpdir(), 'ergoterm-terminfo-'));
  const file = join(directory, 'source.ti');
  writeFileSync(file, source);
  execFileSync('tic', ['-x', '-o', directory, file], { stdio: 'pipe' });
  return { directory, remove: () => rmSync(directory, { recursive: true }) };
}

/** An environment in which ncurses sees only `directory` and the system's entries. */
export const terminfoEnvironment = (term: string, directory?: string) => ({
  PATH: process.env.PATH,
  LC_ALL: 'C',
  TERM: term,
  ...(directory && { TERMINFO: directory }),
});

/** The byte string that tput gives for a capability and its parameters. */
export const tput = (term: string, directory: string, ...capability: string[]): string =>
  execFileSync('tput', capability, { env: terminfoEnvironment(term, directory), encoding: 'latin1' });

/** The names of an entry's string capabilities. */
export function stringCapabilities(term: string, directory: string): string[] {
  const env = terminfoEnvironment(term, directory);
  const listing = execFileSync('infocmp', ['-1', term], { env, encoding: 'latin1' });
  return [...listing.matchAll(/^\t(\w+)=/gm)].map(([, name = '']) => name);
}
