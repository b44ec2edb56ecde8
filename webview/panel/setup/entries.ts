import { html, nothing, type TemplateResult } from 'lit';
import type { SetupPage } from '../../../src/emulator';
import { iconButton } from '../../shared/controls';

/** One thing that can be set: a switch, a key, the tab stops. */
export interface Entry {
  /** How the set-up keys find it. */
  name: string;
  label: string;
  /** What the search looks through, besides the label and the section's title. */
  words: string;
  /** Present while it differs from the default. */
  change?: { defaultText: string; restore: () => void };
  /** `restoreButton` has to be put somewhere in it. */
  render(restoreButton: unknown): TemplateResult;
}

export interface Section {
  page: SetupPage;
  title: string;
  entries: Entry[];
  /** Stands above the entries. */
  help?: string;
  /** `wide` takes the whole width, and `grid` fills that with columns. */
  layout?: 'wide' | 'grid';
}

/** The sections with only the entries that pass, and without those that are then empty. */
export function narrowed(
  sections: Section[],
  passes: (entry: Entry, section: Section) => boolean,
): Section[] {
  return sections
    .map((section) => ({ ...section, entries: section.entries.filter((entry) => passes(entry, section)) }))
    .filter(({ entries }) => entries.length > 0);
}

/** Whether each word of a query occurs in what is said of an entry. */
export function matches(query: string, { name, label, words }: Entry, { title }: Section): boolean {
  const text = `${name} ${label} ${words} ${title}`.toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export function renderEntry(entry: Entry): TemplateResult {
  const { name, label, change } = entry;
  const restore = (event: Event) => {
    // The button is about to go, and would take the focus with it.
    (event.currentTarget as Element).closest<HTMLElement>('.entry')?.focus();
    change?.restore();
  };
  const button = change
    ? iconButton('discard', `Restore the default: ${change.defaultText}`, restore)
    : nothing;
  return html`<div
    class="entry ${change ? 'changed' : ''}"
    role="group"
    tabindex="-1"
    data-name=${name}
    aria-label=${change ? `${label}, changed` : label}
  >
    ${entry.render(button)}
  </div>`;
}
