import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

/**
 * Gives a directory that holds `files` and whatever `build` makes of them. It is named after their
 * content and appears by one rename, so two windows can ask at once and neither sees half of it.
 */
export async function cachedDirectory(
  stateDirectory: string,
  purpose: string,
  files: Record<string, string>,
  build?: (directory: string) => Promise<void>,
): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 16);
  const directory = resolve(stateDirectory, `${purpose}-${hash}`);
  if (existsSync(directory)) return directory;

  await mkdir(stateDirectory, { recursive: true, mode: 0o700 });
  const draft = await mkdtemp(`${directory}.draft-`);
  try {
    for (const [name, content] of Object.entries(files)) await writeFile(join(draft, name), content);
    await build?.(draft);
    await rename(draft, directory);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(directory)) throw error;
  }
  return directory;
}
