import { Clock } from './clock';
import type { CodeTable } from './decoder/code-table';
import { Decoder } from './decoder/decoder';
import { Keyboard } from './keyboard/keyboard';
import type { Behaviour, Emulation, Model } from './model';
import { initialModes, type Modes } from './modes';
import { toBytes } from './notation';
import { passThrough } from './pass-through';
import { type Peripherals, type SendSource, UNCONNECTED } from './peripherals';
import { type Cell, makeCell } from './screen/cell';
import { ROWS, Screen } from './screen/screen';
import { Scrollback } from './screen/scrollback';
import { TabStops } from './screen/tab-stops';
import { customTable } from './setup/custom-codes';
import { type CustomCodes, findEmulation, type ProgrammedKey, type Setup } from './setup/setup';
import { BASE_SETTINGS, type Settings, type SwitchName } from './setup/switches';

/** Why the terminal has stopped taking bytes from the host. */
export type Stall = 'none' | 'smooth-scroll' | 'hold-screen' | 'no-scroll';

export interface TerminalOptions {
  peripherals?: Partial<Peripherals>;
  scrollbackLines?: number;
}

/** One terminal: bytes and keys go in, and `drawFrame` shows what comes of them. */
export class Terminal {
  readonly peripherals: Peripherals;
  readonly scrollback: Scrollback;
  readonly clock: Clock;
  readonly tabs = new TabStops();
  readonly decoder: Decoder;
  readonly keyboard: Keyboard;
  /** What the status line shows of the connection. Whoever connects the terminal keeps it current. */
  readonly line = { buffered: 0, unsent: 0, dsr: false, cts: false };

  emulation: Emulation;
  behaviour: Behaviour;
  settings: Settings = { ...BASE_SETTINGS };
  modes: Modes = initialModes();
  programmedKeys: Record<string, ProgrammedKey> = {};
  customCodes: CustomCodes = {};
  pages: [Screen, Screen] = [new Screen(), new Screen()];
  /** The page on show. */
  screen: Screen = this.pages[0];
  /** Rises with each scroll up and falls with each scroll down. */
  scrollPosition = 0;
  stall: Stall = 'none';
  /** Set by an operation after which the decoder must stop. */
  interrupted = false;
  /** The screen saver has blanked the screen. */
  asleep = false;
  /** Where a light pen last saw the beam. */
  lightPen = { row: 0, column: 0 };

  constructor(
    readonly model: Model,
    /** What a reset returns to. */
    public savedSetup: Setup,
    options: TerminalOptions = {},
  ) {
    this.peripherals = { ...UNCONNECTED, ...options.peripherals };
    this.scrollback = new Scrollback(options.scrollbackLines);
    this.clock = new Clock(() => this.peripherals.now());
    this.emulation = findEmulation(model, savedSetup.emulation);
    this.behaviour = this.emulation.behaviour;
    this.decoder = new Decoder(this, this.codes);
    this.keyboard = new Keyboard(this);
    this.reset();
  }

  /** Takes bytes from the host, and returns the index that it reached: `end`, unless it has stalled. */
  receive(bytes: Uint8Array, start = 0, end = bytes.length): number {
    this.asleep = false;
    if (this.isOffLine && this.model.offLine === 'waits') {
      if (this.peripherals.paced) return start;
      this.decoder.tracer?.end('cancelled', end);
      return end;
    }
    let index = start;
    while (index < end && this.stall === 'none') {
      const { printMode } = this.modes;
      const isPassingThrough = printMode === 'monitored' || printMode === 'controller';
      index = isPassingThrough ? passThrough(this, bytes, index, end) : this.decoder.feed(bytes, index, end);
    }
    return index;
  }

  /** Switches the terminal off and on again. */
  reset(setup = this.savedSetup): void {
    this.emulation = findEmulation(this.model, setup.emulation);
    this.behaviour = this.emulation.behaviour;
    this.settings = { ...BASE_SETTINGS, ...setup.switches };
    this.modes = initialModes(this.emulation.delimiters);
    this.tabs.columns = setup.tabs;
    this.programmedKeys = { ...setup.keys };
    this.customCodes = setup.codes;
    this.stall = 'none';
    this.asleep = false;
    this.interrupted = true;
    this.formatPages(ROWS, this.settings.columns);
    this.selectTables();
    this.decoder.abandonSequence();
    this.keyboard.decoder.abandonSequence();
    this.model.powerUp?.(this);
  }

  /** Changes a switch, with whatever follows from that on this model. */
  set<Name extends SwitchName>(name: Name, value: Settings[Name]): void {
    if (this.settings[name] === value) return;
    this.settings[name] = value;
    this.model.effects?.[name]?.(this);
    this.selectTables();
  }

  /** Speaks another emulation from here on, keeping the screen and the modes. */
  speak(emulationName: string): void {
    this.emulation = findEmulation(this.model, emulationName);
    this.behaviour = this.emulation.behaviour;
    this.selectTables();
  }

  /** Replaces both pages by blank ones, and shows the first. */
  formatPages(rows: number, columns: number): void {
    this.pages = [new Screen(rows, columns), new Screen(rows, columns)];
    this.modes.top = 0;
    this.modes.bottom = rows - 1;
    this.showPage(1);
  }

  showPage(page: number): void {
    this.settings.page = page;
    this.screen = this.pages[page === 2 ? 1 : 0];
  }

  /** Points the decoders at the tables that the emulation and the switches call for. */
  selectTables(): void {
    const { model, settings } = this;
    const table = settings.transparency ? model.transparencyCodes(settings) : this.codes;
    const localCodes = settings.lineMode === 'line' ? undefined : this.emulation.localCodes?.(settings);
    this.decoder.table =
      this.isOffLine && typeof model.offLine === 'function' ? model.offLine(settings) : table;
    this.keyboard.decoder.table = localCodes ? table.with(localCodes) : table;
  }

  /** The emulation's table, with any Custom Mode codes laid over it. */
  get codes(): CodeTable {
    return customTable(this.model, this.emulation.codes(this.settings), this.customCodes);
  }

  get isOffLine(): boolean {
    return this.settings.lineMode === 'local' && !this.settings.offLineOverride;
  }

  /** The attributes and font that a character gets, as a cell with code 0. */
  get pen(): Cell {
    const { attributes, characterSets } = this.modes;
    return makeCell(0, attributes, characterSets.shifted ? characterSets.g1 : characterSets.g0);
  }

  /** What erasing, inserting and scrolling leave behind. */
  get blank(): Cell {
    return makeCell(this.modes.clearCode, this.behaviour.erasesWithAttributes ? this.modes.attributes : 0);
  }

  /** Makes the host's bytes wait, if anyone is watching. Returns whether they do. */
  stallFor(reason: Stall): boolean {
    if (!this.peripherals.paced || this.keyboard.isActive) return false;
    this.stall = reason;
    this.interrupted = true;
    return true;
  }

  /** Sends a byte string to the host. */
  send(text: string, source: SendSource): void {
    if (text === '' || (this.isOffLine && this.model.offLine !== 'listens')) return;
    const { eighthBit } = this.model.lineFormat(this.settings);
    const bytes = toBytes(text).map(
      (byte) => ({ keep: byte, set: byte | 0x80, invert: byte ^ 0x80 })[eighthBit],
    );
    this.peripherals.send(bytes, this.keyboard.isActive ? 'keyboard' : source);
  }

  print(text: string): void {
    if (text !== '') this.peripherals.print(toBytes(text));
  }
}
