import { toAscii } from './ascii';
import { Alarm, type Timers } from './timers';

export const LINE_ENDS = { CR: '\r', LF: '\n', CRLF: '\r\n' };

/** How pasted text and text files are typed. Delays are in milliseconds. */
export interface TextPacing {
  characterDelay: number;
  lineDelay: number;
  lineEnd: keyof typeof LINE_ENDS;
}

export const FULL_SPEED: TextPacing = { characterDelay: 0, lineDelay: 0, lineEnd: 'CR' };

export const MAX_DELAY_MILLISECONDS = 60_000;
/** While this many characters wait, further text is refused. */
export const MAX_TEXT_LENGTH = 8 * 1024 * 1024;
const BURST_CHARACTERS = 256;
/** How often to look whether a host that has fallen behind has caught up. */
const RETRY_MILLISECONDS = 20;

export interface Typist {
  type(text: string): void;
  /** Whether the host is keeping up. */
  isReady(): boolean;
  progressed(): void;
}

/** Types a long text at a pace that a slow host can follow. */
export class TextSender {
  pacing = FULL_SPEED;
  private text = '';
  private position = 0;
  private readonly next: Alarm;
  private waiting: ((isComplete: boolean) => void)[] = [];

  constructor(
    timers: Timers,
    private readonly typist: Typist,
  ) {
    this.next = new Alarm(timers, () => this.step());
  }

  /** In characters. Undefined when nothing is being sent. */
  get progress(): { sent: number; total: number } | undefined {
    return this.text ? { sent: this.position, total: this.text.length } : undefined;
  }

  /** Adds to whatever is being sent already. */
  send(text: string): void {
    if (this.text.length - this.position >= MAX_TEXT_LENGTH) return;
    this.text += toAscii(text).replace(/\r\n?/g, '\n');
    if (!this.next.isSet) this.step();
  }

  /** Settles once nothing is being sent: true if all was typed, and false if it was cancelled. */
  finished(): Promise<boolean> {
    return this.text ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve(true);
  }

  cancel(): void {
    this.next.clear();
    this.end(false);
  }

  private end(isComplete: boolean): void {
    this.text = '';
    this.position = 0;
    for (const resolve of this.waiting.splice(0)) resolve(isComplete);
    this.typist.progressed();
  }

  private step(): void {
    if (!this.text) return;
    if (!this.typist.isReady()) {
      this.next.set(RETRY_MILLISECONDS);
      return;
    }
    const { characterDelay, lineDelay, lineEnd } = this.pacing;
    let burst = this.text.slice(this.position, this.position + (characterDelay > 0 ? 1 : BURST_CHARACTERS));
    if (lineDelay > 0 && burst.includes('\n')) burst = burst.slice(0, burst.indexOf('\n') + 1);
    this.position += burst.length;
    this.typist.type(burst.replaceAll('\n', LINE_ENDS[lineEnd]));
    const delay = characterDelay + (burst.endsWith('\n') ? lineDelay : 0);
    const isLast = this.position >= this.text.length;
    // A delay holds after the last character too, since a paste can arrive in pieces.
    if (!isLast || delay > 0) this.next.set(delay);
    if (isLast) this.end(true);
    else this.typist.progressed();
  }
}
