import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from './build';
import { CACHE } from './lib/cache';
import { findOnPath, run } from './lib/processes';
import { ROOT, VSIX } from './lib/project';
import { packageExtension, zipExtension } from './package';
import { writeFirstWindow } from './start/write-first-window';
import { QUIET_SETTINGS, startCodeServer } from './vscode/code-server';
import { chosenRelease } from './vscode/releases';

/** Settings, connections and saved set-ups. They are not in the cache, which may be deleted at any time. */
const USER_DATA = join(process.env.XDG_DATA_HOME || join(homedir(), '.local/share'), 'ergoterm');

/** A folder with copies of the examples. What the user changes in it is kept for the next start. */
function playground(): string {
  const folder = join(CACHE, 'playground');
  mkdirSync(folder, { recursive: true });
  const examples = join(ROOT, 'examples');
  if (existsSync(examples)) cpSync(examples, folder, { recursive: true, force: false });
  return folder;
}

async function startOnDesktop(code: string): Promise<void> {
  await build();
  const extensions = [ROOT, await writeFirstWindow(join(CACHE, 'first-window'))];
  const options = extensions.map((folder) => `--extensionDevelopmentPath=${folder}`);
  await run(code, ['--new-window', ...options, playground()]);
  console.log('Ergoterm is open in a new VS Code window. Its terminal starts once you trust the folder.');
}

async function startInBrowser(): Promise<void> {
  await packageExtension();
  const home = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  try {
    const password = randomBytes(12).toString('base64url');
    const firstWindow = join(home, 'first-window.vsix');
    await zipExtension(await writeFirstWindow(join(home, 'first-window')), firstWindow);
    const release = chosenRelease();
    const server = await startCodeServer({
      release,
      home,
      userData: USER_DATA,
      password,
      extensions: [VSIX, firstWindow],
      settings: QUIET_SETTINGS,
    });
    console.log(`
Ergoterm is running in VS Code for the browser.

  Address:   ${server.url(playground())}
  Password:  ${password}

Ctrl+C here stops the server. Your settings and set-ups are kept in ${USER_DATA}.`);
    await Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => once(process, name)));
    await server.stop();
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}

export function main(args: string[]): Promise<void> {
  const code = args.includes('--browser') ? undefined : findOnPath('code');
  return code ? startOnDesktop(code) : startInBrowser();
}
