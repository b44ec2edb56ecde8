import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../scripts/lib/processes';
import { ROOT } from '../../scripts/lib/project';
import { waitFor } from '../support/vscode/wait';

const START = [join(ROOT, 'scripts/run.mjs'), 'start'];
const INSTALL_PATIENCE_MS = 280_000;

test('npm start hands the checkout to `code` where there is one', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'code'), '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.args"\n');
  chmodSync(join(folder, 'code'), 0o755);
  await run(process.execPath, START, {
    env: { ...process.env, PATH: folder + delimiter + process.env.PATH },
  });
  expect(readFileSync(join(folder, 'code.args'), 'utf8')).toContain(`--extensionDevelopmentPath=${ROOT}\n`);
});

test('npm start in the browser admits only the printed password, and stops on Ctrl+C', async () => {
  const start = spawn(process.execPath, [...START, '--browser'], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void start.kill());
  let output = '';
  start.stdout.on('data', (data) => (output += data));
  const [, address, password] = await waitFor(
    () => /Address: +(http:\/\/127\.0\.0\.1:\S+)\n +Password: +(\S+)\n/.exec(output),
    () => `the address in:\n${output}`,
    INSTALL_PATIENCE_MS,
  );
  const logIn = async (password: string) => {
    const body = new URLSearchParams({ password });
    const response = await fetch(new URL('/login', address), { method: 'POST', body, redirect: 'manual' });
    return response.headers.has('set-cookie');
  };

  expect((await fetch(address)).url).toContain('/login');
  expect(await logIn('mistyped')).toBe(false);
  expect(await logIn(password)).toBe(true);

  start.kill('SIGINT');
  expect(await once(start, 'exit')).toEqual([0, null]);
  await expect(fetch(address)).rejects.toThrow();
});
