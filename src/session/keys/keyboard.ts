import { ESC, XON } from '../../basics';
import type { Terminal } from '../../emulator';
import type { Link } from '../../link';
import { type SessionHostOptions, usualBackspace } from '../host-options';
import { toAscii } from './ascii';
import { type KeyMapName, keysToType } from './key-maps';
import { terminalKey } from './pc-keys';
import type { TextSender } from './text-sender';

const INTERRUPT = '\x03';
/** Keys that act on the line itself and send no character, so they need not wait for a paste. */
const LINE_CONTROL_KEYS = /^((Shift\+)?Break|.*NoScroll)$/;
const LINE_END_KEYS = /^(Return|Enter|LineFeed)$/;

interface KeyboardListener {
  /** Lets keys act on the terminal, once their turn has come. */
  strike(keys: () => void): void;
  pressing(key: string): void;
  interrupted(): void;
}

/** Turns the user's keys into the terminal's, and queues them behind any text that is being sent. */
export class Keyboard {
  backspace: 'BS' | 'DEL';
  /** Whether a to z are typed as capitals. */
  upperCase = false;
  keyMap: KeyMapName = 'none';
  private mappedKeys: ReadonlyMap<string, string> = new Map();

  constructor(
    private readonly terminal: Terminal,
    private readonly link: Link,
    private readonly queue: TextSender,
    private readonly listener: KeyboardListener,
  ) {
    this.backspace = usualBackspace(terminal.model);
  }

  useOptions({ backspace, upperCase = false, keyMap = 'none', keys = {} }: SessionHostOptions): void {
    this.backspace = backspace === 'auto' ? usualBackspace(this.terminal.model) : backspace;
    this.upperCase = upperCase;
    this.keyMap = keyMap;
    this.mappedKeys = keysToType(keyMap, keys);
  }

  press(key: string): void {
    const press = (): void => {
      this.listener.pressing(key);
      this.listener.strike(() => this.terminal.press(key));
    };
    if (LINE_CONTROL_KEYS.test(key)) press();
    else this.queue.sendKey({ press, endsLine: LINE_END_KEYS.test(key) });
  }

  pressPcKey(pcKey: string, isRepeat: boolean): void {
    const { terminal } = this;
    const mapped = this.mappedKeys.get(pcKey);
    if (mapped !== undefined) {
      // A Ctrl+C among these is the program's command, and interrupts nothing of ours.
      for (const character of mapped) this.type(character);
      return;
    }
    const [, withAlt] = /^Alt\+(.|Backspace|Enter)$/.exec(pcKey) ?? [];
    if (withAlt && terminal.model.isModern) {
      for (const key of [ESC, withAlt]) this.pressPcKey(key, false);
      return;
    }
    const isNamed = /^[A-Z]./.test(pcKey);
    const key = isNamed ? terminalKey(pcKey, terminal, this.backspace) : pcKey;
    if (key === undefined || (isRepeat && !terminal.allowsRepeat(key))) return;
    if (key === INTERRUPT) {
      this.queue.cancel();
      this.listener.interrupted();
    }
    if (isNamed && key.length > 1) this.press(key);
    else this.type(key);
  }

  /** Text as this terminal can type it for this host. */
  spell(text: string): string {
    const spelt = this.terminal.model.encodeTyped ? text : toAscii(text);
    return this.upperCase ? spelt.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : spelt;
  }

  private type(character: string): void {
    const { model, port, status } = this.terminal;
    const press = (): void =>
      this.listener.strike(() => this.terminal.type(this.spell(this.link.spell?.(character) ?? character)));
    // Behind a paste, these would wait for the very thing that they end.
    const endsHold =
      (character === XON && port.xoffSent) ||
      (character === model.unlockCharacter && status.isKeyboardLocked);
    if (endsHold) press();
    else this.queue.sendKey({ press, endsLine: /[\r\n]/.test(character) });
  }
}
