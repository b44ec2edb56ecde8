import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { toByteString } from '../../src/basics';
import { FLUSH_MILLISECONDS, MAX_UNWRITTEN_LENGTH, Recorder } from '../../src/session/recording/recorder';
import { replayOf } from '../capture/replay-support';
import { CLI } from '../support/cli';
import { scriptedSession } from '../support/session';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeSync: vi.fn(real.writeSync) };
});

const folder = fs.mkdtempSync(join(tmpdir(), 'ergoterm-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function record(options = {}, switches = {}, id = 'ergo201:adm3a') {
  const live = scriptedSession(id, switches);
  const path = join(fs.mkdtempSync(join(folder, 'test')), 'session.esclog');
  const onEnd = vi.fn();
  const recorder = new Recorder(live.session, {
    path,
    overwrites: false,
    includesSent: true,
    onEnd,
    ...options,
  });
  const text = () => fs.readFileSync(path, 'utf8');
  const onDisk = (direction) => toByteString(replayOf([text()]).log.tape.bytes(direction));
  return { ...live, path, recorder, onEnd, text, onDisk };
}

test('a recording names its terminal and gives times and directions', () => {
  const { host, session, timers, recorder, text } = record();
  host.send('A>');
  timers.advance(1250);
  session.pressPcKey('D');
  recorder.stop();
  expect(text()).toMatch(/^%esclog 1\n%terminal ergo201:adm3a\n[^]*\n@0\.000 < A>\n@1\.250 > D\n$/);
});

test('a recording becomes version 2 when a switch that version 1 lacks is on, at its start or later', () => {
  expect(record({}, { autoReturn: true }).text()).toMatch(/^%esclog 2\n%terminal/);
  const { host, session, recorder, text, onDisk } = record();
  host.send('a');
  expect(text()).toMatch(/^%esclog 1\n/);
  session.operate((terminal) => terminal.set('autoLineFeed', true));
  host.send('b');
  recorder.stop();
  expect(text()).toMatch(/^%esclog 2\n%terminal ergo201:adm3a\n/);
  expect(onDisk('received')).toBe('ab');
});

test("a recording notes an xterm's resizes", () => {
  const { host, session, recorder, text } = record({}, {}, 'xterm');
  host.send('a');
  session.operate((terminal) => terminal.resize({ rows: 5, columns: 10 }));
  host.send('bcdefghijkl');
  recorder.stop();
  const { stdout } = spawnSync(process.execPath, [CLI, 'render', '--json', '-'], { input: text() });
  expect(JSON.parse(stdout.toString()).rows).toEqual(['abcdefghij', 'kl', '', '', '']);
});

test('what came a moment ago is on the disk without a stop', () => {
  const { host, timers, onDisk } = record();
  host.send('kept');
  timers.advance(FLUSH_MILLISECONDS);
  expect(onDisk('received')).toBe('kept');
});

test('a flood goes to the disk as it comes', () => {
  const { host, onDisk } = record();
  host.send('y'.repeat(10 * MAX_UNWRITTEN_LENGTH));
  expect(onDisk('received').length).toBeGreaterThan(9 * MAX_UNWRITTEN_LENGTH);
});

test('a recording of host output leaves out what is typed', () => {
  const { host, session, recorder, text } = record({ includesSent: false });
  host.send('Password: ');
  session.pressPcKey('*');
  recorder.stop();
  expect(host.heard).toBe('*');
  expect(text()).toContain('Password:');
  expect(text()).not.toContain('*');
});

test('a burst of keys that act locally makes one state', () => {
  const { session, timers, recorder, text } = record({}, { localEcho: true });
  timers.advance(FLUSH_MILLISECONDS);
  for (const key of 'pasted') session.pressPcKey(key);
  recorder.stop();
  expect(text().match(/%state/g)).toHaveLength(2);
  expect(text()).toContain('"lines":[["pasted"]]');
});

test('closing the terminal ends the recording, once', () => {
  const { host, session, recorder, onEnd, onDisk } = record();
  host.send('last words');
  session.dispose();
  recorder.stop();
  expect(onEnd.mock.calls).toEqual([[undefined]]);
  expect(onDisk('received')).toBe('last words');
});

test('a full disk ends the recording with a readable log, and the terminal goes on', async () => {
  const { writeSync } = await vi.importActual<typeof fs>('node:fs');
  const { host, timers, onEnd, onDisk, text, screen } = record();
  host.send('fits');
  host.send('\x1b=!!does not');
  vi.mocked(fs.writeSync)
    .mockImplementationOnce((file, bytes) => writeSync(file, bytes, 0, bytes.indexOf('ESC')))
    .mockImplementationOnce(() => {
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    });
  timers.advance(FLUSH_MILLISECONDS);
  host.send(' fit');
  timers.advance(FLUSH_MILLISECONDS);
  expect(onEnd.mock.calls.join()).toMatch(/has stopped, and what came before is kept\. The disk is full\./);
  expect(text()).toMatch(/< fits\n$/);
  expect(onDisk('received')).toBe('fits');
  expect(screen()).toBe('fits\n does not fit');
});

test('a file is not replaced unasked', () => {
  const { path, text } = record();
  const before = text();
  expect(() => record({ path })).toThrow(/Cannot record to .* The file exists already/);
  expect(text()).toBe(before);
});

test('a missing folder is named as the cause', () => {
  expect(() => record({ path: join(folder, 'missing', 'a.esclog') })).toThrow(/folder does not exist/);
});

test.each([
  ['a line size', 'ergo301', '\x1b#3', '\x1b#4', (terminal) => terminal.frame().rows[0].size, 'bottom'],
  ['the clock', 'super19', '', '\x1b:12:34:56', (terminal) => terminal.snapshot().time.hours, 12],
])('a recording has a change to %s that is typed off line', (_, id, before, change, read, expected) => {
  const { session, timers } = scriptedSession(id, { lineMode: 'local' });
  const path = join(fs.mkdtempSync(join(folder, 'test')), 'session.esclog');
  session.operate((terminal) => terminal.type(before));
  const recorder = new Recorder(session, { path, overwrites: false, includesSent: false, onEnd: () => {} });
  timers.advance(10);
  session.operate((terminal) => terminal.type(change));
  recorder.stop();
  const { replay, end } = replayOf([fs.readFileSync(path, 'utf8')]);
  expect(read(replay.seek(end))).toBe(expected);
});
