import type { Bindings, CodeTable } from '../decoder/code-table';
import type { Operation } from '../decoder/operation';
import type { KeyAction } from '../keyboard/keys';
import type { Cell } from '../screen/cell';
import type { PageFormat } from '../screen/geometry';
import type { SetupPage } from '../setup/setup-pages';
import type { Switch, SwitchValues } from '../setup/switch';
import type { Field } from '../state/fields';
import type { DotMatrix, Frame } from '../view/frame';
import type { StatusPart } from '../view/status-fields';
import type { Plot, Point } from '../view/plot';
import type { Condition } from './conditions';
import type { Core } from './core';

type Hook<Own, Result = void> = (terminal: Core<Own>) => Result;

/**
 * One make of terminal. Shared code reads these declarations and never asks which model it is in.
 * `Own` is the type of its own switches and state.
 */
export interface Model<Own = unknown> {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly emulations: readonly [Emulation<Own>, ...Emulation<Own>[]];
  readonly customMode?: CustomMode<Own>;

  /** The switches that it has besides the shared ones. */
  readonly switches: Readonly<Record<string, Switch>>;
  /** The state that it has besides the shared modes. */
  readonly state: Readonly<Record<string, Field<unknown>>>;
  /** A shallow copy, for a reset. Each model has its own, since V8 copies fast only where it meets few shapes. */
  readonly copyOwn: (own: Own) => Own;
  /** The switches that the operator can reach. */
  readonly setupPages: readonly SetupPage[];
  /** `earom` keeps changes only once they are saved; physical `switches` stay where they are put. */
  readonly memory: 'earom' | 'switches';
  /** SET-UP is a mode, which holds the host and unlocks the keyboard. */
  readonly hasSetupMode?: boolean;
  /** What else happens when a switch changes, by its name. */
  readonly effects?: Readonly<Partial<Record<string, Hook<Own>>>>;
  /** Applies the switches that act through a mode. */
  readonly powerUp?: Hook<Own>;
  /** The emulation's behaviour, on a model whose switches can change it. */
  readonly behaviour?: Hook<Own, Behaviour>;
  /** Whether a change of emulation by the operator clears the screen and the modes. */
  readonly restartsOnEmulationChange: boolean;
  /** Columns, counted from 1. */
  readonly tabs: readonly number[];
  readonly factoryTabs?: readonly number[];
  readonly tabsAreFixed?: boolean;
  /** States of its own in which it looks hung. */
  readonly conditions?: readonly Condition<Own>[];

  /** The keys that a PC lacks. */
  readonly specialKeys: readonly SpecialKey[];
  readonly programmableKeys: readonly ProgrammableKey[];
  /** The character that unlocks the keyboard when it is typed. */
  readonly unlockCharacter?: string;
  /** The keyboard is dead during non-monitored printing. */
  readonly locksKeyboardWhilePrinting?: boolean;
  /** RETURN, TAB and the control codes repeat too. */
  readonly repeatsEveryKey?: boolean;
  /** The byte string for a typed character, where that is not the character itself. */
  readonly encodeTyped?: (terminal: Core<Own>, character: string) => string;
  /** Whether the host has asked for pasted text to come in brackets. */
  readonly bracketsPastes?: Hook<Own, boolean>;
  readonly keysGoToPrinter?: Hook<Own, boolean>;
  /** A light pen has seen the beam at a cell. */
  readonly lightPen?: (terminal: Core<Own>, row: number, column: number) => void;

  /** In LOCAL, the host's bytes are obeyed, wait for later, or go through a table of their own. */
  readonly offLine: 'listens' | 'waits' | (() => CodeTable<Own>);
  /** Whether it works on line although it is switched to LOCAL. */
  readonly overridesLocal?: Hook<Own, boolean>;
  readonly transparencyCodes?: Hook<Own, CodeTable<Own>>;
  readonly inputBuffer: InputBuffer;
  readonly lineFormat: Hook<Own, LineFormat>;
  readonly printerPort?: PrinterPort<Own>;
  /** The printer's text for the cursor's line in auto print mode. */
  readonly autoPrint?: Hook<Own, string>;
  /** What follows the id in the name of the terminfo entry that fits its switches. */
  readonly terminfoSuffix?: Hook<Own, string>;

