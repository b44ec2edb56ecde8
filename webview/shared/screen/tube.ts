import type { ScreenLook } from '../../../src/basics';
import type { Frame } from '../../../src/emulator';
import { finishOf } from './finish';
import { FramePainter, hasBlinkingText, type Scene } from './frame-painter';
import { cellAt, type CellPosition, fitGeometry, geometryFor, rasterOf } from './geometry';
import { makePalette, readTheme, type Theme } from './palette';
import type { Selection } from './selection';
import { SmoothScroll } from './smooth-scroll';

/** A saved picture has cells of one size, however small the view is, unless a side would pass the limit. */
const PNG_CELL = { width: 18, height: 36 };
const MAX_PNG_SIDE = 8192;

export interface Content {
  frame: Frame;
  look: ScreenLook;
  selection?: Selection;
  marks: readonly CellPosition[];
}

/** A canvas that keeps up with its content, its box, the theme and the clock, and rests while unseen. */
export class Tube {
  private readonly painter = new FramePainter();
  readonly canvas = this.painter.canvas;
  /** Holds the canvas, and its glow behind it. */
  readonly glass = document.createElement('div');

  private geometry = fitGeometry(0, 0);
  /** The box without its padding, in CSS pixels. */
  private room = { width: 0, height: 0 };
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private scroll = new SmoothScroll();
  private content?: Content;
  private theme?: Theme;
  private inView = false;
  private cursorMovedAt = 0;
  private timer?: number;
  private animationFrame?: number;
  private connection?: AbortController;

  constructor(private readonly box: HTMLElement) {
    const glow = this.painter.glow.canvas;
    glow.style.cssText = 'position: absolute; z-index: -1; width: 100%; height: 100%';
    this.canvas.style.cssText = 'display: block; image-rendering: pixelated';
    this.glass.style.cssText = 'position: relative; isolation: isolate';
    this.glass.ariaHidden = 'true';
    // To the rest of the page, the picture is one canvas.
    this.glass.attachShadow({ mode: 'closed' }).append(glow, document.createElement('slot'));
    this.glass.append(this.canvas);
  }

  connect(): void {
    this.connection = new AbortController();
    const { signal } = this.connection;
    const draw = (): void => this.draw();
    const restyle = (): void => {
      this.theme = undefined;
      this.draw();
    };
    const size = new ResizeObserver((entries) => {
      this.room = entries.at(-1)?.contentRect ?? this.room;
      this.fit();
    });
    const view = new IntersectionObserver((entries) => {
      this.inView = entries.at(-1)?.isIntersecting ?? false;
      restyle();
    });
    // VS Code sets the theme's variables on the root element, and its kind on the body.
    const theme = new MutationObserver(restyle);
    size.observe(this.box);
    view.observe(this.box);
    for (const element of [document.documentElement, document.body])
      theme.observe(element, { attributes: true });
    document.addEventListener('visibilitychange', draw, { signal });
    this.reducedMotion.addEventListener('change', draw, { signal });
    this.canvas.addEventListener(
      'contextrestored',
      () => {
        this.painter.forget();
        this.draw();
      },
      { signal },
    );
    this.watchPixelRatio(signal);
    signal.addEventListener('abort', () => {
      for (const observer of [size, view, theme]) observer.disconnect();
    });
  }

  disconnect(): void {
    this.connection?.abort();
    this.inView = false;
    this.draw();
  }

  show(content: Content | undefined): void {
    const before = this.content?.frame.cursor;
    const [was, is] = [rasterOf(this.content?.frame), rasterOf(content?.frame)];
    this.content = content;
    this.glass.hidden = !content;
    if (content) {
      const now = performance.now();
      const { row, column } = content.frame.cursor;
      if (row !== before?.row || column !== before.column) this.cursorMovedAt = now;
      this.scroll.follow(content.frame, now);
    } else this.scroll = new SmoothScroll();
    if (was.rows === is.rows && was.columns === is.columns) this.draw();
    else this.fit();
  }

