import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST } from '../../../scripts/lib/project';
import { zipExtension } from '../../../scripts/package';
import { openVsCode, waitFor } from '../../support/vscode';
import type { Launch } from './suite';

const SUITE_LIMIT_MS = 15 * 60_000;

/** code-server has no option to run tests, so the suite goes in as an extension that runs itself. */
async function packageSuite(folder: string, activationEvent: string) {
  const files = {
    'main.js': "exports.activate = () => void require('./suite').run();",
    'package.json': JSON.stringify({
      name: 'host-tests',
      publisher: 'test',
      version: '1.0.0',
      engines: MANIFEST.engines,
      main: 'main.js',
      files: ['*.js'],
      activationEvents: [activationEvent],
    }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const vsix = join(folder, 'host-tests.vsix');
  await zipExtension(folder, vsix);
  return vsix;
}

export async function launchInCodeServer(
  { release, suite, report }: Launch,
  activationEvent = 'onStartupFinished',
) {
  const extensions = [await packageSuite(suite, activationEvent)];
  const code = await openVsCode({ release, extensions, env: { ERGOTERM_HOST_REPORT: report } });
  try {
    await waitFor(() => existsSync(report), 'the in-host suite to finish', SUITE_LIMIT_MS);
  } finally {
    await code.close();
  }
}
