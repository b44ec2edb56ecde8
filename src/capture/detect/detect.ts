import { DEFAULT_TERMINAL_ID, type SwitchValues, terminalType } from '../../emulator';
import type { CaptureHeader, ScreenSize } from '../capture';
import { CapturePlayer, terminalIdOf } from '../player';
import { formatSize, isUsualSize, namedSize } from '../screen-size';
import { formatAssignment } from '../switch-assignment';
import { atOnce, type Work } from '../turns';
import { addressedSize } from './addressed-size';
import { type Candidate, candidatesFor } from './candidates';
import { describeKnown, type Doubt, doubtsAbout, SURE, UNSURE } from './confidence';
import { DetectionSample, type Specimen } from './sample';
import { Trial } from './trial';

export interface Detection {
  /** What `--terminal` takes. */
  terminal: string;
  title: string;
  /** The switches to go with it, as `--set` takes them. */
  set: string[];
  /** As `--size` takes it, where that is not 80x24. */
  size?: string;
  /** From 0 to 1. Terminals that show the same screen get about the same, so the values do not add up to 1. */
  confidence: number;
  /** How many codes the terminal does not know, or finds out of range. */
  faults: number;
  /** Sentences. */
  reasons: string[];
  /** The weightiest of the reasons not to be sure, if the confidence is below `SURE`. */
  doubt?: string;
  /** What makes a capture play in this way. */
  header: CaptureHeader;
}

/** One way to play a stream, and how it went. */
export interface Attempt {
  candidate: Candidate;
  header: CaptureHeader;
  trial: Trial;
  /** In bits: the trial's, and that of the choices made for it. */
  cost: number;
}

const COST = {
  /** For each code that an emulation has. Of two that explain a stream alike, the simpler one wins. */
  repertoire: 0.001,
  /** More programs were written for the emulations than for the tables' terminals, and few for the rest. */
  obscurity: { emulation: 0, 'ready table': 5, terminfo: 20 },
  seldomMeant: 8,
  otherWrap: 2,
  /** A size that only the addresses speak for, or one that the capture names and the terminal cannot have. */
  otherSize: 25,
};
/** Programs for a Heath used its own mode, and those in ANSI had DEC's graphics in mind. */
const SELDOM_MEANT = ['super19:ansi'];
/** Wrap is tried the other way only on a terminal that could then come within this many bits of the best. */
const WRAP_REACH = 40;
/** Confidence halves with each this many bits that a terminal needs for a code beyond what the best one needs. */
const BITS_PER_HALVING = 2;
/** A reading that costs this many bits more than another is half as likely. */
const BITS_PER_RIVAL_HALVING = 2;
const PLAIN_TEXT = 'This is plain text, which any terminal shows.';

/** Ranks the terminals for the bytes that a host sent, best first. */
export function detectTerminal(received: Uint8Array, candidates?: readonly Candidate[]): Detection[] {
  const sample = new DetectionSample();
  sample.add(received);
  return rankTerminals(sample, candidates);
}

/** A capture's header, with what detection has found for it. */
export const detectedHeader = (header: CaptureHeader, { header: found }: Detection): CaptureHeader => ({
  ...header,
  ...found,
  switches: { ...found.switches, ...header.switches },
});

/** Whether it says no more than "the default terminal, as it is". */
export const isDefault = ({ terminal, set }: Detection): boolean =>
  terminal === DEFAULT_TERMINAL_ID && set.length === 0;

export const rankTerminals = (sample: DetectionSample, candidates?: readonly Candidate[]): Detection[] =>
  atOnce(tryEveryTerminal(sample.specimen, candidates)).map(({ detection }) => detection);

/** The ranking for a sample, with the trials behind it. */
export function* tryEveryTerminal(
  specimen: Specimen,
  given?: readonly Candidate[],
): Work<{ detection: Detection; trial: Trial }[]> {
  const candidates = given ?? (yield* candidatesFor(specimen));
  let attempts = yield* tryEach(candidates, specimen, {});
  const lineEnds = attempts[0]?.trial.lineEnds.switches ?? {};
  if (Object.keys(lineEnds).length > 0) attempts = yield* tryEach(candidates, specimen, lineEnds);
  const reach = (attempts[0]?.cost ?? 0) + WRAP_REACH;
  for (const { candidate, header, trial, cost } of specimen.isPlain ? [] : [...attempts]) {
    if (!trial.margin.isReached || cost - trial.margin.cost > reach) continue;
    const switches = { ...header.switches, wrap: !trial.wrapsAtFirst };
    attempts.push(
      yield* attempt(candidate, { ...header, switches }, specimen, cost - trial.cost + COST.otherWrap),
    );
  }
  attempts.sort(byCost);

  let ceiling = 1;
  return attempts
    .filter((each) => each === attempts.find(({ candidate }) => candidate === each.candidate))
    .map((each) => {
      const detection = judge(each, attempts, specimen, ceiling);
      ceiling = detection.confidence;
      return { detection, trial: each.trial };
    });
}

