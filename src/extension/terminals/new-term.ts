import * as vscode from 'vscode';
import { exportLine } from '../../session/export-line';
import type { Session } from '../../session/session';
import { asPlainMessage, showError } from '../register-command';

/** After a change of emulation or table on a shell, offers to type the line that sets TERM. */
export function offerNewTerm(session: Session): void {
  if (session.link.leadsToShell) offer(session).catch(showError);
}

async function offer(session: Session): Promise<void> {
  const line = await exportLine(session);
  const message = `The shell's TERM is out of date. At a prompt, run: ${line}`;
  if (!(await vscode.window.showInformationMessage(asPlainMessage(message), 'Type It'))) return;
  session.textSender.send(`${line}\n`);
  // Older releases of VS Code leave the focus where the notification was.
  vscode.window.activeTerminal?.show();
}
