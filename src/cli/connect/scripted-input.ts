import type { Readable } from 'node:stream';
import type { Session } from '../../session';

/** After the end of the input, a host that says nothing for this long has finished answering. */
const QUIET_MILLISECONDS = 2000;
const END_OF_FILE = '\x04';

/**
 * Types a pipe or a file as if it were pasted. After its end, a shell gets Ctrl+D, and any other host is left.
 * Without `quit`, the session stays as it is.
 */
export async function typeInput(session: Session, input: Readable, quit?: () => void): Promise<void> {
  try {
    for await (const text of input.setEncoding('utf8') as AsyncIterable<string>) {
      session.textSender.send(text);
      await session.textSender.finished();
    }
  } catch {
    // The session has ended, and has closed the input.
    return;
  }
  if (!quit) return;
  await session.link.allSent?.();
  // Ctrl+D is repeated, since a tty forgets one that comes while the shell runs something else.
  const quiet = setInterval(() => {
    if (session.terminal.port.lineStatus.unsent > 0 || !session.secondPort.isIdle) return;
    if (session.link.leadsToShell) session.pressPcKey(END_OF_FILE);
    else quit();
  }, QUIET_MILLISECONDS).unref();
  session.on('traffic', () => quiet.refresh()).on('disposed', () => clearInterval(quiet));
}
