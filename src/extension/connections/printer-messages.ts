import * as vscode from 'vscode';
import type { Session } from '../../session';
import { asPlainMessage } from '../messages';
import { printToDocument } from './printer';

const TRY_AGAIN = 'Try Again';
const USE_DOCUMENT = 'Print to a Document';
const ALLOW = 'Allow in This Terminal';

/** Tells the user what has gone wrong on a terminal's second port, and offers the cures. */
export function reportPrinterTrouble(session: Session): void {
  let isOpen = true;
  session.on('disposed', () => (isOpen = false));
  session.on('printerFailed', (message) => {
    void vscode.window.showWarningMessage(asPlainMessage(message), TRY_AGAIN, USE_DOCUMENT).then((answer) => {
      if (!isOpen) return;
      if (answer === TRY_AGAIN) session.secondPort.control('retry');
      if (answer === USE_DOCUMENT) printToDocument(session);
    });
  });
  session.once('printerInputWithheld', () => {
    const message =
      'What the printer sent was not passed to the host, because a shell would run it as a command.';
    void vscode.window.showWarningMessage(message, ALLOW).then((answer) => {
      if (answer === ALLOW) session.allowsReadback = true;
    });
  });
}
