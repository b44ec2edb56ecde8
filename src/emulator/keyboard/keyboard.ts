import { isControl, SECOND, toBytes, XOFF, XON } from '../../basics';
import type { Core } from '../core/core';
import { Decoder } from '../decoder/decoder';
import type { KeyAction } from './keys';

const MARGIN_BELL_DISTANCE = 8;
const SINGLE_SHOT_KEYS = /^(Ctrl\+.*|(Shift\+)?(Break|NoScroll|Tab|Return|Enter))$/;

/** What the operator's keys do: go to the host, or act on the screen. */
export class Keyboard {
  /** Typed codes have a decoder of their own, so that they cannot land inside one of the host's sequences. */
  readonly decoder: Decoder;
  /** A key is being handled. */
  isActive = false;
  private lastRepeat = -Infinity;

  constructor(private readonly core: Core) {
    this.decoder = new Decoder(core, core.codes);
  }

  get isLocked(): boolean {
    const { modes, model } = this.core;
    return (
      modes.keyboardLocked || (modes.printMode === 'controller' && model.locksKeyboardWhilePrinting === true)
    );
  }

  /** Whether the terminal has a use for this key now. */
  has(key: string): boolean {
    return this.actionFor(key) !== undefined;
  }

  /** Presses a named key. A modifier that means nothing on it is ignored. */
  press(key: string): void {
    const action = this.actionFor(key);
    if (action === undefined) return;
    this.strike(key, () => {
      if (typeof action === 'string') this.emit(action);
      else action(this.core);
    });
  }

  /** Types 7-bit characters, control codes included. */
  type(text: string): void {
    for (const character of text) this.strike(character, () => this.typeCharacter(character));
  }

  /** Whether the repeat of a held key or character counts, under the auto repeat switches. */
  allowsRepeat(key: string): boolean {
    const { model, settings, peripherals } = this.core;
    const isSingleShot = SINGLE_SHOT_KEYS.test(key) || isControl(key.charCodeAt(0));
    if (!settings.autoRepeat || (isSingleShot && !model.repeatsEveryKey)) return false;
    // The slack lets a PC that repeats at about the same rate through.
    if (peripherals.now() - this.lastRepeat < (0.8 * SECOND) / settings.repeatRate) return false;
    this.lastRepeat = peripherals.now();
    return true;
  }

  /** Sends a key's code to the host when on line, and to the screen when not. */
  emit(text: string): void {
    const { core } = this;
    if (core.model.keysGoToPrinter?.(core)) core.print(text);
    else if (core.settings.lineMode === 'block') this.actLocally(text);
    else this.transmit(text);
  }

  /** As `emit`, for the keys that reach the host in block mode too. */
  transmit(text: string): void {
    const { core } = this;
    if (!core.isOffLine) core.send(text, 'keyboard');
    if (core.isOffLine || core.settings.localEcho) this.actLocally(text);
  }

  actLocally(text: string): void {
    // A table that inverts the line's 8th bit must not invert what never was on the line.
    const bytes = toBytes(text).map((byte) => this.decoder.table.input[byte] ?? byte);
    const view = new DataView(bytes.buffer);
    for (let index = 0; index < bytes.length;) index = this.decoder.feed(view, index, bytes.length);
  }

  private actionFor(key: string): KeyAction | undefined {
    const { core } = this;
    if (!/^(Ctrl\+)?(Alt\+)?(Shift\+)?[A-Z][A-Za-z\d]+$/.test(key)) return undefined;
    const lookUp = (name: string) => core.emulation.key(name, core);
    return lookUp(key) ?? lookUp(key.replace('Shift+', '')) ?? lookUp(key.replace(/^.*\+/, ''));
  }

  private strike(key: string, act: () => void): void {
    const { core } = this;
    if (core.asleep) {
      core.asleep = false;
      return;
    }
    if (this.isLocked) {
      if (key === core.model.unlockCharacter) core.modes.keyboardLocked = false;
      return;
    }
    if (core.settings.keyClick) core.peripherals.signal('click');
    this.isActive = true;
    try {
      act();
    } finally {
      this.isActive = false;
    }
  }

  private typeCharacter(character: string): void {
    const { modes, settings, screen, peripherals } = this.core;
    const code = character.charCodeAt(0);
    if (
      settings.marginBell &&
      !isControl(code) &&
      screen.column === screen.line().width - MARGIN_BELL_DISTANCE
    ) {
      peripherals.signal('bell');
    }
    if (settings.lineMode === 'line' && (character === XOFF || character === XON)) {
      modes.xoffSent = character === XOFF;
      if (character === XON && this.core.stall === 'no-scroll') this.core.stall = 'none';
    }
    const { encodeTyped } = this.core.emulation.plotter ?? this.core.model;
    this.emit(encodeTyped?.(this.core, character) ?? character);
  }
}
