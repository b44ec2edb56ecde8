import { toAscii } from './ascii';
import { Alarm, type Timers } from './timers';

/** How pasted text and text files are typed. Delays are in milliseconds. */
export interface TextPacing {
  characterDelay: number;
  lineDelay: number;
  lineEnd: 'CR' | 'LF' | 'CRLF';
}

export const FULL_SPEED: TextPacing = { characterDelay: 0, lineDelay: 0, lineEnd: 'CR' };

const LINE_ENDS = { CR: '\r', LF: '\n', CRLF: '\r\n' };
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
    this.text += toAscii(text).replace(/\r\n?/g, '\n');
    if (!this.next.isSet) this.step();
  }

  cancel(): void {
    this.next.clear();
    this.text = '';
    this.position = 0;
    this.typist.progressed();
  }

  private step(): void {
    if (!this.typist.isReady()) {
      this.next.set(RETRY_MILLISECONDS);
      return;
    }
    const { characterDelay, lineDelay, lineEnd } = this.pacing;
    let burst = this.text.slice(this.position, this.position + (characterDelay > 0 ? 1 : BURST_CHARACTERS));
    if (lineDelay > 0 && burst.includes('\n')) burst = burst.slice(0, burst.indexOf('\n') + 1);
    this.position += burst.length;
    this.typist.type(burst.replaceAll('\n', LINE_ENDS[lineEnd]));
    if (this.position >= this.text.length) {
      this.cancel();
      return;
    }
    this.next.set(characterDelay + (burst.endsWith('\n') ? lineDelay : 0));
    this.typist.progressed();
  }
}
