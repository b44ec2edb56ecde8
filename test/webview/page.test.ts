import { expect, test } from 'vitest';
import { pageHtml } from '../../src/extension/webview-host/page-html';
import { eventually, setProperties, useChromium } from './harness';

const open = useChromium();
const sources = { title: '<b>.ergo.json', script: 'a.js', stylesheet: 'a.css', cspSource: "'self'" };

test('each page gets a nonce of its own, and nothing inline is allowed', () => {
  const [first, second] = [pageHtml(sources), pageHtml(sources)];
  expect(first).toMatch(/default-src 'none'.*script-src 'nonce-(\w{32})';.*<script nonce="\1"/s);
  expect(first).not.toContain('unsafe');
  expect(second).not.toBe(first);
});

test('a title stays text', () => {
  expect(pageHtml(sources)).toContain('<title>&#60;b&#62;.ergo.json</title>');
});

test('codicons load inside a shadow DOM', async () => {
  const page = await open('vscode-icon');
  await setProperties(page, { name: 'warning' });
  await eventually(() => page.evaluate(() => [...document.fonts].map(({ status }) => status))).toContain(
    'loaded',
  );
});

test('a page says that it is ready, hears the extension, and keeps its state field by field', async () => {
  const page = await open('div');
  const result = await page.evaluate(async () => {
    const posted = [];
    let state;
    window.acquireVsCodeApi = () => ({
      postMessage: (message) => posted.push(message),
      getState: () => state,
      setState: (value) => (state = value),
    });
    const host = connectToHost();
    const heard = new Promise((resolve) => host.listen(resolve));
    postMessage('hello', origin);
    host.saveState({ tab: 'hex' });
    host.saveState({ paused: true });
    return { posted, heard: await heard, state: host.loadState() };
  });
  expect(result).toEqual({ posted: ['ready'], heard: 'hello', state: { tab: 'hex', paused: true } });
});
