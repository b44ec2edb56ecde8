import { EventEmitter } from 'node:events';
import { printable } from '../basics';
import {
  type Model,
  type SendSource,
  type Setup,
  type Signal,
  type SwitchValues,
  Terminal,
  titleOf,
  withEmulation,
} from '../emulator';
import type { Link, LinkListener, LinkState, Printer, TerminalDescription } from '../link';
import { applyTable, type CustomTable } from '../tables';
import { describeState, identify, type Identity } from './describe-terminal';
import { ScreenSaver } from './display/screen-saver';
import type { SessionHostOptions } from './host-options';
import { Keyboard } from './keys/keyboard';
import { TextSender } from './keys/text-sender';
import { InputPort } from './ports/input-port';
import { OutputPort } from './ports/output-port';
import { SecondPort } from './ports/second-port';
import { XoffWatch } from './ports/xoff-watch';
import type { SessionEvents } from './session-events';
import { SYSTEM_TIMERS, type Timers } from './timers';

/** A Custom Mode table, and the file that it came from if there is one. */
export interface TableInUse {
  content: CustomTable;
  path?: string;
}

export interface SessionOptions {
  model: Model;
  setup: Setup;
  link: Link;
  /** What is plugged into the second port. Without one, the terminal prints to a document. */
  printer?: Printer;
  table?: TableInUse;
  /** These win over the set-up and the table, after a reset too. */
  switches?: SwitchValues;
  scrollbackLines?: number;
  timers?: Timers;
}

/** Direct use of the link, as a file transfer needs. */
export interface LinkLease {
  write(bytes: Uint8Array): void;
  /** `unread` is what the host sent after the transfer, which the terminal then takes. */
  release(unread?: Uint8Array): void;
}

export const BREAK_MILLISECONDS = { break: 232, 'long-break': 3500 };

/** A terminal joined to a host. */
export class Session extends EventEmitter<SessionEvents> {
  readonly terminal: Terminal;
  readonly link: Link;
  readonly timers: Timers;
  readonly input: InputPort;
  readonly secondPort: SecondPort;
  readonly textSender: TextSender;
  readonly keyboard: Keyboard;
  linkState: LinkState = { kind: 'connecting' };
  /** Whether the host may have the screen, or other bytes of its choosing, sent back to it. */
  allowsReadback: boolean;

  private readonly output: OutputPort;
  private readonly screenSaver: ScreenSaver;
  private readonly xoffWatch: XoffWatch;
  private leaseholder: ((bytes: Uint8Array) => void) | undefined;
  private appliedTable: TableInUse | undefined;
  private identity: Identity | undefined;
  private lastState = '';

  constructor({
    model,
    setup,
    link,
    printer,
    table,
    switches,
    scrollbackLines,
    timers = SYSTEM_TIMERS,
  }: SessionOptions) {
    super();
    this.link = link;
    this.timers = timers;
    this.allowsReadback = !link.leadsToShell;
    this.terminal = new Terminal(model, setup, {
      scrollbackLines,
      peripherals: {
        paced: true,
        now: () => timers.now(),
        send: (bytes, source) => this.send(bytes, source),
        print: (bytes) => this.secondPort.print(bytes),
        afterPrinting: (action) => this.secondPort.afterPrinting(action),
        controlPrinter: (request) => this.secondPort.control(request),
        signal: (signal) => this.signal(signal),
      },
    });
    this.secondPort = new SecondPort(this.terminal, timers, {
      printed: (bytes) => this.emit('printed', bytes),
      show: (bytes) => this.input.push(bytes),
      isCrowded: (isAux) => (isAux ? this.input.isFull || !!this.leaseholder : this.output.isCrowded),
      failed: (message) => this.emit('printerFailed', message),
      changed: () => this.input.pump(),
    });
    this.input = new InputPort(this.terminal, link, this.secondPort, timers, {
      taken: (bytes) => this.emit('traffic', 'received', bytes),
      reachedEnd: () =>
        this.operate((terminal) => {
          this.releaseKeyboard();
          terminal.port.abandonUnfinished();
        }),
      settled: () => this.settle(),
    });
    this.output = new OutputPort(this.terminal, link, timers, (bytes) => this.emit('traffic', 'sent', bytes));
    this.screenSaver = new ScreenSaver(this.terminal, timers, () => this.emit('changed'));
    this.xoffWatch = new XoffWatch(this.terminal, timers);
    this.textSender = new TextSender(timers, {
      type: (text) => this.strike(() => this.terminal.type(text)),
      spell: (text) => this.keyboard.spell(text),
      isReady: () => this.output.isIdle && !this.leaseholder && !this.terminal.status.isKeyboardLocked,
      isCrowded: () => this.output.isCrowded,
      progressed: () => this.emit('changed'),
    });
    this.keyboard = new Keyboard(this.terminal, link, this.textSender, {
      strike: (keys) => this.strike(keys),
      pressing: (key) => this.emit('pressing', key),
      interrupted: () => this.emit('interrupted'),
    });
    // Every view of a terminal listens to it.
    this.setMaxListeners(0);
    if (table) this.adoptTable(table);
    if (switches) this.adoptSwitches(switches);
    if (printer) this.secondPort.attach(printer);
  }

