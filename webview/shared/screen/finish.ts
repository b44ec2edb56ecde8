import type { ScreenStyle } from '../../../src/basics';
import type { Frame } from '../../../src/emulator';
import type { Geometry } from './geometry';
import type { Palette, Theme } from './palette';
import { isDark, pixelOf } from './pixels';

/** What a screen style comes to, for one terminal under one theme. */
export interface Finish {
  /** Letters come from the character generator, and not from the editor's font. */
  dots: boolean;
  scanLines: boolean;
  glow: boolean;
  /** A period terminal has no braille. Its frames use that for the pixel patterns that have no block element. */
  solidBraille: boolean;
}

interface Circumstances {
  frame: Frame;
  geometry: Geometry;
  theme: Theme;
  palette: Palette;
}

/** In pixels. In narrower cells the dots of neighbours touch, and in lower rows a glow only blurs. */
const MIN_PITCH_FOR_DOTS = 4;
const MIN_HEIGHT_FOR_GLOW = 12;

function automaticStyle({ frame, geometry }: Circumstances, isDarkScreen: boolean): ScreenStyle {
  if (!frame.matrix || geometry.rasterWidth / frame.columns < MIN_PITCH_FOR_DOTS) return 'font';
  return isDarkScreen && geometry.rowHeight >= MIN_HEIGHT_FOR_GLOW ? 'tube' : 'dots';
}

/** Both effects cost contrast, so a high contrast theme has neither. Dark ink on light paper cannot glow. */
export function finishOf(style: ScreenStyle, circumstances: Circumstances): Finish {
  const { frame, theme, palette } = circumstances;
  const isDarkScreen = isDark(pixelOf(palette.unlit));
  const chosen = style === 'auto' ? automaticStyle(circumstances, isDarkScreen) : style;
  const has = (effect: ScreenStyle) => !theme.isHighContrast && (chosen === effect || chosen === 'tube');
  return {
    dots: chosen !== 'font',
    scanLines: has('scanLines'),
    glow: has('glow') && isDarkScreen,
    solidBraille: frame.matrix !== undefined,
  };
}
