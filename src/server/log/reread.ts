import { EsclogDocument } from '../../capture/esclog/document';
import { EsclogReader, type EsclogRecord } from '../../capture/esclog/reader';

/** Reads a log of `lineCount` lines after an edit, taking from `previous` the lines that the edit left alone. */
export function reread(text: string, lineCount: number, previous: EsclogDocument): EsclogDocument {
  const reader = new EsclogReader();
  const shift = previous.lines.length - lineCount;
  // Only below the header does a line read the same wherever it stands.
  const firstEvent = previous.records.find(({ event }) => event)?.line ?? Infinity;
  const known = (index: number, content: string) =>
    index > firstEvent && previous.lines[index] === content ? previous.records[index] : undefined;
  let isInHeader = true;
  let line = 0;

  function read(content: string): EsclogRecord {
    const reused = isInHeader ? undefined : (known(line, content) ?? known(line + shift, content));
    const record = reused ?? reader.read(content);
    if (record.event) isInHeader = false;
    return movedTo(line++, record);
  }
  return new EsclogDocument(text, { header: reader.header, read });
}

function movedTo(line: number, record: EsclogRecord): EsclogRecord {
  if (record.line === line) return record;
  return { ...record, line, problems: record.problems.map((problem) => ({ ...problem, line })) };
}

/** How many lines two versions of a log share at their start. */
export function sharedLines(first: EsclogDocument, second: EsclogDocument): number {
  const changed = first.lines.findIndex((line, index) => line !== second.lines[index]);
  return changed < 0 ? first.lines.length : changed;
}
