import UPNG from '@pdf-lib/upng';

/** A palette makes a screenshot about a third of the size. */
const COLOURS = 256;
const BYTES_PER_PIXEL = 4;

export interface Picture {
  width: number;
  height: number;
  /** Red, green, blue and alpha, row by row. */
  pixels: Uint8Array<ArrayBuffer>;
}

export function readPng(png: Uint8Array): Picture {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  const [pixels] = UPNG.toRGBA8(image) as [ArrayBuffer];
  return { width: image.width, height: image.height, pixels: new Uint8Array(pixels) };
}

/** Several frames, all of one size, make an animation that shows each for `milliseconds`. */
export function writePng(frames: Picture[], milliseconds: number): Uint8Array {
  const [{ width, height }] = frames as [Picture];
  const buffers = frames.map(({ pixels }) => pixels.buffer);
  const delays = frames.map(() => milliseconds);
  return new Uint8Array(UPNG.encode(buffers, width, height, COLOURS, delays));
}

/** Puts pictures in a row, with a transparent gap between them. */
export function sideBySide(parts: Picture[], gap = 12): Picture {
  const width = parts.reduce((sum, part) => sum + part.width + gap, -gap);
  const height = Math.max(...parts.map((part) => part.height));
  const pixels = new Uint8Array(width * height * BYTES_PER_PIXEL);
  let left = 0;
  for (const part of parts) {
    const rowLength = part.width * BYTES_PER_PIXEL;
    for (let y = 0; y < part.height; y++) {
      const row = part.pixels.subarray(y * rowLength, (y + 1) * rowLength);
      pixels.set(row, (y * width + left) * BYTES_PER_PIXEL);
    }
    left += part.width + gap;
  }
  return { width, height, pixels };
}
