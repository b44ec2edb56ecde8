import { css, html, type LitElement, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { clamp } from '../../src/basics';

/** The room around a hover, in pixels. */
const GAP = 4;

export const hoverStyles = css`
  .hover {
    position: fixed;
    inset: 0 auto auto 0;
    max-width: min(360px, 100vw - ${2 * GAP}px);
    margin: 0;
    padding: 4px 8px;
    border: 1px solid var(--vscode-editorHoverWidget-border, var(--ergo-border));
    border-radius: 3px;
    background: var(--vscode-editorHoverWidget-background, var(--vscode-editor-background));
    color: var(--vscode-editorHoverWidget-foreground, var(--vscode-foreground));
    box-shadow: 0 2px 8px var(--vscode-widget-shadow, transparent);
    font: 12px/1.4 var(--vscode-font-family);
    overflow-wrap: anywhere;
    white-space: pre-line;
    pointer-events: none;
  }
  .hover strong {
    display: block;
    font-weight: 600;
  }
`;

/**
 * Explains the element that is under the pointer or has the focus, if it has a `data-heading` and a `data-help`.
 * Unlike a `title`, it shows at once and works from the keyboard. Escape hides it.
 */
export class Hover implements ReactiveController {
  /** The element that is being explained. */
  target: HTMLElement | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host } = this;
    const follow = ({ target }: Event) =>
      this.show((target as Element).closest<HTMLElement>('[data-heading]') ?? undefined);
    for (const name of ['pointerover', 'focusin']) host.renderRoot.addEventListener(name, follow);
    for (const name of ['pointerleave', 'focusout']) host.addEventListener(name, () => this.show(undefined));
    host.addEventListener('keydown', ({ key }) => key === 'Escape' && this.show(undefined));
  }

  /** The texts are copied after each update, which may have changed what the target stands for. */
  hostUpdated(): void {
    const { target } = this;
    const box = this.host.renderRoot.querySelector<HTMLElement>('.hover');
    if (!box || !target) return;
    const { heading = '', help = '' } = target.dataset;
    box.replaceChildren(Object.assign(document.createElement('strong'), { textContent: heading }), help);
    box.togglePopover(target.isConnected && heading !== '');
    const { left, top, bottom } = target.getBoundingClientRect();
    const fitsBelow = bottom + box.offsetHeight + 2 * GAP <= innerHeight;
    const x = clamp(left, GAP, innerWidth - box.offsetWidth - GAP);
    const y = fitsBelow ? bottom + GAP : Math.max(0, top - box.offsetHeight - GAP);
    box.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }

  render(): TemplateResult | typeof nothing {
    return this.target ? html`<div class="hover" role="tooltip" popover="manual"></div>` : nothing;
  }

  private show(target: HTMLElement | undefined): void {
    if (target === this.target) return;
    this.target = target;
    this.host.requestUpdate();
  }
}
