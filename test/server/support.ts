import { afterAll, beforeAll } from 'vitest';
import { Range } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Client } from './client';

/** One server for all the tests of a file. */
export function sharedClient() {
  const client = new Client();
  beforeAll(() => client.initialize(), 60_000);
  afterAll(() => client.exit(), 60_000);
  return client;
}

export const documentOf = (text) => TextDocument.create('untitled:copy', 'esclog', 1, text);
export const applyEdits = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

/** A hover's Markdown as it reads. */
export const plain = (hover) => hover?.contents.value.replace(/\\(.)|\*\*/g, '$1');

/** Undoes the relative encoding of semantic tokens. */
export function decodeTokens({ data }) {
  const tokens = [];
  for (let i = 0, line = 0, start = 0; i < data.length; i += 5) {
    line += data[i];
    start = (data[i] === 0 ? start : 0) + data[i + 1];
    tokens.push({ range: Range.create(line, start, line, start + data[i + 2]), type: data[i + 3] });
  }
  return tokens;
}
