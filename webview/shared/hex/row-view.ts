import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { html, nothing, type TemplateResult } from 'lit';
import { type HexRow, rowText, unboundCode } from './hex-row';

const KIND_ICONS: Partial<Record<HexRow['kind'], string>> = {
  unknown: 'warning',
  cancelled: 'circle-slash',
  printer: 'output',
};

const DIRECTION_LABELS = { sent: 'Sent to the host', received: 'Received from the host' };

export const HEADER = html`
  <span class="offset">Offset</span><span class="time">Time</span><span class="caret">Text</span>
  <span class="meaning">Meaning</span><span class="hex">Hex</span>
`;

export function renderCells(row: HexRow | undefined): TemplateResult {
  if (!row) return html`<span class="placeholder" role="img" aria-label="Loading"></span>`;
  const { offset, time, hex, text } = rowText(row);
  const icon = KIND_ICONS[row.kind];
  // Where room is short, the name gives way to the arguments.
  const [, name, details] = /^([^:]*)(.*)$/s.exec(row.meaning) ?? [];
  return html`
    <span class="offset">${offset}</span>
    <span class="time">${time}</span>
    ${renderDirection(row.direction)}
    <span class="caret"><span class="unit">${text}</span></span>
    <span class="rest">
      <span class="meaning ${row.meaning === 'Text' ? 'obvious' : ''}" title=${row.meaning}>
        ${icon ? html`<vscode-icon size="14" name=${icon}></vscode-icon>` : nothing}
        <span class="name">${name}</span><span class="details">${details}</span>
      </span>
      <span class="hex">${hex}</span>
    </span>
  `;
}

export const renderDirection = (direction: HexRow['direction']): TemplateResult =>
  html`<span class="direction ${direction}" role="img" title=${DIRECTION_LABELS[direction]}>
    <vscode-icon size="12" name=${direction === 'sent' ? 'arrow-up' : 'arrow-down'}></vscode-icon>
  </span>`;

/** The selected row in full, since its columns may be cut short. */
export function renderDetail(row: HexRow, bind?: (code: string) => void): TemplateResult {
  const { offset, time, hex, text } = rowText(row);
  const code = unboundCode(row);
  return html`<div class="detail" role="group" aria-label="Selected bytes" tabindex="0">
    ${bind && code ? html`<vscode-button secondary @click=${() => bind(code)}>Bind This Code…</vscode-button>` : nothing}
    <div>${row.meaning}</div>
    <code>${text}</code><code class="muted">${hex}</code>
    <div class="muted">Offset ${offset}${time && `, at ${time}`}</div>
  </div>`;
}
