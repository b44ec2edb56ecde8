import { MINUTE, SECOND } from '../../basics';
import type { FrameRow, Signal, Size } from '../../emulator';
import { BRACKETED_PASTE_ON, type Input, KeyReader } from '../keys/key-reader';
import type { Backdrop } from './edge';
import { type Appearance, Painter } from './painter';
import type { Session } from '../session';
import { Timer } from '../timers';

const FRAME_MILLISECONDS = 16;
const BELL_INTERVAL_MILLISECONDS = 200;

export interface KeyboardOptions {
  /** A read may end within a key's sequence, as a tty's may. VS Code hands over each key whole. */
  splitsKeys?: boolean;
  /** Sees all input first, and returns what the terminal is to get of it. */
  filter?: (input: Input) => Input | undefined;
}

/** Shows a session in a modern ANSI terminal, and gives it that terminal's keys. */
export class Display {
  private readonly painter: Painter;
  private readonly keyReader: KeyReader;
  private readonly nextFrame: Timer;
  /** For what changes by itself: blinking text, and a clock on the 25th line. */
  private readonly nextTick: Timer;
  private lastPaint = -Infinity;
  private lastBell = -Infinity;
  private expectsEcho = false;
  private isDisposed = false;

  constructor(
    private readonly session: Session,
    size: Size,
    private readonly write: (output: string) => void,
    { splitsKeys = false, filter = (input) => input }: KeyboardOptions = {},
  ) {
    this.keyReader = new KeyReader(session.timers, (input) => this.take(filter(input)), splitsKeys);
    this.painter = new Painter(session.terminal, size);
    this.nextFrame = new Timer(session.timers, () => this.paint());
    this.nextTick = new Timer(session.timers, this.requestPaint);
    session.on('changed', this.requestPaint);
    session.on('changedLocally', this.expectEcho);
    session.on('typed', () => {
      this.expectEcho();
      this.postponeFrame();
    });
    session.on('signal', this.ring);
    session.on('disposed', () => {
      this.isDisposed = true;
      this.nextFrame.clear();
      this.nextTick.clear();
      this.keyReader.dispose();
    });
    write(BRACKETED_PASTE_ON);
    if (session.terminal.model.isResizable) session.operate((terminal) => terminal.resize(size));
  }

  /** Takes one read from the ANSI terminal. */
  input(data: string): void {
    this.keyReader.read(data);
  }

  /** A terminal that takes any size follows the window. */
  resize({ rows, columns }: Size): void {
    const { painter, session } = this;
    const size = { rows: Math.max(rows, 1), columns: Math.max(columns, 1) };
    if (session.terminal.model.isResizable) session.operate(() => painter.resizeWithTerminal(size));
    else painter.resize(size);
    this.requestPaint();
  }

  restyle(appearance: Appearance): void {
    this.painter.restyle(appearance);
    this.requestPaint();
  }

  /** Marks where the screen ends in a larger window, or without a backdrop, stops doing so. */
  markEdge(backdrop: Backdrop | undefined): void {
    this.painter.backdrop = backdrop;
    this.requestPaint();
  }

  /** Starts the scrollback with the lines of an earlier session. Call it before the first paint. */
  showEarlierLines(lines: FrameRow[]): void {
    this.painter.startScrollbackWith(lines);
    // The user may clear the scrollback from then on, and a resize must not bring it back.
    // A screen that follows the window would lose lines by that, as the window grows.
    if (!this.session.terminal.model.isResizable)
      this.session.once('typed', () => this.painter.stopRebuildingScrollback());
    this.requestPaint();
  }

  /** Shows a message under the screen, or with an empty one, removes it. */
  showNotice(notice: string): void {
    this.painter.notice = notice;
    this.requestPaint();
  }

  /** Brings the window up to date now. */
  paint(isForEcho = false): void {
    const { painter, session } = this;
    const now = session.timers.now();
    const halfCycle = SECOND / (painter.blinkRate || 1) / 2;
    const output = painter.paint(Math.floor(now / halfCycle) % 2 === 0);
    this.nextFrame.clear();
    this.nextTick.clear();
    // An echo may come in two reads, of which only the second shows.
    if (output || !isForEcho) this.lastPaint = now;
    if (output) this.write(output);
    if (painter.isBehind) this.nextFrame.set(FRAME_MILLISECONDS);
    if (painter.blinkRate > 0) this.nextTick.set(halfCycle - (now % halfCycle));
    else if (session.terminal.status.settings.line25)
      this.nextTick.set(MINUTE - (session.terminal.status.sinceMidnight % MINUTE));
  }

  private take(input: Input | undefined): void {
    if (!input) return;
    if ('key' in input) this.session.pressPcKey(input.key);
    else if ('typed' in input) this.session.textSender.sendTyped(input.typed);
    else this.session.paste(input.pasted);
  }

  private readonly requestPaint = (): void => {
    if (this.isDisposed) return;
    const wait = this.lastPaint + FRAME_MILLISECONDS - this.session.timers.now();
    if (this.expectsEcho) {
      this.expectsEcho = false;
      this.paint(true);
    } else {
      this.nextFrame.set(wait);
    }
  };

  private readonly expectEcho = (): void => {
    // A paste is typed too, but nobody waits for its echo.
    this.expectsEcho = this.session.textSender.progress === undefined;
  };

  /** A frame that began now would only keep the echo waiting. */
  private postponeFrame(): void {
    if (!this.expectsEcho || !this.nextFrame.isSet) return;
    this.nextFrame.clear();
    this.nextFrame.set(FRAME_MILLISECONDS);
  }

  private readonly ring = (signal: Signal): void => {
    const now = this.session.timers.now();
    if (signal !== 'bell' || now - this.lastBell < BELL_INTERVAL_MILLISECONDS) return;
    this.lastBell = now;
    this.write('\x07');
  };
}
