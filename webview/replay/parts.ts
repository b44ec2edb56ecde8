import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toBytes } from '../../src/basics';
import { FORMAT_NAMES, FORMATS, type Move, type Speed, spellBytes } from '../../src/capture';
import { idOf, TERMINAL_TYPES, titleOf } from '../../src/emulator';
import type { CaptureSummary, Notice, ReplayView } from '../../src/protocol';
import { readyEntries } from '../../src/tables';
import { dropdown, iconButton } from '../shared/controls';
import { valueOf } from '../shared/events';
import { host } from './host';

const EMULATIONS = TERMINAL_TYPES.map((type) => ({ name: idOf(type), title: titleOf(type) }));
const TERMINALS = [...EMULATIONS, ...readyEntries()].map(({ name, title }) => ({
  value: name,
  label: title,
}));
const FORMAT_CHOICES = FORMAT_NAMES.map((value) => ({ value, label: FORMATS[value].title }));
const BAUD_RATES = [110, 300, 1200, 2400, 4800, 9600, 19200, 115200].map((value) => ({
  value,
  label: `${value} baud`,
}));
const AS_RECORDED = { value: 'recorded' as const, label: 'As recorded' };

const count = (amount: number): string => amount.toLocaleString('en-US');
const moveButton = (icon: string, label: string, move: Move) =>
  iconButton(icon, label, () => host.post({ type: 'move', move }));

export function renderNotice({ severity, text, actions = [] }: Notice): TemplateResult {
  return html`<div class="notice">
    <vscode-icon class="severity-${severity}" name=${severity} label=${severity}></vscode-icon>
    <span>
      ${text}
      ${actions.map(({ label, request }) => html`<button @click=${() => host.post(request)}>${label}</button> `)}
    </span>
  </div>`;
}

/** A terminal of the terminfo library is listed only while the capture plays on it. */
const terminalChoices = (current: string | undefined) =>
  current === undefined || TERMINALS.some(({ value }) => value === current)
    ? TERMINALS
    : [...TERMINALS, { value: current, label: current }];

export function renderChoices({ terminal, format }: CaptureSummary): TemplateResult {
  const terminalTools = html`
    <span class="terminal">
      ${dropdown('Terminal', terminalChoices(terminal), terminal ?? '', (id) => host.post({ type: 'terminal', id }))}
    </span>
    ${iconButton('wand', 'Detect Terminal…', () => host.post({ type: 'detect' }))}
  `;
  return html`
    ${terminal ? terminalTools : nothing}
    ${
      format &&
      html`<span class="format">
        ${dropdown('Format', FORMAT_CHOICES, format, (chosen) => host.post({ type: 'format', format: chosen }))}
      </span>`
    }
    ${terminal ? iconButton('export', 'Export…', () => host.post({ type: 'export' })) : nothing}
  `;
}

/** `drag` gets each position of the slider, and undefined when it is let go. */
export function renderTransport(
  { length, isPlaying, isTimed, speed }: CaptureSummary,
  position: number,
  drag: (position: number | undefined) => void,
): TemplateResult {
  const speeds: { value: Speed; label: string }[] = isTimed ? [AS_RECORDED, ...BAUD_RATES] : BAUD_RATES;
  return html`<div class="toolbar transport" role="toolbar" aria-label="Replay">
    <span class="buttons">
      ${moveButton('debug-reverse-continue', 'Go to Start (Home)', 'start')}
      ${moveButton('chevron-left', 'Step Back (Left)', 'back')}
      ${iconButton(isPlaying ? 'debug-pause' : 'play', `${isPlaying ? 'Pause' : 'Play'} (Space)`, () =>
        host.post({ type: 'playOrPause' }),
      )}
      ${moveButton('chevron-right', 'Step Forward (Right)', 'forward')}
      ${moveButton('debug-continue', 'Go to End (End)', 'end')}
    </span>
    <input
      type="range"
      aria-label="Position"
      aria-valuetext="byte ${position} of ${length}"
      max=${length}
      .valueAsNumber=${live(position)}
      .style=${`--played: ${(100 * position) / (length || 1)}%`}
      @input=${(event: Event) => drag(Number(valueOf(event)))}
      @change=${() => drag(undefined)}
      @pointerup=${() => drag(undefined)}
    />
    <span class="speed">
      ${dropdown('Speed', speeds, speed, (chosen) => host.post({ type: 'speed', speed: chosen }))}
    </span>
  </div>`;
}

export function renderProblemButtons({ problemCount }: CaptureSummary): TemplateResult | typeof nothing {
  if (problemCount === 0) return nothing;
  return html`<span class="buttons">
    <vscode-icon class="severity-warning" name="warning" label="Problems"></vscode-icon>
    <span class="problem-count">${count(problemCount)}</span>
    ${moveButton('arrow-up', 'Previous Problem (Shift+F8)', 'previousProblem')}
    ${moveButton('arrow-down', 'Next Problem (F8)', 'nextProblem')}
  </span>`;
}

export function renderStep({ stepCount, isPlaying }: CaptureSummary, view: ReplayView): TemplateResult {
  const { step, position, conditions, remark } = view;
  const place = step
    ? `Step ${count(step.index + 1)} of ${count(stepCount)}`
    : `${position === 0 ? 'Before' : 'After'} all ${count(stepCount)} steps`;
  const facts = [
    stepCount > 0 ? place : 'Nothing has been sent',
    ...(step?.time === undefined ? [] : [`${(step.time / 1000).toFixed(3)} s`]),
    ...conditions,
  ];
  return html`<div class="step" role="status" aria-live=${isPlaying ? 'off' : 'polite'}>
    <div class="muted place">${facts.join(' · ')}</div>
    ${
      step
        ? html`<div class="meaning">
            <code ?hidden=${step.bytes === ''}>${spellBytes(toBytes(step.bytes))}</code>
            <span class=${step.isProblem ? 'warning' : ''}>${step.meaning}</span>
          </div>`
        : html`<div class="meaning muted">
            Step with <kbd>←</kbd> <kbd>→</kbd>, or click a cell to find the bytes that wrote it.
          </div>`
    }
    ${remark && renderNotice(remark)}
  </div>`;
}
