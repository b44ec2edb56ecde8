import type { Node } from 'jsonc-parser';
import { findTerminalType, idOf } from '../emulator';
import { BASE_IDS, TABLE_MODEL, TABLE_VERSION } from './catalogue';
import { closest } from './closest';
import { decodeText } from './decode-text';
import { readCodes } from './read-codes';
import { readKeys, readSwitches } from './read-settings';
import type { CustomTable } from './table';
import { MAX_TABLE_SIZE, type Member, membersOf, type TableProblem, TableSource } from './table-source';
import { quote } from './wording';

const FIELDS = [
  '$schema',
  'version',
  'name',
  'description',
  'notCovered',
  'term',
  'base',
  'extended',
  'codes',
  'keys',
  'switches',
] as const;
export type TableField = (typeof FIELDS)[number];
type Fields = Partial<Record<TableField, Node>>;

/** A terminfo name that is safe in a file name and on a command line. */
export const TERM_NAME = /^[A-Za-z0-9][A-Za-z0-9+._-]{0,63}$/;

const START = { offset: 0, length: 0 };
const EXAMPLE = `{ "version": ${TABLE_VERSION}, "base": "${TABLE_MODEL.id}:adm3a", "codes": { "^A": 47 } }`;

/** Reads a `*.ergo.json` file. It never throws, and gives no table if any problem is an error. */
export function readTable(content: string | Uint8Array): { table?: CustomTable; problems: TableProblem[] } {
  if (content.length > MAX_TABLE_SIZE) {
    const source = new TableSource('');
    source.error(
      START,
      `This is too large for a table, which is at most ${MAX_TABLE_SIZE / 1024} KB. Check that it is the right file.`,
    );
    return { problems: source.problems };
  }
  const source = new TableSource(typeof content === 'string' ? content : decodeText(content));
  const table = readRoot(source);
  const problems = source.problems.sort((a, b) => a.offset - b.offset);
  return table && !source.hasErrors ? { table, problems } : { problems };
}

function readRoot(source: TableSource): CustomTable | undefined {
  const root = source.parse();
  if (source.hasErrors) return undefined;
  if (root?.type !== 'object') {
    source.error(
      root ?? START,
      `${root ? 'This is not a table' : 'The file is empty'}. A table looks like ${EXAMPLE}.`,
    );
    return undefined;
  }
  // A newer format may have other fields and rules, so nothing else is said about it.
  const version = membersOf(root).find(({ name }) => name === 'version')?.value;
  if (version?.type === 'number' && Number.isInteger(version.value) && version.value > TABLE_VERSION) {
    source.error(
      version,
      `This table is version ${Number(version.value)}, and this Ergoterm reads version ${TABLE_VERSION}. Update Ergoterm.`,
    );
    return undefined;
  }
  const brace = { offset: root.offset, length: 1 };
  if (version?.value !== TABLE_VERSION) {
    source.error(
      version ?? brace,
      `The version is ${version ? 'not valid' : 'missing'}. Write "version": ${TABLE_VERSION}.`,
    );
  }
  const fields = readFields(source, root);
  const base = readBase(source, fields.base, brace);
  const details = readDetails(source, fields);
  const extended = details.extended ?? false;
  const section = (name: TableField) => readSection(source, name, fields[name]);
  const switches = readSwitches(source, section('switches'), base);
  const keys = readKeys(source, section('keys'), extended);
  const codes = readCodes(source, section('codes'), { base, extended, switches });
  return base === undefined ? undefined : { base, ...details, codes, keys, switches };
}

function readFields(source: TableSource, root: Node): Fields {
  const fields: Fields = {};
  for (const { name, key, value } of membersOf(root)) {
    const field = FIELDS.find((known) => known === name);
    if (field && fields[field]) source.error(key, `"${field}" is given twice. Merge the two, or remove one.`);
    else if (field) fields[field] = value;
    else {
      const near = closest(name, FIELDS);
      if (near) source.error(key, `A table has no field ${quote(name)}. Did you mean "${near}"?`);
      else source.warn(key, `${quote(name)} is ignored. A table's fields are ${FIELDS.slice(1).join(', ')}.`);
    }
  }
  return fields;
}

function readBase(source: TableSource, node: Node | undefined, otherwise: typeof START): string | undefined {
  const type = node?.type === 'string' ? findTerminalType(String(node.value)) : undefined;
  if (type && BASE_IDS.includes(idOf(type))) return idOf(type);
  let cause = 'The base is missing';
  if (node)
    cause =
      type && type.model !== TABLE_MODEL
        ? `Only the ${TABLE_MODEL.name} has Custom Mode`
        : `There is no base ${source.quote(node)}`;
  source.error(node ?? otherwise, `${cause}. Set "base" to one of ${BASE_IDS.join(', ')}.`);
  return undefined;
}

type Details = Pick<CustomTable, 'name' | 'description' | 'notCovered' | 'term' | 'extended'>;

function readDetails(source: TableSource, fields: Fields): Details {
  const details: Details = {};
  for (const field of ['name', 'description'] as const) {
    const node = fields[field];
    if (node?.type === 'string') details[field] = String(node.value);
    else if (node) source.error(node, `"${field}" must be text. Put it in double quotes.`);
  }
  const { notCovered, term, extended } = fields;
  if (notCovered?.type === 'array' && notCovered.children?.every(({ type }) => type === 'string')) {
    details.notCovered = notCovered.children.map(({ value }) => String(value));
  } else if (notCovered)
    source.error(notCovered, '"notCovered" must be a list of sentences, as in ["Graphics."].');
  if (term?.type === 'string' && TERM_NAME.test(String(term.value))) details.term = String(term.value);
  else if (term)
    source.error(term, '"term" must be a terminfo name, such as "kaypro". Use letters, digits and + . _ -');
  if (extended?.type === 'boolean') details.extended = extended.value === true;
  else if (extended) source.error(extended, '"extended" must be true or false, without quotes.');
  return details;
}

function readSection(source: TableSource, name: string, node: Node | undefined): Member[] {
  if (node && node.type !== 'object')
    source.error(node, `"${name}" must be an object. Write { "name": value, ... }.`);
  return membersOf(node);
}
