import * as vscode from 'vscode';
import { turnSwitch } from '../../emulator/operator';
import type { Link } from '../../link/link';
import type { Session } from '../../session/session';
import type { Terminals } from '../terminals/terminals';
import type { HostOptions } from './connection';
import { hostOptions } from './settings';

/** What each terminal has instead of the settings. The key is its link, which exists before its session. */
const ownOptions = new WeakMap<Link, Partial<HostOptions>>();

export function giveOptions(link: Link, options: Partial<HostOptions>): void {
  ownOptions.set(link, { ...ownOptions.get(link), ...options });
}

/** Keeps every terminal in step with its own options and the settings. */
export function followHostOptions(terminals: Terminals): vscode.Disposable {
  return vscode.Disposable.from(
    terminals.onDidCreate(({ session }) => apply(session)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ergoterm')) for (const { session } of terminals.all) apply(session);
    }),
  );
}

export function optionsOf({ backspace, terminal, input, textSender }: Session): HostOptions {
  return {
    backspace,
    localEcho: terminal.settings.localEcho,
    throttle: input.throttled,
    ...textSender.pacing,
  };
}

/** Changes the options of one terminal, until it closes. */
export function changeOptions(session: Session, options: Partial<HostOptions>): void {
  const { localEcho } = options;
  if (localEcho !== undefined) session.operate((terminal) => turnSwitch(terminal, 'localEcho', localEcho));
  giveOptions(session.link, options);
  apply(session);
}

/** Local echo is left out: once the terminal has started, it is one of the terminal's own switches. */
function apply(session: Session): void {
  const { backspace, throttle, characterDelay, lineDelay, lineEnd } = hostOptions(
    ownOptions.get(session.link) ?? {},
  );
  session.backspace = backspace;
  session.input.throttled = throttle;
  session.textSender.pacing = { characterDelay, lineDelay, lineEnd };
}
