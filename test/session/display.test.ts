import { describe, expect, test, vi } from 'vitest';
import { Display } from '../../src/session/display/display';
import { scriptedSession } from '../support/session';
import { Xterm } from '../support/xterm';

const FRAME = 16;

function displayed(id, switches = {}, size = { rows: 30, columns: 140 }) {
  const bench = scriptedSession(id, switches);
  const xterm = new Xterm(size);
  const writes = [];
  const display = new Display(bench.session, size, (output) => {
    writes.push(output);
    void xterm.write(output);
  });
  /** Lets time pass, and xterm.js catch up. */
  const after = async (milliseconds = FRAME) => {
    bench.timers.advance(milliseconds);
    await xterm.write('');
    return xterm;
  };
  const show = (text) => {
    bench.host.send(text);
    return after();
  };
  return { ...bench, display, writes, after, show };
}

const numberedLines = (count) => Array.from({ length: count }, (_, i) => `line ${i + 1}`);

describe('painting', () => {
  test('sends only the cell that changed', async () => {
    const { show, writes } = displayed('ergo301');
    await show('some text\r\nmore text');
    await show('\x1b[1;6HT');
    expect(writes.at(-1)).toBe('\x1b[1;6HT');
  });

  test('happens once a frame, however many reads arrive', async () => {
    const { host, timers, show, writes } = displayed('ergo301');
    await show('a');
    writes.length = 0;
    for (let i = 0; i < 10 * FRAME; i++) {
      host.send(`${i} `);
      timers.advance(1);
    }
    expect(writes.length).toBeGreaterThanOrEqual(9);
    expect(writes.length).toBeLessThanOrEqual(11);
  });

  test('is no more frequent in a flood that leaves the screen as it is', async () => {
    const { host, timers, display, show } = displayed('ergo301');
    await show('y');
    const paint = vi.spyOn(display, 'paint');
    for (let i = 0; i < 10 * FRAME; i++) {
      host.send('\ry');
      timers.advance(1);
    }
    expect(paint.mock.calls.length).toBeLessThanOrEqual(11);
  });

  test("shows a key's echo without waiting for a frame", async () => {
    const { host, display, show, writes } = displayed('ergo201');
    await show('$ ');
    display.input('x');
    host.send('x');
    expect(writes.at(-1)).toBe('x');
  });

  test('leaves no timer running on a still screen', async () => {
    const { timers, show } = displayed('ergo301');
    await show('still');
    expect(timers.pending.size).toBe(0);
  });

  test('makes blinking text come and go', async () => {
    const { show, after } = displayed('ergo301');
    await show('a\x1b[5mb');
    const seen = new Set();
    for (let i = 0; i < 20; i++) seen.add((await after(100)).rows[0]);
    expect(seen).toEqual(new Set(['a', 'ab']));
  });

  test('rings once for a burst of bells', async () => {
    const { show, writes } = displayed('ergo201');
    await show('\x07\x07\x07');
    expect(writes.join('').split('\x07')).toHaveLength(2);
  });

  test('gives a double-width character two cells', async () => {
    expect((await displayed('ergo301').show('\x1b#6WIDE')).rows[0]).toBe('W I D E');
  });

  test('shows all 132 columns', async () => {
    const xterm = await displayed('ergo301').show('\x1b[?3h\x1b[1;132HZ');
    expect(xterm.rows[0]).toBe('Z'.padStart(132));
  });

  test("shows the Super19's 25th row", async () => {
    expect((await displayed('super19').show('\x1bx1\x1bY8 status')).rows[24]).toBe('status');
  });

  test('replaces scan lines and control pictures when asked for safe glyphs', async () => {
    const { display, show } = displayed('ergo301');
    expect((await show('\x1b(0o')).rows[0]).toBe('⎺');
    display.restyle({ phosphor: 'theme', safeGlyphs: true });
    expect((await show('')).rows[0]).toBe('▔');
  });

  test('sets phosphor colours, and gives the theme its own back', async () => {
    const { display, after, writes } = displayed('ergo201');
    display.restyle({ phosphor: 'amber', safeGlyphs: true });
    await after();
    expect(writes.at(-1)).toMatch(/\x1b\]10;#\w{6}.*\x1b\]11;#\w{6}/);
    display.restyle({ phosphor: 'theme', safeGlyphs: true });
    await after();
    expect(writes.at(-1)).toMatch(/\x1b\]110.*\x1b\]111/);
  });
});

describe('scrollback', () => {
  test.each([10, 24, 40])('gets the lines that leave the 24 rows, in a window of %i', async (rows) => {
    const lines = numberedLines(60);
    const xterm = await displayed('ergo201', {}, { rows, columns: 80 }).show(lines.join('\r\n'));
    expect(xterm.scrollback).toEqual(lines.slice(0, 36));
  });

  test('gets the last 1000 lines of a flood once it is over', async () => {
    const lines = numberedLines(5024);
    const { show, after } = displayed('ergo201');
    expect((await show(lines.join('\r\n'))).rows[23]).toBe('line 5024');
    expect((await after(20 * FRAME)).scrollback).toEqual(lines.slice(4000, 5000));
  });
});

