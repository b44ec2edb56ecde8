import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { run } from './lib/processes';
import { ROOT } from './lib/project';

const DEFAULT_MINUTES = 10;
const RUNS_PER_ROUND = 1000;
const TIME_LIMIT_MS = 15 * 60_000;

/** Runs every property test with one fresh seed after another, until one fails or the time is up. */
export async function main([minutes = String(DEFAULT_MINUTES)]: string[]): Promise<void> {
  if (!(Number(minutes) > 0))
    throw new Error(`"${minutes}" is not a number of minutes. Try: npm run fuzz -- 30`);
  const end = Date.now() + Number(minutes) * 60_000;
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--project', 'unit', '.property.test'];
  do {
    const FUZZ_SEED = String(randomInt(2 ** 31));
    console.log(
      `\nTo repeat this round: FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${RUNS_PER_ROUND} npm run test:unit -- .property.test`,
    );
    await run(process.execPath, [...vitest, `--testTimeout=${TIME_LIMIT_MS}`], {
      cwd: ROOT,
      stdio: 'inherit',
      env: { ...process.env, FUZZ_SEED, FUZZ_RUNS: String(RUNS_PER_ROUND) },
    });
  } while (Date.now() < end);
}
