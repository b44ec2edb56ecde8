import * as vscode from 'vscode';
import { BREAK_MILLISECONDS, type Session } from '../../session';
import { type Commands, commandsFrom } from '../commands';
import type { Terminals } from '../terminals/terminals';
import { ALL_OPTIONS, pickOptions } from './options-pick';
import { printerOption } from './printer';
import { sendTextFile } from './send-text';

/** `showTerminal` gives the terminal the focus, once the command has asked its questions. */
type HostCommand = (session: Session, argument: unknown, showTerminal: () => void) => unknown;

const thenShow =
  (run: (session: Session) => unknown): HostCommand =>
  async (session, _, showTerminal) => {
    await run(session);
    showTerminal();
  };

const commands = (context: vscode.ExtensionContext): Record<string, HostCommand> => ({
  sendTextFile,
  hostOptions: thenShow((session) =>
    pickOptions(
      session,
      ALL_OPTIONS,
      'Host Options',
      {
        label: 'Done',
        iconPath: new vscode.ThemeIcon('check'),
      },
      () => printerOption(context, session),
    ),
  ),
  reconnect: thenShow((session) => {
    // This ends a paste or a transfer, which the new connection must not get the rest of.
    session.disconnect();
    session.connect();
  }),
  disconnect: thenShow((session) => session.disconnect()),
  longBreak: thenShow(({ link }) => link.sendBreak(BREAK_MILLISECONDS['long-break'])),
});

/** The commands that act on the current terminal's link. */
export const hostCommands = (context: vscode.ExtensionContext, terminals: Terminals): Commands =>
  commandsFrom(commands(context), (run) => (argument) => {
    const terminal = terminals.requireCurrent();
    return run(terminal.session, argument, () => terminals.show(terminal));
  });
