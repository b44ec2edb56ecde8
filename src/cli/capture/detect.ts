import { type Detection, DetectionSample, percent, rankTerminals } from '../../capture';
import { write } from '../output';
import { optionsFor } from './guess';
import { type CaptureOptions, withCapture } from './open-capture';

export function detect(file: string, options: CaptureOptions): Promise<void> {
  return withCapture(file, { ...options, playsNothing: true }, async ({ header, batches }) => {
    const sample = new DetectionSample(header);
    for await (const events of batches) {
      for (const event of events) sample.addEvent(event);
      if (sample.isFull) break;
    }
    const ranking = rankTerminals(sample);
    const entries = ranking.map((detection) => ({ ...detection, header: undefined }));
    await write(`${options.json ? JSON.stringify(entries, undefined, 2) : listing(ranking)}\n`);
  });
}

function listing(ranking: Detection[]): string {
  const lines = ranking.map(
    (each) =>
      `${each.terminal.padEnd(15)}${percent(each.confidence).padStart(4)}  ${each.reasons.join(`\n${' '.repeat(21)}`)}`,
  );
  const [best] = ranking;
  if (!best) return '';
  const verdict = best.doubt ? `Nothing fits well. ${best.doubt} The nearest is` : 'The best fit is';
  return [...lines, '', `${verdict}: ${optionsFor(best)}`].join('\n');
}
