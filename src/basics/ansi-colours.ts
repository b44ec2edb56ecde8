/** VS Code's names for the 16 colours, and their values in its dark themes. */
// prettier-ignore
export const DARK_ANSI = {
  Black: '#000000', Red: '#cd3131', Green: '#0dbc79', Yellow: '#e5e510',
  Blue: '#2472c8', Magenta: '#bc3fbc', Cyan: '#11a8cd', White: '#e5e5e5',
  BrightBlack: '#666666', BrightRed: '#f14c4c', BrightGreen: '#23d18b', BrightYellow: '#f5f543',
  BrightBlue: '#3b8eea', BrightMagenta: '#d670d6', BrightCyan: '#29b8db', BrightWhite: '#e5e5e5',
};
const FIRST_GREY = 232;

/** An entry of xterm's palette, for CSS. After the 16 of `ansi` come a cube of 6 by 6 by 6 colours, and 24 greys. */
export function paletteEntry(index: number, ansi: readonly string[]): string {
  const level = (weight: number): number => {
    if (index >= FIRST_GREY) return 8 + 10 * (index - FIRST_GREY);
    const step = Math.floor((index - ansi.length) / weight) % 6;
    return step && 55 + 40 * step;
  };
  return ansi[index] ?? hexColour([36, 6, 1].map(level));
}

/** `#rrggbb`, from red, green and blue. */
export const hexColour = (levels: readonly number[]): string =>
  `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
