import { setTimeout } from 'node:timers/promises';

export { waitFor } from '../../support/vscode/wait';

export interface Result {
  name: string;
  error?: string;
}

const TIME_LIMIT_MS = 120_000;
const tests: { name: string; body: () => unknown }[] = [];

/** Declares a test that runs inside VS Code's extension host. */
export function test(name: string, body: () => unknown) {
  tests.push({ name, body });
}

/** Runs the declared tests one after another. */
export async function runTests(): Promise<Result[]> {
  const results: Result[] = [];
  for (const { name, body } of tests) {
    const timer = new AbortController();
    const overdue = setTimeout(TIME_LIMIT_MS, null, timer).then(() => {
      throw new Error(`No result after ${TIME_LIMIT_MS} ms.`);
    });
    try {
      await Promise.race([overdue, Promise.resolve().then(body)]);
      results.push({ name });
    } catch (error) {
      results.push({ name, error: (error instanceof Error && error.stack) || String(error) });
    } finally {
      timer.abort();
    }
  }
  return results;
}
