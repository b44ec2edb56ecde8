import { DARK_ANSI, hexColour, paletteEntry, type Phosphor, PHOSPHOR_COLOURS } from '../../../src/basics';
import type { Colour, Frame } from '../../../src/emulator';
import { cssOf, isDark, mix, pixelOf } from './pixels';

/** What the picture takes from VS Code's theme. */
export interface Theme {
  foreground: string;
  background: string;
  mark: string;
  /** The 16 colours of its terminal. */
  ansi: string[];
  fontFamily: string;
  isHighContrast: boolean;
}

export interface Palette {
  /** Where the beam is off. It is the paper, unless the whole screen is reversed. */
  unlit: string;
  paper: string;
  normal: string;
  dim: string;
  bold: string;
  mark: string;
  selectedInk: string;
  selectedPaper: string;
  ansi: string[];
  fontFamily: string;
}

const MARKS = { green: '#ffd24a', amber: '#5cc8ff' };

/** At the brightness with which a terminal starts, the colours are exactly those of VS Code's terminal. */
const USUAL_BRIGHTNESS = 26 / 32;
/** Text stays readable with the brightness turned right down. */
const LOWEST_INTENSITY = 0.35;
export const DIM_INTENSITY = 0.58;
/** How far bold text goes towards white. The highest brightness goes half as far. */
const GLARE = 0.55;
const SELECTION_TINT = 0.33;

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  const variable = (...names: string[]): string | undefined =>
    names.map((name) => style.getPropertyValue(`--vscode-${name}`).trim()).find(Boolean);
  return {
    foreground: variable('terminal-foreground', 'editor-foreground') ?? '#ccc',
    background: variable('terminal-background', 'editor-background') ?? '#181818',
    mark: variable('contrastActiveBorder', 'focusBorder') ?? '#0078d4',
    ansi: Object.entries(DARK_ANSI).map(([name, dark]) => variable(`terminal-ansi${name}`) ?? dark),
    fontFamily: `${variable('editor-font-family') ?? 'Menlo'}, monospace`,
    isHighContrast:
      document.body.matches('.vscode-high-contrast, .vscode-high-contrast-light') ||
      matchMedia('(forced-colors: active)').matches,
  };
}

function tubeColours({ foreground, background, mark }: Theme, phosphor: Phosphor) {
  if (phosphor === 'theme')
    return { ink: foreground, half: between(background, foreground, DIM_INTENSITY), unlit: background, mark };
  const { ink, half, paper } = PHOSPHOR_COLOURS[phosphor];
  return { ink: hexColour(ink), half: hexColour(half), unlit: hexColour(paper), mark: MARKS[phosphor] };
}

/** A phosphor replaces the default ink and paper. Colours that the host asks for still show. */
export function makePalette(theme: Theme, phosphor: Phosphor, frame: Frame): Palette {
  const { ink, half, unlit, mark } = tubeColours(theme, phosphor);
  const glare = between(ink, isDark(pixelOf(unlit)) ? '#ffffff' : '#000000', GLARE);
  const level = theme.isHighContrast ? 1 : frame.brightness / USUAL_BRIGHTNESS;
  const shine = (colour: string): string =>
    level > 1
      ? between(colour, glare, (frame.brightness - USUAL_BRIGHTNESS) / (1 - USUAL_BRIGHTNESS) / 2)
      : between(unlit, colour, LOWEST_INTENSITY + (1 - LOWEST_INTENSITY) * level);
  const [paper, normal] = frame.lightBackground ? [shine(ink), unlit] : [unlit, shine(ink)];
  const bold = frame.lightBackground ? normal : shine(glare);
  return {
    unlit,
    paper,
    normal,
    dim: frame.lightBackground ? between(paper, normal, DIM_INTENSITY) : shine(half),
    bold,
    mark,
    selectedInk: theme.isHighContrast ? unlit : bold,
    selectedPaper: theme.isHighContrast ? mark : between(paper, normal, SELECTION_TINT),
    ansi: phosphor === 'theme' ? theme.ansi : Object.values(DARK_ANSI),
    fontFamily: theme.fontFamily,
  };
}

export const cssColour = (colour: Colour, { ansi }: Palette): string =>
  typeof colour === 'string' ? colour : paletteEntry(colour, ansi);

function between(from: string, to: string, share: number): string {
  return cssOf(mix(pixelOf(from), pixelOf(to), share));
}
