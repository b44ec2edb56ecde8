import * as vscode from 'vscode';
import { exportLine, type Session } from '../../session';
import { asPlainMessage, showError } from '../messages';

/**
 * Call this before a change of emulation or table, and the result after it. Only a running shell
 * can change its own TERM, so if that has fallen behind, the user is offered the line to type.
 */
export function watchTerm(session: Session): () => void {
  const termOfShell = () => session.link.leadsToShell && session.describe().term;
  const before = termOfShell();
  return () => {
    if (termOfShell() !== before) offer(session).catch(showError);
  };
}

async function offer(session: Session): Promise<void> {
  const line = await exportLine(session);
  // A local command counts as a shell, but it may be a simulator, which should not be sent this line.
  const message = `If this is a Unix shell, its TERM is out of date. At its prompt, run: ${line}`;
  if (!(await vscode.window.showInformationMessage(asPlainMessage(message), 'Type It'))) return;
  session.textSender.send(`${line}\n`);
  // Older releases of VS Code leave the focus where the notification was.
  vscode.window.activeTerminal?.show();
}
