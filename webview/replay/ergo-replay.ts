import '@vscode-elements/elements/dist/vscode-progress-bar/index.js';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import '../shared/screen/ergo-screen';
import './find-bar';
import './step-list';
import type { Move } from '../../src/capture';
import { clamp } from '../../src/basics';
import type { CaptureSummary, ReplayView, ToReplay } from '../../src/protocol';
import { controlStyles, iconToggle } from '../shared/controls';
import type { CellPosition } from '../shared/screen/ergo-screen';
import { baseStyles } from '../shared/styles';
import type { FindBar } from './find-bar';
import { host } from './host';
import { renderChoices, renderNotice, renderProblemButtons, renderStep, renderTransport } from './parts';
import type { StepList } from './step-list';
import { replayStyles } from './styles';

declare global {
  interface HTMLElementTagNameMap {
    'ergo-replay': ErgoReplay;
  }
}

const KEY_MOVES: Partial<Record<string, Move>> = {
  ArrowLeft: 'back',
  ArrowRight: 'forward',
  Home: 'start',
  End: 'end',
};
const ARROWS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const SCREEN_HELP = 'Screen. Shift and the arrows pick a cell, and Enter finds the bytes that wrote it.';

/** The replay page. */
@customElement('ergo-replay')
export class ErgoReplay extends LitElement {
  static override styles = [baseStyles, controlStyles, replayStyles];

  @state() private summary?: CaptureSummary;
  @state() private view?: ReplayView;
  @state() private showsHex = host.loadState().showsHex;
  /** Where the user holds the slider, which a late answer must not pull back. */
  @state() private dragged?: number;
  /** The cell that is being picked with the keyboard. */
  @state() private probe?: CellPosition;
  @state() private showsFind = false;
  @query('ergo-find-bar') private findBar?: FindBar | null;
  @query('ergo-screen') private screen?: HTMLElement | null;
  @query('ergo-step-list') private list?: StepList | null;

  receive(message: ToReplay): void {
    if (message.type === 'view') this.view = message.view;
    else if (message.type === 'rows') this.list?.receive(message);
    else {
      this.summary = message.summary;
      host.saveState({ uri: message.summary.uri });
    }
  }

  /** The replay keys work wherever the focus is, unless the control there has a use for them. */
  takeKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    const isIn = (selector: string) =>
      event.composedPath().some((target) => target instanceof Element && target.matches(selector));
    if ((ctrlKey || metaKey) && !altKey && !shiftKey && key.toLowerCase() === 'f') {
      // VS Code would take the key too, and open its own Find in the editor beside the page.
      event.stopImmediatePropagation();
      event.preventDefault();
      void this.showFind(true);
    }
    if (ctrlKey || altKey || metaKey || isIn('vscode-single-select, ergo-find-bar')) return;
    const move = KEY_MOVES[key];
    const arrow = ARROWS[key];
    const isInList = isIn('ergo-step-list');
    if (shiftKey && arrow && !isInList) this.moveProbe(arrow);
    else if (key === 'Enter' && this.probe) this.findOrigin(this.probe);
    else if (key === 'Escape' && this.probe) this.probe = undefined;
    else if (key === ' ' && !isIn('button')) host.post({ type: 'playOrPause' });
    else if (move && !shiftKey && (arrow || !isInList)) host.post({ type: 'move', move });
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const { summary, view } = this;
    if (!summary) return html``;
    const showsHex = this.showsHex ?? summary.format !== undefined;
    const isReadable = summary.terminal !== undefined;
    return html`<main>
      <h1 class="screen-reader-only">Capture Viewer</h1>
      ${summary.isBusy ? html`<vscode-progress-bar aria-label="Reading"></vscode-progress-bar>` : nothing}
      <div class="toolbar choices">
        ${renderChoices(summary)}
        <span class="spacer"></span>
        ${renderProblemButtons(summary)}
        ${isReadable ? iconToggle('search', 'Find (Ctrl+F)', this.showsFind, (isOn) => void this.showFind(isOn)) : nothing}
        ${isReadable ? iconToggle('file-binary', 'Hex View', showsHex, (isOn) => this.showHex(isOn)) : nothing}
      </div>
      ${isReadable && this.showsFind ? html`<ergo-find-bar @close=${() => this.showFind(false)}></ergo-find-bar>` : nothing}
      <div class="notices" role="status">${summary.notices.map(renderNotice)}</div>
      ${isReadable && view ? this.renderReplay(summary, view, showsHex) : nothing}
    </main>`;
  }

  private renderReplay(summary: CaptureSummary, view: ReplayView, showsHex: boolean): TemplateResult {
    const { probe } = this;
    const list = html`<ergo-step-list
      .count=${summary.stepCount}
      .version=${summary.version}
      .current=${view.step?.index}
    ></ergo-step-list>`;
    return html`<div class="stage ${showsHex ? 'with-hex' : ''}">
      <div class="player">
        <ergo-screen
          tabindex="0"
          role="group"
          aria-label=${SCREEN_HELP}
          .frame=${view.frame}
          .look=${summary.look}
          .marks=${probe ? [probe] : view.changed}
          @screen-click=${({ detail }: HTMLElementEventMap['screen-click']) => this.findOrigin(detail)}
        ></ergo-screen>
        <div class="screen-reader-only" role="status">
          ${probe && `Row ${probe.row + 1}, column ${probe.column + 1}`}
        </div>
        ${renderTransport(summary, this.dragged ?? view.position, (position) => this.drag(position))}
        ${renderStep(summary, view)}
      </div>
      ${showsHex ? list : nothing}
    </div>`;
  }

  private async showFind(showsFind: boolean): Promise<void> {
    this.showsFind = showsFind;
    await this.updateComplete;
    if (showsFind) await this.findBar?.takeFocus();
    else this.screen?.focus();
  }

  private showHex(showsHex: boolean): void {
    this.showsHex = showsHex;
    host.saveState({ showsHex });
  }

  private drag(position: number | undefined): void {
    if (position !== undefined) host.post({ type: 'seek', position });
    else if (this.view && this.dragged !== undefined) this.view = { ...this.view, position: this.dragged };
    this.dragged = position;
  }

  private moveProbe([rows, columns]: [number, number]): void {
    if (!this.view) return;
    const {
      cursor,
      statusRow,
      rows: { length: height },
      columns: width,
    } = this.view.frame;
    const { row, column } = this.probe ?? cursor;
    this.probe = {
      row: clamp(row + rows, 0, statusRow ? height : height - 1),
      column: clamp(column + columns, 0, width - 1),
    };
  }

  private findOrigin(cell: CellPosition): void {
    this.probe = undefined;
    host.post({ type: 'findOrigin', ...cell });
  }
}
