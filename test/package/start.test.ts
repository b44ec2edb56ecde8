import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../scripts/lib/processes';
import { ROOT } from '../../scripts/lib/project';
import { scratchDirectory } from '../support/peers/scratch';
import { waitFor } from '../support/vscode/wait';

const START = [join(ROOT, 'scripts/run.mjs'), 'start'];
const INSTALL_PATIENCE_MS = 280_000;

test('npm start hands `code` the checkout, and the extension that opens Get Started', async () => {
  const folder = scratchDirectory();
  writeFileSync(join(folder, 'code'), '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.args"\n');
  chmodSync(join(folder, 'code'), 0o755);
  await run(process.execPath, START, {
    env: { ...process.env, PATH: folder + delimiter + process.env.PATH },
  });
  const [checkout, firstWindow] = readFileSync(join(folder, 'code.args'), 'utf8').match(
    /(?<=^--extensionDevelopmentPath=).*/gm,
  );
  expect(checkout).toBe(ROOT);
  expect(readFileSync(join(firstWindow, 'extension.js'), 'utf8')).toContain('ergoterm.getStarted');
  expect(existsSync(join(firstWindow, 'pending'))).toBe(true);
});

async function startInBrowser(dataHome: string) {
  const start = spawn(process.execPath, [...START, '--browser'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, XDG_DATA_HOME: dataHome },
  });
  onTestFinished(() => void start.kill());
  let output = '';
  start.stdout.on('data', (data) => (output += data));
  const [, address, password] = await waitFor(
    () => /Address: +(http:\/\/127\.0\.0\.1:\S+)\n +Password: +(\S+)\n/.exec(output),
    () => `the address in:\n${output}`,
    INSTALL_PATIENCE_MS,
  );
  const stop = () => {
    start.kill('SIGINT');
    return once(start, 'exit');
  };
  return { address, password, stop };
}

test("npm start in the browser admits only the printed password, stops on Ctrl+C, and keeps the user's data", async () => {
  const dataHome = scratchDirectory();
  const settingsFile = join(dataHome, 'ergoterm/User/settings.json');
  const settings = '{ "ergoterm.connections": { "Altair": { "link": "none" } } } // mine';
  mkdirSync(dirname(settingsFile), { recursive: true });
  writeFileSync(settingsFile, settings);
  const { address, password, stop } = await startInBrowser(dataHome);
  const logIn = async (password: string) => {
    const body = new URLSearchParams({ password });
    const response = await fetch(new URL('/login', address), { method: 'POST', body, redirect: 'manual' });
    return response.headers.has('set-cookie');
  };

  expect((await fetch(address)).url).toContain('/login');
  expect(await logIn('mistyped')).toBe(false);
  expect(await logIn(password)).toBe(true);

  expect(await stop()).toEqual([0, null]);
  await expect(fetch(address)).rejects.toThrow();
  expect(readFileSync(settingsFile, 'utf8')).toBe(settings);
  // VS Code has made this folder, in which set-ups are saved.
  expect(existsSync(join(dataHome, 'ergoterm/User/globalStorage'))).toBe(true);
});
