import type { CaptureEvent } from '../capture';

/** Plays a capture and gives it in another form, in parts that are each quick to make and small. */
export interface Exporter {
  add(event: CaptureEvent): Iterable<string>;
  finish(): string;
}
