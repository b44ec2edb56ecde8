import { expect, test } from 'vitest';
import { EsclogDocument } from '../../src/capture/esclog/document';
import { CapturePlayer } from '../../src/capture/player';
import { visibleText } from '../../src/emulator';
import { trafficEsclog } from '../../src/session/recording/traffic-esclog';
import { TrafficLog } from '../../src/session/recording/traffic-log';
import { findRows } from '../../webview/panel/hex/find-rows';
import { TrafficRows } from '../../webview/panel/hex/traffic-rows';
import { scriptedSession } from '../support/session';

const KB = 1024;

/** A logged session, and the rows of a hex view that catches up whenever it is asked. */
function logged(id, switches = {}) {
  const opened = scriptedSession(id, switches);
  const log = new TrafficLog(opened.session);
  const view = new TrafficRows(opened.session.terminal.model, 'all');
  const rows = async () => {
    for (let batch; (batch = log.read(view.nextSerial)).entries.length > 0;) await view.add(batch);
    return view.shown;
  };
  const meanings = async () => (await rows()).map(({ bytes, meaning }) => [bytes, meaning]);
  return { ...opened, log, view, rows, meanings };
}

test('a sequence is one row, however it was split, and is shown while it is unfinished', async () => {
  const { host, timers, rows, meanings } = logged('ergo201:adm3a');
  host.send('Hi\x1b=');
  expect((await rows()).at(-1)).toMatchObject({ bytes: '\x1b=', kind: 'cancelled', offset: 2 });
  timers.advance(250);
  host.send('%*');
  expect(await meanings()).toEqual([
    ['Hi', 'Text'],
    ['\x1b=%*', expect.stringMatching(/row 6, column 11$/)],
  ]);
  expect((await rows())[1]).toMatchObject({ offset: 2, time: 250, direction: 'received' });
});

test('what is sent is named as a key, a reply or text', async () => {
  const { session, host, view, rows } = logged('ergo301:vt52');
  for (const key of ['a', 'Up', '\x03']) session.pressPcKey(key);
  host.send('\x1bZ');
  await rows();
  view.setFilter('sent');
  expect(view.shown.map(({ offset, bytes, meaning }) => [offset, bytes, meaning])).toEqual([
    [0, 'a', 'Text'],
    [1, '\x1bA', 'Up key'],
    [3, '\x03', 'Ctrl+C'],
    [4, '\x1b/Z', expect.stringMatching(/^Reply to Identify/)],
  ]);
});

test.each([
  ['as it is', (key) => key, 'dir b:'],
  ['in capitals', (key) => key.toUpperCase(), 'DIR B:'],
  ['as stars', () => '*', '******'],
])('typing is one row, and its echo %s another', async (_, echoOf, echo) => {
  const { session, host, timers, rows } = logged('ergo201:adm3a');
  host.send('A>');
  for (const key of 'dir b:') {
    timers.advance(2000);
    session.pressPcKey(key);
    await rows();
    host.send(echoOf(key));
  }
  host.send('No file');
  expect(await rows()).toMatchObject([
    { direction: 'received', bytes: 'A>', meaning: 'Text' },
    { direction: 'sent', bytes: 'dir b:', offset: 0, time: 2000 },
    { direction: 'received', bytes: echo, offset: 2, meaning: 'Echo' },
    { direction: 'received', bytes: 'No file', offset: 8, meaning: 'Text' },
  ]);
});

test('keys and answers that are no echo stay in their order', async () => {
  const { session, host, rows } = logged('ergo201:adm3a');
  for (const key of 'yn') {
    session.pressPcKey(key);
    host.send('Sure?');
  }
  expect((await rows()).map(({ bytes }) => bytes)).toEqual(['y', 'Sure?', 'n', 'Sure?']);
});

test('text from a slow line is joined up to 16 bytes, but not across a pause', async () => {
  const { host, timers, rows } = logged('ergo201:adm3a');
  for (const byte of 'Loading the system...') host.send(byte);
  timers.advance(5000);
  host.send('done');
  expect((await rows()).map(({ bytes }) => bytes)).toEqual(['Loading the syst', 'em...', 'done']);
});

