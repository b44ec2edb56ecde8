import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runHostSuite } from '../../test/host/launchers';
import { run } from '../lib/processes';
import { ROOT } from '../lib/project';
import type { Release } from '../vscode/releases';

export interface Tally {
  passed: number;
  failed: number;
}

/** Runs one project of vitest.config.mts. A test that is skipped counts as failed. */
export async function vitestStage(project: string): Promise<Tally> {
  const report = join(ROOT, 'test-results', `${project}.json`);
  rmSync(report, { force: true });
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--project', project];
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = await run(process.execPath, [...vitest, ...reporters], {
    cwd: ROOT,
    stdio: 'inherit',
  }).then(
    () => true,
    () => false,
  );
  if (!existsSync(report)) throw new Error('vitest stopped before it wrote a report.');
  const { numPassedTests: passed, numTotalTests: total } = JSON.parse(readFileSync(report, 'utf8')) as Record<
    'numPassedTests' | 'numTotalTests',
    number
  >;
  // A file that does not load fails the run without adding a test.
  return { passed, failed: Math.max(total - passed, succeeded ? 0 : 1) };
}

export async function hostStage(release: Release, filters: string[] = []): Promise<Tally> {
  const results = await runHostSuite(release, filters);
  if (results.length === 0) throw new Error('The in-host suite declared no test.');
  for (const { name, error } of results) console.log(error ? ` ✗ ${name}\n${error}` : ` ✓ ${name}`);
  const failed = results.filter(({ error }) => error).length;
  return { passed: results.length - failed, failed };
}

/** Runs every stage, whatever became of the one before, and sets the exit code. */
export async function runStages(stages: Record<string, () => Promise<Tally>>): Promise<void> {
  const total = { passed: 0, failed: 0 };
  for (const [title, stage] of Object.entries(stages)) {
    console.log(`\n== ${title}`);
    const { passed, failed } = await stage().catch((error: unknown) => {
      console.error(error);
      return { passed: 0, failed: 1 };
    });
    total.passed += passed;
    total.failed += failed;
  }
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed === 0 ? 0 : 1;
}
