import { expect, test } from 'vitest';
import { Attribute, createTerminal, MODELS } from '../../src/emulator';
import { Painter } from '../../src/session/display/painter';
import { ASCII, frame, GRAPHICS, HIDDEN_CURSOR, LATIN_1, row } from './frames';
import { eventsOf, eventually, setProperties, useChromium } from './harness';
import { applyTheme } from './themes';

const open = useChromium();

// In a page 813 pixels wide, a cell is 10 by 21 pixels and the margin is 6.
const x = (column) => 6 + column * 10;
const y = (row) => 6 + row * 21;
const INK = '204,204,204';
const PAPER = '31,31,31';

const styled = (screenStyle, phosphor = 'theme') => ({ look: { phosphor, screenStyle } });

async function show(properties, options = {}) {
  const page = await open('ergo-screen', { width: 813, height: 600, ...options });
  await setProperties(page, { ...styled('dots'), ...properties });
  await page.waitForFunction(() => {
    window.canvas = element.shadowRoot.querySelector('canvas');
    return canvas.width > 800;
  });
  return page;
}

const pixels = (page, ...area) =>
  page.evaluate((area) => {
    const { data } = canvas.getContext('2d').getImageData(...area);
    return Array.from({ length: data.length / 4 }, (_, i) => data.slice(4 * i, 4 * i + 3).join());
  }, area);
const colours = async (page, ...area) => [...new Set(await pixels(page, ...area))].sort();

/** Counts the calls of a method from now on, and returns a function that reads the count. */
async function countCalls(page, owner, method) {
  await page.evaluate(`{
    const original = ${owner}.${method};
    window.calls_${method} = 0;
    ${owner}.${method} = function (...args) { window.calls_${method}++; return original.apply(this, args); };
  }`);
  return () => page.evaluate(`window.calls_${method}`);
}
const CONTEXT = 'CanvasRenderingContext2D.prototype';

test('every character of a period terminal has a shape of its own, drawn without a font', async () => {
  const page = await show({ frame: frame([]) });
  const fontCalls = await countCalls(page, CONTEXT, 'fillText');
  const chars = [...new Set(ASCII + GRAPHICS + LATIN_1 + MODELS.map(({ graphics }) => graphics).join(''))];
  const rows = chars.join('').match(/.{1,80}/g);
  await setProperties(page, { frame: frame(rows.map((text) => row(text))) });
  const shapes = await page.evaluate(
    (corners) =>
      corners.map((corner) =>
        canvas
          .getContext('2d')
          .getImageData(...corner, 10, 21)
          .data.join(),
      ),
    chars.map((_, index) => [x(index % 80), y(Math.floor(index / 80))]),
  );
  expect(chars.filter((_, index) => shapes.indexOf(shapes[index]) < index)).toEqual([]);
  expect(await fontCalls()).toBe(0);
});

test('132 blocks fill the width of 80 without a seam, at a fractional pixel ratio', async () => {
  const blocks = row('█'.repeat(132));
  const page = await show({ frame: frame([blocks, blocks], { columns: 132 }) }, { deviceScaleFactor: 1.5 });
  expect(await colours(page, 9, 30, 1200, 20)).toEqual([INK]);
});

test('a double-height character is split over its two rows, at twice the width', async () => {
  const page = await show({ frame: frame([row('▀', 0, 'top'), row('▀', 0, 'bottom')]) });
  expect(await colours(page, x(0), y(0), 20, 21)).toEqual([INK]);
  expect(await colours(page, x(0), y(1), 20, 21)).toEqual([PAPER]);
});

test('the picture follows a change of theme', async () => {
  const page = await show({ frame: frame([row('█')]) });
  await applyTheme(page, 'light');
  await eventually(() => colours(page, x(0), y(0), 20, 1)).toEqual(['255,255,255', '59,59,59']);
});

test('only a row that changed is drawn again, and a still picture sets no timer', async () => {
  const page = await show({ frame: frame([row('SAME'), row('A')]) });
  const rows = await countCalls(page, CONTEXT, 'putImageData');
  const timers = await countCalls(page, 'window', 'setTimeout');
  await setProperties(page, { frame: frame([row('SAME'), row('AB')]) });
  expect([await rows(), await timers()]).toEqual([1, 0]);
});

test('blinking text goes out and comes back', async () => {
  const page = await show({ frame: frame([row('█', Attribute.blink)], { blinkRate: 4 }) });
  for (const red of [31, 204]) {
    const lit = await page.waitForFunction(
      (red) => canvas.getContext('2d').getImageData(8, 16, 1, 1).data[0] === red,
      red,
    );
    expect(await lit.jsonValue()).toBe(true);
  }
});

test('nothing blinks for a user who prefers reduced motion', async () => {
  const page = await show({ frame: frame([]) }, { reducedMotion: 'reduce' });
  const timers = await countCalls(page, 'window', 'setTimeout');
  const cursor = { ...HIDDEN_CURSOR, row: 1, visible: true, blinkRate: 2 };
  await setProperties(page, { frame: frame([row('█', Attribute.blink)], { cursor }) });
  expect(await colours(page, x(0), y(0), 10, 42)).toEqual([INK]);
  expect(await timers()).toBe(0);
});

