import { toBytes } from '../../basics';
import type { CodeTable } from '../decoder/code-table';
import { Decoder } from '../decoder/decoder';
import { passThrough } from '../decoder/pass-through';
import { Keyboard } from '../keyboard/keyboard';
import { type Cell, makeCell } from '../screen/cell';
import { type ColourPair, colourPair, DEFAULT_COLOUR } from '../screen/colour';
import { type PageFormat, type Size, STANDARD_PAGE, withinLimits } from '../screen/geometry';
import { Screen } from '../screen/screen';
import { Scrollback } from '../screen/scrollback';
import type { TabStops } from '../screen/tab-stops';
import { customBindings } from '../setup/custom-codes';
import { type CustomCodes, findEmulation, type ProgrammedKeys, type Setup } from '../setup/setup';
import type { Settings } from '../setup/shared-switches';
import type { SwitchValue } from '../setup/switch';
import { Clock } from './clock';
import { type Behaviour, type Emulation, hasCustomMode, type Model } from './model';
import { MODES, type Modes } from './modes';
import { type LineStatus, type Peripherals, type SendSource, UNCONNECTED } from './peripherals';
import { powerUp } from './power-up';

/** Why the terminal has stopped taking bytes from the host. */
export type Stall = 'none' | 'smooth-scroll' | 'hold-screen' | 'no-scroll';

export interface TerminalOptions {
  peripherals?: Partial<Peripherals>;
  scrollbackLines?: number;
  /** For a model whose screen can have any size. */
  size?: Size;
}

/**
 * The inside of a terminal, on which operations work. `Own` is the type of the switches and the state
 * that only its model has. Other layers see it through `Terminal`.
 */
export class Core<Own = unknown> {
  readonly peripherals: Peripherals;
  readonly scrollback: Scrollback;
  readonly clock: Clock;
  readonly decoder: Decoder;
  readonly keyboard: Keyboard;
  readonly lineStatus: LineStatus = { buffered: 0, unsent: 0, dsr: false, cts: false };
  readonly pages = [new Screen(), new Screen()] as const;

  emulation: Emulation;
  behaviour: Behaviour;
  settings: Settings;
  modes: Modes = { ...MODES.initial };
  own: Own;
  tabs: TabStops;
  programmedKeys: ProgrammedKeys;
  customCodes: CustomCodes;
  /** The size of the pages, unless the model chooses it. */
  size: Size;
  /** The page on show. */
  screen: Screen = this.pages[0];
  /** Rises with each scroll up and falls with each scroll down. */
  scrollPosition = 0;
  stall: Stall = 'none';
  /** While Hold Screen stalls the terminal, the movement that waits. */
  heldScroll: ((t: Core) => void) | undefined = undefined;
  /** Set by an operation after which the decoder must stop. */
  interrupted = false;
  /** The screen saver has blanked the screen. */
  asleep = false;

  constructor(
    readonly model: Model,
    /** What a reset returns to. */
    public savedSetup: Setup,
    options: TerminalOptions = {},
  ) {
    this.peripherals = { ...UNCONNECTED, ...options.peripherals };
    this.scrollback = new Scrollback(options.scrollbackLines);
    this.clock = new Clock(() => this.peripherals.now());
    this.size = model.isResizable && options.size ? withinLimits(options.size) : STANDARD_PAGE;
    const initial = powerUp(model, savedSetup);
    this.emulation = initial.emulation;
    this.behaviour = initial.emulation.behaviour;
    this.settings = initial.settings;
    this.own = initial.own as Own;
    this.tabs = initial.tabs;
    this.programmedKeys = savedSetup.keys;
    this.customCodes = savedSetup.codes;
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
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let index = start;
    while (index < end && this.stall === 'none') {
      const { printMode } = this.modes;
      const isPassingThrough = printMode === 'monitored' || printMode === 'controller';
      index = isPassingThrough ? passThrough(this, view, index, end) : this.decoder.feed(view, index, end);
    }
    return index;
  }

  /** Switches the terminal off and on again. */
  reset(setup = this.savedSetup): void {
    const { emulation, settings, own, tabs, surviving } = powerUp(this.model, setup);
    const former = this.own;
    this.emulation = emulation;
    this.behaviour = emulation.behaviour;
    this.settings = { ...settings };
    this.modes = { ...MODES.initial };
    this.own = this.model.copyOwn(own) as Own;
    for (const name of surviving as (keyof Own)[]) this.own[name] = former[name];
    this.tabs = tabs;
    this.programmedKeys = setup.keys;
    this.customCodes = setup.codes;
    this.stall = 'none';
    this.asleep = false;
    this.interrupted = true;
    this.formatPages();
    this.selectTables();
    this.decoder.abandonSequence();
    this.keyboard.decoder.abandonSequence();
    this.model.powerUp?.(this);
  }

