import { contextOf } from './canvas';
import type { Look } from './row-painter';

/** A blur has no detail, so its canvas needs only this many pixels for a row of text. That keeps it cheap. */
const PIXELS_PER_ROW = 6;
/** In those pixels. */
const RADIUS = 1.3;
const STRENGTH = 0.62;
/** During a flood the glow lags by up to this long, as a phosphor's does, which leaves the time to the text. */
const PERSISTENCE_MILLISECONDS = 50;

type GlowLook = Pick<Look, 'geometry' | 'palette'>;

/** The light that the phosphor scatters: a small, blurred copy of the picture, to be stretched out behind it. */
export class Glow {
  readonly canvas = document.createElement('canvas');
  private readonly context = contextOf(this.canvas);
  /** The picture at the glow's size. Blurring it at its own size would take far longer. */
  private readonly reduced = contextOf(document.createElement('canvas'));

  private paintedAt = -Infinity;
  private timer?: number;

  constructor(private readonly picture: HTMLCanvasElement) {}

  paintSoon(look: GlowLook): void {
    const wait = this.paintedAt + PERSISTENCE_MILLISECONDS - performance.now();
    clearTimeout(this.timer);
    if (wait > 0) this.timer = setTimeout(() => this.paint(look), wait);
    else this.paint(look);
  }

  paint({ geometry, palette }: GlowLook): void {
    const { context, reduced, picture } = this;
    clearTimeout(this.timer);
    this.paintedAt = performance.now();
    const scale = Math.min(1, PIXELS_PER_ROW / geometry.rowHeight);
    const [width, height] = [Math.ceil(geometry.width * scale), Math.ceil(geometry.height * scale)];
    for (const { canvas } of [context, reduced])
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    reduced.globalCompositeOperation = 'copy';
    reduced.imageSmoothingQuality = 'medium';
    reduced.drawImage(picture, 0, 0, width, height);
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, width, height);
    context.save();
    context.globalAlpha = STRENGTH;
    context.filter = `blur(${RADIUS}px)`;
    context.drawImage(reduced.canvas, 0, 0);
    context.restore();
  }
}
