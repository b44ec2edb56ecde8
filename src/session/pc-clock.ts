import type { Session } from './session';

/** Sets a live terminal's clock and calendar to the PC's local time. A recording notes it, as any change. */
export function setClockFromPc(session: Session, now = new Date()): void {
  session.operate((terminal) =>
    terminal.setClock(
      { hours: now.getHours(), minutes: now.getMinutes(), seconds: now.getSeconds() },
      { month: now.getMonth() + 1, day: now.getDate(), year: now.getFullYear() % 100 },
    ),
  );
}
