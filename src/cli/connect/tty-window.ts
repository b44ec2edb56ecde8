import { writeSync } from 'node:fs';
import { printable } from '../../basics';
import { COLUMNS, ROWS, type Size } from '../../emulator';
import {
  backdropIn,
  BRACKETED_PASTE_OFF,
  Display,
  type Input,
  RESTORE_TERMINAL,
  type Session,
} from '../../session';
import { ESCAPE_KEY_NAME, EscapeMenu } from './escape-menu';
import { TransferDialog } from './transfer-dialog';

/** In application mode, the keypad can be told from the main keys. */
const APPLICATION_KEYPAD = '\x1b=';
const NUMERIC_KEYPAD = '\x1b>';
const HINT = `${ESCAPE_KEY_NAME} q quits. ${ESCAPE_KEY_NAME} alone lists more keys.`;

const { stdin, stdout } = process;
/** A serial console often has no size. */
export const windowSize = (): Size => ({ rows: stdout.rows || ROWS, columns: stdout.columns || COLUMNS });

/** The ANSI terminal that the program runs in, borrowed to show a session and given back as it was. */
export class TtyWindow {
  private readonly display: Display;
  private menu: EscapeMenu | undefined;
  private transfers: TransferDialog | undefined;
  private notice = '';
  private writes = 0;
  private hasTyped = false;

  constructor(private readonly session: Session) {
    process.on('exit', this.restore);
    if (stdin.isTTY) stdout.write(`Connected to ${printable(session.link.label)}. ${HINT}\n`);
    // What the window shows goes into its scrollback.
    stdout.write('\n'.repeat(windowSize().rows - 1));
    const write = (output: string): void => {
      this.writes++;
      stdout.write(output);
    };
    this.display = new Display(session, windowSize(), write, { splitsKeys: true, filter: this.filter });
    this.display.markEdge(backdropIn(process.env));
    stdout.on('resize', this.resize);
    session.on('changed', this.updateNotice);
  }

  takeKeyboard(quit: () => void): void {
    const transfers = (this.transfers = new TransferDialog(this.session, this.updateNotice));
    this.menu = new EscapeMenu(this.session, { quit, transfer: (direction) => transfers.start(direction) });
    stdout.write(APPLICATION_KEYPAD);
    stdin.setRawMode(true).setEncoding('utf8');
    stdin.on('data', (data: string) => this.display.input(data)).on('end', quit);
  }

  /** Leaves the last screen on show, with the cursor under it. */
  close(): void {
    stdout.off('resize', this.resize);
    this.session.off('changed', this.updateNotice);
    this.display.showNotice('');
    this.display.markEdge(undefined);
    // The first paint only notes that a flood has ended, and each later one adds some scrollback.
    this.display.paint();
    for (let before = -1; before !== this.writes;) {
      before = this.writes;
      this.display.paint();
    }
    process.off('exit', this.restore);
    this.restore();
  }

  private readonly filter = (input: Input): Input | undefined => {
    this.hasTyped = true;
    const unlisted = this.menu?.filter(input);
    const rest = unlisted && this.transfers?.filter(unlisted);
    this.updateNotice();
    return rest;
  };

  private readonly resize = (): void => {
    this.display.resize(windowSize());
    this.updateNotice();
  };

  private readonly updateNotice = (): void => {
    const notice = this.wantedNotice();
    if (notice !== this.notice) this.display.showNotice((this.notice = notice));
  };

  /** Only what the operator must see may cover part of the screen. */
  private wantedNotice(): string {
    const { linkState, terminal } = this.session;
    if (this.menu?.isOpen) return this.menu.describe();
    if (linkState.kind === 'waiting') return linkState.message;
    if (this.transfers?.notice) return this.transfers.notice;
    if (!this.menu) return '';
    const { problem, isIdle } = this.session.secondPort;
    if (problem !== undefined && (!isIdle || !this.hasTyped))
      return `The printer is off line. ${problem} ${ESCAPE_KEY_NAME} r tries again.`;
    const { rows, columns } = windowSize();
    const hasRoom =
      rows > terminal.status.size.rows + Number(terminal.status.settings.line25) &&
      columns >= terminal.status.size.columns;
    const labels = new Set(terminal.status.conditions.map(({ label }) => label));
    // A screen that fills the window never has room, so there the hint shows until the first key.
    const isNew = terminal.model.isResizable === true && !this.hasTyped;
    if (!hasRoom && !isNew && !terminal.port.xoffSent && !terminal.port.lineStatus.printer?.xoff) return '';
    return labels.size > 0 ? `${[...labels].join(', ')}. ${ESCAPE_KEY_NAME} r resumes.` : HINT;
  }

  /** It also runs as the process exits after a crash, when only a synchronous write arrives. */
  private readonly restore = (): void => {
    const { rows, statusRow, columns } = this.session.terminal.frame();
    const size = windowSize();
    const isWhole = !statusRow && size.rows >= rows.length && size.columns >= columns;
    const usedRows = isWhole ? rows.findLastIndex(({ text }) => text.trim() !== '') + 1 : size.rows;
    try {
      writeSync(
        stdout.fd,
        `${RESTORE_TERMINAL}${NUMERIC_KEYPAD}${BRACKETED_PASTE_OFF}\x1b[${usedRows}H${usedRows > 0 ? '\r\n' : ''}`,
      );
      if (stdin.isTTY) stdin.setRawMode(false);
    } catch {
      // The window has gone.
    }
  };
}
