import { type Operation, operation } from '../../decoder/operation';
import type { Terminal } from '../../terminal';
import { erasePages, hasTwoPages } from '../common';

/** Each page keeps its own character sets. */
export function turnPage(t: Terminal): void {
  const before = t.screen;
  t.showPage(hasTwoPages(t) ? t.settings.page : 1);
  if (t.screen === before) return;
  const { modes } = t;
  [modes.characterSets, modes.otherPageCharacterSets] = [modes.otherPageCharacterSets, modes.characterSets];
}

export const selectPage = (page: number): Operation =>
  operation(`Select Page ${page}`, `Shows page ${page}, given two pages and 80 columns.`, (t) =>
    t.set('page', page),
  );

export const selectColumns = (columns: number): Operation =>
  operation(
    `Select ${columns} Columns`,
    'Sets the width, erases both pages, ends the scrolling window and moves home.',
    (t) => {
      t.settings.columns = columns;
      erasePages(t);
    },
    { role: 'clears-screen' },
  );
