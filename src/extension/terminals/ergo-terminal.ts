import * as vscode from 'vscode';
import { COLUMNS, ROWS } from '../../emulator';
import type { LinkState } from '../../link';
import { Display, type Input, type KeptTerminal, type Session } from '../../session';
import { appearance, edgeBackdrop } from './settings';

export interface ErgoTerminalOptions {
  /** The tab's title. Without one, the title follows the emulation and the table. */
  name?: string;
  /** Close the tab when the link comes to an orderly end, as a shell's does on `exit`. */
  closesWhenFinished?: boolean;
  restored?: Restored;
}

/** How a terminal comes back after a reload. */
export interface Restored extends Pick<KeptTerminal, 'tab' | 'scrollback'> {
  /** Shown under the screen until the first key, unless the link has worse news. */
  notice: string;
  waitsForEnter: boolean;
}

const MAX_TITLE_LENGTH = 48;

/** VS Code drops a phosphor's colours each time that it shows a tab again, and only the focus tells of that. */
const FOCUS = { reportsOn: '\x1b[?1004h', gained: '\x1b[I', lost: '\x1b[O' };

/** A host's title without what could reorder a label, or what VS Code would draw as an icon. */
function plainTitle(title: string): string {
  const characters = Array.from(
    title
      .replace(/[\p{Cc}\p{Cf}]/gu, '')
      .replaceAll('$(', '$ (')
      .trim(),
  );
  return characters.slice(0, MAX_TITLE_LENGTH).join('') + (characters.length > MAX_TITLE_LENGTH ? '…' : '');
}

/** One of our terminals in VS Code: the pseudoterminal that shows a session. */
export class ErgoTerminal implements vscode.Pseudoterminal {
  private readonly writes = new vscode.EventEmitter<string>();
  private readonly closes = new vscode.EventEmitter<number>();
  private readonly renames = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.writes.event;
  readonly onDidClose = this.closes.event;
  readonly onDidChangeName = this.renames.event;

  private display: Display | undefined;
  private shownName: string;
  private restoredNotice: string;
  private typeAhead = '';
  private markOpened: () => void = () => undefined;
  /** Settles when VS Code has opened the terminal, or has closed it unopened. */
  readonly opened = new Promise<void>((resolve) => (this.markOpened = resolve));

  constructor(
    readonly session: Session,
    readonly options: ErgoTerminalOptions = {},
  ) {
    this.shownName = this.name;
    this.restoredNotice = options.restored?.notice ?? '';
    if (options.restored) session.once('typed', () => this.endRestoredNotice());
    session.on('linkState', (state) => this.showLinkState(state));
    session.on('changed', () => {
      if (this.name !== this.shownName) this.renames.fire((this.shownName = this.name));
    });
  }

  get name(): string {
    const ours = this.options.name ?? this.session.title;
    const hosts = plainTitle(this.session.terminal.status.title);
    return hosts ? `${ours}: ${hosts}` : ours;
  }

  get hasOpened(): boolean {
    return this.display !== undefined;
  }

  open(dimensions: vscode.TerminalDimensions = { rows: ROWS, columns: COLUMNS }): void {
    this.display = new Display(this.session, dimensions, (output) => this.writes.fire(output), {
      filter: (input) => this.reconnectOnEnter(input),
    });
    this.writes.fire(FOCUS.reportsOn);
    this.applySettings();
    this.markOpened();
    const { restored } = this.options;
    if (restored || this.session.terminal.model.isResizable)
      this.display.showEarlierLines(restored?.scrollback ?? []);
    if (restored?.waitsForEnter) this.waitForEnter();
    else this.session.connect();
    this.display.input(this.typeAhead);
  }

  close(): void {
    this.markOpened();
    this.session.dispose();
    for (const emitter of [this.writes, this.closes, this.renames]) emitter.dispose();
  }

  setDimensions(dimensions: vscode.TerminalDimensions): void {
    this.display?.resize(dimensions);
  }

  handleInput(data: string): void {
    if (data === FOCUS.lost) return;
    if (data === FOCUS.gained) this.applySettings();
    else if (this.display) this.display.input(data);
    else this.typeAhead += data;
  }

  applySettings(): void {
    this.display?.restyle(appearance());
    this.display?.markEdge(edgeBackdrop());
  }

  private waitForEnter(): void {
    this.session.disconnect();
    this.display?.showNotice(this.restoredNotice);
    this.restoredNotice = '';
  }

  private endRestoredNotice(): void {
    this.restoredNotice = '';
    if (this.session.linkState.kind === 'open') this.display?.showNotice('');
  }

  private reconnectOnEnter(input: Input): Input | undefined {
    if (this.session.linkState.kind !== 'closed' || !('key' in input) || input.key !== 'Enter') return input;
    this.session.connect();
    return undefined;
  }

  private showLinkState(state: LinkState): void {
    // The tab stays while its printer is still at work.
    const mayClose = this.options.closesWhenFinished && !this.session.secondPort.isAtWork;
    if (state.kind === 'closed' && state.finished && mayClose) this.closes.fire(0);
    else if (state.kind === 'closed')
      this.display?.showNotice(`${state.message} Press Enter to start again.`);
    else if (state.kind === 'waiting') this.display?.showNotice(state.message);
    else
      this.display?.showNotice(
        state.kind === 'connecting' ? `Connecting to ${this.session.link.label}...` : this.restoredNotice,
      );
  }
}
