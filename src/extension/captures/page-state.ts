import { toByteString } from '../../basics';
import { type Replay, sceneAt, type Step } from '../../capture';
import { cellsShowing } from '../../emulator';
import { MAX_ROWS, type Notice, type ReplayView, type StepRow } from '../../protocol';
import { problemRemark } from './advice';
import type { OpenCapture } from './open-capture';
import type { Playhead } from './playhead';

/** Of a longer sequence, only the start is shown. */
const MAX_ROW_BYTES = 256;

function rowOf({ tape }: Replay, { index, kind, offset, meaning, isProblem, bytes, end }: Step): StepRow {
  const time = tape.isTimed ? tape.timeAt(end) : undefined;
  return {
    index,
    kind,
    offset,
    meaning,
    isProblem,
    time,
    bytes: toByteString(bytes.subarray(0, MAX_ROW_BYTES)),
  };
}

export function stepRows(replay: Replay, start: number, end: number): StepRow[] {
  const length = Math.max(Math.min(end, start + MAX_ROWS, replay.stepCount) - start, 0);
  return Array.from({ length }, (_, index) => rowOf(replay, replay.step(start + index) as Step));
}

/** Undefined while the position has yet to be indexed, so that the page keeps what it shows. */
export function currentView(capture: OpenCapture, playhead: Playhead): ReplayView | undefined {
  const { replay, terminal, detector } = capture;
  if (!replay || Math.min(playhead.position ?? 1, replay.tape.length) > replay.reach) return undefined;
  const position = playhead.shownOn(replay);
  const { frame, conditions, ...scene } = sceneAt(replay, position);
  const step = playhead.position === undefined ? undefined : scene.step;
  let remark: Notice | undefined;
  if (playhead.remark) remark = { severity: 'info', text: playhead.remark };
  else if (step && !playhead.isPlaying) remark = problemRemark(replay, step, terminal, detector);
  const marked = playhead.found === undefined ? scene.changed : cellsShowing(frame, playhead.found);
  const changed = step && !playhead.isPlaying ? marked : [];
  if (frame.plot && (!step || playhead.isPlaying || playhead.found !== undefined))
    frame.plot.firstNew = undefined;
  return { position, frame, conditions, changed, remark, step: step && rowOf(replay, step) };
}
