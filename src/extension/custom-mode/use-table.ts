import { idOf } from '../../emulator/models';
import type { Session, TableInUse } from '../../session/session';
import { emptyTable } from '../../tables/editing/table-view';
import { applyTable } from '../../tables/table';
import { offerNewTerm } from '../terminals/new-term';

/** Only a running shell can change its own TERM, so its user is told when that falls behind. */
function keepingTermInMind(session: Session, change: () => void): void {
  const { term } = session.describe();
  change();
  if (session.describe().term !== term) offerNewTerm(session);
}

export function useTable(session: Session, table: TableInUse): void {
  keepingTermInMind(session, () => session.useTable(table));
}

/** Goes back to the plain base, and keeps the screen. */
export function dropTable(session: Session): void {
  keepingTermInMind(session, () =>
    session.operate((terminal) => applyTable(terminal, emptyTable(idOf(terminal)))),
  );
}
