/** The commands for keys that a PC lacks: each one's name, the terminal's key, and its title. */
export const KEY_COMMANDS: [name: string, key: string, title: string][] = [
  ['key.break', 'Break', 'BREAK'],
  ['key.send', 'Send', 'SEND'],
  ['key.print', 'Print', 'PRINT'],
  ['key.noScroll', 'NoScroll', 'NO SCROLL'],
  ['key.lineFeed', 'LineFeed', 'LINE FEED'],
  ['key.keypadEnter', 'Enter', 'Keypad ENTER'],
  ...[13, 14, 15, 16].map((number): [string, string, string] => [
    `key.f${number}`,
    `F${number}`,
    `F${number}`,
  ]),
];