test('a hidden screen draws nothing, and is up to date when it comes back', async () => {
  const page = await show({ frame: frame([]) });
  await setProperties(page, { hidden: true });
  await page.evaluate(() => new Promise((seen) => new IntersectionObserver(seen).observe(element)));
  const fills = await countCalls(page, CONTEXT, 'putImageData');
  await setProperties(page, { frame: frame([row('█')]) });
  expect(await fills()).toBe(0);
  await setProperties(page, { hidden: false });
  await eventually(() => colours(page, x(0), y(0), 10, 21)).toEqual([INK]);
});

test('a smooth scroll slides the top row out at the given rate', async () => {
  const scroll = (position) => ({ scroll: { position, top: 0, bottom: 23, linesPerSecond: 3 } });
  const page = await show({ frame: frame([row('█')], scroll(0)) });
  await page.evaluate(() => (performance.now = () => 0));
  await setProperties(page, { frame: frame([], scroll(1)) });
  const inkedLines = async () => (await pixels(page, x(0), 0, 1, 60)).filter((pixel) => pixel === INK).length;
  expect(await inkedLines()).toBe(21);
  await page.evaluate(() => (performance.now = () => 111));
  await eventually(inkedLines).toBe(14);
  await page.evaluate(() => (performance.now = () => 334));
  await eventually(inkedLines).toBe(0);
});

test('keys reach the terminal and not VS Code, except Ctrl+Shift+P', async () => {
  const page = await show({ frame: frame([]), interactive: true });
  await page.evaluate(() => {
    window.leaked = [];
    addEventListener('keydown', ({ code }) => /^(Control|Shift)/.test(code) || leaked.push(code));
    element.focus();
  });
  for (const key of ['a', 'Control+p', 'NumpadEnter', 'Tab', 'Control+Shift+P'])
    await page.keyboard.press(key);
  await page.keyboard.insertText('~');
  const keys = (await eventsOf(page, 'screen-key')).map(({ key }) => key);
  expect(keys).toEqual(['a', '\x10', 'KeypadEnter', 'Tab', '~']);
  expect(await page.evaluate(() => leaked)).toEqual(['KeyP']);
});

test('Ctrl+Shift+M, then Tab, leaves the screen', async () => {
  const page = await show({ frame: frame([]), interactive: true });
  await page.evaluate(() => {
    document.body.append(document.createElement('button'));
    element.focus();
  });
  await page.keyboard.press('Control+Shift+M');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('button');
  expect(await eventsOf(page, 'screen-key')).toEqual([]);
});

test('Ctrl+Shift+V pastes', async () => {
  const page = await show({ frame: frame([]), interactive: true }, { permissions: ['clipboard-write'] });
  await page.mouse.click(x(5), y(5));
  await page.evaluate(() => navigator.clipboard.writeText('DIR\nB:'));
  await page.keyboard.press('Control+Shift+V');
  await eventually(() => eventsOf(page, 'screen-paste')).toEqual([{ text: 'DIR\nB:' }]);
});

test('a click names its cell, on a double-width row too, and the margin is no cell', async () => {
  const page = await show({ frame: frame([row(''), row('', 0, 'wide')]), interactive: true });
  await page.mouse.click(x(79) + 5, y(0) + 5);
  await page.mouse.click(x(79) + 5, y(1) + 5);
  await page.mouse.click(2, y(1));
  expect(await eventsOf(page, 'screen-click')).toEqual([
    { row: 0, column: 79 },
    { row: 1, column: 39 },
  ]);
});

test('copied and spoken text is literal, and leaves blanked cells out', async () => {
  const page = await show({ frame: frame([row('<b>A</b>  '), row('secret', Attribute.blank), row('B')]) });
  expect(await page.evaluate(() => element.text())).toBe('<b>A</b>\n\nB');
  expect((await page.getByRole('listitem').allTextContents()).slice(0, 3)).toEqual(['<b>A</b>', '', 'B']);
});

test('the picture is saved as a PNG file', async () => {
  const page = await show({ frame: frame([row('A')]) });
  const signature = await page.evaluate(async () => [...(await element.png()).slice(0, 8)]);
  expect(signature).toEqual([137, 80, 78, 71, 13, 10, 26, 10]);
});

