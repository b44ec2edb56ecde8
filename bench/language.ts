import { Range } from 'vscode-languageserver/node';
import { Client } from '../test/server/client';
import { type Figure, MEGABYTE, milliseconds, percentile } from './support/figure';

const RUNS = 40;
const TARGET = '≤ 50';

/** A recording of a program that fills in forms: a screen of 20 addressed fields, over and over. */
function logLines(characters: number): string[] {
  const lines = ['%terminal ergo301:ansi'];
  for (let length = 0, field = 0; length < characters; field++) {
    const clear = field % 20 === 0 ? '<ESC>[H<ESC>[J' : '';
    const line = `@${(field / 50).toFixed(3)} < ${clear}<ESC>[${(field % 20) + 2};9H<ESC>[7mAccount:<ESC>[m ${field}<ESC>[K`;
    lines.push(line);
    length += line.length + 1;
  }
  return lines;
}

/** A recording of typing, in which each echo has a line of its own: five times as many lines. */
const echoLines = (characters: number): string[] =>
  Array.from(
    { length: characters / 15 },
    (_, key) => `@${(key / 7).toFixed(3).padStart(8, '0')} < ${key % 2 ? 'ab' : 'cd'}`,
  );

/** Times the built server as an editor sees it, through the protocol. */
export async function run(): Promise<Figure[]> {
  const client = new Client();
  await client.initialize();
  const lines = logLines(MEGABYTE);
  const last = lines.length - 1;
  const log = client.open(lines.join('\n'));
  const checking = await milliseconds(() => log.diagnostics());

  async function hover(line: number): Promise<void> {
    if (!(await log.hover(line, 14))) throw new Error(`Line ${line + 1} has no hover.`);
  }
  async function slowRun(work: (line: number) => Promise<unknown>): Promise<number> {
    const times: number[] = [];
    for (let i = 1; i <= RUNS; i++) times.push(await milliseconds(() => work(Math.floor((last * i) / RUNS))));
    return percentile(times, 0.95);
  }
  const hoverAfterEdit = (edited: number, hovered: number) => {
    log.edit(Range.create(edited, 0, edited, 0), 'typed\n');
    return hover(hovered);
  };
  const inWindow = (method: string) => (line: number) =>
    log.ask(method, { range: Range.create(line - 60, 0, line, 0) });

  const figures: Figure[] = [
    { name: 'first diagnostics for a 1 MB log', value: checking, unit: 'ms' },
    { name: 'hover in a 1 MB log, 95th percentile', value: await slowRun(hover), unit: 'ms', target: TARGET },
    {
      name: 'tokens for 60 lines, 95th percentile',
      value: await slowRun(inWindow('semanticTokens/range')),
      unit: 'ms',
    },
    {
      name: 'inlay hints for 60 lines, 95th percentile',
      value: await slowRun(inWindow('inlayHint')),
      unit: 'ms',
    },
    {
      name: 'hover next to an edit just made, 95th percentile',
      value: await slowRun((line) => hoverAfterEdit(line, line + 1)),
      unit: 'ms',
      target: TARGET,
    },
    {
      name: 'hover at the end just after an edit at the top, 95th percentile',
      value: await slowRun(() => hoverAfterEdit(1, last)),
      unit: 'ms',
      target: TARGET,
    },
  ];
  const echoes = client.open(echoLines(MEGABYTE).join('\n'));
  await echoes.diagnostics();
  const amongEchoes = await slowRun(async (line) => {
    echoes.edit(Range.create(1, 0, 1, 0), 'typed\n');
    if (!(await echoes.hover(line, 12))) throw new Error(`Line ${line + 1} has no hover.`);
  });
  const name = 'hover just after an edit to 1 MB of short lines, 95th percentile';
  figures.push({ name, value: amongEchoes, unit: 'ms', target: TARGET });
  const huge = logLines(20 * MEGABYTE).join('\n');
  const refusing = await milliseconds(() => client.open(huge).diagnostics());
  await client.exit();
  return [
    ...figures,
    { name: 'saying that a 20 MB log is too large, with sending it', value: refusing, unit: 'ms' },
  ];
}
