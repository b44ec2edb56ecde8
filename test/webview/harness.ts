import { basename } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { pageHtml } from '../../src/extension/webview-host/page-html';
import { launchChromium } from '../support/browser';
import { applyTheme } from './themes';

/** Every request is answered from memory, so nothing listens here. */
const ORIGIN = 'http://localhost';
const EVENTS = ['screen-key', 'screen-paste', 'screen-click', 'hex-range', 'hex-select', 'hex-copy'];

async function bundle() {
  const { outputFiles } = await build({
    stdin: {
      contents: `import './screen/ergo-screen'; import './hex/ergo-hex-list';
        import { connectToHost } from './host'; window.connectToHost = connectToHost;`,
      resolveDir: 'webview/shared',
    },
    bundle: true,
    write: false,
    outfile: 'page.js',
    loader: { '.ttf': 'file' },
  });
  const html = pageHtml({ title: 'Test', script: 'page.js', stylesheet: 'page.css', cspSource: ORIGIN });
  const files = outputFiles.map(({ path, contents }) => [`/${basename(path)}`, Buffer.from(contents)]);
  return { '/': html, ...Object.fromEntries(files) };
}

/**
 * Returns a function that shows one element in a page with the product's content security policy.
 * In the page it is `window.element`. Any error or policy violation there fails the test.
 */
export function useChromium() {
  let browser, files;
  beforeAll(async () => {
    [browser, files] = await Promise.all([launchChromium(), bundle()]);
  }, 120_000);
  afterAll(() => browser?.close(), 60_000);

  return async (tag, { width = 812, height = 540, ...options } = {}) => {
    const page = await browser.newPage({ viewport: { width, height }, ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    }, 60_000);
    await page.route('**', (route) => {
      const path = new URL(route.request().url()).pathname;
      const contentType = { '/': 'text/html', '/page.css': 'text/css' }[path];
      return route.fulfill({ body: files[path] ?? '', contentType });
    });
    await page.goto(ORIGIN);
    await applyTheme(page, 'dark');
    await page.evaluate(
      ([tag, names]) => {
        window.element = document.body.appendChild(document.createElement(tag));
        window.events = [];
        for (const name of names) addEventListener(name, ({ detail }) => window.events.push([name, detail]));
      },
      [tag, EVENTS],
    );
    return page;
  };
}

export const setProperties = (page, properties) =>
  page.evaluate((properties) => Object.assign(window.element, properties).updateComplete, properties);

/** The details of the events of one name so far. */
export const eventsOf = (page, name) =>
  page.evaluate((name) => window.events.filter(([type]) => type === name).map(([, detail]) => detail), name);

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
