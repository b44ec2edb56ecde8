import '@vscode-elements/elements/dist/vscode-button/index.js';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { emit } from '../events';
import { claimKey, shortcutLetter } from '../shortcut';
import type { RowRange } from './hex-row';
import { ROW_HEIGHT } from './list-styles';
import { Viewport } from './viewport';

declare global {
  interface HTMLElementEventMap {
    /** Other rows are in view. Fetch them, then call `requestUpdate()` or set a new `rowAt`. */
    'hex-range': CustomEvent<RowRange>;
    /** The user moved to row `index`, and the range is what is now selected. */
    'hex-select': CustomEvent<RowRange & { index: number }>;
    /** The user asked to copy these rows, which only the page can fetch. See `formatRows`. */
    'hex-copy': CustomEvent<RowRange>;
  }
}

export interface ListRow {
  className: string;
  cells: TemplateResult;
}

/** What a list shows at one time. */
export interface ListContent {
  label: string;
  /** Goes on the header and on the scroller. */
  className: string;
  header: TemplateResult | undefined;
  rows: ListRow[];
  /** Goes under the list. */
  footer: unknown;
}

/** A list of any length, which draws only the rows in view. It fills the height of its parent. */
export abstract class VirtualList extends LitElement {
  @property({ type: Number }) count = 0;
  /** The current row. Setting it does not scroll; `reveal` does. */
  @property({ type: Number }) selected?: number;
  /** Keeps the last row in view, except while the user has scrolled up or picked a row. */
  @property({ type: Boolean }) follow = false;

  protected width = 0;
  protected readonly viewport = new Viewport();
  @query('.scroller') private scroller!: HTMLElement;
  private readonly resizes = new ResizeObserver(() => this.measure());
  private pinned = true;
  /** A range that the user selected. It holds until `selected` is set to another row than its `head`. */
  private extent?: { anchor: number; head: number };
  private pendingReveal?: number;
  private ownScrollTop = 0;
  private reported?: RowRange;

  protected abstract content(inView: RowRange): ListContent;

  /** The selected rows, if any. */
  get selection(): RowRange | undefined {
    const { selected, extent, count } = this;
    if (selected === undefined || selected < 0 || selected >= count) return undefined;
    const anchor = extent?.head === selected ? Math.min(extent.anchor, count - 1) : selected;
    return { start: Math.min(anchor, selected), end: Math.max(anchor, selected) + 1 };
  }

  reveal(index: number): void {
    this.pendingReveal = index;
    this.pinned = false;
    this.requestUpdate();
  }

