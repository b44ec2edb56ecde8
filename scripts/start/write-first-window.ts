import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { MANIFEST, ROOT } from '../lib/project';

/** Builds first-window.ts into a folder, as an extension that has yet to do its work. */
export async function writeFirstWindow(folder: string): Promise<string> {
  await build({
    entryPoints: [join(ROOT, 'scripts/start/first-window.ts')],
    outfile: join(folder, 'extension.js'),
    format: 'cjs',
  });
  const manifest = {
    name: 'first-window',
    displayName: 'First window of npm start',
    description: 'Opens Get Started when npm start opens a window.',
    publisher: MANIFEST.name,
    version: MANIFEST.version,
    engines: { vscode: MANIFEST.engines.vscode },
    main: './extension.js',
    activationEvents: ['onStartupFinished'],
    capabilities: { untrustedWorkspaces: { supported: true } },
    files: ['extension.js', 'pending'],
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'pending'), '');
  return folder;
}
