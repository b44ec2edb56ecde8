import { hexColour } from '../../../src/basics';
import { contextOf } from './canvas';

/** Red, green, blue and alpha in one integer, as an `ImageData` has them on a little-endian machine. */
export type Pixel = number;

const OPAQUE = 0xff << 24;
const known = new Map<string, Pixel>();

/** Takes any CSS colour, and makes it opaque. */
export function pixelOf(colour: string): Pixel {
  if (colour.length === 7 && colour.startsWith('#')) {
    const rgb = parseInt(colour.slice(1), 16);
    return OPAQUE | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
  }
  let pixel = known.get(colour);
  if (pixel === undefined) {
    const context = contextOf(document.createElement('canvas'));
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    known.set(
      colour,
      (pixel = OPAQUE | (new Int32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0] ?? 0)),
    );
  }
  return pixel;
}

const channels = (pixel: Pixel): number[] => [pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff];

export const cssOf = (pixel: Pixel): string => hexColour(channels(pixel));

export const isDark = (pixel: Pixel): boolean => channels(pixel).reduce((sum, level) => sum + level) < 384;

export const transparent = (pixel: Pixel): Pixel => pixel & ~OPAQUE;

export const withAlphaOf = (pixel: Pixel, other: Pixel): Pixel => transparent(pixel) | (other & OPAQUE);

/** `share` of the way to `to`, from 0 to 256. Each multiplication works on two channels. */
export function blend(from: Pixel, to: Pixel, share: number): Pixel {
  const rest = 256 - share;
  const redBlue = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, share);
  const greenAlpha = Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, share);
  return ((redBlue >>> 8) & 0xff00ff) | (greenAlpha & 0xff00ff00);
}

/** The same, with a `share` from 0 to 1. */
export const mix = (from: Pixel, to: Pixel, share: number): Pixel => blend(from, to, Math.round(256 * share));
