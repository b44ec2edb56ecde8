import '@vscode-elements/elements/dist/vscode-button/index.js';
import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import '@vscode-elements/elements/dist/vscode-icon/index.js';
import '@vscode-elements/elements/dist/vscode-option/index.js';
import '@vscode-elements/elements/dist/vscode-single-select/index.js';
import '@vscode-elements/elements/dist/vscode-textfield/index.js';
import '@vscode-elements/elements/dist/vscode-toolbar-button/index.js';
import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../src/emulator';
import { isChecked, valueOf } from './events';

export const controlStyles = css`
  vscode-button {
    --vsc-base-additional-right-padding: 0px;
  }
  vscode-button::part(base) {
    padding: 1px 8px;
    line-height: 20px;
  }
  vscode-single-select,
  vscode-textfield {
    width: auto;
    min-width: 0;
  }
  .spacer {
    flex: 1;
  }
  button[aria-pressed] {
    padding: 1px 8px;
    border: 1px solid var(--vscode-dropdown-border, var(--ergo-border));
    border-radius: 3px;
    background: none;
    color: inherit;
    font: 11px/16px var(--vscode-font-family);
    white-space: nowrap;
    cursor: pointer;
  }
  button[aria-pressed]:hover {
    background: var(--vscode-toolbar-hoverBackground);
  }
  button[aria-pressed='true'] {
    border-color: var(--vscode-contrastActiveBorder, var(--vscode-inputOption-activeBorder));
    background: var(--vscode-inputOption-activeBackground);
    color: var(--vscode-inputOption-activeForeground);
  }
  [role='tablist'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
  }
  [role='tab'] {
    padding: 4px 0;
    border: 0;
    border-bottom: 1px solid transparent;
    background: none;
    color: var(--vscode-panelTitle-inactiveForeground);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  [role='tab']:hover,
  [role='tab'][aria-selected='true'] {
    color: var(--vscode-panelTitle-activeForeground);
  }
  [role='tab'][aria-selected='true'] {
    border-bottom-color: var(--vscode-panelTitle-activeBorder);
  }
`;

export function button(label: string, help: string, click: (event: MouseEvent) => void): TemplateResult {
  return html`<vscode-button secondary title=${help} @click=${click}>${label}</vscode-button>`;
}

export function iconButton(icon: string, label: string, click: (event: MouseEvent) => void): TemplateResult {
  return html`<vscode-toolbar-button
    icon=${icon}
    label=${label}
    title=${label}
    @click=${click}
  ></vscode-toolbar-button>`;
}

export function iconToggle(
  icon: string,
  label: string,
  isOn: boolean,
  toggle: (isOn: boolean) => void,
): TemplateResult {
  return html`<vscode-toolbar-button
    toggleable
    icon=${icon}
    label=${label}
    title=${label}
    .checked=${live(isOn)}
    @change=${(event: Event) => toggle(isChecked(event))}
  ></vscode-toolbar-button>`;
}

export function dropdown<Value>(
  label: string,
  choices: readonly Choice<Value>[],
  current: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const change = (event: Event) => {
    const chosen = choices.find(({ value }) => String(value) === valueOf(event));
    if (chosen) choose(chosen.value);
  };
  return html`<vscode-single-select label=${label} .value=${live(String(current))} @change=${change}>
    ${choices.map(
      (choice) =>
        html`<vscode-option value=${String(choice.value)} .textContent=${choice.label}></vscode-option>`,
    )}
  </vscode-single-select>`;
}
