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
import { PAGE_IS_FULL, reportScreen, type Terminal, titleOf, visibleText } from '../../emulator';
import { note } from '../errors';
import { type CaptureOptions, withCapture } from './open-capture';
import { write } from './output';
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
    if (player.terminal.frame().plot?.dropped) note(PAGE_IS_FULL);
    if (options.json) await writeJson(player.terminal, spools);
    else if (options.svg) await write(screenAsSvg(player.terminal.frame()));
    else if (options.html) await write(screenAsHtml(player.terminal.frame()));
    else if (options.png) await writePng(player.terminal);
    else await writeScreen(player.terminal);
  };
  return withCapture(file, options, play, 'used at once');
}

async function writeScreen(terminal: Terminal): Promise<void> {
  const { rows, statusRow } = terminal.frame();
  await write([...rows, ...(statusRow ? [statusRow] : [])].map((row) => `${visibleText(row)}\n`).join(''));
}

async function writePng(terminal: Terminal): Promise<void> {
  const frame = terminal.frame();
  if (!frame.plot)
    throw new CaptureError(
      `Only a plot is saved as a PNG, and this plays on the ${titleOf(terminal)}. Use --svg.`,
    );
  if (process.stdout.isTTY) throw new CaptureError('A PNG is not text. Send it to a file: add "> plot.png".');
  await write(await encodePng(atOnce(rasterize(frame.plot)), frame));
}

async function writeJson(terminal: Terminal, spools: Record<string, Spool>): Promise<void> {
  const screen = reportScreen(terminal.frame(), terminal.scrollback());
  // The object is left open, because the spools can be too long for one string.
  await write(JSON.stringify(screen).slice(0, -1));
  for (const [name, spool] of Object.entries(spools)) {
    await write(`,"${name}":"`);
    for (const hex of spool.drainHex()) await write(hex);
    await write('"');
  }
  await write('}\n');
}
