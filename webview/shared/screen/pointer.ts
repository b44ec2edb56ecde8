import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Frame } from '../../../src/emulator';
import { emit } from '../events';
import type { CellPosition } from './geometry';
import { isCopyKey } from './keys';
import { followText, select, selectedText, type Selection, type SelectionUnit } from './selection';
import type { Tube } from './tube';

type Host = ReactiveControllerHost & HTMLElement & { frame?: Frame; interactive: boolean };

/** A click may slip by this many CSS pixels without becoming a drag. */
const DRAG_DISTANCE = 4;
const DOUBLE_CLICK_MILLISECONDS = 300;
const UNITS: SelectionUnit[] = ['cell', 'cell', 'word'];

/** What the mouse does on the picture: it clicks a cell, or selects text for the clipboard. */
export class Pointer implements ReactiveController {
  selection?: Selection;
  /** The frame that the selection refers to. */
  private frame?: Frame;
  private drag?: AbortController;
  private connection?: AbortController;
  private pendingClick?: number;

  constructor(
    private readonly host: Host,
    private readonly tube: Tube,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.connection = new AbortController();
    const options = { signal: this.connection.signal, capture: true };
    // In a text field, the copy key is for that field's text.
    const leave = (event: Event): void => {
      const [target] = event.composedPath();
      if (
        target instanceof Element &&
        target.matches('input, textarea') &&
        !event.composedPath().includes(this.host)
      )
        this.clear();
    };
    this.tube.canvas.addEventListener('mousedown', (event) => this.press(event), options);
    addEventListener('focusin', leave, options);
    document.addEventListener('keydown', (event) => this.copyByKey(event), options);
    document.addEventListener('contextmenu', (event) => this.offerCopy(event), options);
    document.addEventListener('copy', (event) => this.copyByMenu(event), options);
  }

  hostDisconnected(): void {
    this.connection?.abort();
    this.drag?.abort();
    clearTimeout(this.pendingClick);
  }

  hostUpdate(): void {
    const { selection, frame: before } = this;
    const after = (this.frame = this.host.frame);
    if (selection && after !== before)
      this.selection = before && after && followText(selection, before, after);
  }

  /** Undefined while nothing is selected. */
  text(): string | undefined {
    return this.frame && this.selection && selectedText(this.frame, this.selection);
  }

  clear(): void {
    if (this.selection) this.show(undefined);
  }

  private show(selection: Selection | undefined): void {
    this.selection = selection;
    this.host.requestUpdate();
  }

  private press(down: MouseEvent): void {
    // On a Mac, Ctrl with a click opens the menu.
    if (down.button !== 0 || down.ctrlKey) return;
    clearTimeout(this.pendingClick);
    const unit = UNITS[down.detail] ?? 'line';
    const anchor = this.tube.cellAt(down);
    if (!anchor) return;
    let isClick = unit === 'cell';
    const extend = (event: MouseEvent): void => {
      isClick &&= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_DISTANCE;
      const { frame } = this;
      const reached = this.tube.cellAt(event);
      this.show(isClick ? undefined : frame && reached && select(frame, anchor.cell, reached.cell, unit));
    };
    const release = (): void => {
      this.drag?.abort();
      if (isClick && anchor.isInside) this.click(anchor.cell);
    };
    this.drag?.abort();
    const { signal } = (this.drag = new AbortController());
    addEventListener('mousemove', (event) => (event.buttons ? extend(event) : this.drag?.abort()), {
      signal,
    });
    addEventListener('mouseup', release, { signal });
    extend(down);
  }

  /** In a replay a click goes to another frame, so it waits to see whether it is half of a double click. */
  private click(cell: CellPosition): void {
    const report = (): void => emit(this.host, 'screen-click', cell);
    if (this.host.interactive) report();
    else this.pendingClick = setTimeout(report, DOUBLE_CLICK_MILLISECONDS);
  }

  /** Copying ends the selection, so that the next Ctrl+C goes to the host. */
  private copyByKey(event: KeyboardEvent): void {
    const text = isCopyKey(event) ? this.text() : undefined;
    if (text === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.clear();
    void navigator.clipboard.writeText(text);
  }

  /** A browser refuses VS Code's own Copy while the menu has the focus, so the extension has one in its place. */
  private offerCopy(event: MouseEvent): void {
    const text = event.composedPath().includes(this.host) ? this.text() : undefined;
    const context = text ? { ergotermSelection: text, preventDefaultContextMenuItems: true } : {};
    document.body.dataset.vscodeContext = JSON.stringify(context);
  }

  /** For the Edit menu. */
  private copyByMenu(event: ClipboardEvent): void {
    const text = this.text();
    if (text === undefined) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
  }
}