  /** One of today's terminals: it has a PC's keys, and hosts need no taming for it. */
  readonly isModern?: boolean;
  /** The screen takes the size that it is given. Otherwise it is 80 by 24, or as `pageFormat` says. */
  readonly isResizable?: boolean;
  readonly pageFormat?: Hook<Own, PageFormat>;
  /** The matrix of its character generator, if it has one. */
  readonly matrix?: DotMatrix;
  /** The graphics set's glyphs for the codes from 5E on. */
  readonly graphics: string;
  /** How a stored cell looks under the current modes. */
  readonly restyle?: (terminal: Core<Own>, cell: Cell) => Cell;
  /** Whether the effect of an attribute cell ends with its line, and not with the page. */
  readonly endsFieldsAtMargin?: Hook<Own, boolean>;
  readonly look?: Hook<Own, Pick<Frame, 'blinkRate' | 'doubleUnderline'>>;
  /** The 25th line: the host addresses it as any other, or the terminal composes it of these parts. */
  readonly statusLine?: 'addressable' | Hook<Own, StatusPart[]>;
  /** The title that the host has given the window. */
  readonly title?: Hook<Own, string>;
  readonly lamps: Hook<Own, Lamp[]>;
}

/** Checks a model against the type of its own switches and state, and then hides that type from shared code. */
export const defineModel = <Own>(model: Model<Own>): Model => model as Model;

export interface Emulation<Own = unknown> {
  /** The part of a terminal id after the colon. */
  readonly name: string;
  readonly title: string;
  /** The stock terminfo entry that comes closest. */
  readonly stockTerm: string;
  readonly codes: Hook<Own, CodeTable<Own>>;
  /** Codes that work only when the operator types them off line. */
  readonly localCodes?: Hook<Own, Bindings<Own> | undefined>;
  readonly key: (key: string, terminal: Core<Own>) => KeyAction<Own> | undefined;
  readonly behaviour: Behaviour<Own>;
  /** The section of the model's manual that describes each operation. */
  readonly sections?: () => Sections;
  /** The switches that start otherwise in this emulation. */
  readonly defaults?: SwitchValues;
  /** The model's own state, where it starts otherwise in this emulation. */
  readonly state?: Partial<Own>;
  readonly plotter?: Plotter<Own>;
  /** In place of the model's. */
  readonly specialKeys?: readonly SpecialKey[];
}

/** The capability of drawing vectors. The cells then only stand in for the picture. */
export interface Plotter<Own = unknown> {
  readonly plot: Hook<Own, Plot>;
  /** How many marks the plot has, at next to no cost. */
  readonly markCount: Hook<Own, number>;
  /** The byte string for a typed character, which may report the crosshair. */
  readonly encodeTyped: (terminal: Core<Own>, character: string) => string;
  /** The operator's pointer is at a point. */
  readonly pointAt: (terminal: Core<Own>, point: Point) => void;
}

/** A plotter's codes are coordinates, so it has none of its model's Custom Mode. */
export const hasCustomMode = ({ model, emulation }: { model: Model; emulation: Emulation }): boolean =>
  model.customMode !== undefined && !emulation.plotter;

/** Places in a manual, by an operation's name or else its mnemonic, which tells apart two of one name. */
export type Sections = Readonly<Partial<Record<string, string>>>;

/** Where a model's manual describes an operation, as this emulation has it. */
export const sectionOf = (
  { emulation: { sections } }: { emulation: Emulation },
  { name, mnemonic = '' }: Operation,
): string | undefined => sections?.()[name] ?? sections?.()[mnemonic];

