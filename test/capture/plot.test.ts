import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { screenAsHtml, screenAsSvg } from '../../src/capture';
import { encodePng, rasterize } from '../../src/capture/export/plot-png';
import { findOrigin } from '../../src/capture/replay/origins';
import { Replay } from '../../src/capture/replay/replay';
import { sceneAt } from '../../src/capture/replay/scene';
import { Tape } from '../../src/capture/replay/tape';
import { atOnce } from '../../src/capture/turns';
import { countMarks, createTerminal } from '../../src/emulator';
import { address, ESC, GS, PAGE, US } from '../support/tektronix';

const line = (x1, y1, x2, y2) => GS + address(x1, y1) + address(x2, y2);
const DRAWING = `${line(0, 1000, 4000, 1000)}${address(4000, 0)}${ESC}d${line(0, 2000, 4000, 2000)}${GS}${address(560, 120)}${US}a <b>`;

function frameOf(text) {
  const terminal = createTerminal('ergo201:plot10');
  terminal.write(toBytes(text));
  return terminal.frame();
}

test.each([screenAsSvg, screenAsHtml])('%o has joined vectors, dashes and escaped labels', (draw) => {
  const picture = draw(frameOf(DRAWING));
  expect(picture).toContain('<path d="M0 2120L4000 2120L4000 3120"/>');
  expect(picture).toMatch(/<path d="M0 1120L4000 1120" stroke-dasharray/);
  expect(picture).toMatch(/<text x="560" y="3000" [^>]*>a &lt;b&gt;<\/text>/);
});

test('a PNG has ink on the lines and in the label, and gaps in a dashed line', async () => {
  const frame = frameOf(DRAWING);
  const png = Buffer.from(await encodePng(atOnce(rasterize(frame.plot)), frame));
  const width = png.readUInt32BE(16);
  const pixels = inflateSync(png.subarray(png.indexOf('IDAT') + 4));
  const inkedShare = (y, from, to) => {
    const start = ((3120 + 40 - y) / 2) * (width + 1) + 1 + 20;
    return (
      pixels.subarray(start + from / 2, start + to / 2).filter((ink) => ink > 127).length / ((to - from) / 2)
    );
  };
  expect([inkedShare(1000, 0, 4000), inkedShare(1500, 0, 3900)]).toEqual([1, 0]);
  expect(inkedShare(2000, 0, 3900)).toBeCloseTo(0.78, 1);
  expect(inkedShare(140, 560, 840)).toBeGreaterThan(0);
  // The checksum of the last chunk is the same in every PNG.
  expect(png.subarray(-8).toString('hex')).toBe('49454e44ae426082');
});

function replayOf(text) {
  const tape = new Tape();
  tape.add({ kind: 'received', bytes: toBytes(text) });
  const replay = new Replay(tape, { terminal: 'ergo201:plot10' }, {}, 16);
  atOnce(replay.index());
  return replay;
}

test('a point leads to the bytes that drew there, on the page that is on show', () => {
  const before = line(0, 1000, 4000, 1000) + PAGE;
  const text = before + DRAWING + '\0'.repeat(50);
  const replay = replayOf(text);
  const origin = (x, y, position = text.length) =>
    atOnce(findOrigin(replay, position, { row: 0, column: 0, point: { x, y } }));
  expect(origin(2000, 1020)).toBe(before.length + 10);
  expect(origin(3990, 500)).toBe(before.length + 15);
  expect(origin(750, 150)).toBe(text.lastIndexOf('b'));
  expect(origin(2000, 1020, 11)).toBe(10);
  expect(origin(2000, 1500)).toBeUndefined();
});

test('a step shows the picture up to there, and what it has added', () => {
  const replay = replayOf(DRAWING);
  const shown = [16, 11, 6].map((position) => sceneAt(replay, position));
  expect(shown.map(({ frame: { plot }, step }) => [countMarks(plot), plot.firstNew, step.meaning])).toEqual([
    [2, 1, 'Vector: draw to x 4000, y 0'],
    [1, 0, 'Vector: draw to x 4000, y 1000'],
    [0, 0, 'Vector: move to x 0, y 1000'],
  ]);
});
