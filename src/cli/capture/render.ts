import {
  atOnce,
  CaptureError,
  encodePng,
  rasterize,
  CapturePlayer,
  type CaptureStream,
  type Overrides,
  screenAsHtml,
  screenAsSvg,
} from '../../capture';
import {
  type Frame,
  PAGE_IS_FULL,
  reportScreen,
  type ScreenReport,
  titleOf,
  visibleText,
} from '../../emulator';
import { note } from '../errors';
import { standardOutput, write } from '../output';
import { type CaptureOptions, withCapture } from './open-capture';
import { playChecked } from './play-checked';
import { Spool } from './spool';

export interface RenderOptions extends CaptureOptions {
  svg?: boolean;
  html?: boolean;
  png?: boolean;
}

export function render(file: string, options: RenderOptions): Promise<void> {
  const play = async ({ header, batches }: CaptureStream, overrides: Overrides) => {
    const spools = { sent: new Spool(), printed: new Spool() };
    const spooling = {
      send: (bytes: Uint8Array) => spools.sent.add(bytes),
      print: (bytes: Uint8Array) => spools.printed.add(bytes),
    };
    const player = new CapturePlayer(header, overrides, { peripherals: options.json ? spooling : {} });
    await playChecked(player, { header, batches }, overrides);
    const { terminal } = player;
    const frame = terminal.frame();
    if (frame.plot?.dropped) note(PAGE_IS_FULL);
    if (options.json) await writeJson(reportScreen(frame, terminal.scrollback()), spools);
    else if (options.svg) await write(screenAsSvg(frame));
    else if (options.html) await write(screenAsHtml(frame));
    else if (options.png) await writePng(frame, titleOf(terminal));
    else await writeScreen(frame);
  };
  return withCapture(file, options, play, 'used at once');
}

async function writeScreen({ rows, statusRow }: Frame): Promise<void> {
  await write([...rows, ...(statusRow ? [statusRow] : [])].map((row) => `${visibleText(row)}\n`).join(''));
}

async function writePng(frame: Frame, title: string): Promise<void> {
  if (!frame.plot)
    throw new CaptureError(`Only a plot is saved as a PNG, and this plays on the ${title}. Use --svg.`);
  if (standardOutput().isTTY)
    throw new CaptureError('A PNG is not text. Send it to a file: add "> plot.png".');
  await write(await encodePng(atOnce(rasterize(frame.plot)), frame));
}

async function writeJson(screen: ScreenReport, spools: Record<string, Spool>): Promise<void> {
  // The object is left open, because the spools can be too long for one string.
  await write(JSON.stringify(screen).slice(0, -1));
  for (const [name, spool] of Object.entries(spools)) {
    await write(`,"${name}":"`);
    for (const hex of spool.drainHex()) await write(hex);
    await write('"');
  }
  await write('}\n');
}
