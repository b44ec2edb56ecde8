import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { detectTerminal, SURE } from '../../src/capture';
import { createTerminal, readMarks } from '../../src/emulator';
import { address, ESC, gnuplot, graph, GS, PAGE, US } from '../support/tektronix';

/** tek2plot centres the tube's 3120 units in a square of 4096. */
const Y_OFFSET = 488;
const STYLES = { dotdashed: 'dot-dashed', shortdashed: 'short-dashed', longdashed: 'long-dashed' };

/** What tek2plot draws, from its portable metafile: each vector, and each character but the spaces. */
function drawnByTek2plot(input) {
  const options = ['-T', 'meta', '-O', '--position-chars'];
  const drawn = [];
  let [pen, style] = [[0, 0], 'solid'];
  for (const line of execFileSync('tek2plot', options, { input, encoding: 'latin1' }).split('\n')) {
    const [x, y] = line.slice(2).split(' ').map(Number);
    if (line[0] === 'f') style = STYLES[line.slice(1)] ?? line.slice(1);
    if (line[0] === ')') drawn.push([...pen, x, y - Y_OFFSET, style].join(' '));
    if (line[0] === '!') drawn.push([x, y - Y_OFFSET, x, y - Y_OFFSET, 'solid'].join(' '));
    if (line[0] === '$' || line[0] === ')') pen = [x, y - Y_OFFSET];
    if (line[0] === 'T' && line[3] !== ' ') drawn.push([...pen, line[3]].join(' '));
  }
  return drawn;
}

function drawnHere(input) {
  const terminal = createTerminal('ergo201:plot10');
  const faults = terminal.countFaults();
  terminal.write(input);
  expect(faults()).toBe(0);
  // tek2plot gives the middle of a character.
  return [...readMarks(terminal.frame().plot)].map(({ kind, x, y, toX, toY, style, text, size }) =>
    (kind === 'vector' ? [x, y, toX, toY, style] : [x + (size.width >> 1), y, text]).join(' '),
  );
}

const CURVES = 'set title "Two curves"; set grid; plot sin(x), cos(x) with points';
const PROGRAMS = {
  "gnuplot's curves": () => gnuplot(CURVES),
  "gnuplot's surface": () => gnuplot('set hidden3d; set isosamples 20; splot x*y'),
  "gnuplot's vttek": () => gnuplot(CURVES, 'vttek'),
  'graph in every line style': () => graph(['-L', 'Five lines']),
  'graph with symbols, for xterm': () => graph(['-S', '4', '-g', '3'], 'xterm'),
};

describe.each(Object.entries(PROGRAMS))('%s', (_, run) => {
  test('is drawn as tek2plot draws it, and is detected', () => {
    const bytes = run();
    const expected = drawnByTek2plot(bytes);
    expect(expected.length).toBeGreaterThan(200);
    expect(drawnHere(bytes)).toEqual(expected);
    const [best] = detectTerminal(bytes);
    expect([best.terminal, best.set, best.faults]).toEqual(['ergo201:plot10', [], 0]);
    expect(best.confidence).toBeGreaterThanOrEqual(SURE);
  });
});

test.each([
  ['text at both margins', 'a line\r\n'.repeat(40) + 'x'.repeat(100)],
  ['text in each size', [...'89:;'].map((size) => `${ESC}${size}${'word '.repeat(30)}\r\n`).join('')],
  ['moves within text', `${GS}${address(1001, 1002)}${US}a\bb\tc\vd\ne\rf`],
  ['steps', `${GS}${address(9, 9)}${address(99, 99)}\x1ePDEAIHJBF AAPD`],
  // After FS too, tek2plot skips a byte as the brightness, so only ESC FS can be compared.
  ['points', `${ESC}\x1c@${address(2001, 3002)}Z${address(5, 5)}`],
])('%s are as tek2plot has them', (_, text) => {
  // Without the US, tek2plot takes the first character for the end of another sequence.
  const bytes = toBytes(PAGE + US + text);
  expect(drawnHere(bytes)).toEqual(drawnByTek2plot(bytes));
});

test.each([
  ["an ACT-5A's Home before capitals", '\x0c\x1dMAIN MENU\r\n\x1dREADY\x1e\x1dA>DIR'],
  ["an ACT-5A's Home before prose", '\x1d a Big day for all of us\r\n\x1d1st Quarter totals\r\n'],
  ['fields with separators', '01\x1d1a Z\x1d10abc\x1d21 serial\x1d17 250101\x1e'],
])('a plotter is not tried on %s', (_, text) => {
  expect(detectTerminal(toBytes(text)).map(({ terminal }) => terminal)).not.toContain('ergo201:plot10');
});
