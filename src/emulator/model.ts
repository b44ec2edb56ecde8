import type { Bindings, CodeTable } from './decoder/code-table';
import type { Operation } from './decoder/operation';
import type { KeyAction } from './keyboard/keys';
import type { Delimiters } from './modes';
import type { Cell } from './screen/cell';
import type { Settings, SetupPage, SwitchName } from './setup/switches';
import type { Terminal } from './terminal';

/** One make of terminal. Shared code reads these declarations and never asks which model it is in. */
export interface Model {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly emulations: readonly [Emulation, ...Emulation[]];
  /** The functions that Custom Mode can bind, by their number in the manual or, for our own, above those. */
  readonly functions?: ReadonlyMap<number, Operation>;

  readonly setupPages: readonly SetupPage[];
  /** `earom` keeps changes only once they are saved; physical `switches` stay where they are put. */
  readonly memory: 'earom' | 'switches';
  /** What else happens when a switch changes. */
  readonly effects?: Partial<Record<SwitchName, (terminal: Terminal) => void>>;
  /** Applies the switches that act through a mode. */
  readonly powerUp?: (terminal: Terminal) => void;
  /** Whether a change of emulation by the operator clears the screen and the modes. */
  readonly restartsOnEmulationChange: boolean;
  /** Columns, counted from 1. */
  readonly tabs: readonly number[];
  readonly factoryTabs?: readonly number[];
  readonly tabsAreFixed?: boolean;

  /** The keys that a PC lacks. */
  readonly specialKeys: readonly SpecialKey[];
  readonly programmableKeys: readonly ProgrammableKey[];
  /** The character that unlocks the keyboard when it is typed. */
  readonly unlockCharacter?: string;
  /** The keyboard is dead during non-monitored printing. */
  readonly locksKeyboardWhilePrinting?: boolean;
  /** RETURN, TAB and the control codes repeat too. */
  readonly repeatsEveryKey?: boolean;

  /** In LOCAL, the host's bytes are obeyed, wait for later, or go through a table of their own. */
  readonly offLine: 'listens' | 'waits' | ((settings: Settings) => CodeTable);
  readonly transparencyCodes: (settings: Settings) => CodeTable;
  readonly inputBuffer: InputBuffer;
  readonly lineFormat: (settings: Settings) => LineFormat;
  /** The printer's text for the cursor's line in auto print mode. */
  readonly autoPrint?: (terminal: Terminal) => string;

  /** The graphics set's glyphs for the codes 5E to 7E. */
  readonly graphics: string;
  /** How a stored cell looks under the current modes. */
  readonly restyle?: (terminal: Terminal, cell: Cell) => Cell;
  /** The 25th line's cells, whether or not it is switched on. */
  readonly statusLine?: (terminal: Terminal) => ArrayLike<Cell>;
  readonly lamps: (terminal: Terminal) => Lamp[];
}

export interface Emulation {
  /** The part of a terminal id after the colon. */
  readonly name: string;
  readonly title: string;
  /** The stock terminfo entry that comes closest. */
  readonly stockTerm: string;
  readonly codes: (settings: Settings) => CodeTable;
  /** Codes that work only when the operator types them off line. */
  readonly localCodes?: (settings: Settings) => Bindings;
  readonly key: (key: string, terminal: Terminal) => KeyAction | undefined;
  readonly behaviour: Behaviour;
  readonly defaults?: Partial<Settings>;
  readonly delimiters?: Partial<Delimiters>;
}

/** The ways in which terminals differ over the same operation. */
export interface Behaviour {
  /** The cursor waits in the last column until another character comes. */
  readonly deferredWrap: boolean;
  /** Erased cells take the current attributes. */
  readonly erasesWithAttributes: boolean;
  /** In protect mode, every movement ends outside the protected fields. */
  readonly cursorAvoidsProtected: boolean;
  /** Attributes other than half intensity are set by cells on the screen. */
  readonly attributeCells: boolean;
  readonly autoPages: boolean;
  readonly smoothScrollsDown: boolean;
  readonly ringsAfterInsert: boolean;
  readonly protectedAttributes: (settings: Settings) => number;
}

export interface InputBuffer {
  readonly size: number;
  /** The host is told to wait at `stopAt` bytes, and to go on at `resumeAt`. */
  readonly stopAt: number;
  readonly resumeAt: number;
  /** Hold Screen tells the host to wait at once, without waiting for the buffer to fill. */
  readonly stopsOnHold: boolean;
  /** What Hold Screen does when a host goes on sending, and this many bytes have piled up. */
  readonly overflow?: { readonly at: number; readonly action: 'exit-hold' | 'scroll' };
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
