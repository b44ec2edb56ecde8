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

interface Report {
  testResults: { name: string; status: string; assertionResults: { status: string }[] }[];
}

/** VS Code's lists and dialogs now and then lose a click or a key on a busy machine, so such tests get further tries. */
const TRIES_IN_VS_CODE = 3;

/** Runs files of one project of vitest.config.mts, or all of them. A test that is skipped counts as failed. */
async function runVitest(project: string, files: string[]): Promise<Map<string, Tally>> {
  const report = join(ROOT, 'test-results', `${project}.json`);
  rmSync(report, { force: true });
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--project', project, ...files];
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = await run(process.execPath, [...vitest, ...reporters], {
    cwd: ROOT,
    stdio: 'inherit',
  }).then(
    () => true,
    () => false,
  );
  if (!existsSync(report)) throw new Error('vitest stopped before it wrote a report.');
  const { testResults } = JSON.parse(readFileSync(report, 'utf8')) as Report;
  const tallies = testResults.map(({ name, status, assertionResults: tests }): [string, Tally] => {
    const passed = tests.filter((test) => test.status === 'passed').length;
    // A file that does not load fails without adding a test.
    return [name, { passed, failed: Math.max(tests.length - passed, status === 'passed' ? 0 : 1) }];
  });
  if (!succeeded && tallies.every(([, { failed }]) => failed === 0))
    throw new Error('vitest failed outside the tests.');
  return new Map(tallies);
}

const sum = (tallies: Tally[]): Tally => ({
  passed: tallies.reduce((total, { passed }) => total + passed, 0),
  failed: tallies.reduce((total, { failed }) => total + failed, 0),
});

export async function vitestStage(project: string): Promise<Tally> {
  return sum([...(await runVitest(project, [])).values()]);
}

/** The tests of a file share a window, so a file with a failure starts again from the top. */
export async function browserStage(): Promise<Tally> {
  const byFile = await runVitest('browser', []);
  for (let tries = 1; tries < TRIES_IN_VS_CODE; tries++) {
    const failing = [...byFile].filter(([, { failed }]) => failed > 0).map(([file]) => file);
    if (failing.length === 0) break;
    console.log(`\nRunning again in a new window: ${failing.join(', ')}`);
    for (const [file, tally] of await runVitest('browser', failing)) byFile.set(file, tally);
  }
  return sum([...byFile.values()]);
}

export async function hostStage(
  release: Release,
  filters: string[] = [],
  tries = TRIES_IN_VS_CODE,
): Promise<Tally> {
  const results = await runHostSuite(release, filters);
  if (results.length === 0) throw new Error('The in-host suite declared no test.');
  for (const { name, error } of results) console.log(error ? ` ✗ ${name}\n${error}` : ` ✓ ${name}`);
  const failed = results.filter(({ error }) => error).length;
  if (failed === 0 || tries === 1) return { passed: results.length - failed, failed };
  console.log('\nRunning again in a new window.');
  return hostStage(release, filters, tries - 1);
}

/** Runs every stage, whatever became of the one before, and sets the exit code. */
export async function runStages(stages: Record<string, () => Promise<Tally>>): Promise<void> {
  const tallies: Tally[] = [];
  for (const [title, stage] of Object.entries(stages)) {
    console.log(`\n== ${title}`);
    const tally = await stage().catch((error: unknown) => {
      console.error(error);
      return { passed: 0, failed: 1 };
    });
    tallies.push(tally);
  }
  const total = sum(tallies);
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed === 0 ? 0 : 1;
}