  /** The shared settings or the model's own: whichever has the switch. */
  holderOf(name: string): Record<string, SwitchValue> {
    return (name in this.settings ? this.settings : this.own) as Record<string, SwitchValue>;
  }

  /** Changes a switch, with whatever follows from that on this model. */
  set<Switches, Name extends string & keyof (Settings & Switches)>(
    this: Core<Switches>,
    name: Name,
    value: (Settings & Switches)[Name],
  ): void {
    const holder = this.holderOf(name);
    if (holder[name] === value) return;
    holder[name] = value as SwitchValue;
    this.model.effects?.[name]?.(this);
    this.selectTables();
  }

  /** Reads what follows in another emulation, keeping the screen and the modes. */
  setEmulation(name: string): void {
    this.emulation = findEmulation(this.model, name);
    this.behaviour = this.emulation.behaviour;
    this.selectTables();
  }

  get pageFormat(): PageFormat {
    return this.model.pageFormat?.(this) ?? this.size;
  }

  /** Makes both pages blank, in the format that is now called for, and shows the first. */
  formatPages(): void {
    const format = this.pageFormat;
    for (const page of this.pages) page.format(format);
    this.resetScrollRegion();
    this.showPage(1);
  }

  /** Keeps what fits of both pages. A model whose screen has its own size ignores this. */
  resize(wanted: Size): void {
    const size = withinLimits(wanted);
    const { rows, columns } = this.size;
    if (!this.model.isResizable || (size.rows === rows && size.columns === columns)) return;
    this.size = size;
    for (const page of this.pages) page.resize(size, page === this.pages[0] ? this.scrollback : undefined);
    this.resetScrollRegion();
  }

  resetScrollRegion(): void {
    this.modes.top = 0;
    this.modes.bottom = this.screen.rows - 1;
  }

  showPage(page: number): void {
    const screen = this.pages[page === 2 ? 1 : 0];
    if (screen !== this.screen) this.screen.observer?.willHide(this.screen);
    this.settings.page = page;
    this.screen = screen;
  }

  /** Points the decoders at the tables that the emulation and the switches call for. */
  selectTables(): void {
    const { model, settings } = this;
    if (model.behaviour) this.behaviour = model.behaviour(this);
    const table = (settings.transparency && model.transparencyCodes?.(this)) || this.codes;
    const localCodes = settings.lineMode === 'line' ? undefined : this.emulation.localCodes?.(this);
    this.decoder.table = typeof model.offLine === 'function' && this.isOffLine ? model.offLine() : table;
    this.keyboard.decoder.table = localCodes ? table.with(localCodes) : table;
  }

  /** The emulation's table, with any Custom Mode codes laid over it. */
  get codes(): CodeTable {
    const table = this.emulation.codes(this);
    return hasCustomMode(this) ? table.with(customBindings(this.model, this.customCodes)) : table;
  }

  get isOffLine(): boolean {
    return this.settings.lineMode === 'local' && !this.model.overridesLocal?.(this);
  }

  /** The attributes and font that a character gets, as a cell with code 0. */
  get pen(): Cell {
    const { attributes, characterSets } = this.modes;
    return makeCell(0, attributes, characterSets.shifted ? characterSets.g1 : characterSets.g0);
  }

  get penColours(): ColourPair {
    return colourPair(this.modes.foreground, this.modes.background);
  }

  /** What erasing, inserting and scrolling leave behind. */
  get blank(): Cell {
    return makeCell(this.modes.clearCode, this.behaviour.erasesWithAttributes ? this.modes.attributes : 0);
  }

  /** Background colour erase: a blank takes the background that is selected. */
  get blankColours(): ColourPair {
    return colourPair(DEFAULT_COLOUR, this.modes.background);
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
    const { eighthBit } = this.model.lineFormat(this);
    const bytes = toBytes(text);
    if (eighthBit !== 'keep')
      bytes.forEach((byte, index) => (bytes[index] = eighthBit === 'set' ? byte | 0x80 : byte ^ 0x80));
    this.peripherals.send(bytes, this.keyboard.isActive ? 'keyboard' : source);
  }

  print(text: string): void {
    if (text !== '') this.peripherals.print(toBytes(text));
  }
}
