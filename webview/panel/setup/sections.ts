import { html, type TemplateResult } from 'lit';
import './ergo-tab-ruler';
import { defaultSetup, type Model, terminalType } from '../../../src/emulator';
import type { PanelSetup } from '../../../src/protocol';
import { button } from '../../shared/controls';
import { changeSetup, runCommand } from '../host';
import type { Entry, Section } from './entries';
import { keySections } from './key-sections';
import { switchEntry } from './switch-entry';

/** Everything on a terminal's set-up pages, in order. `lead` comes before the first switch. */
export function setupSections(terminalId: string, setup: PanelSetup, lead: Entry[]): Section[] {
  const { model, emulation } = terminalType(terminalId);
  const defaults = defaultSetup(model, emulation.name).switches;
  return model.setupPages.flatMap((page, pageIndex) => {
    const groups = page.groups.map(({ title, switches }, index) => {
      const entries = switches.map((item) => {
        const standard = defaults[item.name] ?? item.default;
        return switchEntry(item, setup.settings[item.name] ?? standard, standard);
      });
      return { page, title, entries: pageIndex === 0 && index === 0 ? [...lead, ...entries] : entries };
    });
    const extras =
      pageIndex === 0 ? extraSections(model, setup).map((section) => ({ page, ...section })) : [];
    return [...groups, ...keySections(page, terminalId, setup.keys), ...extras];
  });
}

/** The parts of the first page that are not switches. */
function extraSections(model: Model, setup: PanelSetup): Omit<Section, 'page'>[] {
  const section = (entry: Entry, layout?: 'wide') => ({ title: entry.label, entries: [entry], layout });
  return [
    ...(model.tabsAreFixed ? [] : [section(tabStopsEntry(model, setup), 'wide')]),
    ...(model.customMode ? [section(customModeEntry(setup))] : []),
    section(NAMED_SETUPS_ENTRY),
  ];
}

const actions = (...buttons: unknown[]): TemplateResult => html`<div class="actions">${buttons}</div>`;

function tabStopsEntry(model: Model, { columns, tabs }: PanelSetup): Entry {
  const onRuler = (stops: readonly number[]) =>
    String(stops.filter((stop) => stop <= columns).sort((a, b) => a - b));
  const restore = () => changeSetup({ type: 'tabStops', preset: 'default' });
  return {
    name: 'tabs',
    label: 'Tab stops',
    words: 'ruler columns',
    change: onRuler(tabs) === onRuler(model.tabs) ? undefined : { defaultText: 'every 8 columns', restore },
    render: (restoreButton) =>
      html`<ergo-tab-ruler .columns=${columns} .stops=${tabs}></ergo-tab-ruler> ${actions(
          button('Clear All', 'Remove every tab stop.', () =>
            changeSetup({ type: 'tabStops', preset: 'none' }),
          ),
          button('Every 8', 'Put a tab stop every eight columns.', restore),
          restoreButton,
        )}`,
  };
}

function customModeEntry({ table, customCodeCount: count }: PanelSetup): Entry {
  const codes = `${count} custom code${count === 1 ? '' : 's'}`;
  const inForce = table === undefined ? `${codes}.` : `${table}, with ${codes}.`;
  const isStandard = table === undefined && count === 0;
  const restore = () => changeSetup({ type: 'dropTable' });
  return {
    name: 'codes',
    label: 'Custom Mode',
    words: `edit apply table ${table ?? ''}`,
    change: isStandard ? undefined : { defaultText: "the emulation's own codes", restore },
    render: (restoreButton) =>
      html`<p class="help">
          ${isStandard ? "No table is in force, so the emulation's own codes apply." : `In force: ${inForce}`}
        </p>
        ${actions(
          button('Edit Table', 'Choose which code runs which function.', () => runCommand('editTable')),
          button('Apply Table…', 'Put a Custom Mode table in force.', () => runCommand('applyTable')),
          restoreButton,
        )}`,
  };
}

const NAMED_SETUPS_ENTRY: Entry = {
  name: 'setups',
  label: 'Named set-ups',
  words: 'save as load delete export import',
  render: () =>
    actions(
      button('Save As…', 'Keep this set-up under a name.', () => runCommand('saveSetupAs')),
      button('Load…', 'Put a named set-up in force.', () => runCommand('loadSetup')),
      button('Delete…', 'Delete a named set-up.', () => runCommand('deleteSetup')),
      button('Export…', 'Write a set-up to a file.', () => runCommand('exportSetup')),
      button('Import…', 'Add a set-up from a file.', () => runCommand('importSetup')),
    ),
};
