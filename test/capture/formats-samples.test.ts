import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '../../src/capture/formats';
import { MAX_CAPTURE_SIZE, streamCapture, unpack } from '../../src/capture/read-capture';
import { receivedBytes } from './support';

/**
 * Each file is named after its format and holds `raw.bin`. The dumps, traces and `cat` texts, and the files
 * of tio, minicom, ttyrec, asciinema 2 and util-linux, come from those programs. The rest follow their layouts.
 */
const FOLDER = new URL('samples/formats/', import.meta.url);
const NAMES = readdirSync(FOLDER);
const sample = (name) => readFileSync(new URL(name, FOLDER));
const formatOf = (name) => name.split('.')[0];

/** What minicom 2.8 was sent for each of its kinds of time. */
const MINICOM_LINES = 'boot\nOK one\ntwo\n\nthree\nfour\nfive\n> ';

async function* bytewise(bytes) {
  for (const byte of bytes) yield await Promise.resolve(Uint8Array.of(byte));
}

test('every format has a sample', () => {
  expect(new Set(NAMES.map(formatOf))).toEqual(new Set(FORMAT_NAMES));
});

test.each(NAMES)('%s is recognised and read, also as gzip', async (name) => {
  // minicom logs only the text, and bare hex is never taken unasked.
  const lines = name.includes('minicom-2.8') ? MINICOM_LINES : 'MENU\nA) Edit\nB) Quit\n';
  const expected = name.includes('minicom') ? lines : sample('raw.bin').toString();
  const format = formatOf(name) === 'hex' ? 'hex' : undefined;
  for (const file of [sample(name), gzipSync(sample(name))]) {
    const capture = await streamCapture(bytewise(file), { format });
    const events = [];
    for await (const batch of capture.batches) events.push(...batch);
    expect(capture.format).toBe(formatOf(name));
    expect(Buffer.from(receivedBytes(events)).toString()).toBe(expected);
    expect(capture.report().warnings).toEqual([]);
  }
});

test('gzip in memory may have several members, and has a limit', async () => {
  expect(Buffer.from(await unpack(Buffer.concat([gzipSync('a'), gzipSync('b')]))).toString()).toBe('ab');
  const megabyte = gzipSync(Buffer.alloc(2 ** 20));
  await expect(unpack(Buffer.concat(Array(MAX_CAPTURE_SIZE / 2 ** 20 + 1).fill(megabyte)))).rejects.toThrow(
    'over 64 MB',
  );
});

test("minicom's delays add up, and a board's own seconds since its start stay text", async () => {
  const capture = await streamCapture(bytewise(sample('timed-log.minicom-2.8-delta.log')), {});
  const times = [];
  for await (const batch of capture.batches) times.push(...batch.flatMap(({ time }) => time ?? []));
  expect(times.slice(0, 3)).toEqual([400, 808, 1208]);
  expect((await streamCapture(bytewise(Buffer.from('[0.100] a\n[0.250] b\n')), {})).format).toBe('raw');
});
