import type { BuildOptions, Plugin } from 'esbuild';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST, ROOT } from '../lib/project';
import { inParts } from './in-parts';
import { pastIndexes } from './past-indexes';

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
  plugins: [pastIndexes],
} satisfies BuildOptions;

export const FOR_NODE = {
  ...COMMON,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ['module', 'main'],
  // The run-time dependencies are the native modules, which find their binaries beside their own files.
  external: ['vscode', ...Object.keys(MANIFEST.dependencies)],
  // `await import()` stays lazy but becomes require(), the only way by which VS Code supplies `vscode`.
  supported: { 'dynamic-import': false },
  loader: { '.ti': 'text' },
} satisfies BuildOptions;

/** Otherwise each file that imports `vscode` would ask VS Code for it anew, and copy all its names. */
const vscodeOnce: Plugin = {
  name: 'vscode-once',
  setup(bundle) {
    bundle.onResolve({ filter: /^vscode$/ }, ({ namespace }) =>
      namespace === 'once' ? { path: 'vscode', external: true } : { path: 'vscode', namespace: 'once' },
    );
    bundle.onLoad({ filter: /./, namespace: 'once' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** Commander needs it only for commands that are programs of their own. Loading it would add 7 ms to each start. */
const commanderWithoutChildProcess: Plugin = {
  name: 'commander-without-child-process',
  setup(bundle) {
    bundle.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes(join('node_modules', 'commander'))
        ? { path: 'child_process', namespace: 'unused' }
        : undefined,
    );
    bundle.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

const FOR_CLI = { ...FOR_NODE, plugins: [pastIndexes, commanderWithoutChildProcess] };

const pages = (): string[] =>
  readdirSync(join(ROOT, 'webview')).filter((name) => existsSync(join(ROOT, 'webview', name, 'main.ts')));

function pageBundle(page: string): BuildOptions {
  return {
    ...COMMON,
    entryPoints: [`webview/${page}/main.ts`],
    outfile: `dist/webview/${page}.js`,
    tsconfig: 'webview/tsconfig.json',
    target: 'es2022',
    format: 'iife',
    loader: { '.ttf': 'file', '.woff2': 'file', '.svg': 'file', '.png': 'file' },
    assetNames: '[name]',
  };
}

/** The library runs anywhere, and stays readable in its users' debuggers. */
const libraryBundle = (format: 'cjs' | 'esm'): BuildOptions => ({
  ...COMMON,
  entryPoints: ['src/library/index.ts'],
  outfile: `dist/library/emulator.${format === 'cjs' ? 'cjs' : 'mjs'}`,
  platform: 'neutral',
  target: 'es2023',
  format,
  minify: false,
  sourcemap: false,
});

export const programBundles = (): BuildOptions[] => [
  { ...FOR_NODE, entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/cli.js' },
  { ...inParts('cli', 'src/cli/main.ts', FOR_CLI), entryPoints: { 'cli/main': 'src/cli/main.ts' } },
  inParts('server', 'src/server/main.ts', FOR_NODE),
];

export function allBundles(): BuildOptions[] {
  return [
    inParts('extension', 'src/extension/extension.ts', { ...FOR_NODE, plugins: [pastIndexes, vscodeOnce] }),
    ...programBundles(),
    libraryBundle('cjs'),
    libraryBundle('esm'),
    ...pages().map(pageBundle),
  ];
}
