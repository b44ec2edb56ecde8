import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

const PATIENCE_MILLISECONDS = 45_000;

/** A directory that lasts as long as the current test. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'ergoterm-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  return directory;
}

export async function until(condition: () => unknown, describe = () => String(condition)) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
    await delay(10);
  }
}

/** A zombie does not count: in a container, nothing may be there to reap an orphan. */
export function isRunning(pid: number) {
  try {
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

/** Stops a peer at the end of the current test. */
export async function forThisTest<Peer extends { stop(): Promise<void> }>(starting: Peer | Promise<Peer>) {
  const peer = await starting;
  onTestFinished(() => peer.stop());
  return peer;
}

/** Collects what a stream gives, as Latin-1. */
export function overhear(stream: NodeJS.ReadableStream) {
  const heard = {
    text: '',
    async atLeast(length: number) {
      await until(
        () => heard.text.length >= length,
        () => `${length} bytes, after ${heard.text.length}: ${JSON.stringify(heard.text.slice(-200))}`,
      );
      return heard.text;
    },
  };
  stream.on('data', (bytes) => (heard.text += bytes.toString('latin1')));
  return heard;
}