const byCost = (a: Attempt, b: Attempt): number => a.cost - b.cost;

/** One attempt for each candidate, the cheapest first. */
export function* tryEach(
  candidates: readonly Candidate[],
  specimen: Specimen,
  lineEnds: SwitchValues,
): Work<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const candidate of candidates) {
    const { header, name } = candidate;
    const { isModern, isResizable } = terminalType(terminalIdOf(header)).model;
    const switches = { ...lineEnds, ...(isModern && characterSwitches(specimen)) };
    const guessed: ScreenSize | undefined =
      isResizable && !specimen.size ? yield* addressedSize(specimen, switches) : undefined;
    const size = isResizable && (specimen.size ?? guessed);
    const isOtherSize = guessed !== undefined || (!isResizable && specimen.needsResizing);
    const obscurity = SELDOM_MEANT.includes(name) ? COST.seldomMeant : COST.obscurity[candidate.kind];
    const cost = (isOtherSize ? COST.otherSize : 0) + obscurity;
    const made = yield* attempt(candidate, { ...header, ...size, switches }, specimen, cost);
    if (name !== DEFAULT_TERMINAL_ID && !header.table) made.cost += made.trial.repertoire * COST.repertoire;
    attempts.push(made);
  }
  return attempts.sort(byCost);
}

/** Whoever sends CP437 has DOS's screen in mind. */
const characterSwitches = ({ characterSet }: Specimen): SwitchValues =>
  characterSet === 'cp437' ? { charset: 'cp437', ansiSys: true } : {};

function* attempt(
  candidate: Candidate,
  header: CaptureHeader,
  specimen: Specimen,
  cost: number,
): Work<Attempt> {
  const trial = yield* Trial.run((options) => new CapturePlayer(header, {}, options).terminal, specimen);
  return { candidate, header, trial, cost: cost + trial.cost };
}

function judge(own: Attempt, attempts: Attempt[], specimen: Specimen, ceiling: number): Detection {
  const { candidate, header, trial } = own;
  const doubts = [...doubtsAbout(trial), ...rivalry(own, attempts), ...guesswork(own, specimen)];
  const best = attempts[0] as Attempt;
  const halvings = (own.cost - best.cost) / (best.trial.codes + best.trial.faults + 1) / BITS_PER_HALVING;
  const product = doubts.reduce((left, { factor }) => left * factor, 0.5 ** halvings);
  const confidence = specimen.isPlain ? 0 : Math.min(Math.floor(100 * product) / 100, ceiling);
  const weightiest = doubts.toSorted((a, b) => a.factor - b.factor)[0];
  const told = doubts.filter((doubt) => doubt.factor < SURE || (confidence < SURE && doubt === weightiest));
  return {
    terminal: candidate.name,
    title: candidate.title,
    set: Object.entries(header.switches ?? {}).map(([name, value]) => formatAssignment(name, value)),
    size: isUsualSize(header) ? undefined : formatSize(namedSize(header)),
    confidence,
    faults: trial.faults,
    reasons: specimen.isPlain ? [PLAIN_TEXT] : [describeKnown(trial), ...told.map(({ reason }) => reason)],
    doubt: specimen.isPlain || confidence >= SURE ? undefined : weightiest?.reason,
    header,
  };
}

/** Readings that are about as good and leave another screen take their share of the confidence. */
function rivalry(own: Attempt, attempts: Attempt[]): Doubt[] {
  const rival = attempts.find(({ trial }) => trial.screen !== own.trial.screen);
  const ally = attempts.find(({ trial }) => trial.screen === own.trial.screen) ?? own;
  if (!rival || rival.cost < ally.cost - WRAP_REACH)
    return rival ? [{ factor: UNSURE, reason: `The ${rival.candidate.title} fits better.` }] : [];
  const other =
    rival.candidate === own.candidate ? 'With wrap the other way, it' : `The ${rival.candidate.title}`;
  const factor = 1 / (1 + 0.5 ** ((rival.cost - ally.cost) / BITS_PER_RIVAL_HALVING));
  return [{ factor, reason: `${other} fits about as well, and shows another screen.` }];
}

/** What has been chosen with little to go by. */
function guesswork({ header, trial }: Attempt, { size, characterSet }: Specimen): Doubt[] {
  const reasons = [
    !size && !isUsualSize(header) && 'The size is a guess from the addresses.',
    header.switches?.autoLineFeed && 'CR alone may be meant to write over a line.',
    characterSet === 'unknown' &&
      trial.strippedCharacters > 0 &&
      'Some characters have bit 7 set, which it drops.',
  ];
  return reasons.filter((reason) => typeof reason === 'string').map((reason) => ({ factor: UNSURE, reason }));
}
