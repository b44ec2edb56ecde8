import { html, nothing, type TemplateResult } from 'lit';
import { terminalType } from '../../src/emulator';
import type { EditorState } from '../../src/protocol';
import { BASE_IDS, type CustomTable, type TableProblem } from '../../src/tables';
import { emit } from '../shared/events';
import { tabList } from '../shared/tab-list';
import { type Layout, TABS } from './events';
import { dropDown, icon, linkButton, remark, toolButton } from './parts';

/** The parts of the page around the tabs' contents. They fire their events from `page`. */

const BASES = BASE_IDS.map((value) => ({ value, label: terminalType(value).emulation.title }));

export function renderHeader(page: HTMLElement, document: EditorState, table: CustomTable): TemplateResult {
  const changeBase = (value: string) =>
    emit(page, 'table-change', {
      edits: [{ kind: 'field', name: 'base', value }],
      summary: `The base is now ${terminalType(value).emulation.title}.`,
    });
  const editDetails = () => emit(page, 'table-dialog', { kind: 'details' });

  return html`<header>
    <div class="line title">
      <h1 class="clip">${table.name ?? document.fileName}</h1>
      ${
        document.isReadOnly
          ? linkButton('Read-only: make a copy', () => emit(page, 'table-request', { type: 'copy' }))
          : toolButton({ icon: 'edit', label: 'Edit the name and details', run: editDetails })
      }
      <span class="wide clip fill muted" title=${table.description ?? nothing}>${table.description}</span>
    </div>
    ${dropDown('Base', BASES, table.base, changeBase)}
    <div class="line use">${renderUse(page, document)}</div>
  </header>`;
}

function renderUse(page: HTMLElement, { followers, isDirty }: EditorState): TemplateResult {
  if (followers.length > 0 && !isDirty) {
    return html`${icon('pass-filled')}
      <span title="Each save reaches: ${followers.join(', ')}">
        In use${followers.length > 1 ? ` on ${followers.length} terminals` : nothing}
      </span>`;
  }
  const type = followers.length > 0 ? 'save' : 'apply';
  const label = isDirty ? 'Save and Apply' : 'Apply to Terminal';
  return html`<vscode-button
    icon="play"
    aria-label=${label}
    title=${label}
    @click=${() => emit(page, 'table-request', { type })}
  >
    <span class="wide">${label}</span><span class="narrow">Apply</span>
  </vscode-button>`;
}

export const tabsOf = (table: CustomTable): Layout['tab'][] =>
  TABS.filter((tab) => tab !== 'Not Covered' || table.notCovered?.length);

export function renderTabs(page: HTMLElement, table: CustomTable, current: Layout['tab']): TemplateResult {
  const entries = {
    Codes: table.codes,
    Keys: table.keys,
    Switches: table.switches,
    'Not Covered': table.notCovered ?? [],
  };
  const tabs = tabsOf(table).map((value) => {
    const count = Object.keys(entries[value]).length;
    return { value, label: html`${value} ${count > 0 ? html`<span class="tag">${count}</span>` : nothing}` };
  });
  return tabList('Parts of the table', tabs, current, (tab) => emit(page, 'table-layout', { tab }));
}

const showText = (page: HTMLElement, { offset = 0, length = 0 }: Partial<TableProblem> = {}): void =>
  emit(page, 'table-request', { type: 'showText', offset, length });

export function renderProblems(page: HTMLElement, problems: TableProblem[]): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const renderProblem = (problem: TableProblem) =>
    html`<li class="line">
      ${remark(problem)}${linkButton(`Line ${problem.line}`, () => showText(page, problem))}
    </li>`;
  return html`<section aria-label="Problems">
    <ul class="problems">
      ${problems.map(renderProblem)}
    </ul>
  </section>`;
}

export function renderBroken(
  page: HTMLElement,
  document: EditorState,
  problems: TableProblem[],
): TemplateResult {
  const firstError = problems.find(({ severity }) => severity === 'error');
  return html`<main class="broken">
    <h1>${document.fileName} has errors</h1>
    <p class="muted">
      The editor leaves the file as it is until they are fixed in the text.
      ${document.followers.length > 0 ? 'The terminal keeps the last good table.' : nothing}
    </p>
    ${renderProblems(page, problems)}
    <vscode-button icon="go-to-file" @click=${() => showText(page, firstError)}>Open as Text</vscode-button>
  </main>`;
}
