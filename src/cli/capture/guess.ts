import {
  bestTerminal,
  type CaptureEvent,
  type CaptureStream,
  detectedHeader,
  type Detection,
  DetectionSample,
  isDefault,
  type Misfit,
  percent,
} from '../../capture';
import type { Model } from '../../emulator';

/** At most this much of a capture is held back while its first telling code is awaited. */
const MAX_HELD_SIZE = 4 * 1024 * 1024;
/** About what an event takes in memory besides its bytes. */
const EVENT_SIZE = 128;

/** The options that play a capture as a detection says. */
export const optionsFor = ({ terminal, set, size }: Detection): string =>
  [`--terminal ${terminal}`, ...set.map((each) => `--set ${each}`), ...(size ? [`--size ${size}`] : [])].join(
    ' ',
  );

export function optionsThatFitBetter({ sample, faultsInSample }: Misfit): string | undefined {
  const best = bestTerminal(sample);
  return best && best.faults < faultsInSample / 2 ? optionsFor(best) : undefined;
}

/**
 * Gives a capture that names no terminal the one that fits best, of those that `isAllowed`.
 * Returns what there is to say about that.
 */
export async function guessTerminal(
  capture: CaptureStream,
  isAllowed: (model: Model) => boolean,
): Promise<string | undefined> {
  const best = bestTerminal(await takeSample(capture), isAllowed);
  if (!best || (isDefault(best) && !best.doubt)) return undefined;
  if (!isDefault(best)) capture.header = detectedHeader(capture.header, best);
  const options = optionsFor(best);
  if (best.doubt)
    return `It names no terminal, and nothing fits well. Using ${options} (${percent(best.confidence)}). ${best.doubt}`;
  return `It names no terminal. Using ${options}${best.confidence > 0 ? ` (${percent(best.confidence)})` : ''}.`;
}

/** Reads ahead, and puts back what it has read. */
async function takeSample(capture: CaptureStream): Promise<DetectionSample> {
  const sample = new DetectionSample(capture.header);
  const source = capture.batches[Symbol.asyncIterator]();
  const held: CaptureEvent[][] = [];
  for (let size = 0; !sample.isFull && size < MAX_HELD_SIZE;) {
    const next = await source.next();
    if (next.done) break;
    held.push(next.value);
    for (const event of next.value) {
      sample.addEvent(event);
      size += EVENT_SIZE + ('bytes' in event ? event.bytes.length : 0);
    }
  }
  capture.batches = (async function* () {
    yield* held.splice(0);
    yield* { [Symbol.asyncIterator]: () => source };
  })();
  return sample;
}
