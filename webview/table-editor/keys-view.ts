import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import './row-list';
import type { ProgrammableKey } from '../../src/emulator';
import { formatCode, toEditable } from '../../src/basics';
import { type CustomTable, standardKeyText, TABLE_KEYS } from '../../src/tables';
import { emit } from '../shared/events';
import { keyLabel } from '../shared/key-label';
import { codeChip } from './parts';
import type { Row } from './row-list';
import { editorStyles, listStyles } from './styles';

export const keySpelling = ({ kind }: ProgrammableKey, text: string): string =>
  kind === 'edit' ? formatCode(text) : toEditable(text);

const modifierRank = ({ key }: ProgrammableKey): number => ['Shift', 'Ctrl'].indexOf(key.split('+')[0] ?? '');
const KEYS = [...TABLE_KEYS].sort((a, b) => modifierRank(a) - modifierRank(b));

/** What the edit keys and the function keys send. */
@customElement('ergo-keys-view')
export class KeysView extends LitElement {
  static override styles = [
    editorStyles,
    listStyles,
    css`
      :host {
        --lead-width: 116px;
      }
      section {
        padding-top: 4px;
      }
      section + section {
        --lead-width: 68px;
      }
      p {
        padding: 7px 12px;
        border-top: 1px solid var(--ergo-border);
      }
    `,
  ];

  @property({ attribute: false }) table!: CustomTable;
  @state() private selected?: string;
  private standardTexts = new Map<string, string>();

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('table')) return;
    this.standardTexts = new Map(KEYS.map(({ key }) => [key, standardKeyText(this.table.base, key)]));
  }

  protected override render(): TemplateResult {
    return html`
      <div class="lists">
        ${this.renderList('Edit keys', 'edit')}${this.renderList('Function keys', 'function')}
      </div>
      <p class="muted">Double-click a key to program it. Delete gives it back what it sends on the base.</p>
    `;
  }

  private renderList(name: string, kind: ProgrammableKey['kind']): TemplateResult {
    return html`<section>
      <h2>${name}</h2>
      <ergo-row-list
        label=${name}
        .rows=${KEYS.filter((key) => key.kind === kind).map((key) => this.rowOf(key))}
        .selected=${this.selected}
        .onSelect=${(id: string) => (this.selected = id)}
      ></ergo-row-list>
    </section>`;
  }

  private rowOf(key: ProgrammableKey): Row {
    const programmed = this.table.keys[key.key];
    const name = keyLabel(key.key);
    const isCustom = programmed !== undefined;
    const standard = keySpelling(key, this.standardTexts.get(key.key) ?? '');
    const spelling = programmed ? keySpelling(key, programmed.text) : standard;
    const summary = `${name} sends ${standard || 'nothing'} again.`;
    const reset = () => emit(this, 'table-change', { edits: [{ kind: 'key', key: key.key }], summary });
    const replaced = isCustom && standard && standard !== spelling ? `instead of ${standard}` : undefined;
    const notes = [
      spelling || 'nothing',
      replaced,
      programmed?.local && 'local',
      isCustom ? 'custom' : 'base',
    ];
    return {
      id: key.key,
      label: `${name}: ${notes.filter(Boolean).join(', ')}`,
      content: html`
        <span class="lead">${name}</span>
        <span class="line clip fill">
          ${spelling ? codeChip(spelling, isCustom) : html`<span class="aside">nothing</span>`}
          ${replaced && html`<span class="aside clip" title=${replaced}>${replaced}</span>`}
        </span>
        ${programmed?.local ? html`<span class="tag">local</span>` : nothing}
      `,
      open: { icon: 'edit', label: 'Program…', run: () => emit(this, 'table-dialog', { kind: 'key', key }) },
      remove: isCustom ? { icon: 'discard', label: "Restore the Base's", run: reset } : undefined,
    };
  }
}
