import { build } from 'esbuild';
import type { ScreenStyle } from '../src/basics';
import { createTerminal, type Frame } from '../src/emulator';
import { launchChromium } from '../test/support/browser';
import { type Figure, percentile } from './support/figure';

const WARM_UP_FRAMES = 60;
const FRAMES = 300;
/** An editor tab in a window of 1920 by 1080. */
const VIEWPORT = { width: 1400, height: 920 };

const CASES: [name: string, style: ScreenStyle, columns: number][] = [
  ['dots', 'dots', 80],
  ['scan lines', 'scanLines', 80],
  ['scan lines and glow', 'tube', 80],
  ['scan lines and glow, 132 columns', 'tube', 132],
  ["editor's font", 'font', 80],
];

/** Shows the next frame at each animation frame. Gives when each began, and how long its script took. */
const PLAY = `async ({ frames, look, count }) => {
  const screen = document.body.appendChild(Object.assign(document.createElement('ergo-screen'), { look }));
  const times = [];
  while (times.length < count) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    screen.frame = frames[times.length % frames.length];
    await screen.updateComplete;
    times.push({ start, took: performance.now() - start });
  }
  if (screen.shadowRoot.querySelector('canvas').width < 0.9 * innerWidth) throw new Error('Nothing was drawn.');
  return times;
}`;

/** Full lines, each unlike the last, so that every row of every frame has to be drawn. */
function flood(columns: number): Frame[] {
  const terminal = createTerminal('ergo301:ansi');
  if (columns > 80) terminal.write(Buffer.from('\x1b[?3h'));
  return Array.from({ length: 60 }, (_, line) => {
    const text = Array.from({ length: columns }, (_, column) => 0x21 + ((line + column) % 94));
    terminal.write(Buffer.from([0x0d, 0x0a, ...text]));
    return terminal.frame();
  }).slice(30);
}

/** The Screen during a scrolling flood, in Chromium without a GPU. */
export async function run(): Promise<Figure[]> {
  const { outputFiles } = await build({
    entryPoints: ['webview/shared/screen/ergo-screen.ts'],
    bundle: true,
    minify: true,
    write: false,
  });
  const browser = await launchChromium();
  const figures: Figure[] = [];
  try {
    for (const [name, screenStyle, columns] of CASES) {
      const page = await browser.newPage({ viewport: VIEWPORT });
      await page.addScriptTag({ content: outputFiles.map(({ text }) => text).join('') });
      const input = {
        frames: flood(columns),
        look: { phosphor: 'green', screenStyle },
        count: WARM_UP_FRAMES + FRAMES,
      };
      const all = await page.evaluate<{ start: number; took: number }[]>(
        `(${PLAY})(${JSON.stringify(input)})`,
      );
      await page.close();
      const times = all.slice(WARM_UP_FRAMES);
      const seconds = ((times.at(-1)?.start ?? NaN) - (times[0]?.start ?? NaN)) / 1000;
      const scripts = times.map(({ took }) => took);
      figures.push(
        { name: `${name}: frame rate`, value: (FRAMES - 1) / seconds, unit: '/s', target: '60' },
        { name: `${name}: drawing a frame, median`, value: percentile(scripts, 0.5), unit: 'ms' },
        { name: `${name}: drawing a frame, 95th percentile`, value: percentile(scripts, 0.95), unit: 'ms' },
      );
    }
  } finally {
    await browser.close();
  }
  return figures;
}
