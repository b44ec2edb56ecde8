import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import './ergo-setup-search';
import { type Model, type SetupPage, terminalType } from '../../../src/emulator';
import type { PanelSetup, SetupChange } from '../../../src/protocol';
import { button, controlStyles, dropdown } from '../../shared/controls';
import { claimKey, shortcutLetter } from '../../shared/shortcut';
import { baseStyles } from '../../shared/styles';
import { tabList } from '../../shared/tab-list';
import { changeSetup, host } from '../host';
import { type Entry, matches, narrowed, renderEntry, type Section } from './entries';
import { NO_SEARCH, type Search } from './ergo-setup-search';
import { keyLegend } from './key-legend';
import { setupSections } from './sections';
import { pressSetupKey, setupKeyName } from './setup-keys';
import { setupStyles } from './setup-styles';
import { row } from './switch-entry';

type Action = Extract<SetupChange, { type: 'action' }>['action'];

const CONTROLS = 'vscode-checkbox, vscode-single-select, ergo-code-field, input';

const act = (action: Action) => () => changeSetup({ type: 'action', action });

const countOf = (sections: Section[]): number => sections.flatMap(({ entries }) => entries).length;

/** The Set-Up tab. Its pages and switches are the model's own declarations. */
@customElement('ergo-setup')
export class ErgoSetup extends LitElement {
  static override styles = [baseStyles, controlStyles, setupStyles];

