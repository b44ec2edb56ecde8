import { specialKeysOf } from '../../emulator';
import type { Direction } from '../../link';
import { BREAK_MILLISECONDS, type Input, type Session } from '../../session';

const ESCAPE_KEY = '\x1d';
export const ESCAPE_KEY_NAME = 'Ctrl+]';
export const TRANSFER_KEYS = { send: 's', receive: 'v' };
/** For a model's own keys, in the order in which it lists them. */
const SPARE_KEYS = '1234567890acdefghijk';

interface MenuActions {
  quit: () => void;
  transfer: (direction: Direction) => void;
}

interface MenuEntry {
  key: string;
  label: string;
  run: () => void;
}

/** Takes the escape key and the key after it out of the input. In a paste, both are just text. */
export class EscapeMenu {
  isOpen = false;
  private readonly entries: MenuEntry[];

  constructor(session: Session, actions: MenuActions) {
    this.entries = menuEntries(session, actions);
  }

  /** Returns what is left for the terminal. */
  filter(input: Input): Input | undefined {
    const wasOpen = this.isOpen;
    this.isOpen = !wasOpen && 'key' in input && input.key === ESCAPE_KEY;
    if (this.isOpen) return undefined;
    if (!wasOpen || 'pasted' in input) return input;
    const [pressed = '', ...rest] = 'key' in input ? [input.key] : input.typed;
    this.entries.find(({ key }) => key === pressed.toLowerCase())?.run();
    return rest.length > 0 ? { typed: rest.join('') } : undefined;
  }

  describe(): string {
    // A hyphen keeps a label's words on one line.
    const describe = ({ key, label }: MenuEntry) =>
      `${key === ESCAPE_KEY ? ESCAPE_KEY_NAME : key}:${label.replaceAll(' ', '-')}`;
    return this.entries.map(describe).join('  ');
  }
}

/** What the key after the escape key can do. */
function menuEntries(session: Session, { quit, transfer }: MenuActions): MenuEntry[] {
  const breakFor = (kind: keyof typeof BREAK_MILLISECONDS) => () =>
    session.link.sendBreak(BREAK_MILLISECONDS[kind]);
  const ownKeys = specialKeysOf(session.terminal).filter(({ key }) => !/^(Shift\+)?Break$/.test(key));
  return [
    { key: 'q', label: 'quit', run: quit },
    { key: 'r', label: 'resume', run: () => session.operate((terminal) => terminal.resume()) },
    { key: 'z', label: 'reset', run: () => session.reset() },
    { key: TRANSFER_KEYS.send, label: 'send file', run: () => transfer('send') },
    { key: TRANSFER_KEYS.receive, label: 'receive file', run: () => transfer('receive') },
    { key: 'b', label: 'BREAK', run: breakFor('break') },
    { key: 'l', label: 'LONG BREAK', run: breakFor('long-break') },
    ...ownKeys.map(({ key, label }, index) => ({
      key: SPARE_KEYS.charAt(index),
      label,
      run: () => session.press(key),
    })),
    { key: ESCAPE_KEY, label: 'itself', run: () => session.pressPcKey(ESCAPE_KEY) },
  ];
}
