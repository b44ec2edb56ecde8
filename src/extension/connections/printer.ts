import * as vscode from 'vscode';
import { createPrinter, parsePrinterTarget, type Printer } from '../../link';
import type { Session } from '../../session';
import { asPlainMessage } from '../messages';
import { workingFolder } from '../shared/files';
import { requireTrust } from '../shared/trust';
import { chosenSetting } from '../terminals/settings';
import { connectionOf, giveOptions } from './host-options';
import type { OtherOption } from './options-pick';

/** For a list of options. */
export const describePrinter = (printer: string | undefined): string => printer ?? 'a document';

/** The printer that a connection names, not open yet. Throws if it is faulty or not allowed. */
export function printerFor(context: vscode.ExtensionContext, text: string): Printer {
  requireTrust();
  const places = { stateDirectory: context.globalStorageUri.fsPath, cwd: workingFolder() };
  const printer = createPrinter(parsePrinterTarget(text), places);
  if (printer.link.leadsToShell && !chosenSetting('shell.allowScreenSend', false, true))
    throw new Error(
      `A shell at ${printer.link.label} would run what is printed. If that account has a forced command ` +
        'instead, turn on "ergoterm.shell.allowScreenSend".',
    );
  return printer;
}

/** Asks where to print. Gives undefined if the user cancels, and no `printer` for a document. */
export async function askForPrinter(
  context: vscode.ExtensionContext,
  current: string | undefined,
): Promise<{ printer?: string } | undefined> {
  const answer = await vscode.window.showInputBox({
    title: 'Printer',
    prompt:
      'Such as file:printout.txt, serial:/dev/ttyUSB1?baud=1200 or tcp://host:9100, or nothing for a document',
    value: current,
    ignoreFocusOut: true,
    validateInput(text) {
      try {
        if (text.trim() !== '') printerFor(context, text);
        return undefined;
      } catch (error) {
        return asPlainMessage((error as Error).message);
      }
    },
  });
  if (answer === undefined) return undefined;
  return answer.trim() === '' ? {} : { printer: answer.trim() };
}

/** The line of Host Options that chooses another printer for one terminal, if it has the port. */
export function printerOption(context: vscode.ExtensionContext, session: Session): OtherOption[] {
  if (!session.terminal.model.printerPort) return [];
  const description = describePrinter(connectionOf(session.link).printer);
  return [{ label: 'Printer', description, change: () => choosePrinter(context, session) }];
}

async function choosePrinter(context: vscode.ExtensionContext, session: Session): Promise<void> {
  const current = connectionOf(session.link).printer;
  const answer = await askForPrinter(context, current);
  if (!answer || answer.printer === current) return;
  if (answer.printer === undefined) printToDocument(session);
  else plugIn(session, answer.printer, printerFor(context, answer.printer));
}

export const printToDocument = (session: Session): void => plugIn(session, undefined, undefined);

function plugIn(session: Session, text: string | undefined, printer: Printer | undefined): void {
  giveOptions(session.link, { printer: text });
  session.operate(() => session.secondPort.attach(printer));
}
