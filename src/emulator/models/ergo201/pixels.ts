import { formatByte, lazy } from '../../../basics';
import type { Core } from '../../core/core';
import { type Arguments, bytesNamed } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import { type Operation, operation } from '../../decoder/operation';
import { putCell } from '../../operations/text';
import { Attribute, attributesOf, codePointOf, makeCell } from '../../screen/cell';
import { COLUMNS, ROWS } from '../../screen/geometry';
import type { Own } from './own';

/**
 * The Kaypro's graphics. A cell has eight pixels, each a bit of its pattern:
 *
 *     1 0
 *     3 2
 *     5 4
 *     7 6
 */
const [WIDTH, HEIGHT] = [2, 4];
const SOLID = 0xff;

const BRAILLE = 0x2800;
const BRAILLE_DOTS = [0x08, 0x01, 0x10, 0x02, 0x20, 0x04, 0x80, 0x40];

/** The patterns that Unicode's common block elements have. Few fonts have its other octants. */
// prettier-ignore
const BLOCKS: Record<number, string> = {
  0x00: ' ', 0x05: '▝', 0x0a: '▘', 0x0f: '▀', 0x50: '▗', 0x55: '▐', 0x5a: '▚', 0x5f: '▜', 0xa0: '▖',
  0xa5: '▞', 0xaa: '▌', 0xaf: '▛', 0xf0: '▄', 0xf5: '▟', 0xfa: '▙', 0xff: '█', 0xc0: '▂', 0xfc: '▆',
};

const codePointFor = (pattern: number): number =>
  BLOCKS[pattern]?.charCodeAt(0) ??
  BRAILLE_DOTS.reduce((all, dot, bit) => (pattern & (1 << bit) ? all | dot : all), BRAILLE);

const codePoints = lazy(() => Array.from({ length: SOLID + 1 }, (_, at) => codePointFor(at)));

/** What the bytes from 80 on show: their low seven bits are a pattern. */
export const blockCharacters = (): number[] => codePoints().slice(0, 0x80);

/** A pixel off the screen, or in a cell that holds text, is left out. */
function plot(t: Core<Own>, y: number, x: number, isLit: boolean): void {
  const [row, column] = [Math.floor(y / HEIGHT), Math.floor(x / WIDTH)];
  if (row < 0 || row > ROWS || column < 0 || column >= COLUMNS) return;
  const line = t.screen.line(row);
  const cell = line.at(column);
  const stored = codePoints().indexOf(codePointOf(cell) || 0x20);
  if (stored < 0) return;
  const shown = attributesOf(cell) & Attribute.reverse ? stored ^ SOLID : stored;
  const bit = 1 << ((y % HEIGHT) * WIDTH + 1 - (x % WIDTH));
  const pattern = isLit ? shown | bit : shown & ~bit;
  line.put(column, makeCell(codePointFor(pattern), attributesOf(cell) & ~Attribute.reverse));
  if (row === ROWS && isLit) t.own.showsHostLine = t.settings.line25 = true;
}

const pointAt = (args: Arguments, index: number) => [args.at(index) - 32, args.at(index + 1) - 32] as const;

function describePoint(args: Arguments, index: number): string {
  const [y, x] = pointAt(args, index);
  return `x ${x}, y ${y}`;
}

const GRID = `on a grid of ${COLUMNS * WIDTH} by ${(ROWS + 1) * HEIGHT}, each number counted from 0 and sent plus 32`;

const pixel = (name: string, verb: string, isLit: boolean): Operation<Own> =>
  operation<Own>(name, `${verb} a pixel ${GRID}.`, (t, args) => plot(t, ...pointAt(args, 0), isLit), {
    takes: bytesNamed('y x'),
    explain: (args) => describePoint(args, 0),
  });

const pixelLine = (name: string, verb: string, isLit: boolean): Operation<Own> =>
  operation<Own>(
    name,
    `${verb} the pixels between two points ${GRID}.`,
    (t, args) => {
      const [[y1, x1], [y2, x2]] = [pointAt(args, 0), pointAt(args, 2)];
      const steps = Math.max(Math.abs(y2 - y1), Math.abs(x2 - x1), 1);
      for (let step = 0; step <= steps; step++) {
        const along = (from: number, to: number) => Math.round(from + ((to - from) * step) / steps);
        plot(t, along(y1, y2), along(x1, x2), isLit);
      }
    },
    {
      takes: bytesNamed('y1 x1 y2 x2'),
      explain: (args) => `${describePoint(args, 0)} to ${describePoint(args, 2)}`,
    },
  );

export const setPixel = pixel('Set Pixel', 'Lights', true);
export const clearPixel = pixel('Clear Pixel', 'Darkens', false);
export const drawPixelLine = pixelLine('Draw Pixel Line', 'Lights', true);
export const clearPixelLine = pixelLine('Clear Pixel Line', 'Darkens', false);

const EIGHTH_PIXEL = 0x80;

const setsVideoMode = (name: string, summary: string, mode: 'on' | 'off'): Operation<Own> =>
  operation<Own>(name, summary, (t) => {
    t.own.videoMode = mode;
    t.selectTables();
  });

export const enterVideoMode = setsVideoMode(
  'Enter Video Mode',
  'With the blockGraphics switch, makes each two bytes with bit 7 set one block: the low bit of the first is its bottom left pixel, and the second has the other seven.',
  'on',
);
export const exitVideoMode = setsVideoMode('Exit Video Mode', 'Ends video mode.', 'off');

const blockByte = operation<Own>(
  'Video Block',
  'In video mode, one of the two bytes of a block of pixels.',
  (t, { code }) => {
    const { own, modes } = t;
    if (own.videoMode === 'on') {
      own.videoMode = code & 1 ? 'lit' : 'dark';
      return;
    }
    const isLit = own.videoMode === 'lit';
    const pattern = isLit ? code : code & ~EIGHTH_PIXEL;
    own.videoMode = 'on';
    // The hardware lights the eighth pixel by reversing the cell, which reverse video does not undo.
    putCell(t, makeCell(codePointFor(pattern), modes.attributes & ~(isLit ? Attribute.reverse : 0)));
  },
);

/** The codes that video mode adds. */
export const videoCodes = (): Bindings<Own> =>
  Object.fromEntries(Array.from({ length: 0x80 }, (_, low) => [formatByte(0x80 + low), blockByte]));
