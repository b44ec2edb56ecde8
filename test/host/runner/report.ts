import { renameSync, writeFileSync } from 'node:fs';
import { runTests, type Result } from '.';

/** Loads the test files, runs their tests and leaves the results where the launcher waits for them. */
export async function runAndReport(files: Record<string, () => Promise<unknown>>) {
  const results: Result[] = [];
  for (const [name, load] of Object.entries(files)) {
    await load().catch((error) => results.push({ name, error: String(error?.stack ?? error) }));
  }
  results.push(...(await runTests()));
  const report = String(process.env.ERGOTERM_HOST_REPORT);
  writeFileSync(`${report}.partial`, JSON.stringify(results));
  renameSync(`${report}.partial`, report);
}
