import type { Transcriber } from '../../emulator';
import { type CaptureEvent, inSlices } from '../capture';
import type { CapturePlayer } from '../player';
import type { Exporter } from './exporter';

/** Small, because one sequence of a few bytes can write thousands of characters. */
const SLICE_LENGTH = 4096;
/** A longer run of empty lines is not held back, so that it cannot outgrow memory. */
const MAX_HELD_LINES = 10_000;

/** A capture as plain text: every line, as it was when it left the screen. */
export class TranscriptExporter implements Exporter {
  private readonly transcriber: Transcriber;
  private text = '';
  /** Empty lines are written once text follows them. */
  private emptyLines = 0;

  constructor(private readonly player: CapturePlayer) {
    this.transcriber = player.terminal.transcribe((line) => this.addLine(line));
  }

  *add(event: CaptureEvent): Generator<string> {
    for (const slice of inSlices(event, SLICE_LENGTH)) {
      if (slice.kind === 'state') this.transcriber.across(() => this.player.play(slice));
      else this.player.play(slice);
      yield this.take();
    }
  }

  finish(): string {
    this.transcriber.finish();
    return this.take();
  }

  private addLine(line: string): void {
    if (line === '' && this.emptyLines < MAX_HELD_LINES) this.emptyLines++;
    else {
      this.text += `${'\n'.repeat(this.emptyLines)}${line}\n`;
      this.emptyLines = 0;
    }
  }

  private take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}
