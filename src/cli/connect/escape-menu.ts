import { cureConditions } from '../../emulator/operator';
import { BREAK_MILLISECONDS, type Session } from '../../session/session';

export const ESCAPE_KEY = '\x1d';
export const ESCAPE_KEY_NAME = 'Ctrl+]';
/** For a model's own keys, in the order in which it lists them. */
const SPARE_KEYS = '1234567890acdefghijk';

export interface MenuEntry {
  key: string;
  label: string;
  run: () => void;
}

/** What the key after the escape key can do. */
export function escapeMenu(session: Session, quit: () => void): MenuEntry[] {
  const breakFor = (kind: keyof typeof BREAK_MILLISECONDS) => () =>
    session.link.sendBreak(BREAK_MILLISECONDS[kind]);
  const ownKeys = session.terminal.model.specialKeys.filter(({ key }) => !/^(Shift\+)?Break$/.test(key));
  return [
    { key: 'q', label: 'quit', run: quit },
    { key: 'r', label: 'resume', run: () => session.operate(cureConditions) },
    { key: 'z', label: 'reset', run: () => session.reset() },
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

export function describeMenu(menu: MenuEntry[]): string {
  // A hyphen keeps a label's words on one line.
  const describe = ({ key, label }: MenuEntry) =>
    `${key === ESCAPE_KEY ? ESCAPE_KEY_NAME : key}:${label.replaceAll(' ', '-')}`;
  return menu.map(describe).join('  ');
}