/** The ways in which terminals differ over the same operation. */
export interface Behaviour<Own = unknown> {
  /** Whether the cursor waits in the last column until another character comes, given whether lines wrap. */
  readonly defersWrap: (terminal: Core<Own>, wraps: boolean) => boolean;
  /** The second page is an alternate screen, whose lines do not go to the scrollback. */
  readonly hasAlternateScreen: boolean;
  /** Erased cells take the current attributes. */
  readonly erasesWithAttributes: boolean;
  /** In protect mode, every movement ends outside the protected fields. */
  readonly cursorAvoidsProtected: boolean;
  /** Attributes other than half intensity are set by cells on the screen. */
  readonly attributeCells: boolean;
  readonly smoothScrollsDown: boolean;
  readonly ringsAfterInsert: boolean;
  /** Hold Screen stops the scroll of a wrap and of a reverse line feed too, not only that of a line feed. */
  readonly holdsEveryScroll: boolean;
  /** In protect mode, the cursor goes on from the right margin even with wrap off. */
  readonly alwaysWrapsForms: boolean;
  /** Whether it is set up to show the other page instead of scrolling. Undefined if it never can. */
  readonly autoPages: Hook<Own, boolean> | undefined;
  readonly protectedAttributes: Hook<Own, number>;
}

/** The capability of binding a user's own codes to a catalogue of numbered functions. */
export interface CustomMode<Own = unknown> {
  /** Every function, by its number. */
  readonly functions: ReadonlyMap<number, Operation<Own>>;
  /** The manual's functions run from 1 to this number. Only an extended table can bind those above it. */
  readonly lastInManual: number;
  /** The function that takes a code's standard meaning away. It can have any number of codes. */
  readonly noOperation: number;
  readonly maxCodesPerFunction: number;
  /** Other names by which the manual calls some functions. */
  readonly aliases: Readonly<Record<string, number>>;
  /** Whether a function can work on a base whose attributes do, or do not, take a cell. */
  readonly worksOn: (number: number, hasAttributeCells: boolean) => boolean;
}

export interface InputBuffer {
  readonly size: number;
  /** The host is told to wait at `stopAt` bytes, and to go on at `resumeAt`. */
  readonly stopAt: number;
  readonly resumeAt: number;
  /** Hold Screen tells the host to wait at once, without waiting for the buffer to fill. */
  readonly stopsOnHold: boolean;
  /**
   * What gives way when a host goes on sending, and this many bytes have piled up. Hold Screen ends, or lets
   * a line through, or does that and repeats its XOFF. With `jump-scroll` it is smooth scroll that gives way.
   */
  readonly overflow?: {
    readonly at: number;
    readonly action: 'exit-hold' | 'scroll' | 'scroll-with-xoff' | 'jump-scroll';
  };
}

export interface LineFormat {
  baudRate: number;
  dataBits: 5 | 6 | 7 | 8;
  parity: 'none' | 'odd' | 'even';
  stopBits: 1 | 2;
  eighthBit: 'keep' | 'set' | 'invert';
  /** How the terminal tells the host to wait. */
  handshake: 'xon-xoff' | 'dtr' | 'none';
  /** The most characters that it sends in a second. */
  rateLimit: number;
}

/** A model's second port. */
export interface PrinterPort<Own = unknown> {
  readonly format: Hook<Own, LineFormat>;
  /** While a print is under way, it goes on with the host's bytes, lets them wait, or also stops the host at once. */
  readonly whilePrinting: 'goes-on' | 'waits' | 'stops-host';
  /** Whether what the printer sends goes to the host. */
  readonly passesToHost?: Hook<Own, boolean>;
  /** Whether the port is the AUX connector instead, which shares the host's line. */
  readonly isAux?: Hook<Own, boolean>;
}

export interface SpecialKey {
  readonly key: string;
  readonly label: string;
  readonly help: string;
}

export interface ProgrammableKey {
  readonly key: string;
  readonly kind: 'function' | 'edit';
  readonly maxLength: number;
  readonly canBeLocal?: boolean;
  readonly followsEmulation?: boolean;
}

export interface Lamp {
  readonly label: string;
  readonly state: 'off' | 'on' | 'flashing';
}
