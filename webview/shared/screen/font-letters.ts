import { Attribute } from '../../../src/emulator';
import { cssOf, type Pixel } from './pixels';

/** A character for the editor's font, with its middle at `x`. */
export interface Letter {
  glyph: string;
  x: number;
  cells: number;
  attributes: number;
  ink: Pixel;
}

/** Where the letters of one row go, in pixels. */
export interface TextLine {
  pitch: number;
  baseline: number;
  /** 2 for double height. */
  stretch: number;
}

/** Draws characters in the editor's font, made as wide as their cells. */
export class FontLetters {
  private readonly advance: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly font: string,
  ) {
    context.font = font;
    context.textAlign = 'center';
    this.advance = context.measureText('M').width;
  }

  /** Leaves the context's font, colour and transform changed. */
  paint(letters: Letter[], { pitch, baseline, stretch }: TextLine): void {
    const { context, advance } = this;
    const scale = pitch / advance;
    context.setTransform(scale, 0, 0, stretch, 0, baseline);
    // The canvas parses a colour or a font each time that one is set, so set only changes.
    let [lastInk, lastStyle] = [0, ''];
    for (const { glyph, x, cells, attributes, ink } of letters) {
      const style =
        (attributes & Attribute.italic ? 'italic ' : '') + (attributes & Attribute.bold ? 'bold ' : '');
      if (style !== lastStyle) context.font = (lastStyle = style) + this.font;
      if (ink !== lastInk) context.fillStyle = cssOf((lastInk = ink));
      context.fillText(glyph, x / scale, 0, cells * advance);
    }
  }
}
