import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../../scripts/lib/cache';
import { ROOT } from '../../../scripts/lib/project';
import type { Release } from '../../../scripts/vscode/releases';
import type { Launch } from './suite';

/** The executable of desktop VS Code, if there is a display for it and it can be downloaded. */
export async function findDesktop(release: Release) {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return undefined;
  try {
    return await downloadAndUnzipVSCode({ version: release.vscode, cachePath: join(CACHE, 'desktop') });
  } catch (error) {
    console.log(`Desktop VS Code ${release.vscode} is not available, so code-server stands in: ${error}`);
    return undefined;
  }
}

export async function launchOnDesktop(vscodeExecutablePath: string, { suite, report }: Launch) {
  const workspace = join(suite, 'workspace');
  mkdirSync(workspace);
  // Set in VS Code's own terminals and tasks, this would start the download as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: join(suite, 'suite.js'),
    extensionTestsEnv: { ERGOTERM_HOST_REPORT: report },
    launchArgs: [
      workspace,
      `--user-data-dir=${join(suite, 'data')}`,
      `--extensions-dir=${join(suite, 'ext')}`,
    ],
  });
}
