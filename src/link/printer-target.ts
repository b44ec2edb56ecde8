import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FileLink } from './file-link';
import type { Link } from './link';
import { createLink, parseTarget, type Target, TargetError } from './target';

/** Where a terminal's second port leads. */
export type PrinterTarget = Target | { kind: 'file'; path: string };

/** What is plugged into that port. Its link is not open yet. */
export interface Printer {
  readonly target: PrinterTarget;
  readonly link: Link;
}

/** Takes `file:PATH`, or what `parseTarget` does. Throws a TargetError for anything else. */
export function parsePrinterTarget(text: string): PrinterTarget {
  const trimmed = text.trim();
  if (/^file:/i.test(trimmed)) return { kind: 'file', path: filePathIn(trimmed) };
  if (/^(serial|unix|telnet|tcp|ssh|rfc2217):/i.test(trimmed)) return parseTarget(trimmed);
  throw new TargetError(
    `"${text}" does not say what kind of printer it is. Write file:PATH, serial:PATH?baud=N, ` +
      'tcp://host:port, or any other target that a host can have.',
  );
}

function filePathIn(text: string): string {
  const path = text.slice('file:'.length).trim().replace(/^\/\//, '');
  if (path === '') throw new TargetError('The file is missing. Write its path, as in file:printout.txt.');
  try {
    return /^file:\/\/\//i.test(text) && !/[?#]/.test(text) ? fileURLToPath(text) : path;
  } catch {
    // It only looked like a URL, as with a bare % in it.
    return path;
  }
}

/** A relative path is measured from `cwd`, and one with `~` from the home folder. */
export function createPrinter(
  target: PrinterTarget,
  places: { stateDirectory: string; cwd: string },
): Printer {
  if (target.kind !== 'file') return { target, link: createLink(target, places) };
  const path = resolve(places.cwd, target.path.replace(/^~(?=[/\\])/, homedir));
  return { target, link: new FileLink(path) };
}
