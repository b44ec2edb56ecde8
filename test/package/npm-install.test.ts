import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { npm, run } from '../../scripts/lib/processes';
import { MANIFEST, ROOT } from '../../scripts/lib/project';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  writeFileSync(join(folder, 'package.json'), '{}');
});
afterEach(() => rmSync(folder, { recursive: true }));

async function installAndRender(source: string) {
  await npm(['install', '--prefer-offline', '--no-audit', source], folder);
  // On an ADM-3A, ESC = with two coordinates that count from the space addresses the cursor.
  writeFileSync(join(folder, 'capture'), '\x1b=!"HI');
  const args = ['render', '--terminal', 'ergo201:adm3a', '--json', 'capture'];
  const output = await run(join(folder, 'node_modules/.bin/ergoterm'), args, { cwd: folder });
  return JSON.parse(output).rows.slice(0, 2);
}

test('the CLI runs when installed from npm pack', async () => {
  await npm(['pack', '--pack-destination', folder], ROOT);
  expect(await installAndRender(`./ergoterm-${MANIFEST.version}.tgz`)).toEqual(['', '  HI']);
});

test('the CLI runs when installed from a git URL', async () => {
  expect(await installAndRender(`git+${pathToFileURL(ROOT)}`)).toEqual(['', '  HI']);
});