  /** The table in force. Anything that replaces the terminal's custom codes ends it. */
  get table(): TableInUse | undefined {
    const { appliedTable } = this;
    return appliedTable?.content.codes === this.terminal.setup.customCodes ? appliedTable : undefined;
  }

  /** Such as "ERGO 201 (VT52)", or with a named table, "ERGO 201 (Kaypro)". */
  get title(): string {
    const { terminal } = this;
    const tableName = this.table?.content.name;
    return tableName ? `${terminal.model.name} (${printable(tableName)})` : titleOf(terminal);
  }

  /** What a link would be told if it were opened now. */
  describe(): TerminalDescription {
    const { terminal, table, keyboard } = this;
    return {
      ...identify(terminal, table?.content),
      ...describeState(terminal, table?.content, keyboard.backspace),
    };
  }

  /** Throws unless the terminal has Custom Mode. */
  useTable(table: TableInUse): void {
    this.operate(() => this.adoptTable(table));
  }

  useHostOptions(options: SessionHostOptions): void {
    const { throttle = false, filterModern = false, characterDelay, lineDelay, lineEnd } = options;
    this.keyboard.useOptions(options);
    this.input.throttled = throttle;
    this.input.filter.dropsAll = filterModern;
    this.textSender.pacing = { characterDelay, lineDelay, lineEnd };
  }

  /** Opens the link, or opens it again. The screen stays. */
  connect(): void {
    this.endConnection();
    this.input.restart();
    this.output.linkDrained();
    const description = this.describe();
    this.identity = description;
    this.secondPort.start();
    this.link.open(this.linkListener(), description);
  }

  /** Closes the link. The screen stays. */
  disconnect(): void {
    this.link.close();
    const message = `Disconnected from ${this.link.label}.`;
    this.linkListener().stateChanged({ kind: 'closed', message, finished: false });
  }

  /** Presses one of the terminal's own keys. Like all input, it waits for what came before it. */
  press(key: string): void {
    this.keyboard.press(key);
  }

  /** Takes a PC key by its name, or one typed character. */
  pressPcKey(pcKey: string, isRepeat = false): void {
    this.keyboard.pressPcKey(pcKey, isRepeat);
  }

  /** Types the clipboard's text, in brackets if the host has asked for them. */
  paste(text: string): void {
    if (this.terminal.status.bracketsPastes) this.textSender.sendInBrackets(text);
    else this.textSender.send(text);
  }

  /** The way to change the terminal from outside, so that the views, the link and any recording follow. */
  operate(change: (terminal: Terminal) => void): void {
    const before = this.terminal.status.fingerprint;
    change(this.terminal);
    if (this.terminal.status.fingerprint !== before) this.emit('changedLocally');
    this.input.pump();
  }

  /** Enters SET-UP for one change, or for none, and leaves it, so that an open panel never holds the host. */
  visitSetup<Result>(change: () => Result): Result {
    // XOFF and XON would damage a file transfer.
    if (!this.terminal.model.hasSetupMode || this.leaseholder) return change();
    return this.input.holdHostDuring(() => {
      this.operate((terminal) => terminal.setup.enter());
      return change();
    });
  }

  /** Switches the terminal off and on again. The link stays up. */
  reset(): void {
    this.textSender.cancel();
    this.secondPort.control('abort');
    this.input.clear();
    this.output.clear();
    this.operate((terminal) => {
      terminal.port.releaseHost();
      terminal.reset();
    });
  }