  @property() terminalId = '';
  @property({ attribute: false }) setup!: PanelSetup;
  @state() private pageTitle = host.loadState().setupPage;
  /** A change that waits for the answer to "Adopt?". */
  @state() private proposal?: SetupChange;
  @state() private search = NO_SEARCH;
  /** What the list of changes has shown. An entry that is put back stays, so that it does not vanish under the pointer. */
  private readonly listed = new Set<string>();

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.onKeyDown(event));
  }

  override focus(): void {
    this.element('.page')?.focus();
  }

  private get model(): Model {
    return terminalType(this.terminalId).model;
  }

  private get page(): SetupPage {
    const { setupPages } = this.model;
    return setupPages.find(({ title }) => title === this.pageTitle) ?? (setupPages[0] as SetupPage);
  }

  private get isSearching(): boolean {
    return this.search.onlyChanged || this.search.query.trim() !== '';
  }

  protected override render(): TemplateResult {
    const { model, page, isSearching } = this;
    const sections = setupSections(this.terminalId, this.setup, this.emulationEntries());
    const changed = narrowed(sections, ({ change }) => change !== undefined);
    const shown = isSearching ? this.found(sections) : sections.filter((section) => section.page === page);
    const hasTabs = !isSearching && model.setupPages.length > 1;
    return html`
      <div class="bar">
        <ergo-setup-search
          .search=${this.search}
          .changedCount=${countOf(changed)}
          @setup-search=${({ detail }: CustomEvent<Search>) => this.setSearch(detail)}
        ></ergo-setup-search>
        ${hasTabs ? this.renderTabs(changed) : nothing}
        <div class=${isSearching ? 'count muted' : 'screen-reader-only'} role="status">
          ${isSearching ? this.describeFound(countOf(shown)) : nothing}
        </div>
      </div>
      ${this.proposal ? this.renderQuestion(this.proposal) : nothing}
      ${keyed(
        isSearching ? this.search : page,
        html`<div
          class="page"
          role=${hasTabs ? 'tabpanel' : 'group'}
          tabindex="0"
          aria-label=${isSearching ? 'Found' : page.title}
        >
          <div class="groups">
            ${repeat(
              shown,
              (section) => section.page.title + section.title,
              (section) => this.renderSection(section),
            )}
          </div>
          ${isSearching ? nothing : keyLegend(model)}
        </div>`,
      )}
      ${this.renderActions()}
    `;
  }

  private found(sections: Section[]): Section[] {
    const { query, onlyChanged } = this.search;
    return narrowed(sections, (entry, section) => {
      if (entry.change) this.listed.add(entry.name);
      return (!onlyChanged || this.listed.has(entry.name)) && matches(query, entry, section);
    });
  }

  private describeFound(count: number): string {
    if (count > 0) return `${count} found. Escape shows everything again.`;
    return this.search.query.trim() === '' ? 'Everything is at its default.' : 'Nothing found.';
  }

  private renderTabs(changed: Section[]): TemplateResult {
    const mark = html`<span
      class="mark"
      aria-hidden="true"
      title="Something here differs from the default"
    ></span>`;
    const tabs = this.model.setupPages.map((value) => ({
      value,
      label: html`${value.title}${changed.some(({ page }) => page === value) ? mark : nothing}`,
    }));
    return tabList('Set-up pages', tabs, this.page, (chosen) => this.showPage(chosen));
  }

  private renderSection({ page, title, help, layout, entries }: Section): TemplateResult {
    const namesPage = this.isSearching && this.model.setupPages.length > 1;
    return html`<section class=${layout ?? ''}>
      <h2>${title} ${namesPage ? html`<span class="muted">${page.title}</span>` : nothing}</h2>
      ${help && html`<p class="help muted">${help}</p>`}
      <div class="entries">${repeat(entries, ({ name }) => name, renderEntry)}</div>
    </section>`;
  }

  private renderActions(): TemplateResult {
    const isUnsaved = this.setup.hasUnsavedChanges;
    const memory = html`<vscode-button
        ?secondary=${!isUnsaved}
        title="${isUnsaved ? 'There are unsaved changes. ' : ''}Keep this set-up for resets and new terminals."
        @click=${() => this.save()}
        >Save</vscode-button
      >
      ${button('Recall', 'Return to the saved set-up.', act('recall'))}`;
    return html`<div class="actions memory">
      ${this.model.memory === 'earom' ? memory : nothing}
      ${button('Defaults', 'Use the settings with which a terminal works at once.', act('defaults'))}
      ${button('Factory', "Use the manual's factory settings.", act('factory'))}
      ${button('Reset', 'Switch the terminal off and on again. The connection stays.', act('reset'))}
    </div>`;
  }

  private emulationEntries(): Entry[] {
    const { model, emulation } = terminalType(this.terminalId);
    if (model.emulations.length === 1) return [];
    const choices = model.emulations.map(({ name, title }) => ({ value: name, label: title }));
    const shown = this.proposal?.type === 'emulation' ? this.proposal.name : emulation.name;
    const choose = (name: string) => this.chooseEmulation(name);
    const help = `The codes that it obeys.${model.restartsOnEmulationChange ? ' A change clears the screen.' : ''}`;
    const label = 'Emulation';
    const words = [help, ...choices.map((choice) => choice.label)].join(' ');
    return [
      {
        name: 'emulation',
        label,
        words,
        render: () => row(label, help, dropdown(label, choices, shown, choose)),
      },
    ];
  }

  private renderQuestion({ type }: SetupChange): TemplateResult {
    const page = this.model.setupPages.find(({ followsEmulation }) => followsEmulation);
    const effect =
      type === 'emulation'
        ? `This clears the screen and any Custom Mode codes, and returns ${page?.title} to its defaults.`
        : 'They are saved with the rest. With No, nothing is saved.';
    return html`<div class="question" role="alertdialog" aria-labelledby="question" aria-describedby="effect">
      <p id="question">Emulation changes have been made. Adopt them? (y or n)</p>
      <p id="effect" class="help">${effect}</p>
      <div class="actions">
        <vscode-button @click=${() => this.answer(true)}>Yes</vscode-button>
        <vscode-button secondary @click=${() => this.answer(false)}>No</vscode-button>
      </div>
    </div>`;
  }

  /** Without a name, the next one. */
  private chooseEmulation(wanted?: string): void {
    const { model, emulation } = terminalType(this.terminalId);
    const name =
      wanted ?? (model.emulations[model.emulations.indexOf(emulation) + 1] ?? model.emulations[0]).name;
    const asks = name !== emulation.name && model.setupPages.some((page) => page.followsEmulation);
    this.propose({ type: 'emulation', name }, asks);
  }

  private save(): void {
    this.propose({ type: 'action', action: 'save' }, this.setup.hasEmulationChanges);
  }

  private propose(change: SetupChange, asks: boolean): void {
    this.proposal = asks ? change : undefined;
    if (asks) this.focusSoon('.question vscode-button');
    else changeSetup(change);
  }

  private answer(isYes: boolean): void {
    if (isYes && this.proposal) changeSetup(this.proposal);
    this.proposal = undefined;
    this.focus();
  }

  private setSearch(search: Search): void {
    this.search = search;
    this.listed.clear();
  }

  private showPage({ title }: SetupPage): void {
    this.pageTitle = title;
    host.saveState({ setupPage: title });
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (shortcutLetter(event) === 'F') this.element('ergo-setup-search')?.focus();
    else if (event.defaultPrevented || event.altKey || event.metaKey || !this.takeKey(event)) return;
    claimKey(event);
  }

  private takeKey(event: KeyboardEvent): boolean {
    const key = setupKeyName(event);
    if (this.proposal) {
      if (!/^(Shift\+)?[YN]$|^Escape$/.test(key)) return false;
      this.answer(key.endsWith('Y'));
      return true;
    }
    // The manual's keys act on a page, and none is on show.
    if (this.isSearching) {
      if (key !== 'Escape') return false;
      this.setSearch(NO_SEARCH);
      this.element('ergo-setup-search')?.focus();
      return true;
    }
    if (key === 'Escape') {
      host.post({ type: 'focusTerminal', ifBeside: false });
      return true;
    }
    const [target] = event.composedPath();
    const type = target instanceof HTMLInputElement ? target.type : '';
    if (type === 'text' || (type === 'range' && event.key.startsWith('Arrow'))) return false;
    const screen = {
      model: this.model,
      page: this.page,
      settings: this.setup.settings,
      ruler: this.renderRoot.querySelector('ergo-tab-ruler'),
      focused: this.shadowRoot?.activeElement?.closest<HTMLElement>('[data-name]')?.dataset.name,
      save: () => this.save(),
      nextEmulation: () => this.chooseEmulation(),
      goTo: (page: SetupPage, name?: string) => {
        this.showPage(page);
        this.focusSoon(name ? `[data-name="${name}"] :is(${CONTROLS})` : '.page');
      },
    };
    return pressSetupKey(screen, key);
  }

  /** Waits a frame, by when the control has drawn itself. */
  private focusSoon(selector: string): void {
    requestAnimationFrame(() => this.element(selector)?.focus());
  }

  private element(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }
}
