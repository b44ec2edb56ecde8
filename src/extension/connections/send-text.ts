import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { requireFreeLink } from '../../session/file-transfer';
import type { Session } from '../../session/session';
import { readTextFile } from '../../session/text-file';
import { showInformation } from '../register-command';
import { count, withProgress } from '../shared/progress';
import { chooseFile } from './choose-file';
import { PACING_OPTIONS, pickOptions } from './options-pick';

const TITLE = 'Send Text File';
/** A paste that is over this soon needs no progress bar. */
const LONG_PASTE_MILLISECONDS = 700;

/** The terminals whose typing has a progress bar, or is about to get one. */
const watched = new WeakSet<Session>();

/** With a path or URI as its argument, it asks nothing. */
export async function sendTextFile(
  session: Session,
  argument: unknown,
  showTerminal: () => void,
): Promise<void> {
  requireFreeLink(session);
  const file = await chooseFile(argument, 'Send', TITLE);
  if (!file) return;
  const name = basename(file.path);
  const { text, replaced } = await readTextFile(file.path);
  const send = {
    label: 'Send',
    description: `${name}, ${count(text.length)} characters`,
    detail:
      replaced > 0 ? `${count(replaced)} outside ASCII will be sent as look-alikes or as "?".` : undefined,
    iconPath: new vscode.ThemeIcon('play'),
  };
  if (file.wasAsked && !(await pickOptions(session, PACING_OPTIONS, TITLE, send))) return;
  requireFreeLink(session);
  showTerminal();
  watched.add(session);
  session.textSender.send(text);
  if (await showTyping(session, `Sending ${name}`)) showInformation(`Sent ${name}.`);
  else if (session.linkState.kind !== 'open')
    throw new Error(`The connection ended before all of ${name} was sent. Reconnect and send it again.`);
}

/** Gives a paste that takes a while its progress bar and Cancel button. */
export function watchPastes(session: Session): void {
  const showIfUnfinished = async (): Promise<void> => {
    await Promise.race([session.textSender.finished(), delay(LONG_PASTE_MILLISECONDS)]);
    if (session.textSender.progress) await showTyping(session, 'Pasting');
    else watched.delete(session);
  };
  session.on('changed', () => {
    if (watched.has(session) || !session.textSender.progress) return;
    watched.add(session);
    void showIfUnfinished();
  });
}

/** Returns whether everything was typed. */
function showTyping(session: Session, title: string): Promise<boolean> {
  const { textSender } = session;
  const finished = textSender.finished();
  return withProgress(title, async (report, cancelled) => {
    const update = (): void => {
      const { sent, total } = textSender.progress ?? { sent: 0, total: 0 };
      if (total > 0) report(`${count(sent)} of ${count(total)} characters`, sent / total);
    };
    cancelled.addEventListener('abort', () => textSender.cancel());
    session.on('changed', update);
    update();
    const isComplete = await finished;
    session.off('changed', update);
    watched.delete(session);
    return isComplete;
  });
}
