import type { InlayHint, Range } from 'vscode-languageserver';
import type { Step, Terminal, Unit } from '../../emulator';
import { isTelling } from '../../tables';
import type { DecodedLog } from '../log/decoded-log';
import { textOf } from '../log/text-of';
import { MAX_RANGE_BYTES } from './semantic-tokens';

const PLACE = /^row (\d+), column (\d+)$/;
const MAX_LABEL = 48;

/** Names each sequence, and shows the characters that are written in hex. The codes that everyone knows, such as CR and LF, get no hint, and repeats share one. */
export function inlayHints(log: DecodedLog, range: Range): InlayHint[] {
  const [first, last] = log.offsetsOf(range, MAX_RANGE_BYTES);
  const runs: { label: string; end: number; count: number; isText: boolean }[] = [];
  log.visit(first, last, (unit, terminal) => {
    const end = unit.offset + unit.length;
    const isText = isBeyondAscii(log, unit, terminal);
    if (end > last || !(isText || needsHint(log, unit))) return;
    const label = isText ? textOf(log.bytesOf(unit), terminal) : unit.steps.map(describe).join(', ');
    const run = runs.at(-1);
    const goesOn = run?.end === unit.offset && lineOf(log, run.end) === lineOf(log, end);
    if (goesOn && isText && run.isText) Object.assign(run, { end, label: run.label + label });
    else if (goesOn && run.label === label) Object.assign(run, { end, count: run.count + 1 });
    else runs.push({ label, end, count: 1, isText });
  });
  return runs.map(({ label, end, count }) => ({
    position: log.document.rangeOf(end - 1).end,
    label: shorten(label) + (count > 1 ? ` ×${count}` : ''),
    paddingLeft: true,
    paddingRight: true,
  }));
}

const lineOf = ({ document }: DecodedLog, end: number): number => document.rangeOf(end - 1).end.line;

const isBeyondAscii = ({ received }: DecodedLog, { kind, offset }: Unit, { status }: Terminal): boolean =>
  kind === 'text' && (received[offset] ?? 0) >= 0x80 && status.codes.readsBeyondAscii;

const needsHint = ({ received }: DecodedLog, { kind, offset, length }: Unit): boolean =>
  kind === 'operation' && (length > 1 || isTelling(received[offset] ?? 0));

function describe({ operation, explanation }: Step): string {
  // Addresses are the commonest sequences by far, and need no name.
  if (PLACE.test(explanation)) return explanation.replace(PLACE, 'row $1, col $2');
  return explanation ? `${operation.name}: ${explanation}` : operation.name;
}

const shorten = (label: string): string =>
  label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL - 1).replace(/[\ud800-\udbff]$/, '')}…` : label;
