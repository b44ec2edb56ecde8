/** The colours in which a screen can be shown. The first is the default. */
export const PHOSPHORS = ['theme', 'green', 'amber'] as const;
export type Phosphor = (typeof PHOSPHORS)[number];

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** The same in VS Code's terminal and on the Screen. `half` is the ink at half intensity. */
export const PHOSPHOR_COLOURS = {
  green: { ink: [65, 255, 112], half: [39, 160, 71], paper: [4, 18, 10] },
  amber: { ink: [255, 182, 64], half: [166, 117, 40], paper: [20, 12, 2] },
} as const satisfies Record<Exclude<Phosphor, 'theme'>, Record<string, Rgb>>;

/** The ways in which the Screen can draw characters. The first is the default. */
export const SCREEN_STYLES = ['auto', 'tube', 'scanLines', 'glow', 'dots', 'font'] as const;
export type ScreenStyle = (typeof SCREEN_STYLES)[number];

/** What the user has chosen for every picture of a screen. */
export interface ScreenLook {
  phosphor: Phosphor;
  screenStyle: ScreenStyle;
}

export const DEFAULT_LOOK: ScreenLook = { phosphor: PHOSPHORS[0], screenStyle: SCREEN_STYLES[0] };
