import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from './build';
import { MANIFEST, ROOT, VSIX } from './lib/project';
import { writeExtensionPage } from './package/extension-page';
import { mendManualLinks } from './package/manual';

const NEVER_STAGED = /^(\.git|\.vscode-test|node_modules|test|test-results|.*\.vsix)$/;

/** The folders of the native modules and of all that they depend on. */
function runtimePackages(): string[] {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { dev?: boolean }>;
  };
  return Object.keys(packages).filter((folder) => folder !== '' && !packages[folder]?.dev);
}

/**
 * vsce works on a copy, because it refuses a manifest with `files` (which npm needs) beside a
 * .vscodeignore, and because searching all of node_modules is slow.
 */
function stage(folder: string): void {
  for (const name of readdirSync(ROOT).filter((entry) => !NEVER_STAGED.test(entry))) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  for (const path of runtimePackages()) {
    cpSync(join(ROOT, path), join(folder, 'dist', path), {
      recursive: true,
      filter: (source) => basename(source) !== 'node_modules',
    });
  }
  // node-pty runs this program on macOS, and some of its releases lack the permission.
  for (const platform of ['darwin-x64', 'darwin-arm64']) {
    chmodSync(join(folder, 'dist/node_modules/node-pty/prebuilds', platform, 'spawn-helper'), 0o755);
  }
  const manifest = { ...MANIFEST, files: undefined, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** Zips a folder that already holds all that the extension needs. */
export async function zipExtension(folder: string, vsix: string): Promise<void> {
  // Slow to load, and of no use to a test that is handed a finished .vsix.
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: folder,
    packagePath: vsix,
    dependencies: false,
    allowMissingRepository: true,
    allowStarActivation: true,
    skipLicense: true,
    rewriteRelativeLinks: false,
  });
}

export async function packageExtension(): Promise<void> {
  await build();
  const folder = mkdtempSync(join(tmpdir(), 'ergoterm-package-'));
  try {
    stage(folder);
    mendManualLinks(folder);
    await writeExtensionPage(folder);
    await zipExtension(folder, VSIX);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Packages once for a whole test run: the processes that it starts inherit the variable. */
export async function packageForTests(): Promise<string> {
  if (!process.env.ERGOTERM_VSIX) {
    await packageExtension();
    process.env.ERGOTERM_VSIX = VSIX;
  }
  return process.env.ERGOTERM_VSIX;
}

export const main = packageExtension;