describe("the screen's edge", () => {
  function marked(id, size = { rows: 30, columns: 140 }) {
    const bench = displayed(id, {}, size);
    bench.display.markEdge('dark');
    return bench;
  }
  /** For each line of the window and its scrollback, the first and last column with a background. */
  function shaded({ core }) {
    return Array.from({ length: core.buffer.active.length }, (_, row) => {
      const line = core.buffer.active.getLine(row);
      const columns = [...Array(core.cols).keys()].filter((column) => !line.getCell(column).isBgDefault());
      return columns.length > 0 ? `${columns[0] + 1}-${columns.at(-1) + 1}` : '';
    });
  }
  const repeated = (count, value) => Array(count).fill(value);
  const AROUND_80_BY_24 = [...repeated(24, '81-82'), '1-82', ...repeated(5, '')];

  test('is shaded, and adds nothing to the text that is copied', async () => {
    const xterm = await marked('ergo301').show('text');
    expect(shaded(xterm)).toEqual(AROUND_80_BY_24);
    const copied = (row) => xterm.core.buffer.active.getLine(row).translateToString(true);
    expect([0, 1, 24].map(copied)).toEqual(['text', '', '']);
  });

  test('stays in place, and out of the scrollback, as lines scroll and are erased', async () => {
    const { show } = marked('ergo301');
    await show('first');
    await show('\r\n'.repeat(26));
    const xterm = await show(`${numberedLines(40).join('\r\n')}\x1b[2J`);
    expect(shaded(xterm)).toEqual([...repeated(42, ''), ...AROUND_80_BY_24]);
  });

  test('follows a change to 132 columns and back', async () => {
    const { show } = marked('ergo301');
    await show('');
    expect(shaded(await show(`\x1b[?3h${'x'.repeat(132)}`))[0]).toBe('133-134');
    expect(shaded(await show('\x1b[?3l'))).toEqual(AROUND_80_BY_24);
  });

  test.each([
    ['ergo301', { rows: 24, columns: 80 }],
    ['ergo301', { rows: 10, columns: 40 }],
    ['xterm', { rows: 30, columns: 140 }],
  ])('is not marked when %s fills a window of %j', async (id, size) => {
    expect(shaded(await marked(id, size).show('text')).join('')).toBe('');
  });

  test('can be taken away', async () => {
    const { display, show } = marked('ergo301');
    await show('text');
    display.markEdge(undefined);
    expect(shaded(await show('')).join('')).toBe('');
  });
});

describe('a small window', () => {
  const small = () => displayed('ergo301', {}, { rows: 10, columns: 40 });

  test('says that it is cropped', async () => {
    expect((await small().show('top')).rows.at(-1)).toBe('Cropped: enlarge this window to 80x24');
  });

  test('follows the cursor, while the terminal keeps its size', async () => {
    const { host, show } = small();
    const xterm = await show('top\x1b[24;71Hcorner');
    expect(xterm.rows[8]).toMatch(/corner$/);
    expect(xterm.cursor).toEqual({ row: 9, column: 40 });
    expect(host.terminal).toMatchObject({ rows: 24, columns: 80 });
    expect((await show('\x1b[H')).rows[0]).toBe('top');
  });
});

describe('keys', () => {
  test.each([
    ['ergo201:act5a', '\x1b[A', '\x1a'],
    ['ergo201:adm3a', '\x1b[C', '\x0c'],
    ['ergo201:vt52', '\x1bOB', '\x1bB'],
    ['ergo201:tvi925', '\x1bOQ', '\x01A\r'],
    ['ergo201:tvi925', '\x1b[1;2Q', '\x01a\r'],
    ['ergo301:ansi', '\x1b[D', '\x1b[D'],
    ['ergo201', '\r', '\r'],
    ['ergo201', '\x7f', '\b'],
    ['ergo201', '\x1b[127;5u', '\x7f'],
    ['ergo201', '\x1b[13;2u', '\n'],
    ['ergo201', '\x1b[107;5u', '\x0b'],
    ['ergo201', '\x1b', '\x1b'],
    ['ergo201', '\x1bx', '\x1bx'],
    ['ergo201', '\x1b[5~', ''],
    ['ergo201', 'é', 'e'],
    ['ergo201', 'a\x7f\r', 'a\b\r'],
    ['ergo201', '\x1bOhello', '\x1bOhello'],
    ['ergo201', '\x1bOj\x1bOo', '*/'],
    ['ergo201', '\x1b[200~two\nlines\x7f\x1b[A\x1b[201~\x7f', 'two\rlines\x7f\x1b[A\b'],
  ])('on %s, %j from the window sends %j', (id, input, sent) => {
    const { host, display } = displayed(id);
    display.input(input);
    expect(host.heard).toBe(sent);
  });

  test('the window is asked to bracket its pastes', async () => {
    const { show, writes } = displayed('ergo201');
    await show('');
    expect(writes[0]).toBe('\x1b[?2004h');
  });

  test('Backspace can send DEL', () => {
    const { host, session, display } = displayed('ergo301');
    session.keyboard.backspace = 'DEL';
    display.input('\x7f');
    expect(host.heard).toBe('\x7f');
  });

  test('the keypad follows alternate keypad mode, and the main digits do not', () => {
    const { host, display } = displayed('ergo201:vt52');
    host.send('\x1b=');
    display.input('\x1b[57400;1u');
    display.input('1');
    expect(host.heard).toBe('\x1b?q1');
  });
});
