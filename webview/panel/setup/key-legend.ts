import { html, nothing, type TemplateResult } from 'lit';
import type { Model } from '../../../src/emulator';
import { setupKeysOf } from './setup-keys';

export function keyLegend(model: Model): TemplateResult | typeof nothing {
  const keys = [...setupKeysOf(model), { keys: ['Escape'], help: 'Back to the terminal' }];
  if (keys.length === 1) return nothing;
  return html`<details>
    <summary>Set-up keys</summary>
    <dl>
      ${keys.map(
        (item) =>
          html`<dt>${item.keys.map((key) => html`<kbd>${key}</kbd> `)}</dt>
            <dd>${item.help}</dd>`,
      )}
    </dl>
  </details>`;
}
