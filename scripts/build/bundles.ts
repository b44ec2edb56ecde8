import type { BuildOptions, Plugin } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST, ROOT } from '../lib/project';

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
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

/** Merely parsing the language client would use much of activation's time, so it has a file of its own. */
const languageClientApart: Plugin = {
  name: 'language-client-apart',
  setup(bundle) {
    bundle.onResolve({ filter: /^vscode-languageclient(\/node)?$/ }, () => ({
      path: './language-client.js',
      external: true,
    }));
  },
};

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

function foldersWithMain(parent: string): string[] {
  return readdirSync(join(ROOT, parent)).filter((name) => existsSync(join(ROOT, parent, name, 'main.ts')));
}

function nodeBundle(name: string, entry: string): BuildOptions {
  return { ...FOR_NODE, entryPoints: [entry], outfile: `dist/${name}.js` };
}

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

/** Each src/<room>/main.ts is a program. */
export function programBundles(): BuildOptions[] {
  return foldersWithMain('src').map((room) => {
    const entry = `src/${room}/main.ts`;
    const hasShebang = readFileSync(join(ROOT, entry), 'utf8').startsWith('#!');
    return { ...nodeBundle(room, entry), banner: { js: hasShebang ? '' : '#!/usr/bin/env node' } };
  });
}

export function allBundles(): BuildOptions[] {
  return [
    { ...nodeBundle('extension', 'src/extension/extension.ts'), plugins: [languageClientApart, vscodeOnce] },
    nodeBundle('language-client', 'vscode-languageclient/node'),
    ...programBundles(),
    ...foldersWithMain('webview').map(pageBundle),
  ];
}
