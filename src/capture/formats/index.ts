import { decodeText } from '../../tables/decode-text';
import { asciicast } from './asciicast';
import { catV } from './cat-v';
import { escaped } from './escaped';
import { esclog } from './esclog';
import type { Evidence, Format, Sample } from './format';
import { hex, hexdump, xxd } from './hex-dumps';
import { putty } from './putty';
import { raw } from './raw';
import { script } from './script';

const BY_NAME = { raw, esclog, script, asciicast, putty, xxd, hexdump, hex, 'cat-v': catV, escaped };
export type FormatName = keyof typeof BY_NAME;
export const FORMATS: Readonly<Record<FormatName, Format>> = BY_NAME;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** How many of a file's first bytes tell its format. */
export const SAMPLE_SIZE = 16 * 1024;

export interface FormatGuess {
  format: FormatName;
  /** Other ways to read the file. If there are any, ask the user, or at least show the reason. */
  alternatives: FormatName[];
  /** A clause, such as "it starts with a PuTTY banner". If the file is ambiguous, it says why. */
  reason: string;
}

const STRENGTHS: readonly Evidence['strength'][] = ['certain', 'likely', 'possible'];

/** Tells a file's format from its first `SAMPLE_SIZE` bytes. Whatever is not clearly something else is raw. */
export function sniffFormat(start: Uint8Array, fileName = ''): FormatGuess {
  const sample = takeSample(start);
  const found = FORMAT_NAMES.flatMap((format) => {
    const evidence = FORMATS[format].recognise(sample);
    return evidence ? [{ format, ...evidence }] : [];
  }).sort((a, b) => STRENGTHS.indexOf(a.strength) - STRENGTHS.indexOf(b.strength));
  const [best] = found;
  if (best?.strength === 'certain') return { format: best.format, alternatives: [], reason: best.reason };
  if (/\.esclog$/i.test(fileName))
    return { format: 'esclog', alternatives: [], reason: 'its name ends in .esclog' };
  if (!best) return { format: 'raw', alternatives: [], reason: 'it has the marks of no other format' };
  const format = best.strength === 'likely' && !/\.(raw|bin)$/i.test(fileName) ? best.format : 'raw';
  const candidates: FormatName[] = [...found.map((candidate) => candidate.format), 'raw'];
  return { format, alternatives: candidates.filter((name) => name !== format), reason: best.reason };
}

function takeSample(start: Uint8Array): Sample {
  const bytes = start.subarray(0, SAMPLE_SIZE);
  const text = decodeText(bytes);
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  if (bytes.length === SAMPLE_SIZE && lines.length > 2) lines.pop();
  return {
    bytes,
    lines: lines.filter((line) => line !== ''),
    isText: !/[\0-\x08\v\f\x0e-\x1f\x7f]/.test(text),
  };
}
