import { describe, expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { bestTerminal } from '../../src/capture/detect/best-terminal';
import { detectTerminal } from '../../src/capture/detect/detect';
import { readingsOf } from '../../src/capture/detect/readings';
import { DetectionSample } from '../../src/capture/detect/sample';
import { MismatchWatcher } from '../../src/capture/detect/watcher';
import { TERMINAL_IDS } from '../../src/emulator';
import { terminal } from '../support/terminal';

const detect = (text) => detectTerminal(toBytes(text));
const utf8 = (text) => Buffer.from(text).toString('latin1');
const TELEVIDEO_FORM = '\x1b=!!\x1bG4Name\x1bG0\x1bT';
let noiseState = 1;
const NOISE = String.fromCharCode(
  ...Array.from({ length: 8000 }, () => (noiseState = (noiseState * 75) % 65537) & 255),
);

describe('detection', () => {
  test('ranks every terminal, best first, and says why', () => {
    const ranking = detect(TELEVIDEO_FORM.repeat(3));
    const confidences = ranking.map(({ confidence }) => confidence);
    expect(ranking.map(({ terminal }) => terminal)).toEqual(
      expect.arrayContaining([...TERMINAL_IDS.filter((id) => id !== 'ergo201:plot10'), 'wyse50']),
    );
    expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
    expect(ranking[0]).toMatchObject({ terminal: 'ergo201:tvi925', faults: 0 });
    expect(ranking[0].confidence).toBeGreaterThan(0.6);
    expect(ranking.find(({ terminal }) => terminal === 'ergo201:adm3a').reasons[1]).toContain('<ESC>G (6)');
  });

  test.each([
    ['\x1b[2J\x1b[H\x1b[1mHi\x1b[m', 'ergo301:ansi'],
    ['\x1a\x1b=%%Hi\x1b=&%there', 'ergo201:adm3a'],
    ['\x1bE\x1bY%%\x1bpHi\x1bq', 'super19:heath'],
    [`\x1b[2J\x1b(0l${'q'.repeat(20)}k\x1b(B`, 'ergo301:ansi'],
  ])('%j is for %s', (text, id) => {
    expect(detect(text)[0].terminal).toBe(id);
  });

  test('a ruled line tells the graphics sets apart', () => {
    const ruled = (stroke) => `\x1bY!!\x1bF${stroke.repeat(20)}\x1bG`;
    for (const stroke of ['p', '|']) {
      const [best] = detect(ruled(stroke));
      expect(terminal(best.terminal).receive(ruled(stroke)).row(2)).toMatch(/^ [─⎺⎻⎼⎽]{20}$/);
    }
  });

  test('looks past any amount of plain text', () => {
    expect(detect('log line\r\n'.repeat(20_000) + TELEVIDEO_FORM)[0].terminal).toBe('ergo201:tvi925');
  });

  test.each([
    ['nothing', ''],
    ['plain text', 'cd ~/src\r\n\tmake\x07\r\n'],
    ['a listing with form feeds', `${'Page\r\n\f'.repeat(40)}\x1a`],
    ['noise', NOISE],
  ])('%s gets low confidence', (_, text) => {
    expect(detect(text)[0].confidence).toBeLessThan(0.35);
  });
});

const COLOURED_LOG = '\x1b[0;32mI (10) boot: ok\x1b[0m\r\n'.repeat(12);
const at = (row, column) => `\x1b=${String.fromCharCode(31 + row, 31 + column)}`;

describe('what goes with the terminal', () => {
  test.each([
    ['a coloured log', COLOURED_LOG, 'xterm', []],
    ['the same with LF alone', COLOURED_LOG.replaceAll('\r', ''), 'xterm', ['autoReturn=true']],
    ['plain text', 'one\r\ntwo\r\n', 'ergo201:act5a', []],
    ['plain text with LF alone', 'one\ntwo\n', 'ergo201:act5a', ['autoReturn=true']],
    [
      'a boot loader and a program that disagree',
      'a\r\nb\r\nc\r\nd\ne\n',
      'ergo201:act5a',
      ['autoReturn=true'],
    ],
    ['CR alone', 'boot\rready\rthird\r', 'ergo201:act5a', ['autoLineFeed=true']],
    ['a progress line', '10%\r20%\r30%\r40%', 'ergo201:act5a', []],
    ['LF as Cursor Down', `\x1a${at(2, 2)}a\nb${at(9, 9)}c${at(5, 5)}d`, 'ergo201:adm3a', []],
    ['UTF-8', utf8('“Grüße” — 20 € — naïve …\r\n'), 'xterm', []],
    ['CP437', '\xc9\xcd\xcd\xcd\xbb\r\n\xba x \xba\r\n', 'xterm', ['charset=cp437', 'ansiSys=true']],
    ['bit 7 on everything', '\xc8\xc5\xcc\xcc\xcf\xa0\xd7\xcf\xd2\xcc\xc4\x8d\x8a', 'ergo201:act5a', []],
    [
      'a picture that has the last cell',
      `\x1a${`${at(1, 1)}top${at(24, 80)}+`.repeat(2)}${at(2, 2)}`,
      'ergo201:adm3a',
      ['wrap=false'],
    ],
    [
      'rows of shading',
      `\x1b[2J\x1b(0${`\x1b[2;5H\x1b[1m${'a'.repeat(30)}\x1b[m`.repeat(8)}`,
      'ergo301:ansi',
      [],
    ],
  ])('%s', (_, text, terminal, set) => {
    expect(detect(text)[0]).toMatchObject({ terminal, set, size: undefined });
  });

  test('a size is taken from the addresses, and is no more than a guess', () => {
    const rule = '-'.repeat(110);
    const [best] = detect(`\x1b[2J\x1b[1;32r${`\x1b[1;1H${rule}\x1b[32;1H${rule}\x1b[9;100Hx`.repeat(9)}`);
    expect(best).toMatchObject({ terminal: 'xterm', size: '110x32', doubt: expect.stringContaining('size') });
    expect(detect(`\x1b[999;999H\x1b[6n${COLOURED_LOG}`)[0].size).toBeUndefined();
  });

  test('a code that clears the screen before it is painted tells an IBM 3101 from a Heath', () => {
    expect(detect(`A>\x1bL${'\x1bY!!a\x1bY##b'.repeat(50)}`)[0].terminal).toBe('ibm3101');
  });

  test('a terminal does not win by taking the other codes for the text of a long one', () => {
    const border = '\x1bY!!\x1bFaaaa\x1bG\x1bY##\x1bF`\x1bG'.repeat(30);
    expect(detect(`\x1bx5\x1bE${border}\r`)[0].terminal).toBe('super19:heath');
  });

  test('a ready table is named by its id', () => {
    expect(detect(`\x1a${`${at(3, 3)}\x1bB0Name\x1bC0\x18`.repeat(5)}`)[0].terminal).toBe('kaypro');
  });

  test.each([
    ['a code that nothing knows', `\x1a${`${at(3, 3)}Name`.repeat(200)}\x1b\x01`, 'Cannot follow 1 code'],
    ['a screen whose Clear is unknown', `A>${'\x1bY!!a\x1bY##b'.repeat(50)}`, 'without being cleared'],
    ['two codes', '\x1b[31mred\x1b[m', 'too few'],
  ])('%s is not sure, and says why', (_, text, why) => {
    const [{ confidence, doubt }] = detect(text);
    expect(confidence).toBeLessThan(0.9);
    expect(doubt).toContain(why);
  });
});

describe('readings', () => {
  const terminalsFor = (text, minLength?) =>
    readingsOf(toBytes(text), minLength).map(({ terminal }) => terminal);

  test('those that take the most of the sequence come first', () => {
    expect(terminalsFor('\x1bG4Name')[0]).toBe('ergo201:tvi925');
    expect(terminalsFor('\x1b[2J', 4)).toEqual(['ergo301:ansi', 'super19:ansi', 'xterm']);
  });

  test('text, a cut-off sequence and an address off the screen are not valid', () => {
    expect([terminalsFor('A'), terminalsFor('\x1b[2', 3)]).toEqual([[], []]);
    expect(terminalsFor('\x1bY!!', 4)).toContain('ergo301:vt52');
    expect(terminalsFor('\x1bY~~', 4)).not.toContain('ergo301:vt52');
  });
});

describe('the watcher', () => {
  function suggestions(id, reads, { switches = {}, codes = {}, interval = 300 } = {}) {
    const bench = terminal(id, switches, { codes });
    const suggested = [];
    const watcher = new MismatchWatcher(
      bench.terminal,
      () => bench.time,
      ({ terminal }) => suggested.push(terminal),
    );
    for (const read of reads) {
      bench.receive(read).time += interval;
      watcher.watch(toBytes(read));
    }
    return suggested;
  }
  const forms = Array(30).fill(TELEVIDEO_FORM);

  test('names the emulation that has the codes, once', () => {
    expect(suggestions('ergo201:adm3a', forms)).toEqual(['ergo201:tvi925']);
    expect(suggestions('ergo201:adm3a', [...forms.join('')], { interval: 10 })).toEqual(['ergo201:tvi925']);
  });

  test.each(['ergo301:ansi', 'ergo301:vt52', 'super19:heath'])(
    'suggests xterm for a coloured log on %s',
    (id) => {
      expect(suggestions(id, [COLOURED_LOG])).toEqual(['xterm']);
    },
  );

  test('prefers an emulation of the same model', () => {
    expect(suggestions('super19:heath', Array(30).fill('\x1b[5;5H\x1b[7mHi\x1b[m'))).toEqual([
      'super19:ansi',
    ]);
  });

  test('is quiet about the right codes, one stray code and noise', () => {
    expect(suggestions('ergo201:tvi925', forms)).toEqual([]);
    expect(suggestions('ergo201:adm3a', ['$ ', '\x1b[m', '$ ', '$ '])).toEqual([]);
    expect(suggestions('ergo201:adm3a', Array(10).fill(NOISE))).toEqual([]);
  });

  test('is quiet when a table supplies the codes, and in transparency', () => {
    expect(suggestions('ergo201:adm3a', Array(30).fill('\x1b=!!a\x1bT'), { codes: { 'ESC T': 37 } })).toEqual(
      [],
    );
    expect(suggestions('ergo201:adm3a', forms, { switches: { transparency: true } })).toEqual([]);
  });

  test('rests between looks, however much arrives', () => {
    expect(suggestions('ergo201:adm3a', ['\x1b=!!'.repeat(9), ...forms], { interval: 0 })).toEqual([]);
  });

  test('judges a screen that follows the echo of its command at once', () => {
    expect(suggestions('ergo201:adm3a', ['form\r\n', forms.join('')], { interval: 0 })).toEqual([
      'ergo201:tvi925',
    ]);
  });
});

describe('signs that a program expects another screen', () => {
  const rows = (text) =>
    `\x1a${Array.from({ length: 20 }, (_, row) => `\x1b=${String.fromCharCode(33 + row)} ${text}`).join('')}\x1b=  \x1bT`;

  test('lines that all stop at column 40', () => {
    expect(detect(rows('x'.repeat(40)))[0].reasons.join()).toContain('column 40');
    expect(detect(rows('x'.repeat(45)))[0].reasons.join()).not.toContain('narrow');
  });

  test('an attribute cell on a frame', () => {
    const framed = (column) => `${rows('\x1b$J\x1b% Name')}\x1b=!${column}\x1bG4\x1bG0`;
    const reasons = (column) => detect(framed(column)).find(({ terminal }) => terminal === 'tvi950').reasons;
    expect(reasons(' ').join()).toContain('cuts into line drawing');
    expect(reasons('!').join()).not.toContain('cuts into line drawing');
  });
});

test.each([
  ['one terminal throughout', TELEVIDEO_FORM.repeat(300), 'ergo201:tvi925'],
  ['a start for another terminal', TELEVIDEO_FORM.repeat(130) + '\x1b[5;5H\x1b[31mHi'.repeat(500), 'xterm'],
  ['plain text', 'one\ntwo\nthree\n', 'ergo201:act5a'],
])('the quick choice is the first of the ranking for %s', (_, text, name) => {
  const sample = new DetectionSample();
  sample.add(toBytes(text));
  expect(bestTerminal(sample)).toEqual({ ...detect(text)[0], terminal: name });
});
