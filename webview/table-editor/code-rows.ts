import { html, nothing, type TemplateResult } from 'lit';
import { hexByte, toBytes } from '../../src/basics';
import type { Operation } from '../../src/emulator';
import {
  ASCII_NAMES,
  type CodeInForce,
  CUSTOM_MODE,
  isOwnFunction,
  readCode,
  type Suggestion,
} from '../../src/tables';
import { codeChip } from './parts';
import type { Row } from './row-list';

/** An entry of the catalogue, with the codes that run it. */
export interface AvailableFunction {
  number: number;
  operation: Operation;
  codes: CodeInForce[];
  /** The terminals on which the code that is being bound runs it. */
  terminals?: string[];
}

/** A function's row shows these many codes, and a count of the rest. */
const MAX_CHIPS = 2;

export const availableFunctions = (codes: readonly CodeInForce[], isExtended = false): AvailableFunction[] =>
  [...CUSTOM_MODE.functions]
    .filter(([number]) => isExtended || !isOwnFunction(number))
    .map(([number, operation]) => ({
      number,
      operation,
      codes: codes.filter((code) => code.number === number).sort((a, b) => +b.isCustom - +a.isCustom),
    }));

/** The suggested functions in their order, whether or not the table is extended yet, and then the others. */
export function suggestedFirst(
  codes: readonly CodeInForce[],
  suggestions: readonly Suggestion[],
  isExtended?: boolean,
): AvailableFunction[] {
  const all = availableFunctions(codes, true);
  const suggested = suggestions.flatMap(({ number, terminals }) =>
    all.filter((each) => each.number === number).map((each) => ({ ...each, terminals })),
  );
  const isSuggested = ({ number }: AvailableFunction) => suggested.some((each) => each.number === number);
  return [...suggested, ...availableFunctions(codes, isExtended).filter((each) => !isSuggested(each))];
}

/** Such as "SOH, hex 01" or "hex 1B 54". */
export function otherSpellings(bytes: string): string {
  const name = bytes.length === 1 ? ASCII_NAMES[bytes.charCodeAt(0)] : undefined;
  return `${name ? `${name}, ` : ''}hex ${Array.from(toBytes(bytes), hexByte).join(' ')}`;
}

const hasWords = (text: string, query: string): boolean =>
  query
    .toLowerCase()
    .split(' ')
    .every((word) => text.toLowerCase().includes(word));

/** A search is for a function's number, for words of its name, or for a code however it is spelled. */
export function matchesCode({ bytes, number, operation }: CodeInForce, query: string): boolean {
  if (/^\d+$/.test(query)) return number === Number(query);
  const start = readCode(query);
  return (start !== undefined && bytes.startsWith(start)) || hasWords(operation.name, query);
}

/** Those that match by number, name or code, and then those that match only in their description. */
export function searchFunctions(functions: readonly AvailableFunction[], query: string): AvailableFunction[] {
  if (/^\d+$/.test(query)) return functions.filter(({ number }) => number === Number(query));
  const tests = [
    ({ operation }: AvailableFunction) => operation.name.toLowerCase().startsWith(query.toLowerCase()),
    ({ operation, codes }: AvailableFunction) =>
      hasWords(operation.name, query) || codes.some((code) => matchesCode(code, query)),
    ({ operation }: AvailableFunction) =>
      query.length > 3 && operation.summary.toLowerCase().includes(query.toLowerCase()),
  ];
  return [...new Set(tests.flatMap((matches) => functions.filter(matches)))];
}

export function codeRow({ code, operation, isCustom, standard, privilege }: CodeInForce): Row {
  const replaced = isCustom && standard && standard !== operation ? `instead of ${standard.name}` : undefined;
  const notes = [replaced, privilege && 'primary', isCustom ? 'custom' : 'base'];
  return {
    id: code,
    label: `${code}: ${operation.name}, ${notes.filter(Boolean).join(', ')}`,
    isCustom,
    content: html`
      <span class="lead">${codeChip(code, isCustom)}</span>
      <span class="clip fill" title=${operation.name}
        >${operation.name} ${replaced && html`<span class="aside">${replaced}</span>`}</span
      >
      ${privilege ? html`<span class="tag" title=${privilege}>primary</span>` : nothing}
    `,
  };
}

function functionChips(codes: readonly CodeInForce[]): TemplateResult {
  const more = codes.length - MAX_CHIPS;
  return html`<span class="line chips">
    ${codes.slice(0, MAX_CHIPS).map(({ code, isCustom }) => [codeChip(code, isCustom), ' '])}
    ${more > 0 ? html`<span class="aside">+${more}</span>` : nothing}
  </span>`;
}

/** What the chips show, and then the codes that they leave out. */
function listCodes(codes: readonly CodeInForce[]): string {
  const names = codes.map(({ code }) => code);
  const more = names.splice(MAX_CHIPS);
  return (
    (names.join(', ') || 'no code') + (more.length > 0 ? `, +${more.length} more: ${more.join(', ')}` : '')
  );
}

export function functionRow({ number, operation, codes, terminals = [] }: AvailableFunction): Row {
  const [likeliest, ...others] = terminals;
  const source = likeliest && `on ${likeliest}${others.length > 0 ? ` and ${others.length} more` : ''}`;
  return {
    id: String(number),
    label: `${number} ${operation.name}: ${source ?? listCodes(codes)}`,
    isCustom: codes.some(({ isCustom }) => isCustom),
    content: html`
      <span class="number aside">${number}</span>
      <span class="clip fill" title="${operation.name}: ${operation.summary}">${operation.name}</span>
      ${source ? html`<span class="clip aside source" title=${terminals.join(', ')}>${source}</span>` : functionChips(codes)}
    `,
  };
}

/** What a function does, and what the host sends after its code. */
export const describe = ({ summary, takes }: Operation): string =>
  takes ? `${summary} After the code: ${takes.syntax}.` : summary;
