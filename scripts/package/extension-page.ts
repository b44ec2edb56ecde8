import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/processes';
import { ROOT } from '../lib/project';
import { replaceLocalLinks } from './manual';

/**
 * The extension's page in VS Code shows the README, but follows only links to the web, and loads only
 * pictures from there. So its links become text, and its picture is a screen drawn in text.
 */

const EXAMPLE = 'examples/tvi925-form.esclog';
/** The columns around the example's form, counted from 0. The page has no room for all 80. */
const [LEFT, RIGHT] = [7, 72];
const CAPTION = ' An ERGO 201, speaking TeleVideo 925';
const TAGS: Record<string, string> = { reverse: 'mark', underline: 'u' };
const WAY_IN =
  '**To begin, press F1 and run Ergoterm: Get Started.** The pages named below are in the manual, ' +
  'which **Ergoterm: Open Manual** shows.';

interface Screen {
  rows: string[];
  attributes: { row: number; column: number; length: number; names: string[] }[];
}

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

function drawRow(text: string, runs: Screen['attributes']): string {
  let html = '';
  let done = LEFT;
  for (const { column, length, names } of runs) {
    const tag = names.map((name) => TAGS[name]).find(Boolean);
    if (!tag) continue;
    const [start, end] = [column - 1, column - 1 + length];
    html += `${escapeHtml(text.slice(done, start))}<${tag}>${escapeHtml(text.slice(start, end))}</${tag}>`;
    done = end;
  }
  return html + escapeHtml(text.slice(done));
}

async function drawScreen(): Promise<string> {
  const args = [join(ROOT, 'dist/cli.js'), 'render', '--json', join(ROOT, EXAMPLE)];
  const { rows, attributes } = JSON.parse(await run(process.execPath, args)) as Screen;
  const width = RIGHT - LEFT;
  const lines = rows.flatMap((text, index) => {
    const runs = attributes.filter(({ row }) => row === index + 1);
    // The page sets its lines far apart, so only the rows with text are drawn.
    return text === '' ? [] : `|${drawRow(text.padEnd(RIGHT), runs)}|`;
  });
  const [edge, blank] = ['-'.repeat(width), `|${' '.repeat(width)}|`];
  return `<pre>${[`.${edge}.`, blank, ...lines, blank, `'${edge}'`, CAPTION].join('\n')}</pre>`;
}

/** Rewrites the README of a staged extension. The screen takes the place of its first picture. */
export async function writeExtensionPage(folder: string): Promise<void> {
  const readme = join(folder, 'README.md');
  const inserts = [`${await drawScreen()}\n\n${WAY_IN}`];
  const page = replaceLocalLinks(readFileSync(readme, 'utf8'), ({ isPicture, label }) =>
    isPicture ? (inserts.pop() ?? '') : label,
  );
  writeFileSync(readme, page);
}