test('bytes keep the meaning that they had when they came', async () => {
  const { session, host, meanings } = logged('ergo201:adm3a');
  host.send('\x1a');
  session.switchEmulation('act5a');
  host.send('\x1a');
  expect((await meanings()).map(([, meaning]) => meaning)).toEqual([
    expect.stringMatching(/Clear/),
    expect.stringMatching(/Up/),
  ]);
});

test('after a flood the log is bounded, and decodes in a mode that was set before its start', async () => {
  const { host, log, rows } = logged('ergo301:ansi');
  host.send('\x1b[?2l');
  // Reads of 4093 bytes put checkpoints in the middle of sequences.
  const flood = '\x1bY%*text'.repeat(128 * KB);
  for (let at = 0; at < flood.length; at += 4093) host.send(flood.slice(at, at + 4093));
  const kept = log.entries.reduce((sum, { bytes = '' }) => sum + bytes.length, 0);
  expect(kept).toBeLessThanOrEqual(256 * KB);
  expect(kept).toBeGreaterThan(180 * KB);
  const all = await rows();
  expect(all.map(({ bytes }) => bytes).join('')).toBe(flood.slice(-kept));
  expect(all[0].offset).toBe(5 + flood.length - kept);
  expect(new Set(all.map(({ meaning }) => meaning.replace(/.*: /, '')))).toEqual(
    new Set(['Text', 'row 6, column 11']),
  );
});

test('a view that keeps up forgets what the log forgets', async () => {
  const { host, log, rows } = logged('act5a');
  for (let i = 0; i < 10; i++) {
    host.send('x'.repeat(50 * KB));
    await rows();
  }
  expect((await rows())[0].offset).toBe(log.entries[1].offset);
  expect(log.entries[1].offset).toBeGreaterThan(0);
});

test('many small reads and many local changes are bounded too', () => {
  const { session, host, log } = logged('mime', { localEcho: true });
  for (let i = 0; i < 21_000; i++) host.send('x');
  expect(log.entries.length).toBeLessThanOrEqual(20_000);
  for (let i = 0; i < 300; i++) session.pressPcKey('k');
  expect(log.entries.filter(({ kind }) => kind === 'checkpoint')).toHaveLength(256);
});

test('Pause holds the view and loses nothing, and Clear empties it', async () => {
  const { host, log, rows } = logged('super19');
  const text = async () => (await rows()).map(({ bytes }) => bytes).join('');
  host.send('one');
  log.isPaused = true;
  host.send('two');
  expect(await text()).toBe('one');
  log.isPaused = false;
  expect(await text()).toBe('onetwo');
  log.clear();
  expect(await text()).toBe('');
  host.send('three');
  expect(await rows()).toMatchObject([{ bytes: 'three', offset: 6 }]);
});

test('Find takes text, also across rows, ^X codes, hex and meanings', async () => {
  const { session, host, rows } = logged('ergo201:vt52');
  for (const key of 'dir') {
    session.pressPcKey(key);
    host.send(key);
  }
  host.send('\x1bY%*\x07');
  const all = await rows();
  expect(findRows(all, 'dir')).toEqual([0, 1]);
  for (const query of ['^[Y', '1b 59', '1B59', 'ROW 6']) expect(findRows(all, query)).toEqual([2]);
  expect(findRows(all, 'r^[')).toEqual([1]);
  expect(findRows(all, 'absent')).toEqual([]);
});

test('saved traffic replays to the screen, from mid-run and through local changes', () => {
  const { session, host, log } = logged('ergo201:adm3a', { localEcho: true });
  host.send('gone');
  session.switchEmulation('vt52');
  host.send('before ');
  log.clear();
  session.pressPcKey('k');
  host.send('\x1bY!"after');
  const entries = log.entries.filter(({ kind }) => kind !== 'sent');
  const { header, events, problems } = new EsclogDocument(trafficEsclog(session.terminal.model, entries));
  const player = new CapturePlayer(header);
  for (const event of events) player.play(event);
  expect([header.terminal, problems]).toEqual(['ergo201:vt52', []]);
  expect(player.terminal.frame().rows.slice(0, 2).map(visibleText)).toEqual(['before k', '  after']);
});