  /** Changes the emulation, for a later reset too. */
  switchEmulation(name: string): void {
    this.operate((terminal) => {
      terminal.setup.setEmulation(name);
      terminal.setup.save(withEmulation(terminal.model, terminal.setup.saved, name));
    });
  }

  /** Sends the host's bytes to `received` instead of the terminal, and ignores the keyboard, until released. */
  leaseLink(received: (bytes: Uint8Array) => void): LinkLease {
    this.input.clear();
    this.input.pump();
    this.leaseholder = received;
    this.secondPort.pump();
    this.emit('leased');
    return {
      write: (bytes) => this.link.write(bytes),
      release: (unread) => {
        this.leaseholder = undefined;
        if (unread) this.receive(unread);
        this.secondPort.pump();
      },
    };
  }

  dispose(): void {
    this.textSender.abandon();
    this.link.close();
    this.input.dispose();
    this.secondPort.dispose();
    this.output.clear();
    this.screenSaver.dispose();
    this.emit('disposed');
    this.removeAllListeners();
  }

  private adoptTable(table: TableInUse): void {
    applyTable(this.terminal, table.content);
    this.appliedTable = table;
  }

  private adoptSwitches(switches: SwitchValues): void {
    const { saved } = this.terminal.setup;
    this.terminal.setup.save({ ...saved, switches: { ...saved.switches, ...switches } });
    this.terminal.reset();
  }

  private strike(keys: () => void): void {
    if (this.leaseholder) return;
    this.xoffWatch.whileTyping(() => this.operate(keys));
    this.emit('typed');
  }

  private send(bytes: Uint8Array, source: SendSource): void {
    // A reply to a host that has gone would be typed at the next one.
    if (source !== 'keyboard' && this.input.isStale) return;
    if (source === 'printer' && this.leaseholder) return;
    if (source === 'readback' && !this.allowsReadback) this.emit('readbackWithheld');
    // A printer that echoes would let the host choose these bytes too.
    else if (source === 'printer' && !this.allowsReadback) this.emit('printerInputWithheld');
    else {
      this.output.push(bytes, source);
      this.secondPort.mirror(bytes);
    }
  }

  private signal(signal: Signal): void {
    if (signal === 'break' || signal === 'long-break') this.link.sendBreak(BREAK_MILLISECONDS[signal]);
    this.emit('signal', signal);
  }

  private settle(): void {
    const state = describeState(this.terminal, this.table?.content, this.keyboard.backspace);
    const summary = JSON.stringify(state);
    if (this.identity && summary !== this.lastState) this.link.update({ ...this.identity, ...state });
    this.lastState = summary;
    this.secondPort.pump();
    this.output.pump();
    this.screenSaver.noteActivity();
    this.emit('changed');
  }

  private receive(bytes: Uint8Array): void {
    if (this.leaseholder) {
      this.leaseholder(bytes);
      return;
    }
    this.xoffWatch.hostHasSent();
    this.input.push(bytes);
  }

  /** Nothing that was meant for one connection may reach the next. */
  private endConnection(): void {
    this.terminal.port.report({ dsr: false, cts: false });
    this.output.clear();
    this.textSender.abandon();
    this.input.markEnd();
    if (this.input.isStale) this.operate(() => this.releaseKeyboard());
  }

  /** A Ctrl+S stays in force only on a serial line, whose host is still there. */
  private releaseKeyboard(): void {
    this.terminal.port.releaseKeyboard();
    if (!this.link.expectsXonXoff) this.terminal.port.forgetXoffSent();
  }

  private linkListener(): LinkListener {
    return {
      received: (bytes) => this.receive(bytes),
      drained: () => {
        this.output.linkDrained();
        this.output.pump();
        this.secondPort.pump();
      },
      stateChanged: (state) => {
        this.linkState = state;
        if (state.kind === 'closed' || state.kind === 'waiting') this.endConnection();
        if (state.kind === 'open') this.input.repeatHandshake();
        this.emit('linkState', state);
        this.emit('changed');
      },
      modemLinesChanged: ({ dsr, cts }) => {
        this.terminal.port.report({ dsr, cts });
        this.emit('changed');
      },
    };
  }
}
