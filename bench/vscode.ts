import { build } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FOR_NODE } from '../scripts/build/bundles';
import { chosenRelease } from '../scripts/vscode/releases';
import { launchInCodeServer } from '../test/host/launchers/code-server';
import type { Figure } from './support/figure';

/** Measures the packaged extension from inside VS Code's extension host. */
export async function run(): Promise<Figure[]> {
  const suite = mkdtempSync(join(tmpdir(), 'ergoterm-bench-'));
  const report = join(suite, 'report.json');
  try {
    await build({ ...FOR_NODE, entryPoints: ['bench/support/in-host.ts'], outfile: join(suite, 'suite.js') });
    // To time Ergoterm's activation, the suite must start before it.
    await launchInCodeServer({ release: chosenRelease(), suite, report }, '*');
    const result = JSON.parse(readFileSync(report, 'utf8')) as Figure[] | string;
    if (typeof result === 'string') throw new Error(result);
    return result;
  } finally {
    rmSync(suite, { recursive: true });
  }
}
