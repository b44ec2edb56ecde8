import { type Frame, type FrameRow, glyphAt, type Position } from '../../emulator';
import type { Replay } from './replay';
import type { Step } from './steps';

/** What there is to see at one position. */
export interface Scene {
  frame: Frame;
  step: Step | undefined;
  /** The cells that the step has changed. Those that it only scrolled are not among them. */
  changed: Position[];
  /** The states in which the terminal looks hung, such as "Locked". */
  conditions: string[];
}

export function sceneAt(replay: Replay, position: number): Scene {
  const step = replay.stepAt(position);
  const start = (step && replay.step(step.index - 1)?.end) ?? 0;
  const terminal = replay.seek(start);
  const before = terminal.frame();
  const firstNew = terminal.markCount;
  replay.play(start, position);
  const frame = terminal.frame();
  if (frame.plot) frame.plot.firstNew = firstNew;
  return {
    // A seek is a jump, however the terminal is set to scroll.
    frame: { ...frame, scroll: { ...frame.scroll, position: 0, linesPerSecond: 0 } },
    step,
    changed: changedCells(before, frame, terminal.model.statusLine === 'addressable'),
    conditions: terminal.status.conditions.map(({ label }) => label),
  };
}

function changedCells(before: Frame, after: Frame, withStatusRow: boolean): Position[] {
  const { position, top, bottom } = after.scroll;
  const isInScrollRegion = (row: number) => row >= top && row <= bottom;
  const formerRow = (row: number): FrameRow | undefined => {
    if (!isInScrollRegion(row)) return before.rows[row];
    const former = row + position - before.scroll.position;
    return isInScrollRegion(former) ? before.rows[former] : undefined;
  };
  const changed = after.rows.flatMap((now, row) => changedInRow(row, now, formerRow(row)));
  if (withStatusRow && after.statusRow)
    changed.push(...changedInRow(after.rows.length, after.statusRow, before.statusRow));
  return changed;
}

function changedInRow(row: number, now: FrameRow, former: FrameRow | null | undefined): Position[] {
  const isSame = (column: number) =>
    now.size === (former?.size ?? 'single') &&
    glyphAt(now, column) === (former ? glyphAt(former, column) : ' ') &&
    (now.foreground?.[column] ?? null) === (former?.foreground?.[column] ?? null) &&
    (now.background?.[column] ?? null) === (former?.background?.[column] ?? null) &&
    now.attributes[column] === (former?.attributes[column] ?? 0);
  return now.attributes.flatMap((_, column) => (isSame(column) ? [] : [{ row, column }]));
}
