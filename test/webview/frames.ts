export const GRAPHICS =
  '┌┐└┘┼├┤┴┬─│⎺⎻⎼⎽█▇▆▄▂▁▔▏▕▀▐▗▖▘▝▒◆●◥◤╳╱╲≤≥≠π°±÷£¶→↓…·․∙˙ˈ■⅟³⁵⁷₀₁₂₃₄₅₆₇₈₉' +
  String.fromCharCode(...Array.from({ length: 32 }, (_, code) => 0x2400 + code)) +
  '␡␤\ufffd';

export const row = (text, attributes = 0, size = 'single') => ({
  text,
  attributes: Array(text.length).fill(attributes),
  size,
});

export const HIDDEN_CURSOR = { row: 0, column: 0, visible: false, shape: 'block', blinkRate: 0 };

export const frame = (rows, changes = {}) => ({
  columns: 80,
  rows: Array.from({ length: 24 }, (_, index) => rows[index] ?? row('')),
  statusRow: null,
  cursor: HIDDEN_CURSOR,
  lightBackground: false,
  brightness: 1,
  blinkRate: 1,
  doubleUnderline: false,
  scroll: { position: 0, top: 0, bottom: 23, linesPerSecond: 0 },
  ...changes,
});
