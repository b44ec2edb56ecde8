import { expect, test } from 'vitest';
import { formatRows } from '../../webview/shared/hex/hex-row';
import { eventsOf, eventually, setProperties, useChromium } from './harness';

const open = useChromium();

async function list(properties, options = {}) {
  const page = await open('ergo-hex-list', options);
  await page.evaluate(() => {
    element.rowAt = (index) => ({
      offset: index,
      direction: 'received',
      bytes: [0x1b, 0x3c, 0x62, 0x3e],
      kind: 'unknown',
      meaning: `<i>${index}</i>`,
    });
  });
  await setProperties(page, properties);
  await page.getByRole('option').first().waitFor();
  return page;
}

const inView = async (page) => (await eventsOf(page, 'hex-range')).at(-1);
const endInView = (page) => eventually(async () => (await inView(page)).end);
const rowNumbered = (page, index) => page.locator(`[aria-posinset="${index + 1}"]`);

test('a row shows its bytes and meaning as text, and says which way they went', async () => {
  const row = (await list({ count: 1 })).getByRole('option');
  expect((await row.innerText()).split(/\s+/).join(' ').trim()).toBe('000000 ^[<b> <i>0</i> 1B 3C 62 3E');
  expect(await row.ariaSnapshot()).toContain('Received from the host');
});

test.each([300, 900])('the scrollbar reaches the last of five million rows at width %i', async (width) => {
  const page = await list({ count: 5e6 }, { width });
  await page.getByRole('listbox').evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight));
  const box = await rowNumbered(page, 5e6 - 1).boundingBox();
  expect(box.y + box.height).toBeCloseTo(540, 0);
  expect(await page.getByRole('option').count()).toBeLessThan(30);
});

test('the wheel moves a long list by rows, not in proportion', async () => {
  const page = await list({ count: 5e6 });
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 60);
  await eventually(async () => (await inView(page)).start).toBe(3);
});

test('reveal brings a distant row into view', async () => {
  const page = await list({ count: 5e6 });
  await page.evaluate(() => element.reveal(3_333_333));
  const box = await rowNumbered(page, 3_333_333).boundingBox();
  expect(box.y).toBeGreaterThan(200);
  expect(box.y).toBeLessThan(340);
});

test('the list follows new rows until the user scrolls up, and again on request', async () => {
  const page = await list({ count: 100, follow: true });
  await setProperties(page, { count: 200 });
  await endInView(page).toBe(200);
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, -200);
  await endInView(page).toBe(190);
  await setProperties(page, { count: 300 });
  expect((await inView(page)).end).toBe(190);
  await page.getByText('Follow').click();
  await endInView(page).toBe(300);
});

test('Shift and the arrow keys select a range, and Ctrl+C asks for it', async () => {
  const page = await list({ count: 100 });
  await rowNumbered(page, 5).click();
  for (const key of ['Shift+ArrowUp', 'Shift+ArrowUp', 'Control+c']) await page.keyboard.press(key);
  expect((await eventsOf(page, 'hex-select')).at(-1)).toEqual({ index: 3, start: 3, end: 6 });
  expect(await eventsOf(page, 'hex-copy')).toEqual([{ start: 3, end: 6 }]);
  expect(await page.getByRole('option', { selected: true }).count()).toBe(3);
});

test('End selects the last row, which stays in view above its detail', async () => {
  const page = await list({ count: 100 });
  await page.getByRole('listbox').press('End');
  await eventually(async () => {
    const row = await rowNumbered(page, 99).boundingBox();
    return Math.abs((await page.locator('.detail').boundingBox()).y - row.y - row.height);
  }).toBeLessThan(1);
});

test('the view and the selection stay on their rows when the oldest rows are dropped', async () => {
  const page = await list({ count: 1000, selected: 500 });
  await page.evaluate(() => (element.reveal(500), element.updateComplete));
  const { y } = await rowNumbered(page, 500).boundingBox();
  await page.evaluate(() => element.dropRows(100));
  expect((await rowNumbered(page, 400).boundingBox()).y).toBe(y);
  expect(await page.evaluate(() => element.selected)).toBe(400);
});

test('copied rows line up in columns', () => {
  expect(
    formatRows([
      { offset: 0, time: 1500, direction: 'received', bytes: [27, 72], kind: 'operation', meaning: 'Home' },
      { offset: 255, time: 12_000, direction: 'sent', bytes: [65], kind: 'text', meaning: 'Text' },
    ]),
  ).toBe('000000  1.500s   received  1B 48  ^[H  Home\n' + '0000FF  12.000s  sent      41     A    Text\n');
});
