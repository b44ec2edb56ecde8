import type { Hover, MarkupKind, Position } from 'vscode-languageserver';
import { codePointName, hexByte, printable } from '../../basics';
import { type EsclogRecord, HEADER_DIRECTIVES } from '../../capture';
import {
  describePosition,
  describeValues,
  modernCodeMeaning,
  type Terminal,
  terminalType,
  titleOf,
  type Unit,
  unitName,
} from '../../emulator';
import { CHECKS, findTerminal } from '../../tables';
import type { DecodedLog } from '../log/decoded-log';
import { isUtf8Character, textOf } from '../log/text-of';
import { findSwitch } from './header';
import { markup, type Paragraph, quoteBytes, sentence } from './markup';

const STATE_HELP = "Replaces the terminal's whole state, where the host's bytes do not account for it.";
const MAX_HEX = 16;

export function hover(log: DecodedLog, { line, character }: Position, kind: MarkupKind): Hover | null {
  const { document } = log;
  const record = document.records[line];
  if (record?.kind === 'directive') {
    const paragraphs = describeDirective(log, record);
    return paragraphs.length > 0 ? { contents: markup(paragraphs, kind) } : null;
  }
  const spans = document.byteSpans(line);
  const index = spans.findIndex(({ start, end }) => start <= character && character < end);
  const span = spans[index];
  if (span && record?.event?.kind === 'sent') {
    const heading = [
      { strong: 'Sent by the terminal' },
      ' ',
      hex(record.event.bytes.subarray(index, index + 1)),
    ];
    const range = { start: { line, character: span.start }, end: { line, character: span.end } };
    return { contents: markup([heading], kind), range };
  }
  const offset = document.offsetOfLine(line) + index;
  const found = span && log.unitAt(offset);
  if (!found) return null;
  const isRun = found.kind === 'text' || found.kind === 'printer';
  const isCharacter =
    found.kind === 'text' && isUtf8Character(log.bytesOf(found), log.playheadAt(found.offset).terminal);
  const unit = isRun && !isCharacter ? { ...found, offset, length: 1 } : found;
  const paragraphs = unit.kind === 'text' ? describeCharacter(log, unit) : describeUnit(log, unit);
  return { contents: markup(paragraphs, kind), range: document.rangeOf(unit.offset, unit.length) };
}

const hex = (bytes: Uint8Array) => ({
  code: Array.from(bytes.subarray(0, MAX_HEX), hexByte).join(' ') + (bytes.length > MAX_HEX ? ' …' : ''),
});

const placeOf = ({ status: { cursor } }: Terminal): string => describePosition(cursor.row, cursor.column);

function describeCharacter(log: DecodedLog, unit: Unit): Paragraph[] {
  const { terminal } = log.playheadAt(unit.offset);
  const { cursor, attributes } = terminal.status;
  const bytes = log.bytesOf(unit);
  const glyph = textOf(bytes, terminal);
  const code = glyph.codePointAt(0) ?? 0;
  const name = (bytes[0] ?? 0) >= 0x80 && code >= 0x80 ? ` (${codePointName(glyph)})` : '';
  const place = cursor.wrapsNext ? 'the start of the next line' : placeOf(terminal);
  return [
    [{ strong: unitName(unit) }, ' ', hex(bytes)],
    [
      glyph === ' ' ? 'A space' : { code: glyph },
      `${name} at ${place}${attributes.length > 0 ? ` (${attributes.join(', ')})` : ''}.`,
    ],
  ];
}

function describeUnit(log: DecodedLog, unit: Unit): Paragraph[] {
  const replies: number[] = [];
  const playhead = log.playheadAt(unit.offset, { send: (bytes) => replies.push(...bytes) });
  const { terminal } = playhead;
  const before = observe(terminal);
  replies.length = 0;
  // Not by the playhead, which would go on to a state that follows the unit.
  terminal.write(log.bytesOf(unit));

  const paragraphs: Paragraph[] = unit.kind === 'operation' ? [] : [[{ strong: unitName(unit) }]];
  const modern = modernCodeMeaning(unit);
  if (modern) paragraphs.push([`${printable(modern)}.`]);
  else if (unit.kind !== 'printer' && unit.steps.length === 0) paragraphs.push(['The terminal ignores it.']);
  for (const { operation, explanation, problem, section } of unit.steps) {
    const { name, mnemonic, summary } = operation;
    paragraphs.push(
      [{ strong: name }, explanation && `: ${explanation}`],
      [summary, mnemonic ? ` Mnemonic: ${mnemonic}.` : '', section ? ` Manual: ${section}.` : ''],
    );
    if (problem) paragraphs.push([sentence(problem)]);
  }
  const effects = describeChanges(before, observe(terminal));
  if (effects) paragraphs.push([effects]);
  if (replies.length > 0)
    paragraphs.push(['Sends ', { code: quoteBytes(Uint8Array.from(replies)) }, ' to the host.']);
  return [...paragraphs, [hex(log.bytesOf(unit)), ` on the ${before.title}`]];
}

const observe = (terminal: Terminal) => ({
  title: titleOf(terminal),
  place: placeOf(terminal),
  scrollPosition: terminal.status.scrollPosition,
  attributes: terminal.status.attributes.join(', '),
  conditions: terminal.status.conditions,
});
type Observation = ReturnType<typeof observe>;

function describeChanges(before: Observation, after: Observation): string {
  const scrolled = after.scrollPosition - before.scrollPosition;
  return [
    after.place !== before.place && `The cursor goes from ${before.place} to ${after.place}.`,
    scrolled !== 0 && `The screen scrolls ${scrolled > 0 ? 'up' : 'down'}.`,
    after.attributes !== before.attributes && `Attributes from here on: ${after.attributes || 'none'}.`,
    after.title !== before.title && `From here on, this is the ${after.title}.`,
    ...after.conditions.filter((each) => !before.conditions.includes(each)).map((each) => each.explanation),
  ]
    .filter(Boolean)
    .join(' ');
}

function describeDirective(log: DecodedLog, { line, directive = '', start, end }: EsclogRecord): Paragraph[] {
  const value = log.document.lines[line]?.slice(start, end) ?? '';
  const { table } = log.header;
  const named = directive === 'terminal' ? findTerminal(value) : undefined;
  const type = named && terminalType(named.terminal);
  const declared = directive === 'set' && findSwitch(log, value.split('=')[0] ?? '');
  if (named?.table)
    return [[{ strong: named.title }, ' on ', { code: named.terminal }], [CHECKS[named.checked]]];
  if (type) return [[{ strong: titleOf(type) }], [type.model.description]];
  if (declared)
    return [[{ strong: declared.label }], [declared.help], [`It takes ${describeValues(declared)}.`]];
  if (directive === 'table' && table) {
    const heading = [{ strong: table.name?.trim() || 'Custom Mode table' }, ' on ', { code: table.base }];
    return table.description ? [heading, [table.description.trim()]] : [heading];
  }
  const help = directive === 'state' ? STATE_HELP : HEADER_DIRECTIVES.get(directive)?.help;
  return help ? [[{ strong: `%${directive}` }], [help]] : [];
}
