import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import './ergo-code-field';
import type { ModelSwitch, SwitchValue } from '../../../src/emulator';
import { dropdown } from '../../shared/controls';
import { isChecked, valueOf } from '../../shared/events';
import { changeSetup } from '../host';
import type { Entry } from './entries';

/** A label, a control and a line of help. */
export function row(
  label: string,
  help: string,
  control: TemplateResult,
  restoreButton?: unknown,
): TemplateResult {
  return html`<div class="row">
      <span class="spacer">${label}</span>${restoreButton}
      <div class="control">${control}</div>
    </div>
    <div class="help muted">${help}</div>`;
}

export function switchEntry(item: ModelSwitch, value: SwitchValue, standard: SwitchValue): Entry {
  const { name, label, help, choices = [] } = item;
  const change = { defaultText: valueText(item, standard), restore: () => set(item, standard) };
  return {
    name,
    label,
    words: [help, ...choices.map((choice) => choice.label)].join(' '),
    change: value === standard ? undefined : change,
    render: (restoreButton) => renderSwitch(item, value, restoreButton),
  };
}

const set = ({ name }: ModelSwitch, value: SwitchValue) => changeSetup({ type: 'switch', name, value });

function valueText({ choices }: ModelSwitch, value: SwitchValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return choices?.find((choice) => choice.value === value)?.label ?? (String(value) || 'empty');
}

/** The control that suits a switch's declaration. */
function renderSwitch(item: ModelSwitch, value: SwitchValue, restoreButton: unknown): TemplateResult {
  const { label, choices, range, maxLength } = item;
  const help = item.unsaved ? `${item.help} It is never saved.` : item.help;
  if (choices)
    return row(
      label,
      help,
      dropdown(label, choices, value, (to) => set(item, to)),
      restoreButton,
    );
  if (range) {
    const slider = html`<input
      type="range"
      aria-label=${label}
      min=${range.min}
      max=${range.max}
      .value=${String(value)}
      @input=${(event: Event) => set(item, Number(valueOf(event)))}
    />`;
    return row(label, help, slider, restoreButton);
  }
  if (maxLength !== undefined) {
    const field = html`<ergo-code-field
      .label=${label}
      .bytes=${String(value)}
      .maxLength=${maxLength}
      @code-change=${(event: CustomEvent<string>) => set(item, event.detail)}
    ></ergo-code-field>`;
    return row(label, `${help} Write control codes as ^M.`, field, restoreButton);
  }
  return html`<div class="row">
      <vscode-checkbox
        class="spacer"
        label=${label}
        .checked=${live(value === true)}
        @change=${(event: Event) => set(item, isChecked(event))}
      ></vscode-checkbox>
      ${restoreButton}
    </div>
    <div class="help indented muted">${help}</div>`;
}
