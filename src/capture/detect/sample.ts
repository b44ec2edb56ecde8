import { toByteString } from '../../basics';
import { isTelling } from '../../tables';
import { type CaptureEvent, type CaptureHeader, concatBytes, type ScreenSize } from '../capture';
import { isUsualSize, namedSize, possibleSize } from '../screen-size';
import { type CharacterSet, characterSetOf, withoutUtf8 } from './character-set';

/** Detection reads at most this many bytes. */
const SAMPLE_LENGTH = 32 * 1024;
/** How much of the text before the first code is kept. It shows the line ends, and a code may begin with a printable lead-in. */
const LEAD_LENGTH = 1024;

const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte < 0x80 && !isTelling(byte)));

function plainLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && IS_PLAIN[bytes[length] as number] === 1) length++;
  return length;
}

/** Bytes, and the same as a byte string. */
export interface Stream {
  readonly bytes: Uint8Array;
  readonly text: string;
}

/** What detection goes by. */
export interface Specimen extends Stream {
  /** The stream for a terminal that has only ASCII. */
  readonly period: Stream;
  readonly characterSet: CharacterSet;
  /** It has only what a Teletype takes. A tab or a tilde is then no reason to prefer a terminal. */
  readonly isPlain: boolean;
  /** The size that the capture names. */
  readonly size: ScreenSize | undefined;
  /** That size is not the usual one, or it changes. */
  readonly needsResizing: boolean;
}

const streamOf = (bytes: Uint8Array): Stream => ({ bytes, text: toByteString(bytes) });

function withPeriod(stream: Stream, characterSet: CharacterSet): Stream & { period: Stream } {
  return { ...stream, period: characterSet === 'utf-8' ? streamOf(withoutUtf8(stream.bytes)) : stream };
}

export const startOfSpecimen = (specimen: Specimen, length: number): Specimen => ({
  ...specimen,
  ...withPeriod(streamOf(specimen.bytes.subarray(0, length)), specimen.characterSet),
});

/** Collects the part of a stream that detection reads, passing over most of any plain text at its start. */
export class DetectionSample {
  hasResizes = false;
  private kept: Uint8Array = new Uint8Array(0);
  private readonly parts: Uint8Array[] = [];

  constructor(
    private readonly header: CaptureHeader = {},
    private room = SAMPLE_LENGTH,
  ) {}

  get isFull(): boolean {
    return this.room === 0;
  }

  get specimen(): Specimen {
    const { header } = this;
    const stream = streamOf(concatBytes([this.kept, ...this.parts]));
    const characterSet = characterSetOf(stream.bytes, stream.text);
    return {
      ...withPeriod(stream, characterSet),
      characterSet,
      isPlain: this.parts.length === 0,
      size: (header.columns ?? header.rows) === undefined ? undefined : possibleSize(namedSize(header)),
      needsResizing: this.hasResizes || !isUsualSize(header),
    };
  }

  addEvent(event: CaptureEvent): void {
    if (event.kind === 'received') this.add(event.bytes);
    this.hasResizes ||= event.kind === 'resize';
  }

  /** Keeps a copy, so the bytes may be reused. */
  add(bytes: Uint8Array): void {
    if (this.isFull) return;
    let start = 0;
    if (this.parts.length === 0) {
      start = plainLength(bytes);
      const lead = bytes.subarray(Math.max(start - LEAD_LENGTH, 0), start);
      this.kept = concatBytes([this.kept, lead]).subarray(-LEAD_LENGTH);
    }
    const part = new Uint8Array(bytes.subarray(start, start + this.room));
    if (part.length > 0) this.parts.push(part);
    this.room -= part.length;
  }
}
