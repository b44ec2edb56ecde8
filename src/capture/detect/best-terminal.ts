import { DEFAULT_TERMINAL_ID, type Model, terminalType } from '../../emulator';
import { terminalIdOf } from '../player';
import { atOnce } from '../turns';
import { type Candidate, candidatesFor } from './candidates';
import { type Attempt, type Detection, tryEach, tryEveryTerminal } from './detect';
import { type DetectionSample, type Specimen, startOfSpecimen } from './sample';

/** Every candidate plays this many bytes. Those that are then this many bits behind play no more. */
const HEAT_LENGTH = 2048;
const HEAT_REACH = 200;
/** If the best of the others has more faults than this, one that was dropped could have caught up. */
const MOST_FAULTS = 4;

const modelOf = ({ header }: Candidate): Model => terminalType(terminalIdOf(header)).model;

/** The first of the ranking, found without playing the whole sample on the terminals that have no chance. */
export function bestTerminal(
  { specimen }: DetectionSample,
  isAllowed: (model: Model) => boolean = () => true,
): Detection | undefined {
  const candidates = atOnce(candidatesFor(specimen)).filter((each) => isAllowed(modelOf(each)));
  const bestOf = (some: Candidate[]) => atOnce(tryEveryTerminal(specimen, some))[0]?.detection;
  const finalists = finalistsOf(candidates, specimen);
  const best = bestOf(finalists);
  const isSettled = finalists.length === candidates.length || (best && best.faults <= MOST_FAULTS);
  return isSettled ? best : bestOf(candidates);
}

function finalistsOf(candidates: Candidate[], specimen: Specimen): Candidate[] {
  const isUsual = ({ name }: Candidate) => name === DEFAULT_TERMINAL_ID;
  // Only its size can take plain text away from the default terminal.
  if (specimen.isPlain && candidates.some(isUsual))
    return candidates.filter(
      (each) => isUsual(each) || (specimen.needsResizing && modelOf(each).isResizable),
    );
  if (specimen.bytes.length < 2 * HEAT_LENGTH) return candidates;
  // The switches for wrap and line ends are yet to be found, so the margin says nothing.
  const costOf = ({ cost, trial }: Attempt) => cost - trial.margin.cost;
  const heat = atOnce(tryEach(candidates, startOfSpecimen(specimen, HEAT_LENGTH), {}));
  const reach = Math.min(...heat.map(costOf)) + HEAT_REACH;
  const close = heat.filter((each) => costOf(each) <= reach).map(({ candidate }) => candidate);
  return candidates.filter((each) => close.includes(each));
}
