import { existsSync, mkdirSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const LOCK_POLL_MS = 500;

/** Large downloads live outside the clone, so that every clone shares them. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'ergoterm');

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** A lock is a symbolic link to its owner's process id, because a link and its content appear at once. */
function tryLock(lock: string): boolean {
  try {
    symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  try {
    if (!isRunning(Number(readlinkSync(lock)))) rmSync(lock);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
  return false;
}

/** Returns a folder of the cache, having `fill` make it the first time. It is either whole or absent. */
export async function cachedFolder(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const lock = `${folder}.lock`;
  const partial = `${folder}.partial`;
  console.log(`Installing ${name} into ${CACHE}. This happens once and takes a minute or two.`);
  while (!tryLock(lock)) await setTimeout(LOCK_POLL_MS);
  try {
    if (!existsSync(folder)) {
      rmSync(partial, { recursive: true, force: true });
      mkdirSync(partial);
      await fill(partial);
      renameSync(partial, folder);
    }
    return folder;
  } finally {
    rmSync(lock, { force: true });
  }
}
