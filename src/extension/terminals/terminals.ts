import * as vscode from 'vscode';
import { Session, type SessionOptions, setClockFromPc } from '../../session';
import { TERMINAL_IS_ACTIVE, TERMINAL_IS_IN_PANEL, TERMINAL_IS_OPEN } from '../contributions';
import { ErgoTerminal, type ErgoTerminalOptions } from './ergo-terminal';
import { chosenSetting, scrollbackLines } from './settings';
import { mayBeInPanel } from './tabs';

export type TerminalRequest = SessionOptions & ErgoTerminalOptions;

export const ergoTerminalOf = (terminal: vscode.Terminal | undefined): ErgoTerminal | undefined => {
  const options = terminal?.creationOptions;
  return options && 'pty' in options && options.pty instanceof ErgoTerminal ? options.pty : undefined;
};

export const vsCodeTerminalOf = (ours: ErgoTerminal): vscode.Terminal | undefined =>
  vscode.window.terminals.find((terminal) => ergoTerminalOf(terminal) === ours);

const newSession = (request: SessionOptions): Session =>
  new Session({ scrollbackLines: scrollbackLines(), ...request });

/** A restored terminal goes back to where it was. */
function locationFor({ restored }: ErgoTerminalOptions): vscode.ExtensionTerminalOptions['location'] {
  const viewColumn = restored?.tab.column;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- A view column is its number.
  if (viewColumn) return { viewColumn, preserveFocus: true };
  const isInPanel = restored ?? chosenSetting('location', 'editor', 'panel') === 'panel';
  return isInPanel ? vscode.TerminalLocation.Panel : vscode.TerminalLocation.Editor;
}

/** Our open terminals, and which of them commands and views act on. */
export class Terminals implements vscode.Disposable {
  private readonly creations = new vscode.EventEmitter<ErgoTerminal>();
  private readonly changes = new vscode.EventEmitter<ErgoTerminal | undefined>();
  /** Fires before the terminal connects. Its session's `disposed` event marks its end. */
  readonly onDidCreate = this.creations.event;
  readonly onDidChangeCurrent = this.changes.event;

  /** Settles when VS Code knows whether a terminal is open, and so which views there are. */
  announced: Thenable<unknown> = Promise.resolve();

  /** The one used last comes first. */
  private recent: ErgoTerminal[] = [];
  private readonly subscriptions = [
    this.creations,
    this.changes,
    vscode.window.onDidChangeActiveTerminal(() => this.follow()),
    vscode.window.tabGroups.onDidChangeTabs(() => this.updateContextKeys()),
    // VS Code does not call `close` on a pseudoterminal that has ended by itself.
    vscode.window.onDidCloseTerminal((closed) =>
      this.recent.find((each) => each === ergoTerminalOf(closed))?.close(),
    ),
    vscode.workspace.onDidChangeConfiguration(() => this.applySettings()),
    vscode.window.onDidChangeActiveColorTheme(() => this.applySettings()),
  ];

  get all(): readonly ErgoTerminal[] {
    return this.recent;
  }

  /** VS Code's active terminal if that is ours, or else the one of ours that was active last. */
  get current(): ErgoTerminal | undefined {
    return this.recent[0];
  }

  /** For a command that needs a terminal. */
  requireCurrent(): ErgoTerminal {
    if (!this.current) throw new Error('No Ergoterm terminal is open. Run "Ergoterm: New Terminal" first.');
    return this.current;
  }

  /** Opens a terminal and gives it the focus. */
  open(request: TerminalRequest): ErgoTerminal {
    return this.openSession(newSession(request), request);
  }

  /** As `open`, for a session that exists. A restored terminal leaves the focus alone. */
  openSession(session: Session, options: ErgoTerminalOptions): ErgoTerminal {
    const terminalOptions = this.terminalOptions(session, options);
    vscode.window.createTerminal(terminalOptions);
    return terminalOptions.pty;
  }

  /** As `open`, for a terminal that VS Code itself is about to create. */
  profile(request: TerminalRequest): vscode.TerminalProfile {
    return new vscode.TerminalProfile(this.terminalOptions(newSession(request), request));
  }

  /** Brings a terminal to the front and gives it the focus. */
  show(wanted: ErgoTerminal): void {
    vsCodeTerminalOf(wanted)?.show();
  }

  dispose(): void {
    for (const terminal of this.recent) terminal.close();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private terminalOptions(
    session: Session,
    options: ErgoTerminalOptions,
  ): vscode.ExtensionTerminalOptions & { pty: ErgoTerminal } {
    // A restored terminal's clock has stood still meanwhile.
    setClockFromPc(session);
    const pty = new ErgoTerminal(session, options);
    session.on('disposed', () => this.reorder(this.recent.filter((other) => other !== pty)));
    // Until VS Code has loaded its terminal and opened ours, there is nothing that could take the focus.
    // This is ahead of the first paint, so a screen that shows has it.
    if (!options.restored) void pty.opened.then(() => this.show(pty));
    this.creations.fire(pty);
    this.reorder([pty, ...this.recent]);
    const location = locationFor(options);
    return { name: pty.name, pty, location, iconPath: new vscode.ThemeIcon('vm'), isTransient: true };
  }

  private applySettings(): void {
    for (const terminal of this.recent) terminal.applySettings();
  }

  private follow(): void {
    const active = ergoTerminalOf(vscode.window.activeTerminal);
    this.updateContextKeys();
    active?.applySettings();
    if (active && this.recent.includes(active))
      this.reorder([active, ...this.recent.filter((other) => other !== active)]);
  }

  private updateContextKeys(): void {
    const { activeTerminal } = vscode.window;
    const isOurs = activeTerminal !== undefined && ergoTerminalOf(activeTerminal) !== undefined;
    void vscode.commands.executeCommand('setContext', TERMINAL_IS_ACTIVE, isOurs);
    void vscode.commands.executeCommand(
      'setContext',
      TERMINAL_IS_IN_PANEL,
      isOurs && mayBeInPanel(activeTerminal),
    );
  }

  private reorder(recent: ErgoTerminal[]): void {
    const before = this.current;
    this.recent = recent;
    if (this.current === before) return;
    this.announced = vscode.commands.executeCommand('setContext', TERMINAL_IS_OPEN, recent.length > 0);
    this.changes.fire(this.current);
  }
}
