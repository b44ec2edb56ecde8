import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ROOT } from '../scripts/lib/project';
import { type Figure, MEGABYTE } from './support/figure';
import { workloadsFor } from './support/workloads';

const TERMINAL = 'ergo301:ansi';
const STREAM_BYTES = 1000 * MEGABYTE;
const REPORT_MEMORY = `process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const PRINT_EVERYTHING = '\x1b[5i';

/** Runs the built CLI, and returns its peak memory in bytes. */
async function runCli(command: string[], input: Iterable<Uint8Array | string>): Promise<number> {
  const args = [`--import=data:text/javascript,${REPORT_MEMORY}`, join(ROOT, 'dist/cli.js'), ...command];
  const child = spawn(process.execPath, [...args, '--terminal', TERMINAL]);
  child.stdout.resume();
  const [messages, [status]] = await Promise.all([
    text(child.stderr),
    once(child, 'exit') as Promise<unknown[]>,
    pipeline(input, child.stdin),
  ]);
  assert.equal(status, 0, messages);
  // The figure comes last, after the note that the terminal was left printing.
  return Number(messages.trimEnd().split('\n').at(-1)) * 1024;
}

function* stream(start: string, block: Buffer): Generator<Uint8Array | string> {
  yield start;
  for (let length = 0; length < STREAM_BYTES; length += block.length) yield block;
}

export async function run(): Promise<Figure[]> {
  const workloads = workloadsFor(TERMINAL);
  const figures: Figure[] = [];
  for (const [command, start] of [
    ['render --json', PRINT_EVERYTHING],
    ['convert --to esclog', ''],
    ['decode --json', ''],
  ] as const) {
    const peak = await runCli([...command.split(' '), '-'], stream(start, workloads['scrolling text']));
    figures.push({
      name: `ergoterm ${command}, 1 GB: peak memory`,
      value: peak / MEGABYTE,
      unit: 'MB',
      target: '< 200',
    });
  }
  return figures;
}
