import { SCAN_LINES } from './scan-lines';

/** How much ink each pixel of a cell gets on each scan line, from 0 to 255. */
export class Stencil {
  readonly ink: Uint8ClampedArray;

  constructor(readonly width: number) {
    this.ink = new Uint8ClampedArray(width * SCAN_LINES);
  }

  /** Inks the scan lines from `top` up to `bottom`. A pixel that is partly between the sides gets its share. */
  fill(left: number, right: number, top: number, bottom = top + 1, strength = 1): void {
    const { ink, width } = this;
    for (let x = Math.max(0, Math.floor(left)); x < Math.min(width, right); x++) {
      const share = Math.min(right, x + 1) - Math.max(left, x);
      for (let at = top * width + x; at < bottom * width; at += width)
        ink[at] = (ink[at] ?? 0) + 255 * share * strength;
    }
  }
}
