import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import '../shared/screen/ergo-screen';
import type { Frame } from '../../src/emulator';
import { DEFAULT_LOOK, type Phosphor, PHOSPHORS, SCREEN_STYLES, type ScreenStyle } from '../../src/basics';
import { controlStyles, dropdown, iconButton } from '../shared/controls';
import type { ErgoScreen } from '../shared/screen/ergo-screen';
import { baseStyles } from '../shared/styles';
import { host, runCommand } from './host';

const PHOSPHOR_LABELS: Record<Phosphor, string> = { theme: 'Theme', green: 'Green', amber: 'Amber' };
const STYLE_LABELS: Record<ScreenStyle, string> = {
  auto: 'Automatic',
  tube: 'Lines and glow',
  scanLines: 'Scan lines',
  glow: 'Glow',
  dots: 'Plain dots',
  font: "Editor's font",
};
const PHOSPHOR_CHOICES = PHOSPHORS.map((value) => ({ value, label: PHOSPHOR_LABELS[value] }));
const STYLE_CHOICES = SCREEN_STYLES.map((value) => ({ value, label: STYLE_LABELS[value] }));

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
        flex-wrap: nowrap;
        padding: 6px 8px 6px 12px;
      }
      vscode-single-select {
        flex: 0 0 84px;
      }
      vscode-single-select + vscode-single-select {
        flex: 0 1 130px;
      }
      @media (width < 280px) {
        .toolbar {
          flex-wrap: wrap;
        }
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
    const { phosphor, screenStyle } = this.look;
    return html`
      <div class="toolbar">
        ${dropdown('Phosphor', PHOSPHOR_CHOICES, phosphor, (phosphor) => host.post({ type: 'phosphor', phosphor }))}
        ${dropdown('Style', STYLE_CHOICES, screenStyle, (screenStyle) => host.post({ type: 'screenStyle', screenStyle }))}
        <span class="spacer"></span>
        ${iconButton('copy', 'Copy Text', () => host.post({ type: 'copy', text: this.screen.selectedText() ?? this.screen.text() }))}
        ${iconButton('device-camera', 'Save as PNG or SVG', () => void this.savePicture())}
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
