import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { basename, delimiter, resolve } from 'node:path';

/** The executable file that `command` names, looked up as a shell would. */
export async function findProgram(
  command: string,
  searchPath: string | undefined,
  cwd: string,
): Promise<string | undefined> {
  const folders = basename(command) === command ? (searchPath ?? '/usr/bin:/bin').split(delimiter) : ['.'];
  for (const folder of folders.filter(Boolean)) {
    const file = resolve(cwd, folder, command);
    if (await isExecutable(file)) return file;
  }
  return undefined;
}

async function isExecutable(file: string): Promise<boolean> {
  try {
    await access(file, constants.X_OK);
    return (await stat(file)).isFile();
  } catch {
    return false;
  }
}
