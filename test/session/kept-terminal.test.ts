import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { TERMINAL_IDS } from '../../src/emulator';
import { Display } from '../../src/session/display/display';
import { KeptTerminalWriter, MAX_KEPT_SIZE, readKeptTerminal } from '../../src/session/restore/kept-terminal';
import { sessionInState, startNewLine, storedState } from '../../src/session/restore/terminal-state';
import { loadTableFile } from '../../src/session/files/table-files';
import { ManualTimers, openSession, ScriptedHost, scriptedSession } from '../support/session';
import { Xterm } from '../support/xterm';

const SAMPLE = readFileSync('test/session/samples/version-1.terminal.json', 'utf8');
const SURROUNDINGS = { connection: {}, tab: { title: 'Mine', isInFront: true, isActive: true } };
const numbered = (count, from = 1) => Array.from({ length: count }, (_, i) => `line ${from + i}`);
const keep = (session, maxLines = 1000) => new KeptTerminalWriter(session, maxLines).write(SURROUNDINGS);
const linesIn = (text) => readKeptTerminal(text).scrollback.map((row) => row.text);

/** Brings a terminal back into xterm.js, which is told the size `reported`. */
function restore(text, size = { rows: 24, columns: 80 }, reported = size) {
  const kept = readKeptTerminal(text);
  const [host, timers, xterm] = [new ScriptedHost(), new ManualTimers(), new Xterm(size)];
  const session = sessionInState(kept.state, { link: host, table: kept.table, timers });
  onTestFinished(() => session.dispose());
  const display = new Display(session, reported, (output) => void xterm.write(output));
  display.showEarlierLines(kept.scrollback);
  const shown = async () => {
    timers.advance(1000);
    await xterm.write('');
    return xterm;
  };
  return { kept, host, session, display, shown };
}

test('a version 1 file still reads', async () => {
  const { kept, session, shown } = restore(SAMPLE);
  expect(kept).toMatchObject({
    name: 'Board',
    connection: { link: 'telnet://localhost:2323', lineDelay: 50 },
    tab: { title: 'Board', column: 2, isInFront: true, isActive: false },
    wasConnected: true,
  });
  expect([session.title, session.table.path]).toEqual(['ERGO 201 (Mine)', '/tables/mine.ergo.json']);
  expect(session.terminal.setup.switches.baudRate).toBe(1200);
  const xterm = await shown();
  expect([xterm.rows.slice(0, 2), xterm.cursor]).toEqual([['A>DIR', 'A>'], { row: 2, column: 3 }]);
  expect(xterm.scrollback).toEqual(['CP/M 2.2', 'a   ┌───']);
  expect([xterm.attributes(0, 1), xterm.attributes(0, 5)]).toEqual([[], ['reverse', 'dim']]);
});

test.each(TERMINAL_IDS.filter((id) => id !== 'ergo201:plot10'))(
  '%s comes back with its screen and scrollback',
  async (id) => {
    const { session, host } = scriptedSession(id);
    host.send(numbered(30).join('\r\n'));
    const before = await restore(keep(session)).shown();
    const lines = [...before.scrollback, ...before.rows].filter(Boolean);
    expect(lines).toEqual(numbered(30));
  },
);

test('the scrollback keeps its attributes, on blanks too', async () => {
  const { session, host } = scriptedSession('ergo301');
  host.send(`a\x1b[1;4mb\x1b[0;7m \x1b[m${'\n'.repeat(24)}`);
  const xterm = await restore(keep(session)).shown();
  expect([1, 2, 3, 4].map((column) => xterm.attributes(0, column))).toEqual([
    [],
    ['underline', 'bold'],
    ['reverse'],
    [],
  ]);
});

test('a table stays in force, with what was changed after it, and after a reset', async () => {
  const table = { content: await loadTableFile('tables/kaypro.ergo.json') };
  const host = new ScriptedHost();
  const { session } = openSession('ergo201', host, { table, timers: new ManualTimers() });
  host.send('\x1bB0reversed');
  session.operate((terminal) => terminal.set('wrap', !terminal.status.settings.wrap));
  const again = restore(keep(session)).session;
  expect(storedState(again)).toEqual(storedState(session));
  expect(again.table.content).toEqual(table.content);
  again.reset();
  expect(again.title).toBe(session.title);
});

test('half a sequence does not swallow the first bytes of the next host', async () => {
  const { session, host } = scriptedSession('ergo301');
  host.send('top\x1b[20;1Hlow\x1b[2;5H\x1b[1');
  const again = restore(keep(session));
  startNewLine(again.session);
  expect((await again.shown()).cursor).toEqual({ row: 21, column: 1 });
});

test('the scrollback is whole though the window was not of the size that it first reported', async () => {
  const { session, host } = scriptedSession('ergo301');
  host.send(numbered(324).join('\r\n'));
  const size = { rows: 39, columns: 100 };
  const { display, shown } = restore(keep(session), size, { rows: 30, columns: 80 });
  await shown();
  display.resize(size);
  expect((await shown()).scrollback).toEqual(numbered(300));
});

test('each save adds the new lines to those of earlier sessions, up to the number that VS Code keeps', () => {
  const { session, host } = scriptedSession('ergo301');
  const writer = new KeptTerminalWriter(session, 5, readKeptTerminal(SAMPLE).scrollback);
  host.send(numbered(26).join('\r\n'));
  expect(linesIn(writer.write(SURROUNDINGS))).toEqual(['CP/M 2.2', 'a ┌─', ...numbered(2)]);
  host.send('\n\n');
  expect(linesIn(writer.write(SURROUNDINGS))).toEqual(['a ┌─', ...numbered(4)]);
});

test('the oldest lines give way to the size limit', () => {
  const { session, host } = scriptedSession('ergo301');
  const busy = '\x1b[7ma\x1b[mb'.repeat(35);
  host.send(numbered(1024).join(`${busy}\r\n`));
  const text = keep(session);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(MAX_KEPT_SIZE);
  expect(Buffer.byteLength(text)).toBeGreaterThan(MAX_KEPT_SIZE * 0.99);
  expect(linesIn(text).at(-1)).toMatch(/^line 1000ab/);
});

test.each(['"\\u001b]52;c;AAAA\\u0007"', '"\\u009b2J"', '7', '{ "runs": [] }'])(
  'the line %s is marked as damaged',
  (line) => {
    expect(linesIn(SAMPLE.replace('"CP/M 2.2"', line))).toEqual(['[This line was damaged.]', 'a ┌─']);
  },
);

test.each([
  [SAMPLE.slice(0, 200), 'Its file is not JSON, or is cut off.'],
  ['null', 'is wrong'],
  [SAMPLE.replace('"version": 1', '"version": 2'), 'A newer Ergoterm wrote its file.'],
  [SAMPLE.replace('"column": 2', '"column": -2'), '"tab.column" is wrong'],
  [SAMPLE.replace('ergo201:adm3a', 'nonsense'), 'the table is damaged'],
  [SAMPLE.replace('"row": 1', '"row": 999'), 'In its file, the state of the terminal is damaged.'],
])('damage %# is named', (text, message) => {
  expect(() => restore(text)).toThrow(message);
});
