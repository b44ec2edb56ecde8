import { BEAM_WIDTH, DASHES, fontSizeOf, PLOT_MARGIN, PLOT_PICTURE, shapesOf } from '../../../src/capture';
import { countMarks, type Plot } from '../../../src/emulator';

export interface PlotLook {
  ink: string;
  paper: string;
  fontFamily: string;
  /** The canvas's, in device pixels. */
  width: number;
}

/** Makes a canvas empty at a width, and gives its context, in the units of `shapesOf`. */
export function prepare(canvas: HTMLCanvasElement, width: number): CanvasRenderingContext2D {
  const scale = width / PLOT_PICTURE.width;
  canvas.width = width;
  canvas.height = Math.round(PLOT_PICTURE.height * scale);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The plot needs a canvas, and there is none. Reload the window.');
  context.setTransform(scale, 0, 0, scale, PLOT_MARGIN * scale, PLOT_MARGIN * scale);
  context.lineCap = context.lineJoin = 'round';
  context.lineWidth = Math.max(BEAM_WIDTH, 1 / scale);
  return context;
}

export function drawMarks(context: CanvasRenderingContext2D, plot: Plot, from: number, look: PlotLook): void {
  context.fillStyle = context.strokeStyle = look.ink;
  for (const shape of shapesOf(plot, from)) {
    if (shape.kind === 'character') {
      const { x, y, text, size } = shape;
      context.font = `${fontSizeOf(shape)}px ${look.fontFamily}`;
      Array.from(text).forEach((character, index) => context.fillText(character, x + index * size.width, y));
      continue;
    }
    context.setLineDash(DASHES[shape.style]);
    context.beginPath();
    // A canvas leaves out a line that has no length, which a point is.
    shape.points.forEach(([x, y], index) => context.lineTo(index === 0 ? x - 0.01 : x, y));
    context.stroke();
  }
}

/** Keeps a canvas up to date. While a picture only grows, it draws only what is new. */
export class PlotPainter {
  private shown?: { plot: Plot; look: string; context: CanvasRenderingContext2D };

  constructor(readonly canvas: HTMLCanvasElement) {
    canvas.addEventListener('contextrestored', () => (this.shown = undefined));
  }

  paint(plot: Plot, look: PlotLook): void {
    const { shown } = this;
    const description = JSON.stringify(look);
    const hasGrown =
      shown?.look === description &&
      shown.plot.marks.every((chunk, index) => plot.marks[index]?.startsWith(chunk));
    const context = hasGrown ? shown.context : prepare(this.canvas, look.width);
    if (!hasGrown) {
      context.fillStyle = look.paper;
      context.fillRect(-PLOT_MARGIN, -PLOT_MARGIN, 2 * PLOT_PICTURE.width, 2 * PLOT_PICTURE.height);
    }
    drawMarks(context, plot, hasGrown ? countMarks(shown.plot) : 0, look);
    this.shown = { plot, look: description, context };
  }
}
