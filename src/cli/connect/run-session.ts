import { constants } from 'node:os';
import { visibleText } from '../../emulator';
import type { Session } from '../../session';
import { note } from '../errors';
import { standardOutput } from '../output';
import { followPrinter, Unprinted } from './printer';
import { typeInput } from './scripted-input';
import { TtyWindow, windowSize } from './tty-window';
import { record, type Script } from './unattended';

const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;
const FAILED = 1;
const WITHHELD =
  'A program asked for the screen to be sent back, and nothing was sent, because a shell would run it. ' +
  'Add --allow-screen-send to let it.';
const PRINTER_WITHHELD =
  'What the printer sent was not passed to the host, because a shell would run it. ' +
  'Add --allow-screen-send to let it.';

interface Outcome {
  status: number;
  message?: string;
}

interface RunOptions {
  script?: Script;
  /** The path of an `.esclog` file. */
  recording?: string;
  /** The end of the script or of the input does not end the session. */
  stays?: boolean;
  /** The session has a printer, so nothing that it prints may be dropped. */
  hasPrinter?: boolean;
}

/** Runs a session on standard input and output until it ends, and returns the exit status. */
export async function runSession(
  session: Session,
  { script, recording, stays, hasPrinter }: RunOptions,
): Promise<number> {
  const [stdin, stdout] = [process.stdin, standardOutput()];
  const hasOperator = stdin.isTTY && stdout.isTTY;
  const messages: (string | undefined)[] = [];
  let window: TtyWindow | undefined;
  let isScripted = script !== undefined;
  const unprinted = hasPrinter ? new Unprinted(session) : undefined;
  const allPrinted = hasPrinter ? followPrinter(session, () => isScripted || !hasOperator) : undefined;

  const { status, message } = await new Promise<Outcome>((end) => {
    const quit = (): void => end({ status: 0 });
    const endInOrder = (outcome: Outcome): void => {
      if (allPrinted) void allPrinted().then(() => end(outcome));
      else end(outcome);
    };
    const finish = (): void => endInOrder({ status: 0 });
    const endBy = (signal: (typeof ENDING_SIGNALS)[number]) => () =>
      end({ status: 128 + constants.signals[signal] });
    for (const signal of ENDING_SIGNALS) process.once(signal, endBy(signal));
    stdin.on('error', endBy('SIGHUP'));
    const fail = (message: string): void => {
      messages.push(message);
      end({ status: FAILED });
    };
    // Until the link is open the window is left alone, so that a refusal is just a line of text.
    const begin = (): void => {
      if (session.linkState.kind !== 'open') return;
      session.off('linkState', begin);
      if (stdout.isTTY) window = new TtyWindow(session);
      if (script) return;
      if (hasOperator) window?.takeKeyboard(quit);
      else void typeInput(session, stdin, stays ? undefined : finish);
    };
    session.on('linkState', begin);
    session.once('readbackWithheld', () => messages.push(WITHHELD));
    session.once('printerInputWithheld', () => messages.push(PRINTER_WITHHELD));
    session.on('printerFailed', (text) => {
      if (!messages.includes(text)) messages.push(text);
    });
    const follow = (): void => {
      const { linkState, terminal } = session;
      // Nobody is there to press SCROLL.
      if ((isScripted || !hasOperator) && terminal.port.stall === 'hold-screen')
        setImmediate(() => session.operate((terminal) => terminal.port.exitHoldScreen()));
      if (
        isScripted ||
        linkState.kind !== 'closed' ||
        (terminal.port.lineStatus.buffered > 0 && !terminal.status.isOffLine)
      )
        return;
      endInOrder({
        status: linkState.exitCode ?? FAILED,
        message: linkState.finished ? undefined : linkState.message,
      });
    };
    session.on('changed', follow);
    if (stdout.isTTY) session.terminal.resize(windowSize());
    if (recording !== undefined) record(session, recording, fail);
    void script?.(session).then((failure) => {
      if (failure !== undefined) endInOrder({ status: FAILED, message: failure });
      else if (!stays) finish();
      else {
        isScripted = false;
        if (hasOperator) window?.takeKeyboard(quit);
        follow();
      }
    });
    session.connect();
  });

  window?.close();
  if (!stdout.isTTY) stdout.write(plainText(session));
  session.dispose();
  stdin.destroy();
  for (const text of [...messages, unprinted?.message, message]) if (text) note(text);
  return status === 0 && unprinted?.message ? FAILED : status;
}

/** The lines that scrolled off and the last screen, without the empty rows at its foot. */
function plainText({ terminal }: Session): string {
  const rows = [...terminal.scrollback(), ...terminal.frame().rows];
  const text = rows.map(visibleText).join('\n').trimEnd();
  return text && `${text}\n`;
}
