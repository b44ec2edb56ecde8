import { type Detection, tryEveryTerminal } from '../detect/detect';
import { DetectionSample } from '../detect/sample';
import type { Work } from '../turns';
import type { Tape } from './tape';

/** Below this confidence, detection has too little to go by. */
const LEAST_CONFIDENCE = 0.3;

/** Ranks the terminals for a tape, and does so again only if the part that is read has changed. */
export class Detector {
  /** Best first. */
  ranking: Detection[] = [];
  private sample: Uint8Array | undefined;

  /** The best fit, unless there is too little to go by. */
  get best(): Detection | undefined {
    return this.ranking.find(({ confidence }) => confidence >= LEAST_CONFIDENCE);
  }

  *examine(tape: Tape): Work<void> {
    const sample = new DetectionSample();
    sample.add(tape.bytes('received'));
    const { bytes } = sample;
    if (this.sample?.length === bytes.length && this.sample.every((byte, index) => byte === bytes[index]))
      return;
    this.ranking = (yield* tryEveryTerminal(bytes)).map(({ detection }) => detection);
    this.sample = bytes;
  }
}
