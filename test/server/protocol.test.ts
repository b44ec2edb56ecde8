import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource, Range } from 'vscode-languageserver/node';
import { Client } from './client';
import { plain, sharedClient } from './support';

const client = sharedClient();
const LONG = `%terminal ergo201:adm3a\n${'<SUB>A screen<CR><LF>\n'.repeat(50_000)}`;

test('requests fail before initialize and after shutdown, and exit gives 0', async () => {
  const own = new Client();
  const log = own.open('<BEL>');
  await expect(log.hover(0, 0)).rejects.toMatchObject({ code: -32002 });
  await own.initialize();
  expect(await own.connection.sendRequest('shutdown')).toBeNull();
  await expect(log.hover(0, 0)).rejects.toMatchObject({ code: -32600 });
  expect(await own.exit()).toBe(0);
});

test('a client that declares nothing gets plain text, no snippets and flat symbols', async () => {
  const own = new Client();
  onTestFinished(async () => expect(await own.exit()).toBe(1));
  const capabilities = await own.initialize({});
  expect(capabilities).toMatchObject({ positionEncoding: 'utf-16', semanticTokensProvider: { range: true } });
  expect(capabilities.codeActionProvider).toBeUndefined();
  const log = own.open('%terminal ergo201:vt52\n<ESC>Ax');
  expect((await log.hover(1, 0)).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^Cursor Up\n/),
  });
  const items = await log.ask('completion', { position: { line: 1, character: 0 } });
  expect(items.find(({ label }) => label === 'VT52 Cursor Addressing').textEdit.newText).toBe('<ESC>Y');
  expect(await log.ask('documentSymbol')).toMatchObject([{ location: { uri: log.uri } }]);
});

test('an edit to the header changes the meaning of all below it', async () => {
  const log = client.open(`%terminal ergo201:adm3a\n${'Some text<CR><LF>\n'.repeat(3000)}<VT>`);
  expect(plain(await log.hover(3001, 1))).toContain('to row 23, column 1');
  log.edit(Range.create(0, 10, 0, 23), 'ergo301\n# 😀');
  expect(plain(await log.hover(3002, 1))).toContain('scrolls up');
});

test('a request for a long log can be cancelled', async () => {
  const log = client.open(LONG);
  const source = new CancellationTokenSource();
  const request = log.ask('documentSymbol', {}, source.token);
  source.cancel();
  await expect(request).rejects.toMatchObject({ code: -32800 });
  await log.close();
});

test('an edit voids a request that is under way, and the outline is capped', async () => {
  const log = client.open(LONG);
  const request = log.ask('foldingRange');
  log.edit(Range.create(1, 0, 1, 0), 'x');
  await expect(request).rejects.toMatchObject({ code: -32801 });
  expect(await log.ask('documentSymbol')).toHaveLength(5000);
  await log.close();
});

test('closing a log takes its diagnostics away', async () => {
  const log = client.open('<ESC>');
  expect(await log.diagnostics()).toHaveLength(1);
  await log.close();
  await client.diagnostics(log.uri, ({ diagnostics }) => diagnostics.length === 0);
  expect(await log.hover(0, 0)).toBeNull();
});

test('an untitled log finds its table from the workspace', async () => {
  const own = new Client();
  onTestFinished(async () => void (await own.exit()));
  await own.initialize({}, [{ name: 'tables', uri: pathToFileURL('tables').href }]);
  expect(plain(await own.open('%table kaypro.ergo.json\n<ESC>R').hover(1, 0))).toContain('Delete Line');
});
