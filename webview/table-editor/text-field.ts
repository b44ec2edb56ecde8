import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../shared/events';

interface TextField {
  label: string;
  value: string;
  onInput: (value: string) => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  hint?: string;
  placeholder?: string;
  autofocus?: boolean;
  isMonospaced?: boolean;
}

/** A dialog's field for one line of text, with its label above and its hint below. */
export function textField(field: TextField): TemplateResult {
  const id = field.label.replace(/\W/g, '');
  return html`<div class="field">
    <label for=${id}>${field.label}</label>
    <input
      id=${id}
      class=${field.isMonospaced ? 'mono' : ''}
      autocomplete="off"
      spellcheck="false"
      placeholder=${field.placeholder ?? nothing}
      aria-description=${field.hint ?? nothing}
      ?autofocus=${field.autofocus}
      .value=${live(field.value)}
      @input=${(event: Event) => field.onInput(valueOf(event))}
      @keydown=${field.onKeyDown}
    />
    ${field.hint ? html`<p class="muted">${field.hint}</p>` : nothing}
  </div>`;
}
