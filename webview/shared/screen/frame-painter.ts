import { Attribute, type Frame, type FrameRow } from '../../../src/emulator';
import { contextOf } from './canvas';
import type { Finish } from './finish';
import { type CellPosition, type Geometry, rasterOf, rowOf } from './geometry';
import { Glow } from './glow';
import type { Palette } from './palette';
import { type BlinkPhase, type Look, RowPainter, type RowPicture } from './row-painter';
import { selectedColumns, type Selection } from './selection';
import type { Slide } from './smooth-scroll';

/** A frame at one instant of its animations. */
export interface Scene {
  frame: Frame;
  geometry: Geometry;
  palette: Palette;
  finish: Finish;
  selection?: Selection;
  marks: readonly CellPosition[];
  blink: BlinkPhase;
  cursorLit: boolean;
  slide?: Slide;
}

export const hasBlinkingText = (row: FrameRow | null): boolean =>
  row?.attributes.some((attributes) => attributes & Attribute.blink) ?? false;

/** Keeps a canvas up to date, repainting only the rows that look different. */
export class FramePainter {
  readonly canvas = document.createElement('canvas');
  /** Belongs behind the canvas, which is transparent where it shows. */
  readonly glow = new Glow(this.canvas);
  private readonly context = contextOf(this.canvas);
  private rows?: RowPainter;
  /** What each row of the canvas shows now. */
  private shown: (string | undefined)[] = [];

  /** Makes the next paint start from nothing. */
  forget(): void {
    this.rows = undefined;
  }

  paint(scene: Scene): void {
    const { frame, geometry, palette, finish, slide } = scene;
    const { columns, doubleUnderline, scroll } = frame;
    const former = this.rows;
    const rows = this.painterFor({ geometry, palette, finish, columns, doubleUnderline });
    const rowCount = rasterOf(frame).rows;
    let hasChanged = slide !== undefined;
    for (let index = 0; index < rowCount; index++) {
      if (slide && index >= scroll.top && index <= scroll.bottom) {
        this.shown[index] = undefined;
        continue;
      }
      const picture = pictureOf(scene, index);
      const description = JSON.stringify(picture);
      if (description === this.shown[index]) continue;
      rows.paint(picture, topOf(geometry, index));
      this.shown[index] = description;
      hasChanged = true;
    }
    if (slide) this.paintSlide(rows, scene, slide);
    this.glow.canvas.hidden = !finish.glow;
    if (!finish.glow) return;
    if (rows !== former) this.glow.paint(scene);
    else if (hasChanged) this.glow.paintSoon(scene);
  }

  /** Paints a scene with its glow in the one canvas. */
  paintFlat(scene: Scene): void {
    this.paint(scene);
    if (!scene.finish.glow) return;
    this.context.globalCompositeOperation = 'destination-over';
    this.context.drawImage(this.glow.canvas, 0, 0, this.canvas.width, this.canvas.height);
    this.forget();
  }

  private painterFor(look: Look): RowPainter {
    if (this.rows && JSON.stringify(look) === JSON.stringify(this.rows.look)) return this.rows;
    const { width, height } = look.geometry;
    this.canvas.width = width;
    this.canvas.height = height;
    this.context.fillStyle = look.palette.paper;
    if (!look.finish.glow) this.context.fillRect(0, 0, width, height);
    this.shown = [];
    return (this.rows = new RowPainter(this.context, look));
  }

  private paintSlide(rows: RowPainter, scene: Scene, { lag, leaving }: Slide): void {
    const { geometry, blink } = scene;
    const { top, bottom } = scene.frame.scroll;
    const shift = Math.round(lag * geometry.rowHeight);
    const band = { top: topOf(geometry, top), bottom: topOf(geometry, bottom + 1) };
    for (let index = top; index <= bottom; index++) {
      rows.paint(pictureOf(scene, index), topOf(geometry, index) + shift, band);
    }
    leaving.forEach((row, distance) => {
      const index = lag > 0 ? top - 1 - distance : bottom + 1 + distance;
      rows.paint({ row, blink }, topOf(geometry, index) + shift, band);
    });
  }
}

const topOf = ({ margin, rowHeight }: Geometry, index: number): number => margin + index * rowHeight;

function pictureOf({ frame, marks, selection, blink, cursorLit }: Scene, index: number): RowPicture {
  const row = rowOf(frame, index);
  const { cursor } = frame;
  return {
    row,
    blink: hasBlinkingText(row) ? blink : 'on',
    cursor: cursorLit && cursor.visible && cursor.row === index ? cursor : undefined,
    markedColumns: marks.filter((mark) => mark.row === index).map((mark) => mark.column),
    selected: selection && selectedColumns(frame, selection, index),
  };
}
