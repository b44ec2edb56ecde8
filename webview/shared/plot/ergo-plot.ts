import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { clamp, DEFAULT_LOOK } from '../../../src/basics';
import { PLOT_MARGIN, PLOT_PICTURE } from '../../../src/capture';
import {
  countMarks,
  type Frame,
  MAX_COORDINATE,
  PAGE_IS_FULL,
  type Plot,
  PLOT_AREA,
  type Position,
} from '../../../src/emulator';
import { emit } from '../events';
import { makePalette, readTheme } from '../screen/palette';
import { drawMarks, type PlotLook, PlotPainter, prepare } from './plot-painter';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-plot': ErgoPlot;
  }
}

export const PLOT_ASPECT_RATIO = PLOT_PICTURE.width / PLOT_PICTURE.height;
const PNG_WIDTH = PLOT_PICTURE.width / 2;
/** What a step has drawn is this many times as thick. */
const EMPHASIS = 3;

/** The picture of a frame that has a plot. It reports the pointer as `screen-click`, with the exact point. */
@customElement('ergo-plot')
export class ErgoPlot extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      flex: none;
      place-items: start center;
      width: min(100cqw, 100cqh * ${PLOT_ASPECT_RATIO});
    }
    canvas,
    p {
      grid-area: 1 / 1;
    }
    canvas {
      width: 100%;
      min-width: 0;
      outline: 1px solid var(--plot-outline, var(--ergo-border));
      outline-offset: -1px;
    }
    p {
      margin: 6px;
      padding: 2px 8px;
      border: 1px solid var(--vscode-inputValidation-warningBorder);
      background: var(--vscode-editorWidget-background);
    }
  `;

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) look = DEFAULT_LOOK;
  /** Cells to highlight. */
  @property({ attribute: false }) marks: readonly Position[] = [];
  /** The crosshair follows the pointer. */
  @property({ type: Boolean }) interactive = false;

  private readonly painter = new PlotPainter(document.createElement('canvas'));
  /** Has what is not stored: the cursor, the crosshair and the highlights. */
  private readonly overlay = document.createElement('canvas');
  private readonly size = new ResizeObserver(() => this.draw());
  /** VS Code sets the theme's variables on the root element. */
  private readonly theme = new MutationObserver(() => this.draw());

  constructor() {
    super();
    this.overlay.addEventListener('click', (event) => this.report(event));
    this.overlay.addEventListener('pointermove', (event) => {
      if (this.interactive && this.frame?.plot?.crosshair) this.report(event);
    });
    for (const canvas of [this.painter.canvas, this.overlay]) canvas.ariaHidden = 'true';
  }

  /** The bytes of a PNG file of the picture, at a fixed size. */
  async png(): Promise<Uint8Array> {
    const { frame } = this;
    const painter = new PlotPainter(document.createElement('canvas'));
    if (frame?.plot) painter.paint(frame.plot, this.lookOf(frame, PNG_WIDTH));
    const blob = await new Promise<Blob | null>((resolve) => painter.canvas.toBlob(resolve));
    if (!blob) throw new Error('The picture could not be encoded. Reload the window and try again.');
    return new Uint8Array(await blob.arrayBuffer());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.size.observe(this);
    this.theme.observe(document.documentElement, { attributes: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.size.disconnect();
    this.theme.disconnect();
  }

  protected override render(): TemplateResult {
    return html`${this.painter.canvas}${this.overlay}
    ${this.frame?.plot?.dropped ? html`<p>${PAGE_IS_FULL}</p>` : nothing}`;
  }

  protected override updated(): void {
    this.draw();
  }

  private lookOf(frame: Frame, width: number): PlotLook & { mark: string } {
    const { normal, paper, fontFamily, mark } = makePalette(readTheme(this), this.look.phosphor, frame);
    return { ink: normal, paper, fontFamily, mark, width };
  }

  private draw(): void {
    const { frame } = this;
    const width = Math.round(this.overlay.clientWidth * devicePixelRatio);
    if (!frame?.plot || width === 0) return;
    const look = this.lookOf(frame, width);
    this.painter.paint(frame.plot, look);
    this.drawOverlay(frame, frame.plot, { ...look, ink: look.mark });
  }

  private drawOverlay(frame: Frame, plot: Plot, look: PlotLook): void {
    const { cursor, crosshair, firstNew = Infinity } = plot;
    const { width, height } = PLOT_AREA;
    const context = prepare(this.overlay, look.width);
    context.fillStyle = context.strokeStyle = look.ink;
    if (crosshair) {
      context.strokeRect(crosshair.x, 0, 0, height);
      context.strokeRect(0, height - crosshair.y, width, 0);
    }
    if (cursor && frame.cursor.visible)
      context.strokeRect(cursor.x, height - cursor.y, cursor.size.width, -0.8 * cursor.size.height);
    if (firstNew < countMarks(plot)) {
      context.lineWidth *= EMPHASIS;
      drawMarks(context, plot, firstNew, look);
      return;
    }
    const cell = cellOf(frame);
    context.globalAlpha = 0.35;
    for (const { row, column } of this.marks)
      context.fillRect(column * cell.width, row * cell.height, cell.width, cell.height);
  }

  private report({ clientX, clientY }: MouseEvent): void {
    const { frame } = this;
    if (!frame) return;
    const bounds = this.overlay.getBoundingClientRect();
    const toUnits = (pixels: number) =>
      Math.round((pixels * PLOT_PICTURE.width) / bounds.width) - PLOT_MARGIN;
    const x = clamp(toUnits(clientX - bounds.left), 0, MAX_COORDINATE);
    const down = clamp(toUnits(clientY - bounds.top), 1, PLOT_AREA.height);
    const cell = cellOf(frame);
    emit(this, 'screen-click', {
      row: Math.floor((down - 1) / cell.height),
      column: Math.floor(x / cell.width),
      point: { x, y: PLOT_AREA.height - down },
    });
  }
}

const cellOf = ({ columns, rows }: Frame) => ({
  width: PLOT_AREA.width / columns,
  height: PLOT_AREA.height / rows.length,
});
