import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { promisify } from 'node:util';
import { decodeText } from '../tables/decode-text';
import { TERM_NAME } from '../tables/read-table';
import { type CustomTable, readTable } from '../tables/table';
import { formatProblem, MAX_TABLE_SIZE, quote } from '../tables/table-source';
import { type Conversion, fromTerminfo } from '../tables/terminfo/from-terminfo';
import {
  chooseEntry,
  MAX_SOURCE_SIZE,
  readSource,
  resolveEntry,
  type TerminfoEntry,
} from '../tables/terminfo/read-source';

const INFOCMP_TIMEOUT_MILLISECONDS = 20_000;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'You may not read this file. Check its permissions.',
};

/** Reads a stream up to just past `limit`, so that the caller can tell that it is too long. */
export async function readLimited(
  stream: AsyncIterable<Uint8Array>,
  name: string,
  limit: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`${name}: ${FILE_FAULTS[code] ?? message}`, { cause });
  }
  return Buffer.concat(chunks);
}

/** Reads a table, or throws an Error with a line for each fault: `file:line:column`, the cause and the cure. */
export async function loadTableFile(path: string): Promise<CustomTable> {
  const { table, problems } = readTable(await readLimited(createReadStream(path), path, MAX_TABLE_SIZE));
  if (table) return table;
  const errors = problems.filter(({ severity }) => severity === 'error');
  throw new Error(errors.map((problem) => formatProblem(path, problem)).join('\n'));
}

/** An entry of this machine's terminfo database. */
async function installedEntry(name: string): Promise<TerminfoEntry> {
  if (!TERM_NAME.test(name))
    throw new Error(`${quote(name)} is not a terminfo name. Give one such as adm31, or a source file.`);
  const options = { encoding: 'latin1', timeout: INFOCMP_TIMEOUT_MILLISECONDS } as const;
  const { stdout } = await promisify(execFile)('infocmp', ['-1', name], options).catch((cause: unknown) => {
    const message =
      (cause as NodeJS.ErrnoException).code === 'ENOENT'
        ? `Reading the installed entry ${name} needs infocmp, which is not on PATH. Install ncurses, or give a source file.`
        : `No terminfo entry ${name} is installed. Check the name with "toe -a", install the full database (ncurses-term), or give a source file.`;
    throw new Error(message, { cause });
  });
  return { ...chooseEntry(readSource(stdout, name), name), name };
}

/** Makes a table from an installed terminfo entry, or throws an Error with the cause and the cure. */
export const tableFromTerminfoName = async (name: string): Promise<Conversion> =>
  fromTerminfo(await installedEntry(name));

/** The same from terminfo source. Without `entryName`, a source of several terminals throws a `SeveralEntriesError`. */
export async function tableFromTerminfoSource(
  content: Uint8Array,
  file: string,
  entryName?: string,
): Promise<Conversion> {
  if (content.length > MAX_SOURCE_SIZE) {
    throw new Error(
      `${file}: This is too large for terminfo source, which is at most ${MAX_SOURCE_SIZE >> 20} MB. Check that it is the right file.`,
    );
  }
  const text = decodeText(content);
  if (text.includes('\0'))
    throw new Error(`${file}: This is not terminfo source. For a compiled entry, give its name instead.`);
  const entries = readSource(text, file);
  return fromTerminfo(await resolveEntry(chooseEntry(entries, file, entryName), entries, installedEntry));
}
