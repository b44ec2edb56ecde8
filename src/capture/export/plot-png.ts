import { toBytes } from '../../basics';
import { type Frame, PAGE_IS_FULL, type Plot } from '../../emulator';
import { concatBytes } from '../capture';
import type { Work } from '../turns';
import { inkAndPaper } from './picture';
import { BEAM_WIDTH, DASHES, PLOT_MARGIN, PLOT_PICTURE, type Polyline, shapesOf } from './plot-picture';
import { strokesOf } from './stroke-font';

const UNITS_PER_PIXEL = 2;
const WIDTH = PLOT_PICTURE.width / UNITS_PER_PIXEL;
const HEIGHT = PLOT_PICTURE.height / UNITS_PER_PIXEL;
/** A PNG's row starts with the number of its filter, which is 0 here. */
const ROW_LENGTH = WIDTH + 1;
/** In pixels, from the middle of a line to where its edge has faded away. */
const REACH = BEAM_WIDTH / UNITS_PER_PIXEL / 2 + 0.5;
const VECTORS_PER_PAUSE = 64;
const NOTE = {
  kind: 'character',
  x: 0,
  y: -8,
  size: { width: 30, height: 40, rows: 1, columns: 1 },
} as const;

/** How much ink each pixel has, from 0 to 255, in the rows of a PNG. */
export function* rasterize(plot: Plot): Work<Uint8Array> {
  const pixels = new Uint8Array(ROW_LENGTH * HEIGHT);
  const shapes = shapesOf(plot);
  if (plot.dropped > 0) shapes.push({ ...NOTE, text: PAGE_IS_FULL });
  for (const shape of shapes)
    for (const polyline of shape.kind === 'polyline' ? [shape] : strokesOf(shape))
      yield* drawPolyline(pixels, polyline);
  return pixels;
}

function* drawPolyline(pixels: Uint8Array, { points, style }: Polyline): Work<void> {
  const dashes = DASHES[style].map((length) => length / UNITS_PER_PIXEL);
  const toPixels = (point: number[]) => point.map((units) => (units + PLOT_MARGIN) / UNITS_PER_PIXEL);
  let dash = 0;
  let left = dashes[0] ?? Infinity;
  for (let index = 1; index < points.length; index++) {
    const [x = 0, y = 0, toX = 0, toY = 0] = points.slice(index - 1, index + 1).flatMap(toPixels);
    const length = Math.hypot(toX - x, toY - y);
    const [alongX, alongY] = length > 0 ? [(toX - x) / length, (toY - y) / length] : [1, 0];
    for (let done = 0; ; left = dashes[++dash % dashes.length] ?? Infinity) {
      const piece = Math.min(left, length - done);
      if (dash % 2 === 0) drawLine(pixels, x + done * alongX, y + done * alongY, alongX, alongY, piece);
      done += piece;
      left -= piece;
      if (left > 0) break;
    }
    if (index % VECTORS_PER_PAUSE === 1) yield;
  }
}

/** A line with round ends and smooth edges, from a point along a unit vector. */
function drawLine(
  pixels: Uint8Array,
  x: number,
  y: number,
  alongX: number,
  alongY: number,
  length: number,
): void {
  const [toX, toY] = [x + alongX * length, y + alongY * length];
  const lastRow = Math.min(Math.max(y, toY) + REACH, HEIGHT - 1);
  const halfWidth = REACH / Math.abs(alongY);
  for (let row = Math.max(Math.ceil(Math.min(y, toY) - REACH), 0); row <= lastRow; row++) {
    const middle = alongY === 0 ? x : x + ((row - y) * alongX) / alongY;
    const first = Math.max(Math.ceil(Math.max(middle - halfWidth, Math.min(x, toX) - REACH)), 0);
    const last = Math.min(middle + halfWidth, Math.max(x, toX) + REACH, WIDTH - 1);
    for (let column = first; column <= last; column++) {
      const along = Math.min(Math.max((column - x) * alongX + (row - y) * alongY, 0), length);
      const distance = Math.sqrt((column - x - along * alongX) ** 2 + (row - y - along * alongY) ** 2);
      const at = row * ROW_LENGTH + 1 + column;
      pixels[at] = Math.max(pixels[at] as number, 255 * Math.min(REACH - distance, 1));
    }
  }
}

/** The PNG file of what `rasterize` has made, in a frame's colours. */
export async function encodePng(pixels: Uint8Array, frame: Frame): Promise<Uint8Array> {
  const [ink, paper] = inkAndPaper(frame);
  const palette = Uint8Array.from({ length: 256 * 3 }, (_, index) => {
    const level = (colour: string) => parseInt(colour.slice(1 + 2 * (index % 3)).slice(0, 2), 16);
    return level(paper) + ((level(ink) - level(paper)) * Math.floor(index / 3)) / 255;
  });
  const deflated = new Blob([pixels.slice()]).stream().pipeThrough(new CompressionStream('deflate'));
  return concatBytes([
    toBytes('\x89PNG\r\n\x1a\n'),
    // Eight bits for a pixel, from a palette.
    chunk('IHDR', concatBytes([uint32(WIDTH), uint32(HEIGHT), Uint8Array.of(8, 3, 0, 0, 0)])),
    chunk('PLTE', palette),
    chunk('IDAT', new Uint8Array(await new Response(deflated).arrayBuffer())),
    chunk('IEND', new Uint8Array()),
  ]);
}

const uint32 = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = concatBytes([toBytes(type), data]);
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return concatBytes([uint32(data.length), body, uint32(~crc)]);
}
