import type { CaptureHeader } from '../capture';
import { type Detection, tryEveryTerminal } from '../detect/detect';
import { DetectionSample } from '../detect/sample';
import type { Work } from '../turns';
import type { Tape } from './tape';

/** Below this confidence, detection has too little to go by. */
const LEAST_CONFIDENCE = 0.3;
const BYTES_PER_PAUSE = 64 * 1024;

/** Ranks the terminals for a tape, and does so again only if the part that is read has changed. */
export class Detector {
  /** Best first. */
  ranking: Detection[] = [];
  private examined: string | undefined;

  /** The best fit, unless there is too little to go by. */
  get best(): Detection | undefined {
    return this.ranking.find(({ confidence }) => confidence >= LEAST_CONFIDENCE);
  }

  *examine(tape: Tape, header: CaptureHeader = {}): Work<void> {
    const sample = new DetectionSample(header);
    sample.hasResizes = tape.resizes.length > 0;
    const received = tape.bytes('received');
    // Megabytes of plain text may come before the first code.
    for (let start = 0; start < received.length && !sample.isFull; start += BYTES_PER_PAUSE) {
      sample.add(received.subarray(start, start + BYTES_PER_PAUSE));
      yield;
    }
    const { specimen } = sample;
    yield;
    const key = JSON.stringify([specimen.size, specimen.needsResizing]) + specimen.text;
    if (key === this.examined) return;
    this.ranking = (yield* tryEveryTerminal(specimen)).map(({ detection }) => detection);
    this.examined = key;
  }
}
