import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import './row-list';
import { ESC } from '../../src/basics';
import { type CodeInForce, codesInForce, CUSTOM_MODE, type CustomTable } from '../../src/tables';
import { emit, isChecked, valueOf } from '../shared/events';
import {
  type AvailableFunction,
  availableFunctions,
  codeRow,
  describe,
  functionRow,
  matchesCode,
  otherSpellings,
  searchFunctions,
} from './code-rows';
import { codesStyles } from './codes-styles';
import { type BindingStart, keepUndo } from './events';
import { type Action, codeChip, linkButton } from './parts';
import type { Row, RowList } from './row-list';

const LISTS = ['Control codes', 'Escape sequences', 'Available functions'] as const;
type ListName = (typeof LISTS)[number];

const listOf = (bytes: string): ListName =>
  bytes.length > 1 && bytes.startsWith(ESC) ? 'Escape sequences' : 'Control codes';

/** The three lists of the terminal's Custom Mode displays. */
@customElement('ergo-codes-view')
export class CodesView extends LitElement {
  static override styles = codesStyles;

  @property({ attribute: false }) table!: CustomTable;
  @state() private search = '';
  @state() private onlyCustom = false;
  /** The list that has the selection. In a narrow editor it is the only one on show. */
  @state() private list: ListName = 'Control codes';
  /** A code, or a function's number. */
  @state() private selected?: string;
  @query('input') private searchField!: HTMLInputElement;
  private codes: CodeInForce[] = [];
  private functions: AvailableFunction[] = [];

  focusSearch(): void {
    this.searchField.select();
  }

  /** Shows a code that has just been bound. Working through the functions, the user keeps that place. */
  reveal(code: string, bytes: string): void {
    if (this.selectedFunction) return;
    this.search = '';
    this.list = listOf(bytes);
    this.selected = code;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('table')) return;
    this.codes = codesInForce(this.table);
    this.functions = availableFunctions(this.codes, this.table.extended);
  }

  protected override render(): TemplateResult {
    const lists = LISTS.map((name) => ({ name, rows: this.rowsOf(name) }));
    return html`
      <div class="line tools">
        <input
          class="fill"
          aria-label="Search"
          placeholder="Search name, number or code"
          spellcheck="false"
          .value=${this.search}
          @input=${(event: Event) => this.find(valueOf(event))}
          @keydown=${(event: KeyboardEvent) => this.onSearchKey(event)}
        />
        <vscode-checkbox
          label="Custom only"
          @change=${(event: Event) => (this.onlyCustom = isChecked(event))}
        ></vscode-checkbox>
        <vscode-button secondary icon="add" @click=${() => this.bind({})}>Bind a Code</vscode-button>
      </div>
      <div class="switcher">
        ${lists.map(
          ({ name, rows }) =>
            html`<button aria-pressed=${name === this.list} @click=${() => this.select(name)}>
              <span class="clip">${name}</span> <span class="aside">${rows.length}</span>
            </button>`,
        )}
      </div>
      <div class="lists">${lists.map(({ name, rows }) => this.renderList(name, rows))}</div>
      <div class="detail" role="group" aria-label="Selection" tabindex="0">${this.renderDetail()}</div>
    `;
  }

  private renderList(name: ListName, rows: Row[]): TemplateResult {
    const isFiltered = this.onlyCustom || this.search !== '';
    return html`<section class=${name === this.list ? 'shown' : ''}>
      <h2>${name} <span class="aside">${rows.length}</span></h2>
      <ergo-row-list
        label=${name}
        empty=${isFiltered ? 'None match.' : 'None yet.'}
        .rows=${rows}
        .selected=${name === this.list ? this.selected : undefined}
        .onSelect=${(id: string) => this.select(name, id)}
      ></ergo-row-list>
    </section>`;
  }

  private renderDetail(): TemplateResult {
    const { selectedCode: code, selectedFunction: available } = this;
    const { operation, number } = code ?? available ?? {};
    if (!operation) {
      return html`<p class="muted">
        ${codeChip('Marked', true)} codes come from this table, and ${codeChip('plain')} ones from the base.
        Double-click a code to change it, or a function to give it a code.
      </p>`;
    }
    const actions = Object.values(code ? this.codeActions(code) : this.functionActions(number));
    const chips = (code ? [code] : (available?.codes ?? [])).map((each) =>
      codeChip(each.code, each.isCustom),
    );
    return html`
      <div class="line">
        <strong>${operation.name}</strong>
        <span class="muted">${number ? `function ${number}` : 'only in the base'}</span>
        ${chips} ${code ? html`<span class="muted">${otherSpellings(code.bytes)}</span>` : nothing}
        <span class="line actions">
          ${actions.map(({ label, run }) => linkButton(label, run))}
          ${code ? linkButton('Try', () => emit(this, 'table-try', code.bytes)) : nothing}</span
        >
      </div>
      <p class="muted">
        ${describe(operation)} ${code?.privilege ? `Primary code: ${code.privilege}` : nothing}
      </p>
    `;
  }

  private get selectedCode(): CodeInForce | undefined {
    return this.codes.find(({ code }) => code === this.selected);
  }

  private get selectedFunction(): AvailableFunction | undefined {
    return this.functions.find(({ number }) => String(number) === this.selected);
  }

  private rowsOf(name: ListName): Row[] {
    const search = this.search.trim();
    const related = (this.selectedCode ?? this.selectedFunction)?.number;
    const finish = (row: Row, number: number | undefined, actions: Partial<Row>): Row => ({
      ...row,
      ...actions,
      isRelated: name !== this.list && number !== undefined && number === related,
    });
    const rows =
      name === 'Available functions'
        ? searchFunctions(this.functions, search).map((each) =>
            finish(functionRow(each), each.number, this.functionActions(each.number)),
          )
        : this.codes
            .filter((code) => listOf(code.bytes) === name && matchesCode(code, search))
            .map((code) => finish(codeRow(code), code.number, this.codeActions(code)));
    return this.onlyCustom ? rows.filter(({ isCustom }) => isCustom) : rows;
  }

  private functionActions(number: number | undefined): { open: Action } {
    return { open: { icon: 'add', label: 'Add a Code…', run: () => this.bind({ number }) } };
  }

  private codeActions({ code, number, isCustom, standard }: CodeInForce): { open: Action; remove: Action } {
    const summary = standard ? `${code} runs the base's ${standard.name} again.` : `${code} is unbound.`;
    const unbind = () => emit(this, 'table-change', { edits: [{ kind: 'code', code }], summary });
    return {
      open: { icon: 'edit', label: 'Change…', run: () => this.bind({ code, number }) },
      remove: isCustom
        ? {
            icon: standard ? 'discard' : 'trash',
            label: standard ? `Restore ${standard.name}` : 'Unbind',
            run: unbind,
          }
        : {
            icon: 'circle-slash',
            label: 'Turn Off…',
            run: () => this.bind({ code, number: CUSTOM_MODE.noOperation }),
          },
    };
  }

  private bind(start: BindingStart): void {
    emit(this, 'table-dialog', { kind: 'binding', start });
  }

  private select(list: ListName, id?: string): void {
    this.list = list;
    this.selected = id;
  }

  private find(search: string): void {
    this.search = search;
    this.select([this.list, ...LISTS].find((name) => this.rowsOf(name).length > 0) ?? this.list);
  }

  private onSearchKey(event: KeyboardEvent): void {
    keepUndo(event);
    if (event.key === 'Escape') this.find('');
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    this.select(this.list, this.rowsOf(this.list)[0]?.id);
    this.renderRoot.querySelector<RowList>('.shown ergo-row-list')?.focus();
  }
}
