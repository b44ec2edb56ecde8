import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as vscode from 'vscode';
import { type Figure, MEGABYTE, milliseconds, percentile } from './figure';
import { WatchedTerminal } from './watched-terminal';

const REPORT = String(process.env.ERGOTERM_HOST_REPORT);
const SETTLE_MS = 5000;
const FLOOD_MS = 10_000;

function liveMegabytes(): number {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

/** For how long at a time the extension host could do nothing else during `work`. */
async function blocks(label: string, work: () => Promise<unknown>): Promise<Figure[]> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return [
    { name: `${label}: block, 99th percentile`, value: delays.percentile(99) / 1e6, unit: 'ms' },
    { name: `${label}: longest block`, value: delays.max / 1e6, unit: 'ms', target: '≤ 16' },
  ];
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

async function idleCpuPercent(): Promise<number> {
  await delay(SETTLE_MS);
  const before = process.cpuUsage();
  await delay(SETTLE_MS);
  const { user, system } = process.cpuUsage(before);
  return (100 * (user + system)) / 1000 / SETTLE_MS;
}

/** From the key to the painter's output, so the pty and the shell are included. */
async function echo(shell: WatchedTerminal, label: string): Promise<Figure[]> {
  const times: number[] = [];
  for (let i = 0; i < 200; i++) {
    if (i % 50 === 0) shell.type('\x15');
    await delay(30);
    times.push(await shell.time('x', 'x'));
  }
  shell.type('\x15');
  return [
    { name: `echo${label}, median`, value: percentile(times, 0.5), unit: 'ms', target: '< 2' },
    { name: `echo${label}, 95th percentile`, value: percentile(times, 0.95), unit: 'ms', target: '< 2' },
  ];
}

async function floods(shell: WatchedTerminal): Promise<Figure[]> {
  await shell.time('yes\r', 'y\x1b');
  await delay(2000);
  const before = liveMegabytes();
  const blockedByYes = await blocks('yes', () => delay(FLOOD_MS));
  const growth = liveMegabytes() - before;
  const interrupt = await shell.time('\x03', 'ready>');

  const file = join(dirname(REPORT), 'flood.txt');
  execFileSync('sh', ['-c', 'base64 /dev/urandom | head -c 100000000 > "$0"', file]);
  let catTime = 0;
  const blockedByCat = await blocks('cat of 100 MB', async () => {
    catTime = await shell.time(`cat ${file}; clear; echo '<<''>>'\r`, '<<>>');
  });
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

async function measure(): Promise<Figure[]> {
  const idleBefore = await idleCpuPercent();
  const [children, handles] = [childProcesses(), process.getActiveResourcesInfo().length];
  const activation = await activationTime();
  const first = await WatchedTerminal.open();
  await delay(SETTLE_MS);
  const figures = [
    { name: 'activation, with loading the code', value: activation, unit: 'ms', target: '< 50' },
    ...(await blocks('idle', () => delay(FLOOD_MS))),
    ...(await echo(first, '')),
    ...(await floods(first)),
  ];
  const shells = [first];
  while (shells.length < 20) shells.push(await WatchedTerminal.open());
  const idle = await idleCpuPercent();
  figures.push(...(await echo(first, ' with 20 terminals')));
  for (const { terminal } of shells) terminal.dispose();
  await delay(SETTLE_MS);
  return [
    ...figures,
    { name: 'idle CPU before activation', value: idleBefore, unit: '%' },
    { name: 'idle CPU with 20 terminals', value: idle, unit: '%', target: 'the same' },
    { name: 'processes left after closing them', value: childProcesses() - children, unit: '', target: '0' },
    {
      name: 'timers and handles left',
      value: process.getActiveResourcesInfo().length - handles,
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