  /** Keeps the view and the selection on the same rows when a bounded buffer drops its oldest ones. */
  dropRows(dropped: number): void {
    const { viewport, selected, extent } = this;
    viewport.top -= dropped * viewport.rowHeight;
    this.extent = extent && { anchor: Math.max(0, extent.anchor - dropped), head: extent.head - dropped };
    this.selected = selected !== undefined && selected >= dropped ? selected - dropped : undefined;
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    if (this.hasUpdated) this.scroller.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.resizes.observe(this.scroller));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.viewport.height = 0;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { viewport } = this;
    // In heavy traffic an update can come between a drag of the scrollbar and its event.
    if (this.hasUpdated) this.readScrollbar();
    viewport.count = this.count;
    viewport.rowHeight = ROW_HEIGHT;
    if (this.count === 0 || (changed.has('follow') && this.pendingReveal === undefined)) this.pinned = true;
    if (this.pendingReveal !== undefined && viewport.height > 0) {
      viewport.reveal(this.pendingReveal);
      this.pendingReveal = undefined;
    }
    if (this.follow && this.pinned) viewport.top = Infinity;
  }

  protected override updated(): void {
    const { scroller, viewport, reported } = this;
    if (viewport.height === 0) return;
    if (Math.abs(scroller.scrollTop - viewport.scrollTop) >= 1) scroller.scrollTop = viewport.scrollTop;
    this.ownScrollTop = scroller.scrollTop;
    const { range } = viewport;
    this.reported = range;
    if (range.start !== reported?.start || range.end !== reported.end) emit(this, 'hex-range', range);
  }

  protected override render(): TemplateResult {
    const { viewport, selected, selection } = this;
    const { start, end } = viewport.range;
    const { label, className, header, rows, footer } = this.content({ start, end });
    const active = selected !== undefined && selected >= start && selected < end;
    const shift = start * viewport.rowHeight - viewport.top;
    return html`
      ${header && html`<div class="header ${className}" aria-hidden="true"><div class="row">${header}</div></div>`}
      <div
        class="scroller ${className}"
        role="listbox"
        tabindex="0"
        aria-label=${label}
        aria-multiselectable="true"
        aria-activedescendant=${active ? `row-${selected}` : nothing}
        @scroll=${() => this.readScrollbar() && this.requestUpdate()}
        @wheel=${(event: WheelEvent) => this.onWheel(event)}
        @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
      >
        <div .style=${`height: ${viewport.scrollHeight}px`}>
          <div class="window" .style=${`max-height: ${viewport.height}px`}>
            <div .style=${`translate: 0 ${shift}px`}>
              ${rows.map((row, index) => this.renderRow(row, start + index, selection))}
            </div>
          </div>
        </div>
      </div>
      ${footer}
      <div class="resume" ?hidden=${!this.follow || this.pinned}>
        <vscode-button secondary icon="fold-down" @click=${() => this.resume()}>Follow</vscode-button>
      </div>
    `;
  }

  private renderRow(row: ListRow, index: number, selection?: RowRange): TemplateResult {
    return html`<div
      id="row-${index}"
      class="row ${row.className} ${index === this.selected ? 'active' : ''}"
      role="option"
      aria-posinset=${index + 1}
      aria-setsize=${this.count}
      aria-selected=${selection !== undefined && index >= selection.start && index < selection.end}
      @mousedown=${(event: MouseEvent) => event.button === 0 && this.select(index, event.shiftKey)}
    >
      ${row.cells}
    </div>`;
  }

  private measure(): void {
    const { viewport, selected } = this;
    const { start, end } = viewport.range;
    const shrank = this.scroller.clientHeight < viewport.height;
    // The detail of a row that was just picked must not push that row out of view.
    if (shrank && selected !== undefined && selected >= start && selected < end)
      this.pendingReveal ??= selected;
    viewport.height = this.scroller.clientHeight;
    this.ownScrollTop = this.scroller.scrollTop;
    if (this.offsetWidth > 0) this.width = this.offsetWidth;
    // Rendering can resize the scroller again, which an observer may not do in its own callback.
    requestAnimationFrame(() => this.requestUpdate());
  }

  /** Takes over a position that the user gave the scrollbar, and tells whether there was one. */
  private readScrollbar(): boolean {
    const { scroller, viewport } = this;
    const resized = scroller.clientHeight !== viewport.height;
    if (resized || scroller.scrollTop === this.ownScrollTop) return false;
    viewport.scrollTop = this.ownScrollTop = scroller.scrollTop;
    this.pinned = viewport.atEnd;
    return true;
  }

  /** Left to the browser, one notch would skip many rows of a list that is scrolled in proportion. */
  private onWheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    const { viewport } = this;
    const before = viewport.top;
    viewport.top += event.deltaY * ([1, viewport.rowHeight, viewport.height][event.deltaMode] ?? 1);
    if (viewport.top === before) return;
    event.preventDefault();
    this.pinned = viewport.atEnd;
    this.requestUpdate();
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || this.count === 0) return;
    const shortcut = shortcutLetter(event);
    const target = this.targetOf(event.key);
    const { selection } = this;
    if (shortcut === 'C' && selection) emit(this, 'hex-copy', selection);
    else if (shortcut === 'A') this.setSelection(0, this.count - 1);
    else if (target !== undefined && !event.ctrlKey && !event.metaKey) {
      this.select(Math.max(0, Math.min(target, this.count - 1)), event.shiftKey);
      if (event.key === 'End' && !event.shiftKey) this.pinned = true;
    } else return;
    claimKey(event);
  }

  private targetOf(key: string): number | undefined {
    const { range, rowsPerPage } = this.viewport;
    const step = (rows: number): number =>
      this.selected === undefined ? (rows > 0 ? range.start : range.end - 1) : this.selected + rows;
    const targets: Partial<Record<string, number>> = {
      ArrowUp: step(-1),
      ArrowDown: step(1),
      PageUp: step(-rowsPerPage),
      PageDown: step(rowsPerPage),
      Home: 0,
      End: this.count - 1,
    };
    return targets[key];
  }

  protected select(index: number, extend: boolean): void {
    const { selection } = this;
    const otherEnd = selection && (selection.start === this.selected ? selection.end - 1 : selection.start);
    this.reveal(index);
    this.setSelection(extend ? (otherEnd ?? index) : index, index);
  }

  private setSelection(anchor: number, head: number): void {
    this.extent = { anchor, head };
    this.selected = head;
    this.requestUpdate();
    const { selection } = this;
    if (selection) emit(this, 'hex-select', { index: head, ...selection });
  }

  private resume(): void {
    this.pinned = true;
    this.focus();
    this.requestUpdate();
  }
}