test("an xterm's screen has its own shape, the theme's colours, and wide characters over two cells", async () => {
  const terminal = createTerminal('xterm');
  terminal.resize({ rows: 10, columns: 80 });
  terminal.write(
    Buffer.from('\x1b[31m█\x1b[38;5;67m█\x1b[48;2;1;2;3m \x1b[42m\u3000\x1b[0;53m \x1b[m\x1b[6 q\x1b[10;80H'),
  );
  const page = await show({ frame: terminal.frame(), ...styled('auto') });
  await page.evaluate(() => document.documentElement.style.setProperty('--vscode-terminal-ansiRed', '#900'));
  await eventually(() => colours(page, x(0), y(0), 10, 21)).toEqual(['153,0,0']);
  expect(await colours(page, x(1), y(0), 10, 21)).toEqual(['95,135,175']);
  expect(await colours(page, x(2), y(0), 10, 21)).toEqual(['1,2,3']);
  expect(await colours(page, x(3), y(0), 20, 1)).toEqual(['13,188,121']);
  expect(await pixels(page, x(5), y(0) + 1, 1, 2)).toEqual([INK, PAPER]);
  expect(await pixels(page, x(79) + 1, y(9), 2, 1)).toEqual([INK, PAPER]);
  expect(await page.evaluate(() => canvas.height)).toBe(10 * 21 + 12);
});

test('a phosphor has the colours that the terminal is sent, and effects yield to high contrast', async () => {
  const terminal = createTerminal('act5a');
  const painter = new Painter(terminal, { rows: 24, columns: 80 });
  painter.restyle({ phosphor: 'amber', safeGlyphs: true });
  const [ink, paper] = Array.from(painter.paint().matchAll(/\]1[01];#(\w+)/g), ([, hex]) =>
    Buffer.from(hex, 'hex').join(),
  );
  const page = await show({
    frame: { ...terminal.frame(), rows: frame([row(''), row('█')]).rows },
    ...styled('dots', 'amber'),
  });
  const block = () => colours(page, x(0), y(1), 10, 21);
  expect([await block(), await colours(page, x(1), y(1), 10, 21)]).toEqual([[ink], [paper]]);

  const besideBlock = () =>
    page.evaluate(async () => {
      const context = new OffscreenCanvas(60, 90).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([await element.png()])), 0, 0);
      return context.getImageData(31, 64, 1, 1).data[0];
    });
  const unlit = await besideBlock();
  await setProperties(page, styled('auto', 'amber'));
  expect(await block()).toHaveLength(2);
  expect(await besideBlock()).toBeGreaterThan(unlit + 10);
  await applyTheme(page, 'contrast');
  await eventually(block).toEqual([ink]);
  expect(await besideBlock()).toBe(unlit);
});

test("the editor's font draws what the dots lack, and xterm unless dots are chosen", async () => {
  const page = await show({ frame: frame([]) });
  const letters = await countCalls(page, CONTEXT, 'fillText');
  await setProperties(page, { frame: frame([row('AЖ─⠛⡇')]) });
  expect(await letters()).toBe(1);
  // The Kaypro's pixels are solid, whether a frame has them as braille or as blocks.
  expect([await colours(page, x(3), y(0), 10, 10), await colours(page, x(4), y(0), 5, 21)]).toEqual([
    [INK],
    [INK],
  ]);
  await setProperties(page, { frame: frame([row('AЖ─⠛')], { matrix: undefined }), ...styled('auto') });
  expect(await letters()).toBe(1 + 3);
});

test('the mouse selects, and Ctrl+C copies only while it has', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await show(
    { frame: frame([row('A>TYPE B:READ.ME'), row('next')]), interactive: true },
    { permissions },
  );
  const selected = () => page.evaluate(() => element.selectedText());
  await page.mouse.click(x(9), y(0) + 5, { clickCount: 2 });
  expect(await selected()).toBe('B:READ.ME');
  await page.mouse.click(x(9), y(0) + 5, { clickCount: 3 });
  expect(await selected()).toBe('A>TYPE B:READ.ME');
  await page.mouse.click(x(9), y(0) + 5, { button: 'right' });
  const menu = JSON.parse(await page.locator('body').getAttribute('data-vscode-context'));
  expect(menu.ergotermSelection).toBe('A>TYPE B:READ.ME');
  await page.mouse.move(x(1) + 5, y(1) + 5);
  await page.mouse.down();
  await page.mouse.move(x(14) + 5, y(0) + 5);
  await page.mouse.up();
  expect(await colours(page, x(20), y(0), 10, 21)).not.toContain(PAPER);
  const hint = await page.getByRole('status').boundingBox();
  expect(hint.y).toBeGreaterThanOrEqual(await page.evaluate(() => canvas.getBoundingClientRect().bottom));

  await page.keyboard.press('Control+c');
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('ME\nne');
  await page.keyboard.press('Control+c');
  expect(await eventsOf(page, 'screen-key')).toEqual([{ key: '\x03', repeat: false }]);
});

test('in a replay, a double click selects and only a plain click names its cell', async () => {
  const page = await show(
    { frame: frame([row('ONE TWO')]) },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  );
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.mouse.dblclick(x(5), y(0) + 5);
  await page.clock.runFor(1000);
  await page.evaluate(() => document.execCommand('copy'));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('TWO');
  await page.mouse.click(x(1) + 5, y(0) + 5);
  await page.clock.runFor(1000);
  expect(await eventsOf(page, 'screen-click')).toEqual([{ row: 0, column: 1 }]);
});
