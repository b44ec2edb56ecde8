import { toBytes, toByteString } from '../../basics';
import { detectEncoding } from '../../tables';
import type { BytesEvent, CaptureHeader } from '../capture';
import { Clock, parseStamp } from './clock';
import type { FormatReader } from './format';
import { isDelay, STAMP_LINE, STAMPED } from './timed-log';

/** A line that is shorter so far may yet turn out to start with a stamp. */
const MAX_STAMP_LENGTH = 64;

/** Takes the time off each line, and leaves every other byte as it is. */
export class TimedLogReader implements FormatReader {
  readonly header: CaptureHeader = {};
  readonly warnings: string[] = [];
  private readonly clock = new Clock();
  private held = '';
  private isBegun = false;
  private isLineStart = true;
  /** Tera Term can log in UTF-16. */
  private wideDecoder: InstanceType<typeof TextDecoder> | undefined;

  push(chunk: Uint8Array): BytesEvent[] {
    this.held += this.narrowed(chunk);
    return this.isBegun || this.held.length >= MAX_STAMP_LENGTH ? this.read(false) : [];
  }

  end(): BytesEvent[] {
    const events = this.read(true);
    if (this.clock.hasRunBackwards)
      this.warnings.push(
        'Some times are before the last, so the pauses are not true. Log the time of day, not delays.',
      );
    return events;
  }

  private timeOf(stamp: string): number {
    return isDelay(stamp) ? this.clock.after(parseStamp(stamp)) : this.clock.at(parseStamp(stamp));
  }

  private narrowed(chunk: Uint8Array): string {
    const text = this.wideDecoder?.decode(chunk, { stream: true });
    return toByteString(text === undefined ? chunk : new TextEncoder().encode(text));
  }

  private begin(): void {
    this.isBegun = true;
    const start = toBytes(this.held);
    const encoding = detectEncoding(start);
    if (encoding !== 'utf-8') this.wideDecoder = new TextDecoder(encoding);
    this.held = this.narrowed(start).replace(/^\xef\xbb\xbf/, '');
  }

  private read(isLast: boolean): BytesEvent[] {
    if (!this.isBegun) this.begin();
    const lines = this.held.match(/[^\r\n]*(?:\r?\n|\r)|[^\r\n]+/g) ?? [];
    this.held = '';
    return lines.flatMap((line, index) => {
      const awaitsFeed = index === lines.length - 1 && STAMP_LINE.test(line);
      const isEnded = line.endsWith('\n') || (line.endsWith('\r') && !awaitsFeed);
      if (this.isLineStart && !isEnded && !isLast && line.length < MAX_STAMP_LENGTH) {
        this.held = line;
        return [];
      }
      const [prefix = '', stamp] = (this.isLineStart && (STAMPED.exec(line) ?? STAMP_LINE.exec(line))) || [];
      this.isLineStart = isEnded;
      const time = stamp === undefined ? undefined : this.timeOf(stamp);
      return { kind: 'received' as const, bytes: toBytes(line.slice(prefix.length)), time };
    });
  }
}
