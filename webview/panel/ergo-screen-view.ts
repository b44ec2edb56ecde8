import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import '../shared/screen/ergo-screen';
import type { Frame } from '../../src/emulator';
import { DEFAULT_LOOK, type Phosphor, PHOSPHORS } from '../../src/basics';
import { controlStyles, dropdown, iconButton } from '../shared/controls';
import type { ErgoScreen } from '../shared/screen/ergo-screen';
import { baseStyles } from '../shared/styles';
import { host, runCommand } from './host';

const LABELS: Record<Phosphor, string> = { theme: 'Theme colours', green: 'Green', amber: 'Amber' };
const CHOICES = PHOSPHORS.map((value) => ({ value, label: LABELS[value] }));

type ScreenEvent<Name extends string> = HTMLElementEventMap[`screen-${Name}` & keyof HTMLElementEventMap];

/** The Screen tab. */
@customElement('ergo-screen-view')
export class ErgoScreenView extends LitElement {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      .toolbar {
        padding: 6px 8px 6px 12px;
      }
      vscode-single-select {
        width: 130px;
      }
      ergo-screen {
        flex: 1;
        width: auto;
        margin: 0 4px 4px;
        aspect-ratio: auto;
      }
    `,
  ];

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) look = DEFAULT_LOOK;
  @property({ type: Boolean }) hasAlt = false;
  @query('ergo-screen') private screen!: ErgoScreen;

  override focus(): void {
    void this.screen.updateComplete.then(() => this.screen.focus());
  }

  protected override render(): TemplateResult {
    return html`
      <div class="toolbar">
        ${dropdown('Phosphor', CHOICES, this.look.phosphor, (phosphor) => host.post({ type: 'phosphor', phosphor }))}
        <span class="spacer"></span>
        ${iconButton('copy', 'Copy Text', () => host.post({ type: 'copy', text: this.screen.text() }))}
        ${iconButton('device-camera', 'Save as PNG', () => void this.savePicture())}
        ${iconButton('screen-full', 'Open in an Editor Tab', () => runCommand('openScreenEditor'))}
      </div>
      <ergo-screen
        interactive
        .hasAlt=${this.hasAlt}
        .frame=${this.frame}
        .look=${this.look}
        @screen-key=${({ detail }: ScreenEvent<'key'>) => host.post({ type: 'key', ...detail })}
        @screen-paste=${({ detail }: ScreenEvent<'paste'>) => host.post({ type: 'paste', ...detail })}
        @screen-click=${({ detail }: ScreenEvent<'click'>) => host.post({ type: 'lightPen', ...detail })}
      ></ergo-screen>
    `;
  }

  private async savePicture(): Promise<void> {
    host.post({ type: 'savePicture', png: new Uint8Array(await this.screen.png()) });
  }
}
