import type { Terminal } from '../../emulator';

/** A PC's key and the terminal's keys that it stands for. The first that the terminal has is the one. */
const TERMINAL_KEYS: Readonly<Record<string, string[]>> = {
  Enter: ['Return'],
  'Shift+Enter': ['LineFeed'],
  'Ctrl+Enter': ['Send', 'Return'],
  'Ctrl+Shift+Enter': ['Shift+Send'],
  'Shift+Tab': ['BackTab'],
  'Shift+Home': ['Clear'],
  Insert: ['InsertCharacter'],
  'Ctrl+Insert': ['InsertLine'],
  Delete: ['DeleteCharacter', 'Rubout'],
  'Ctrl+Delete': ['DeleteLine'],
  End: ['EraseLine'],
  'Shift+End': ['ErasePage'],
  'Ctrl+End': ['EraseField'],
  'Ctrl+Keypad7': ['EraseField', 'Ctrl+Keypad7'],
  'Ctrl+Keypad8': ['EraseLine', 'Ctrl+Keypad8'],
  'Ctrl+Keypad9': ['ErasePage', 'Ctrl+Keypad9'],
};

/** Keys that have another name on the terminal, and keep their modifiers. */
const RENAMED: Readonly<Record<string, string>> = {
  KeypadEnter: 'Enter',
  KeypadPlus: 'KeypadComma',
  ScrollLock: 'NoScroll',
  Pause: 'Break',
};

/**
 * What Ctrl gives with the characters that ASCII has no control code for: the terminal's own key of that
 * name if it has one, or else the code in the ERGO manuals' tables. In every manual, any other gives NUL.
 */
const WITH_CTRL: Readonly<Record<string, [code: string, key?: string]>> = {
  '{': ['\x1b'],
  '|': ['\x1c'],
  '}': ['\x1d'],
  '`': ['\x1e', 'Ctrl+Backquote'],
  '~': ['\x1e', 'Ctrl+Tilde'],
  '/': ['\x1f', 'Ctrl+Slash'],
  '?': ['\x1f', 'Ctrl+Slash'],
};

/** What xterm gives for those characters. Any other is typed as it is. */
// prettier-ignore
const MODERN_WITH_CTRL: Readonly<Record<string, string>> = {
  2: '\0', 3: '\x1b', 4: '\x1c', 5: '\x1d', 6: '\x1e', 7: '\x1f', 8: '\x7f',
  '`': '\0', '{': '\x1b', '|': '\x1c', '}': '\x1d', '~': '\x1e', '/': '\x1f', '?': '\x7f',
};

/** With Num Lock on, xterm's keypad types its characters whatever mode the host has set. */
// prettier-ignore
const MODERN_KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Array.from('0123456789', (digit) => [`Keypad${digit}`, digit])),
  KeypadPeriod: '.', KeypadComma: ',', KeypadMinus: '-', KeypadPlus: '+', KeypadEnter: 'Return',
  Enter: 'Return', Pause: 'Break',
};

/** A modern terminal's keys are the PC's own. */
function modernKey(pcKey: string, { status }: Terminal): string | undefined {
  const [, withCtrl] = /^Ctrl\+([ -~])$/.exec(pcKey) ?? [];
  if (withCtrl) return MODERN_WITH_CTRL[withCtrl] ?? withCtrl;
  const cap = pcKey.replace(/^.*\+/, '');
  if (Object.hasOwn(MODERN_KEYS, cap)) return MODERN_KEYS[cap];
  const key = pcKey === 'Shift+Tab' ? 'BackTab' : pcKey;
  return status.hasKey(key) ? key : undefined;
}

/** The terminal's key for a PC's, both named as `Terminal.press` takes them, or the control character that it types. */
export function terminalKey(pcKey: string, terminal: Terminal, backspace: 'BS' | 'DEL'): string | undefined {
  if (pcKey.endsWith('Backspace'))
    return (backspace === 'DEL') === pcKey.startsWith('Ctrl+') ? 'Backspace' : 'Rubout';
  return terminal.model.isModern
    ? modernKey(pcKey, terminal)
    : periodKey(pcKey.replace('Alt+', ''), terminal);
}

function periodKey(pcKey: string, { status }: Terminal): string | undefined {
  const [, withCtrl] = /^Ctrl\+([ -~])$/.exec(pcKey) ?? [];
  if (withCtrl) {
    const [code, key] = WITH_CTRL[withCtrl] ?? ['\0'];
    return key && status.hasKey(key) ? key : code;
  }
  const renamed = pcKey.replace(/[A-Za-z]+$/, (name) =>
    Object.hasOwn(RENAMED, name) ? (RENAMED[name] ?? name) : name,
  );
  const candidates = Object.hasOwn(TERMINAL_KEYS, pcKey) ? TERMINAL_KEYS[pcKey] : [renamed];
  return candidates?.find((key) => status.hasKey(key));
}
