import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import './ergo-status-line';
import { type Lamp, specialKeysOf, terminalType } from '../../../src/emulator';
import type { PanelStatus } from '../../../src/protocol';
import { button, controlStyles, iconToggle } from '../../shared/controls';
import { emit } from '../../shared/events';
import { Hover, hoverStyles } from '../../shared/hover';
import { baseStyles } from '../../shared/styles';
import { host } from '../host';
import { blinkStyles } from './blink';
import { statusStyles } from './status-styles';

declare global {
  interface HTMLElementEventMap {
    /** A key or Resume was clicked, so typing should go on where it was. */
    'key-clicked': CustomEvent<null>;
  }
}

const LINK_STATES = {
  connecting: { icon: 'sync', label: 'Connecting to' },
  open: { icon: 'plug', label: 'Connected to' },
  waiting: { icon: 'watch', label: 'Waiting for' },
  closed: { icon: 'debug-disconnect', label: 'Disconnected from' },
};
/** In a view as wide as this the keys fit on one row, so they start unfolded. */
const ROOMY_WIDTH = 900;

/** The 25th line, the lamps, the link, and the keys that a PC lacks. */
@customElement('ergo-status')
export class ErgoStatus extends LitElement {
  static override styles = [baseStyles, controlStyles, blinkStyles, hoverStyles, statusStyles];

  @property({ attribute: false }) status!: PanelStatus;
  @state() private showsKeys = host.loadState().showsKeys ?? innerWidth >= ROOMY_WIDTH;
  @state() private isMuted = host.loadState().isMuted ?? false;
  private readonly hover = new Hover(this);

  protected override render(): TemplateResult {
    const { name, link, line, fields, lamps } = this.status;
    const { icon, label } = LINK_STATES[link.state];
    return html`<header>
      <div class="title">
        <h1>${name}</h1>
        <vscode-icon name=${icon} size="14"></vscode-icon>
        <span class="screen-reader-only">${label}</span>
        <span class="muted" title="${label} ${link.label}">${link.label}</span>
        ${iconToggle(this.isMuted ? 'mute' : 'unmute', 'Mute Bell and Key Click', this.isMuted, (isMuted) => {
          this.isMuted = isMuted;
          host.saveState({ isMuted });
        })}
      </div>
      ${line && fields.length > 0 ? html`<ergo-status-line .row=${line} .fields=${fields}></ergo-status-line>` : nothing}
      <div class="keyboard">
        <ul class="lamps" aria-label="Lamps">
          ${lamps.map(renderLamp)}
        </ul>
        <button
          class="fold"
          title="The keys that a PC lacks"
          aria-expanded=${this.showsKeys}
          @click=${() => this.foldKeys()}
        >
          Keys<vscode-icon name=${this.showsKeys ? 'chevron-up' : 'chevron-down'} size="14"></vscode-icon>
        </button>
      </div>
      ${this.showsKeys ? this.renderKeys() : nothing} ${this.renderNotice()} ${this.hover.render()}
    </header>`;
  }

  private foldKeys(): void {
    this.showsKeys = !this.showsKeys;
    host.saveState({ showsKeys: this.showsKeys });
  }

  private renderKeys(): TemplateResult {
    const press = (key: string, event: MouseEvent) => {
      host.post({ type: 'specialKey', key });
      if (event.detail > 0) emit(this, 'key-clicked', null);
    };
    return html`<div class="keys" role="group" aria-label="Keys">
      ${specialKeysOf(terminalType(this.status.terminalId)).map(
        ({ key, label, help }) =>
          html`<button title=${help} @click=${(event: MouseEvent) => press(key, event)}>${label}</button>`,
      )}
    </div>`;
  }

  private renderNotice(): TemplateResult | typeof nothing {
    const { link, conditions } = this.status;
    const reasons = [link.message, ...conditions.map(({ explanation }) => explanation)].filter(Boolean);
    if (reasons.length === 0) return nothing;
    const label = link.state === 'closed' ? 'Reconnect' : 'Resume';
    const resume = () => {
      host.post({ type: 'resume' });
      emit(this, 'key-clicked', null);
    };
    const canResume = link.state === 'closed' || conditions.length > 0;
    return html`<div class="notice">
      <span class="spacer" role="alert">${reasons.join(' ')}</span>
      ${canResume ? button(label, 'Return to normal operation.', resume) : nothing}
    </div>`;
  }
}

function renderLamp({ label, state }: Lamp): TemplateResult {
  return html`<li
    class=${state === 'off' ? 'muted' : ''}
    aria-label="${label}: ${state}"
    data-heading="${label}: ${state}"
  >
    <span class="bulb ${state === 'flashing' ? 'blink' : ''}"></span><span class="name">${label}</span>
  </li>`;
}
