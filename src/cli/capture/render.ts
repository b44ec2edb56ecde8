import { CapturePlayer, type Overrides } from '../../capture/player';
import type { CaptureStream } from '../../capture/read-capture';
import { attributeNames } from '../../emulator/screen/cell';
import type { Terminal } from '../../emulator/terminal';
import { drawFrame, drawScrollback } from '../../emulator/view/draw-frame';
import type { FrameRow } from '../../emulator/view/frame';
import { visibleText } from '../../emulator/view/visible-text';
import { type CaptureOptions, withCapture } from './open-capture';
import { write } from './output';
import { Spool } from './spool';

export function render(file: string, options: CaptureOptions): Promise<void> {
  const play = async ({ header, batches }: CaptureStream, overrides: Overrides) => {
    const spools = { sent: new Spool(), printed: new Spool() };
    const spooling = {
      send: (bytes: Uint8Array) => spools.sent.add(bytes),
      print: (bytes: Uint8Array) => spools.printed.add(bytes),
    };
    const player = new CapturePlayer(header, overrides, { peripherals: options.json ? spooling : {} });
    for await (const events of batches) for (const event of events) player.play(event);
    await (options.json ? writeJson(player.terminal, spools) : writeScreen(player.terminal));
  };
  return withCapture(file, options, play, 'used at once');
}

async function writeScreen(terminal: Terminal): Promise<void> {
  const { rows, statusRow } = drawFrame(terminal);
  await write([...rows, ...(statusRow ? [statusRow] : [])].map((row) => `${visibleText(row)}\n`).join(''));
}

async function writeJson(terminal: Terminal, spools: Record<string, Spool>): Promise<void> {
  const { rows, statusRow, cursor } = drawFrame(terminal);
  const screen = {
    rows: rows.map(visibleText),
    statusLine: statusRow && visibleText(statusRow),
    scrollback: drawScrollback(terminal).map(visibleText),
    cursor: { row: cursor.row + 1, column: cursor.column + 1 },
    attributes: rows.flatMap(attributeRuns),
  };
  // The object is left open, because the spools can be too long for one string.
  await write(JSON.stringify(screen).slice(0, -1));
  for (const [name, spool] of Object.entries(spools)) {
    await write(`,"${name}":"`);
    for (const hex of spool.drainHex()) await write(hex);
    await write('"');
  }
  await write('}\n');
}

function attributeRuns({ attributes }: FrameRow, rowIndex: number) {
  return attributes.flatMap((bits, start) => {
    if (bits === 0 || bits === attributes[start - 1]) return [];
    let length = 1;
    while (attributes[start + length] === bits) length++;
    return [{ row: rowIndex + 1, column: start + 1, length, names: attributeNames(bits) }];
  });
}
