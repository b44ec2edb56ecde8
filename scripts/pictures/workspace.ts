import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { VsCodeOptions } from '../../test/support/vscode';
import { ROOT } from '../lib/project';
import { packageForTests } from '../package';

const EXAMPLES = join(ROOT, 'examples');

const PLOT = [
  'set term tek40xx',
  'set hidden3d',
  'set isosamples 41',
  'unset key',
  'set view 55, 30, 1.15',
  'set xyplane 0',
  'set ztics 0.5',
  'splot [-10:10] [-10:10] sin(sqrt(x*x + y*y + 0.01)) / sqrt(x*x + y*y + 0.01)',
].join('; ');

/** A host that sends a file unchanged, and then stays on the line. */
const hostOf = (file: string) => ['sh', '-c', `stty raw -echo; exec cat ${file} -`];

const CONNECTIONS = {
  Harbour: { terminal: 'ergo301', command: hostOf('weather.raw') },
  Orders: { terminal: 'tvi925', command: hostOf('form.raw') },
  Plot: { terminal: 'ergo201:plot10', command: hostOf('plot.tek') },
  Library: { terminal: 'adm3a', command: ['altairz80', 'simh/menu.sim'] },
  Kaypro: { terminal: 'kaypro', command: ['altairz80', 'simh/menu.sim'] },
};

/** These keep the machine's paths, and whatever else would distract, out of the pictures. */
const PLAIN_WINDOW = {
  'breadcrumbs.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.lineNumbers': 'off',
  'editor.lightbulb.enabled': 'off',
  'editor.occurrencesHighlight': 'off',
  'window.commandCenter': false,
  'window.title': 'Ergoterm',
  'workbench.editor.restoreViewState': false,
};

function rawBytesOf(example: string): string {
  const args = [join(ROOT, 'dist/cli.js'), 'convert', '--to', 'raw', join(EXAMPLES, `${example}.esclog`)];
  return execFileSync(process.execPath, args, { encoding: 'ascii' });
}

/** A window on the examples, with a connection for each host that a picture shows. */
export async function windowOptions(): Promise<VsCodeOptions> {
  await packageForTests();
  const examples = readdirSync(EXAMPLES, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return {
    files: {
      ...Object.fromEntries(examples.map((path) => [relative(EXAMPLES, path), readFileSync(path)])),
      // Blinking text would be missing from half of the pictures.
      'weather.raw': rawBytesOf('ergo301-large-type').replace('[5;7m', '[7m'),
      'form.raw': rawBytesOf('tvi925-form'),
      'plot.tek': execFileSync('gnuplot', ['-e', PLOT]),
    },
    settings: { ...PLAIN_WINDOW, 'ergoterm.phosphor': 'green', 'ergoterm.connections': CONNECTIONS },
  };
}
