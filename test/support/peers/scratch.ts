import { mkdtempSync, rmSync } from 'node:fs';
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

export function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
