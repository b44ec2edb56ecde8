import type { Session } from '../../session/session';
import { offerNewTerm } from '../terminals/new-term';

/** Makes a change, and offers to bring a shell's TERM up to date if the emulation is another afterwards. */
export async function followEmulation(session: Session, change: () => unknown): Promise<void> {
  const before = session.terminal.emulation;
  await change();
  if (session.terminal.emulation !== before) offerNewTerm(session);
}
