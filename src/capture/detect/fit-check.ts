import { type Terminal, titleOf } from '../../emulator';
import type { CaptureEvent, CaptureHeader } from '../capture';
import { CapturePlayer, overriddenHeader, type Overrides } from '../player';
import { atOnce } from '../turns';
import { counted, describeFaults } from './confidence';
import { DetectionSample, type Specimen } from './sample';
import { Trial } from './trial';

/** The sample is short to keep rendering fast. The decoder's count covers the whole capture. */
const SAMPLE_LENGTH = 16 * 1024;
/** Looking through plain text for the sample's start takes nearly as long as playing it, so it stops here. */
const MAX_SEARCHED = 2 * 1024 * 1024;

export interface Misfit {
  /** A sentence. */
  trouble: string;
  /** The start of the capture, and how many faults it has there. */
  sample: DetectionSample;
  faultsInSample: number;
}

/**
 * Finds out whether a terminal could follow a capture, without slowing it. The decoder counts what it
 * cannot follow, and a sample is tried for what it follows wrongly, such as `ESC [` on a VT52.
 */
export class FitCheck {
  private readonly sample: DetectionSample;
  private readonly faults: () => number;
  /** A state can change the emulation, which the sample knows nothing of. */
  private hasStates = false;
  private searched = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly header: CaptureHeader,
    private readonly overrides: Overrides,
  ) {
    this.sample = new DetectionSample(header, SAMPLE_LENGTH);
    this.faults = terminal.countFaults();
  }

  /** Takes each event that the terminal plays. */
  add(event: CaptureEvent): void {
    const isBytes = event.kind === 'received';
    if (!isBytes || this.searched < MAX_SEARCHED) this.sample.addEvent(event);
    if (isBytes) this.searched += event.bytes.length;
    this.hasStates ||= event.kind === 'state';
  }

  get misfit(): Misfit | undefined {
    const { terminal, sample, header, overrides } = this;
    const { specimen } = sample;
    const trial =
      this.hasStates || specimen.isPlain || (this.faults() === 0 && !couldMisread(terminal, specimen))
        ? undefined
        : atOnce(Trial.run((options) => new CapturePlayer(header, overrides, options).terminal, specimen));
    const seen = sample.hasResizes ? (trial?.misreadings ?? 0) : (trial?.faults ?? 0);
    const faults = Math.max(this.faults(), seen);
    const examples = trial && seen > 0 ? `, such as ${describeFaults(trial)}` : '';
    const troubles = [
      faults > 0 && `could not follow ${counted(faults)}${examples}`,
      terminal.status.isPrinting && 'was left printing',
    ].filter(Boolean);
    if (troubles.length === 0) return undefined;
    return {
      trouble: `The ${overriddenHeader(header, overrides).table?.name ?? titleOf(terminal)} ${troubles.join(', and ')}, so the screen may be wrong.`,
      sample,
      faultsInSample: seen,
    };
  }
}

/** Only ANSI's sequences and text beyond ASCII can be followed wrongly without a fault. */
function couldMisread({ status }: Terminal, { text, characterSet }: Specimen): boolean {
  const introducers = status.codes.hasControlSequences ? /\x1b\]/ : /\x1b[[\]]/;
  return characterSet !== 'ascii' || introducers.test(text);
}
