const range = (first, last) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

export const ASCII = range(0x20, 0x7e);
/** Without the soft hyphen, which no frame has. */
export const LATIN_1 = range(0xa1, 0xac) + range(0xae, 0xff);
export const GRAPHICS =
  '┌┐└┘┼├┤┴┬─│⎺⎻⎼⎽█▇▆▄▂▁▔▏▕▀▐▗▖▘▝▒◆●◥◤╳╱╲≤≥≠π°±÷£¶→↓…·․∙˙ˈ■⅟³⁵⁷₀₁₂₃₄₅₆₇₈₉' +
  range(0x2400, 0x241f) +
  '␡␤\ufffd';

export const row = (text, attributes = 0, size = 'single') => ({
  text,
  attributes: Array(text.length).fill(attributes),
  size,
});

export const HIDDEN_CURSOR = { row: 0, column: 0, visible: false, shape: 'block', blinkRate: 0 };

export const frame = (rows, changes = {}) => ({
  columns: 80,
  matrix: '7x9',
  rows: Array.from({ length: 24 }, (_, index) => rows[index] ?? row('')),
  statusRow: null,
  cursor: HIDDEN_CURSOR,
  lightBackground: false,
  brightness: 26 / 32,
  blinkRate: 1,
  doubleUnderline: false,
  scroll: { position: 0, top: 0, bottom: 23, linesPerSecond: 0 },
  ...changes,
});
