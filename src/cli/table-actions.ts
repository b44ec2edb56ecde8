import { createReadStream, statSync } from 'node:fs';
import { printable } from '../basics';
import { readLimited, tableFromTerminfoName, tableFromTerminfoSource } from '../session';
import {
  type Conversion,
  type CustomTable,
  describeLosses,
  formatProblem,
  MAX_SOURCE_SIZE,
  MAX_TABLE_SIZE,
  readTable,
  SeveralEntriesError,
  toTerminfo,
  writeTable,
} from '../tables';
import { InputError, note, UsageError } from './errors';
import { write } from './output';

const labelOf = (file: string) => (file === '-' ? '<stdin>' : file);
const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function blameInput(cause: unknown): never {
  const hint = cause instanceof SeveralEntriesError ? ' Name it with --entry.' : '';
  throw new InputError((cause as Error).message + hint, { cause });
}

const readInput = (file: string, limit: number) =>
  readLimited(file === '-' ? process.stdin : createReadStream(file), labelOf(file), limit).catch(blameInput);

/** Problems go to standard error as compilers write them, so that editors can link to them. */
async function readReporting(file: string): Promise<{ table: CustomTable; warnings: number }> {
  const { table, problems } = readTable(await readInput(file, MAX_TABLE_SIZE));
  for (const problem of problems) console.error(printable(formatProblem(labelOf(file), problem)));
  if (table) return { table, warnings: problems.length };
  const errors = problems.filter(({ severity }) => severity === 'error');
  throw new InputError(`${labelOf(file)} has ${counted(errors.length, 'error')}.`);
}

export async function check(file: string): Promise<void> {
  const { table, warnings } = await readReporting(file);
  const [codes, keys] = [Object.keys(table.codes).length, Object.keys(table.keys).length];
  const contents = `${counted(codes, 'code')} and ${counted(keys, 'key')} on ${table.base}`;
  const caveat = warnings > 0 ? `, with ${counted(warnings, 'warning')}` : '';
  console.log(printable(`${labelOf(file)}: OK, ${contents}${caveat}`));
}

export async function writeTerminfo(file: string): Promise<void> {
  await write(toTerminfo((await readReporting(file)).table).source);
}

/** An empty file does not count, since `> adm31` makes one before the command runs. */
function isSource(argument: string): boolean {
  if (/^-$|[\\/]|\.(ti|src|info|terminfo|tc|termcap)$/.test(argument)) return true;
  try {
    const found = statSync(argument);
    return found.isFile() && found.size > 0;
  } catch {
    return false;
  }
}

async function convert(argument: string, entry?: string): Promise<Conversion> {
  if (isSource(argument)) {
    const source = await readInput(argument, MAX_SOURCE_SIZE);
    return tableFromTerminfoSource(source, labelOf(argument), entry).catch(blameInput);
  }
  if (entry !== undefined)
    throw new UsageError(`--entry needs a source file, and there is no file ${argument}.`);
  return tableFromTerminfoName(argument).catch(blameInput);
}

export async function fromTerminfo(argument: string, entry?: string): Promise<void> {
  const { table, losses } = await convert(argument, entry);
  await write(writeTable(table));
  if (losses.length > 0) note(describeLosses(losses));
}