  /** The cell nearest to the pointer, and whether the pointer is in it. */
  cellAt({ clientX, clientY }: MouseEvent): ReturnType<typeof cellAt> | undefined {
    const { content, geometry } = this;
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = geometry.width / width;
    return content && cellAt(content.frame, geometry, (clientX - left) * scale, (clientY - top) * scale);
  }

  async png(): Promise<Uint8Array> {
    if (!this.content) throw new Error('There is no screen to save yet. Open a terminal or a capture first.');
    const painter = new FramePainter();
    const raster = rasterOf(this.content.frame);
    const full = geometryFor(PNG_CELL.width, raster, PNG_CELL.height);
    const fits = Math.max(full.width, full.height) <= MAX_PNG_SIDE;
    const geometry = fits ? full : fitGeometry(MAX_PNG_SIDE, MAX_PNG_SIDE, raster);
    painter.paintFlat({ ...this.stillScene(this.content, geometry), marks: [], selection: undefined });
    const blob = await new Promise<Blob | null>((resolve) => painter.canvas.toBlob(resolve));
    if (!blob) throw new Error('The picture could not be encoded. Reload the window and try again.');
    return new Uint8Array(await blob.arrayBuffer());
  }

  /** Moving the window to another monitor changes the ratio without resizing anything. */
  private watchPixelRatio(signal: AbortSignal): void {
    const changed = (): void => {
      this.fit();
      this.watchPixelRatio(signal);
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal,
    });
  }

  private fit(): void {
    const { width, height } = this.room;
    this.geometry = fitGeometry(
      width * devicePixelRatio,
      height * devicePixelRatio,
      rasterOf(this.content?.frame),
    );
    this.canvas.style.width = `${this.geometry.width / devicePixelRatio}px`;
    this.canvas.style.height = `${this.geometry.height / devicePixelRatio}px`;
    this.draw();
  }

  private stillScene({ frame, look, marks, selection }: Content, geometry = this.geometry): Scene {
    this.theme ??= readTheme(this.box);
    const palette = makePalette(this.theme, look.phosphor, frame);
    const finish = finishOf(look.screenStyle, { frame, geometry, theme: this.theme, palette });
    return {
      frame,
      marks,
      selection,
      palette,
      finish,
      geometry,
      blink: 'on',
      cursorLit: true,
    };
  }

  private draw(): void {
    clearTimeout(this.timer);
    if (this.animationFrame !== undefined) cancelAnimationFrame(this.animationFrame);
    if (!this.content || !this.inView || document.hidden) return;

    const scene = this.stillScene(this.content);
    if (this.reducedMotion.matches) {
      this.painter.paint({ ...scene, blink: 'still' });
      return;
    }
    const { frame } = scene;
    const now = performance.now();
    const textBlinks = frame.rows.some(hasBlinkingText) || hasBlinkingText(frame.statusRow);
    const text = blinkAt(now, textBlinks ? frame.blinkRate : 0);
    const cursor = blinkAt(now - this.cursorMovedAt, frame.cursor.visible ? frame.cursor.blinkRate : 0);
    const slide = this.scroll.at(now);
    this.painter.paint({ ...scene, blink: text.lit ? 'on' : 'off', cursorLit: cursor.lit, slide });

    const wait = Math.min(text.changesIn, cursor.changesIn);
    if (slide) this.animationFrame = requestAnimationFrame(() => this.draw());
    else if (wait < Infinity) this.timer = setTimeout(() => this.draw(), Math.ceil(wait));
  }
}

function blinkAt(milliseconds: number, hertz: number): { lit: boolean; changesIn: number } {
  if (hertz <= 0) return { lit: true, changesIn: Infinity };
  const half = 500 / hertz;
  return { lit: milliseconds % (2 * half) < half, changesIn: half - (milliseconds % half) };
}
