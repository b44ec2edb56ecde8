import { attributesOf } from '../screen/cell';
import type { Terminal } from '../terminal';

/** Finding the way among protected fields. Positions count cells from home. */

export const NOT_FOUND = -1;

/** The attributes that mark a protected field, whether or not protect mode is on. */
export const fieldAttributes = (t: Terminal): number => t.behaviour.protectedAttributes(t.settings);

/** The attributes that are being protected: none outside protect mode. */
export const guardedAttributes = (t: Terminal): number => (t.settings.protect ? fieldAttributes(t) : 0);

export function isProtected(
  t: Terminal,
  position = t.screen.position,
  attributes = guardedAttributes(t),
): boolean {
  return attributes !== 0 && (attributesOf(t.screen.cellAt(position)) & attributes) !== 0;
}

/** The first position from `from` on and before `to` whose protection is as wanted. */
export function findForward(
  t: Terminal,
  from: number,
  to: number,
  wanted: 'protected' | 'unprotected',
): number {
  const { screen } = t;
  const attributes = fieldAttributes(t);
  for (let row = Math.floor(from / screen.columns); screen.rowStart(row) < to; row++) {
    const line = screen.line(row);
    const start = screen.rowStart(row);
    for (let column = Math.max(from - start, 0); column < Math.min(to - start, screen.columns); column++) {
      if (((attributesOf(line.at(column)) & attributes) !== 0) === (wanted === 'protected'))
        return start + column;
    }
  }
  return NOT_FOUND;
}

/** The last position from `from` back to `to` whose protection is as wanted. */
export function findBackward(
  t: Terminal,
  from: number,
  to: number,
  wanted: 'protected' | 'unprotected',
): number {
  const attributes = fieldAttributes(t);
  for (let position = from; position >= to; position--) {
    if (isProtected(t, position, attributes) === (wanted === 'protected')) return position;
  }
  return NOT_FOUND;
}

/** Where the unprotected field at `from` ends, but no later than `limit`. */
export function fieldEnd(t: Terminal, from: number, limit: number): number {
  const end = t.settings.protect ? findForward(t, from, limit, 'protected') : NOT_FOUND;
  return end === NOT_FOUND ? limit : end;
}

/** The start of the first unprotected field that lies beyond a protected one, after the cursor. */
export function nextFieldStart(t: Terminal, limit: number): number {
  const gap = findForward(t, t.screen.position, limit, 'protected');
  return gap === NOT_FOUND ? NOT_FOUND : findForward(t, gap, limit, 'unprotected');
}

/** The start of the unprotected field that `from` is in, or of the nearest one before it. */
export function previousFieldStart(t: Terminal, from: number, limit: number): number {
  const inside = findBackward(t, from, limit, 'unprotected');
  if (inside === NOT_FOUND) return NOT_FOUND;
  const gap = findBackward(t, inside, limit, 'protected');
  return gap === NOT_FOUND ? limit : gap + 1;
}

/** Whether running off the page leads to the other one. A scrolling window turns that off. */
export function isAutoPaging({ settings, behaviour, modes, screen }: Terminal): boolean {
  if (!settings.autoPage) return false;
  return settings.secondPage && behaviour.autoPages && modes.top === 0 && modes.bottom === screen.rows - 1;
}

export const showOtherPage = (t: Terminal): void => t.showPage(t.settings.page === 1 ? 2 : 1);

/** Moves to the first unprotected cell from home, of the other page when auto paging; failing that, home. */
export function moveToFirstField(t: Terminal): void {
  if (isAutoPaging(t)) showOtherPage(t);
  t.screen.moveToPosition(Math.max(findForward(t, 0, t.screen.end, 'unprotected'), 0));
}

/** In protect mode, moves on from a protected cell to the next unprotected one. */
export function leaveProtected(t: Terminal): void {
  if (!isProtected(t)) return;
  const next = findForward(t, t.screen.position, t.screen.end, 'unprotected');
  if (next === NOT_FOUND) moveToFirstField(t);
  else t.screen.moveToPosition(next);
}

/** Ends a movement, on the terminals whose cursor may not rest in a protected field. */
export function settle(t: Terminal): void {
  if (t.settings.protect && t.behaviour.cursorAvoidsProtected) leaveProtected(t);
}
