type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'shiftKey' | 'altKey' | 'metaKey'>;

const NAMED_KEY =
  /^(?:Arrow)?(Up|Down|Left|Right|Home|End|PageUp|PageDown|Insert|Delete|Backspace|Tab|Enter|Escape|F[1-9]|F1[0-6]|ScrollLock|Pause)$/;

const NAMES_BY_CODE: Partial<Record<string, string>> = {
  NumpadDecimal: 'KeypadPeriod',
  NumpadSubtract: 'KeypadMinus',
  NumpadAdd: 'KeypadPlus',
  NumpadEnter: 'KeypadEnter',
  // With Ctrl, the `key` of both of these is "Cancel".
  Pause: 'Pause',
  ScrollLock: 'ScrollLock',
};

/**
 * One typed character, or a name such as `Ctrl+Shift+F2` or `Ctrl+/`. Undefined for what belongs to VS Code or to
 * the keyboard layout: Cmd and AltGr with anything, Ctrl+Shift with a letter, and Alt unless the terminal has one.
 */
export function terminalKey(press: KeyPress, hasAlt = false): string | undefined {
  const { ctrlKey, altKey, shiftKey } = press;
  if (press.metaKey || (altKey && !hasAlt)) return undefined;
  const name = keyName(press);
  if (name) return `${ctrlKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
  // On a Mac, Option types other signs.
  if (altKey) return !ctrlKey && /^[\w.,<>-]$/.test(press.key) ? `Alt+${press.key}` : undefined;
  if (press.key.length !== 1) return undefined;
  return press.ctrlKey ? withCtrl(press) : press.key;
}

/** With Num Lock off, the keypad is the cursor keys that are printed on it. */
function keyName({ key, code }: KeyPress): string | undefined {
  const name = NAMED_KEY.exec(key)?.[1];
  if (name && code !== 'NumpadEnter') return name;
  return /^Numpad\d$/.test(code) ? code.replace('Numpad', 'Keypad') : NAMES_BY_CODE[code];
}

/** ASCII's own control code where there is one. What the other keys give depends on the model. */
function withCtrl(press: KeyPress): string | undefined {
  const letter = latinLetter(press);
  if (letter && press.shiftKey) return undefined;
  const char = letter ?? (press.key > '~' ? /^Digit(\d)$/.exec(press.code)?.[1] : press.key);
  return char && (/[ @-_]/.test(char) ? String.fromCharCode(char.charCodeAt(0) & 0x1f) : `Ctrl+${char}`);
}

/** The capital on the key, or on a layout without Latin letters the one at the same place on a US keyboard. */
export function latinLetter({ key, code }: KeyPress): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return key > '~' ? /^Key([A-Z])$/.exec(code)?.[1] : undefined;
}

/** Ctrl+C, Cmd+C, Ctrl+Shift+C or Ctrl+Insert. */
export function isCopyKey(press: KeyPress): boolean {
  const { ctrlKey, metaKey, altKey, key } = press;
  return (ctrlKey || metaKey) && !altKey && (latinLetter(press) === 'C' || key === 'Insert');
}
