import { EsclogDocument } from '../../capture/esclog/document';
import { EsclogReader, type EsclogRecord } from '../../capture/esclog/reader';

export interface Rereading {
  document: EsclogDocument;
  /** How many lines at the start are as they were. */
  sharedLines: number;
}

/**
 * Reads a log of `lineCount` lines after an edit. The records of the lines that the edit left alone
 * are moved over from `previous`, which is of no more use: copying them would take most of the time.
 */
export function reread(text: string, lineCount: number, previous: EsclogDocument): Rereading {
  const reader = new EsclogReader();
  const shift = previous.lines.length - lineCount;
  // Only below the header does a line read the same wherever it stands.
  const firstEvent = previous.records.findIndex(({ event }) => event);
  let isInHeader = true;
  let sharedLines = 0;
  let line = 0;

  function unchanged(content: string): EsclogRecord | undefined {
    const isShared = line === sharedLines && previous.lines[line] === content;
    if (isShared) sharedLines++;
    const index = isShared ? line : line + shift;
    const isSame = isShared || (index >= sharedLines && previous.lines[index] === content);
    return isSame && !isInHeader && firstEvent >= 0 && index > firstEvent
      ? previous.records[index]
      : undefined;
  }

  function read(content: string): EsclogRecord {
    const record = unchanged(content) ?? reader.read(content);
    if (record.event) isInHeader = false;
    for (const problem of record.problems) problem.line = line;
    record.line = line++;
    return record;
  }

  const document = new EsclogDocument(text, { header: reader.header, read });
  return { document, sharedLines };
}
