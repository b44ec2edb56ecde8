import { build } from 'esbuild';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FOR_NODE } from '../../../scripts/build/bundles';
import { ROOT } from '../../../scripts/lib/project';
import type { Release } from '../../../scripts/vscode/releases';

export interface Launch {
  release: Release;
  /** The folder that holds suite.js, whose run() writes the report. */
  suite: string;
  report: string;
}

/** Bundles the test files whose names contain one of `filters`, or all of them, into FOLDER/suite.js. */
export async function bundleSuite(folder: string, filters: string[]) {
  const resolveDir = join(ROOT, 'test/host');
  const files = readdirSync(resolveDir)
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
  if (files.length === 0) throw new Error(`No file in test/host matches ${filters.join(' or ')}.`);
  const contents = `
    import { runAndReport } from './runner/report';
    export const run = () => runAndReport({ ${files.map((file) => `'${file}': () => import('./${file}')`)} });`;
  await build({
    ...FOR_NODE,
    stdin: { contents, resolveDir },
    minify: false,
    outfile: join(folder, 'suite.js'),
  });
}
