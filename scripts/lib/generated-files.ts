import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './project';

/** Contents by their path from the project's root. */
export type Files = Record<string, string>;

const GENERATORS = join(ROOT, 'scripts/generate');

/** What each scripts/generate/<name>.ts makes. With no names, what all of them make. */
export async function generatedFiles(names: string[] = []): Promise<Files> {
  const wanted = names.length > 0 ? names : readdirSync(GENERATORS).map((file) => basename(file, '.ts'));
  const files: Files = {};
  for (const name of wanted) {
    const module = (await import(pathToFileURL(join(GENERATORS, `${name}.ts`)).href)) as {
      default: () => Files | Promise<Files>;
    };
    Object.assign(files, await module.default());
  }
  return files;
}
