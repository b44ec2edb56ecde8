import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Release } from '../../../scripts/vscode/releases';
import type { Result } from '../runner';
import { launchInCodeServer } from './code-server';
import { findDesktop, launchOnDesktop } from './desktop';
import { bundleSuite } from './suite';

/** Runs the in-host suite in one release of VS Code. The extension must be built and packaged. */
export async function runHostSuite(release: Release, filters: string[]): Promise<Result[]> {
  const suite = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  const launch = { release, suite, report: join(suite, 'report.json') };
  try {
    await bundleSuite(suite, filters);
    const desktop = await findDesktop(release);
    await (desktop ? launchOnDesktop(desktop, launch) : launchInCodeServer(launch));
    return JSON.parse(readFileSync(launch.report, 'utf8'));
  } finally {
    rmSync(suite, { recursive: true, force: true, maxRetries: 10 });
  }
}
