import * as esbuild from 'esbuild';
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allBundles } from './build/bundles';
import { saveBytecode } from './build/bytecode';
import { thirdPartyNotices } from './build/notices';
import { ROOT } from './lib/project';

export async function build(): Promise<void> {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const results = await Promise.all(allBundles().map((options) => esbuild.build(options)));
  // Node reads the nearest manifest at every start, and the extension's is long.
  writeFileSync(join(ROOT, 'dist/package.json'), '{ "type": "commonjs" }\n');
  chmodSync(join(ROOT, 'dist/cli.js'), 0o755);
  saveBytecode();
  for (const ending of ['d.cts', 'd.mts'])
    copyFileSync(join(ROOT, 'src/library/emulator.d.ts'), join(ROOT, `dist/library/emulator.${ending}`));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs));
}

async function watch(): Promise<void> {
  // The problem matcher in .vscode/tasks.json waits for these two lines before it lets F5 go on.
  let running = 0;
  const announce: esbuild.Plugin = {
    name: 'announce',
    setup(bundle) {
      bundle.onStart(() => {
        if (running++ === 0) console.log('Build started');
      });
      bundle.onEnd(({ errors }) => {
        for (const { location, text } of errors) {
          if (location)
            console.log(`${location.file}:${location.line}:${location.column + 1}: error: ${text}`);
        }
        if (--running === 0) console.log('Build finished');
      });
    },
  };
  const contexts = await Promise.all(
    allBundles().map((options) =>
      esbuild.context({ ...options, minify: false, plugins: [...(options.plugins ?? []), announce] }),
    ),
  );
  await Promise.all(contexts.map((context) => context.watch()));
}

export function main(args: string[]): Promise<void> {
  return args.includes('--watch') ? watch() : build();
}
