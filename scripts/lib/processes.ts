import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: string[]): string | undefined {
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => suffixes.map((suffix) => join(folder, name + suffix))))
    .find((file) => existsSync(file));
}

/** Runs a program to its end. Its output is shown only if it fails, unless `options.stdio` says otherwise. */
export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<string> {
  // Windows starts a .cmd file only through a shell, which then needs quotes.
  const shell = command.endsWith('.cmd');
  const quote = (word: string) => (shell ? `"${word}"` : word);
  const child = spawn(quote(command), args.map(quote), {
    stdio: ['ignore', 'pipe', 'pipe'],
    shell,
    ...options,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const [status] = (await once(child, 'close')) as [number | null];
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed.\n${output}`);
  return output;
}

/** Runs npm as if from a fresh shell: `npm run` exports settings that describe this project. */
export function npm(args: string[], cwd: string): Promise<string> {
  const inherited = /^npm_(package_|lifecycle_|config_(local_prefix|allow_scripts)$)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  return run(findOnPath('npm') ?? 'npm', args, { cwd, env });
}
