import assert from 'node:assert/strict';
import { createTerminal, TERMINAL_IDS } from '../src/emulator/models';
import { drawFrame, rowText } from '../src/emulator/view/draw-frame';
import { bestTime, type Figure, MEGABYTE } from './support/figure';
import { repeated, type Workloads, workloadsFor } from './support/workloads';
import { renderWithXterm } from './support/xterm';

const REFERENCE = 'ergo301:ansi';
const BYTES = 8 * MEGABYTE;
const READ_BYTES = 64 * 1024;
const RUNS = 9;

const inReads = (bytes: Buffer): Buffer[] =>
  Array.from({ length: Math.ceil(bytes.length / READ_BYTES) }, (_, i) =>
    bytes.subarray(i * READ_BYTES, (i + 1) * READ_BYTES),
  );

function render(id: string, reads: Buffer[]): string[] {
  const terminal = createTerminal(id);
  for (const read of reads) terminal.receive(read);
  return drawFrame(terminal).rows.map(rowText);
}

export async function run(): Promise<Figure[]> {
  const reference = workloadsFor(REFERENCE);
  const others = TERMINAL_IDS.filter((id) => id !== REFERENCE).map((id) => ({ id, work: workloadsFor(id) }));
  const figures: Figure[] = [];
  for (const name of Object.keys(reference) as (keyof Workloads)[]) {
    const times = Math.ceil(BYTES / reference[name].length);
    const reads = inReads(repeated(reference[name], times));
    assert.deepEqual(
      render(REFERENCE, reads),
      await renderWithXterm(reads),
      `The screens differ after ${name}.`,
    );
    const ours = await bestTime(RUNS, () => render(REFERENCE, reads));
    const theirs = await bestTime(RUNS, () => renderWithXterm(reads));
    let slowest = { id: '', time: 0 };
    for (const { id, work } of others) {
      const own = inReads(repeated(work[name], times));
      const time = await bestTime(RUNS, () => render(id, own));
      if (time > slowest.time) slowest = { id, time };
    }
    const speed = (time: number) => (reference[name].length * times) / MEGABYTE / (time / 1000);
    figures.push(
      { name: `${name}: ERGO 301`, value: speed(ours), unit: 'MB/s' },
      { name: `${name}: xterm.js`, value: speed(theirs), unit: 'MB/s' },
      { name: `${name}: speed against xterm.js`, value: theirs / ours, unit: '×', target: '≥ 5' },
      {
        name: `${name}: time of the slowest other (${slowest.id})`,
        value: slowest.time / ours,
        unit: '×',
        target: '≤ 2',
      },
    );
  }
  return figures;
}
