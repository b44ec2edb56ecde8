import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as vscode from 'vscode';
import { blocks } from './blocks';
import { echoInHost, echoOfShell } from './echo';
import { type Figure, MEGABYTE, milliseconds, percentile } from './figure';
import { WatchedTerminal } from './watched-terminal';

const REPORT = String(process.env.ERGOTERM_HOST_REPORT);
const SETTLE_MS = 5000;
const IDLE_SECONDS = 9;
const FLOOD_MS = 10_000;
const LONGEST_BLOCK = '≤ 16';

function liveMegabytes(): number {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

/** As VS Code's Running Extensions view counts it: loading the code, and the call to `activate`. */
async function activationTime(): Promise<number> {
  const extension = vscode.extensions.getExtension('ergoterm.ergoterm');
  if (extension?.isActive !== false) throw new Error('Ergoterm must be installed and not yet active.');
  const main = join(extension.extensionPath, 'dist/extension.js');
  const load = createRequire(main);
  let total = await milliseconds(() => load(main));
  const loaded = load.cache[main] as { exports: { activate(context: unknown): void } };
  const real = loaded.exports;
  loaded.exports = {
    activate(context) {
      const start = performance.now();
      real.activate(context);
      total += performance.now() - start;
    },
  };
  await extension.activate();
  return total;
}

/** The median of several seconds, because VS Code and the collector have chores of their own. */
async function idleCpuPercent(): Promise<number> {
  await delay(SETTLE_MS);
  const percents: number[] = [];
  while (percents.length < IDLE_SECONDS) {
    const before = process.cpuUsage();
    await delay(1000);
    const { user, system } = process.cpuUsage(before);
    percents.push((100 * (user + system)) / 1e6);
  }
  return percentile(percents, 0.5);
}

async function floods(shell: WatchedTerminal): Promise<Figure[]> {
  shell.type('yes');
  await shell.time('\r', 'y\x1b');
  await delay(2000);
  const before = liveMegabytes();
  const blockedByYes = await blocks('yes', () => delay(FLOOD_MS), LONGEST_BLOCK);
  const growth = liveMegabytes() - before;
  const interrupt = await shell.time('\x03', 'ready>');

  const file = join(dirname(REPORT), 'flood.txt');
  execFileSync('sh', ['-c', 'base64 /dev/urandom | head -c 100000000 > "$0"', file]);
  shell.type(`cat ${file}; clear; echo '<<''>>'`);
  await delay(1000);
  let catTime = 0;
  const blockedByCat = await blocks(
    'cat of 100 MB',
    async () => {
      catTime = await shell.time('\r', '<<>>');
    },
    LONGEST_BLOCK,
  );
  rmSync(file);
  return [
    ...blockedByYes,
    { name: 'yes: memory growth in 10 s', value: growth, unit: 'MB', target: 'flat' },
    { name: 'yes: Ctrl+C to the prompt', value: interrupt, unit: 'ms', target: '< 200' },
    { name: 'cat of 100 MB: time', value: catTime / 1000, unit: 's' },
    ...blockedByCat,
  ];
}

const childProcesses = (): number =>
  execFileSync('ps', ['-o', 'pid=', '--ppid', String(process.pid)], { encoding: 'utf8' }).split('\n').length;

/** The fewest in two seconds, because VS Code's own timers come and go. */
async function lastingResources(): Promise<number> {
  let fewest = Infinity;
  for (let i = 0; i < 20; i++) {
    await delay(100);
    fewest = Math.min(fewest, process.getActiveResourcesInfo().length);
  }
  return fewest;
}

async function measure(): Promise<Figure[]> {
  const activation = await activationTime();
  const idleBefore = await idleCpuPercent();
  const [children, handles] = [childProcesses(), await lastingResources()];
  const start = performance.now();
  const opening = WatchedTerminal.openShell();
  const loading = await blocks('first terminal, with loading the features', () => opening);
  const first = await opening;
  const firstAnswer = performance.now() - start;
  await delay(SETTLE_MS);
  const figures = [
    { name: 'activation, with loading the code', value: activation, unit: 'ms', target: '< 50' },
    { name: 'first terminal, until its shell answers', value: firstAnswer, unit: 'ms' },
    ...loading,
    ...(await blocks('idle', () => delay(FLOOD_MS))),
    ...(await echoOfShell('echo from bash', first)),
    ...(await floods(first)),
    ...(await echoInHost('echo')),
  ];
  const shells = [first];
  while (shells.length < 20) shells.push(await WatchedTerminal.openShell());
  const idle = await idleCpuPercent();
  figures.push(...(await echoInHost('echo beside 20 terminals')));
  for (const { terminal } of shells) terminal.dispose();
  await delay(SETTLE_MS);
  return [
    ...figures,
    { name: 'idle CPU with no terminal', value: idleBefore, unit: '%' },
    { name: 'idle CPU with 20 terminals', value: idle, unit: '%', target: 'no more' },
    { name: 'processes left after closing them', value: childProcesses() - children, unit: '', target: '0' },
    {
      name: 'timers and handles left',
      value: (await lastingResources()) - handles,
      unit: '',
      target: '0',
    },
  ];
}

export async function run(): Promise<void> {
  const result = await measure().catch((error: unknown) => String(error));
  writeFileSync(`${REPORT}.partial`, JSON.stringify(result));
  renameSync(`${REPORT}.partial`, REPORT);
}
