import { idOf, Terminal, terminalType } from '../../emulator';
import { isTelling } from '../../tables';
import { terminalIdOf } from '../player';
import { atOnce } from '../turns';
import { candidatesFor } from './candidates';
import { type Detection, tryEveryTerminal } from './detect';
import { DetectionSample } from './sample';
import { Trial } from './trial';

/** Only this many of the latest bytes are kept and judged. */
const WINDOW_LENGTH = 2048;
/** Milliseconds until the next look: after one that found too few codes, and after a full one. */
const SHORT_REST = 250;
const LONG_REST = 2000;
/** Another terminal is suggested if it knows this many codes, and needs this many bits fewer for each sequence and in all. */
const MIN_CODES = 6;
const MIN_EXCESS = 1;
const MIN_TOTAL_EXCESS = 30;
const MIN_CONFIDENCE = 0.4;
/** A look holds up the terminal, so it tries few tables. */
const SHORTLIST = { 'ready table': 4, terminfo: 1 };

/**
 * Says, once, that a live terminal keeps receiving another terminal's codes. However much arrives,
 * it copies 2 KB for each read, and tries them on the other terminals once in two seconds.
 */
export class MismatchWatcher {
  private readonly window = new Uint8Array(WINDOW_LENGTH);
  private length = 0;
  private codesSinceLook = 0;
  private nextLook = -Infinity;

  constructor(
    private readonly terminal: Terminal,
    private readonly now: () => number,
    /** Gets the best fit, which is one that this model can become if any such fits well. */
    private readonly suggest: (detection: Detection) => void,
  ) {}

  /** Takes the bytes that the terminal has just received. */
  watch(bytes: Uint8Array): void {
    if (this.nextLook === Infinity) return;
    const fresh = bytes.subarray(Math.max(bytes.length - WINDOW_LENGTH, 0));
    const kept = Math.min(this.length, WINDOW_LENGTH - fresh.length);
    this.window.copyWithin(0, this.length - kept, this.length).set(fresh, kept);
    this.length = kept + fresh.length;
    // Plain text starts no rest, or the echo of a command would hide the screen that it paints.
    for (let index = 0; index < fresh.length && this.codesSinceLook < MIN_CODES; index++)
      if (isTelling(fresh[index] as number)) this.codesSinceLook++;
    const now = this.now();
    if (this.codesSinceLook < MIN_CODES || now < this.nextLook) return;
    this.codesSinceLook = 0;
    this.nextLook = now + this.look();
  }

  /** Returns how long to rest. */
  private look(): number {
    const { terminal } = this;
    if (terminal.status.settings.transparency || terminal.status.isPrinting) this.length = 0;
    const sample = new DetectionSample(terminal.model.isResizable ? terminal.status.size : {});
    sample.add(this.window.subarray(0, this.length));
    const { specimen } = sample;
    if (specimen.bytes.filter(isTelling).length < MIN_CODES) return SHORT_REST;

    const own = atOnce(
      Trial.run(
        (options) =>
          new Terminal(terminal.model, terminal.setup.current, { ...options, size: terminal.status.size }),
        specimen,
      ),
    );
    const fitting = atOnce(tryEveryTerminal(specimen, atOnce(candidatesFor(specimen, SHORTLIST))))
      .filter(({ trial }) => isClearlyBetter(trial, own))
      .map(({ detection }) => detection)
      .filter((other) => other.confidence >= MIN_CONFIDENCE && other.terminal !== idOf(terminal));
    const best =
      fitting.find(
        ({ header, faults }) =>
          terminalType(terminalIdOf(header)).model === terminal.model &&
          faults <= 2 * (fitting[0]?.faults ?? 0),
      ) ?? fitting[0];
    if (!best) return LONG_REST;
    this.suggest(best);
    return Infinity;
  }
}

/** Lone control codes do not dilute the lead: a program may send hundreds that are valid on both terminals. */
function isClearlyBetter({ cost, margin, codes, sequences, faults }: Trial, own: Trial): boolean {
  const needed = Math.max(MIN_EXCESS * (sequences + faults + 1), MIN_TOTAL_EXCESS);
  return codes >= MIN_CODES && own.cost - own.margin.cost - (cost - margin.cost) >= needed;
}
