import * as esbuild from 'esbuild';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Figure } from '../bench/support/figure';
import { build } from './build';
import { FOR_NODE } from './build/bundles';
import { run } from './lib/processes';
import { ROOT } from './lib/project';
import { installSystemPackages } from './test/system-packages';

const RESULT_MARK = 'Figures: ';

/** Each benchmark is bundled as the product is, and has a process to itself. */
async function measure(name: string): Promise<Figure[]> {
  const outfile = join(ROOT, 'test-results/bench', `${name}.js`);
  const contents = `require('./${name}').run().then((figures) => console.log('${RESULT_MARK}' + JSON.stringify(figures)));`;
  const stdin = { contents, resolveDir: join(ROOT, 'bench') };
  // The bundle lies as deep in the project as the script that finds the project's root.
  const define = { 'import.meta.url': JSON.stringify(pathToFileURL(outfile)) };
  await esbuild.build({ ...FOR_NODE, stdin, outfile, define, packages: 'external' });
  const output = await run(process.execPath, [outfile], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  return JSON.parse(output.slice(output.lastIndexOf(RESULT_MARK) + RESULT_MARK.length)) as Figure[];
}

/** Runs the benchmarks in bench/ that are named, or all of them. */
export async function main(names: string[]): Promise<void> {
  const all = readdirSync(join(ROOT, 'bench')).flatMap((file) =>
    file.endsWith('.ts') ? basename(file, '.ts') : [],
  );
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". Use any of: ${all.join(', ')}.`);
  await installSystemPackages();
  await build();
  console.log(`${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, Node ${process.version}`);
  for (const name of names.length > 0 ? names : all) {
    console.log(`\n== ${name}`);
    for (const { name: label, value, unit, target } of await measure(name)) {
      const amount = `${Number(value.toPrecision(3))}`.padStart(8);
      console.log(
        `${label.padEnd(68)}${amount} ${unit.padEnd(6)}${target ? `target ${target}` : ''}`.trimEnd(),
      );
    }
  }
}
