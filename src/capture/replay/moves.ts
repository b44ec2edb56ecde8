import type { Replay } from './replay';
import type { Step } from './steps';

export const MOVES = ['start', 'back', 'forward', 'end', 'nextProblem', 'previousProblem'] as const;
export type Move = (typeof MOVES)[number];

/** Whether a step takes effect only when its last byte has come. */
export const isSequence = ({ kind }: Step): boolean =>
  kind === 'operation' || kind === 'unknown' || kind === 'cancelled';

/** A position within a sequence stands for its end, where there is something to see. */
export function settle(replay: Replay, position: number): number {
  const step = replay.stepAt(position);
  return step && isSequence(step) ? step.end : position;
}

/**
 * Where a move leads, or undefined if there is no problem to go to. With no position to start
 * from, it goes forward from the start and back from the end.
 */
export function destination(replay: Replay, from: number | undefined, move: Move): number | undefined {
  const { reach } = replay;
  const position = from === undefined ? undefined : settle(replay, from);
  switch (move) {
    case 'start':
      return 0;
    case 'end':
      return reach;
    case 'forward':
      return replay.stepAt((position ?? 0) + 1)?.end ?? reach;
    case 'back':
      return replay.step((replay.stepAt(position ?? reach)?.index ?? 0) - 1)?.end ?? 0;
    case 'nextProblem':
      return replay.problemAfter(position ?? 0)?.end;
    case 'previousProblem':
      return replay.problemBefore(position ?? Infinity)?.end;
  }
}
