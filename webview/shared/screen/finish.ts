import type { ScreenStyle } from '../../../src/basics';
import type { Frame } from '../../../src/emulator';
import type { Palette, Theme } from './palette';
import { isDark, pixelOf } from './pixels';

/** What a screen style comes to, for one terminal under one theme. */
export interface Finish {
  /** Letters come from the character generator, and not from the editor's font. */
  dots: boolean;
  scanLines: boolean;
  glow: boolean;
}

/** Both effects cost contrast, so a high contrast theme has neither. Dark ink on light paper cannot glow. */
export function finishOf(style: ScreenStyle, { matrix }: Frame, theme: Theme, palette: Palette): Finish {
  const isTube = isDark(pixelOf(palette.unlit));
  const automatic = isTube ? 'tube' : 'dots';
  const chosen = style !== 'auto' ? style : matrix ? automatic : 'font';
  const has = (effect: ScreenStyle) => !theme.isHighContrast && (chosen === effect || chosen === 'tube');
  return { dots: chosen !== 'font', scanLines: has('scanLines'), glow: has('glow') && isTube };
}
