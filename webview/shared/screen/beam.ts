import { SCAN_LINES } from './generator/scan-lines';
import type { Stencil } from './generator/stencil';
import { blend, type Pixel, withAlphaOf } from './pixels';

/** How much darker the gap between two scan lines is, out of 256, where it has a whole pixel. */
const GAP_DARKNESS = 130;
/** The gap's part of a scan line. */
const GAP = 1 / 3;

/** The eye sees a half-lit pixel as less than half, which would make diagonals faint. */
const SHARES = Uint16Array.from({ length: 256 }, (_, ink) => Math.round(256 * (ink / 255) ** 0.75));

/** The scan lines of one row of text, each one pixel high until `image` gives them their heights. */
export class Beam {
  private readonly lines: Int32Array;
  private readonly picture: ImageData;
  private readonly pixels: Int32Array;

  /** With `gapColour`, the bottom of each scan line that has more than one pixel fades towards it. */
  constructor(
    private readonly width: number,
    private readonly heights: number[],
    private readonly gapColour?: Pixel,
  ) {
    this.lines = new Int32Array(width * SCAN_LINES);
    this.picture = new ImageData(
      width,
      heights.reduce((sum, height) => sum + height),
    );
    this.pixels = new Int32Array(this.picture.data.buffer);
  }

  clear(paper: Pixel): void {
    this.lines.fill(paper);
  }

  fill(x: number, width: number, colour: Pixel, top = 0, bottom = SCAN_LINES): void {
    for (let line = top; line < bottom; line++)
      this.lines.fill(colour, line * this.width + x, line * this.width + x + width);
  }

  stamp(x: number, stencil: Stencil, ink: Pixel, paper: Pixel): void {
    const { lines } = this;
    const { width, ink: amounts } = stencil;
    for (let line = 0, from = 0; line < SCAN_LINES; line++) {
      for (let to = line * this.width + x, end = from + width; from < end; from++, to++) {
        const amount = amounts[from] ?? 0;
        if (amount > 0) lines[to] = amount === 255 ? ink : blend(paper, ink, SHARES[amount] ?? 0);
      }
    }
  }

  /** Half of a double-height row shows six of the scan lines, each twice. */
  image(half?: 'top' | 'bottom'): ImageData {
    const { width, lines, pixels, gapColour } = this;
    let y = 0;
    this.heights.forEach((height, index) => {
      const line = half ? (index + (half === 'bottom' ? SCAN_LINES : 0)) >> 1 : index;
      const source = lines.subarray(line * width, (line + 1) * width);
      for (let left = height; left > 0; left--, y++) {
        const inGap = height > 1 ? Math.min(1, height * GAP - (left - 1)) : 0;
        if (gapColour === undefined || inGap <= 0) pixels.set(source, y * width);
        else this.fade(source, y * width, gapColour, Math.round(inGap * GAP_DARKNESS));
      }
    });
    return this.picture;
  }

  private fade(source: Int32Array, offset: number, colour: Pixel, share: number): void {
    const { pixels } = this;
    for (let x = 0, last = 0, faded = 0; x < source.length; x++) {
      const pixel = source[x] ?? 0;
      if (pixel !== last) faded = withAlphaOf(blend((last = pixel), colour, share), pixel);
      pixels[offset + x] = faded;
    }
  }
}
