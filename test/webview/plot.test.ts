import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { createTerminal } from '../../src/emulator';
import { address, ESC, GS, PAGE } from '../support/tektronix';
import { eventsOf, eventually, setProperties, useChromium } from './harness';

const open = useChromium();

// In a page 1056 pixels wide, a pixel is four units, and the margin is 10 pixels.
const pixelOf = (x, y) => [10 + x / 4, 790 - y / 4];

test('a plot is drawn as it grows, is erased, and has a crosshair that follows the mouse', async () => {
  const page = await open('ergo-screen', { width: 1056, height: 820 });
  const terminal = createTerminal('ergo201:plot10');
  const receive = (text) => {
    terminal.write(toBytes(text));
    return setProperties(page, { frame: terminal.frame(), interactive: true });
  };
  const inked = () =>
    page
      .locator('ergo-plot canvas')
      .first()
      .evaluate(
        (canvas, places) =>
          places.map((place) => canvas.getContext('2d').getImageData(...place, 1, 1).data[0] > 80),
        [pixelOf(2000, 1000), pixelOf(4000, 2000), pixelOf(400, 400)],
      );

  await receive(GS + address(0, 998) + address(4002, 998));
  await eventually(inked).toEqual([true, false, false]);
  await receive(`${address(4002, 3000)}\x1c${address(402, 398)}`);
  await eventually(inked).toEqual([true, true, true]);
  await receive(PAGE);
  await eventually(inked).toEqual([false, false, false]);

  await page.mouse.move(...pixelOf(40, 40));
  await receive(`${ESC}\x1a`);
  await page.mouse.move(...pixelOf(1200, 3000));
  expect(await eventsOf(page, 'screen-click')).toEqual([{ row: 1, column: 21, point: { x: 1200, y: 3000 } }]);
});
