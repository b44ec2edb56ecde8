/** A terminal joined to a link, and the files that go with it. */
export { exportLine } from './export-line';
export { isTransferring, requireFreeLink, transferFiles } from './file-transfer';
export {
  BACKSPACE_CHOICES,
  RECEIVED_LINE_ENDS,
  type ReceivedLineEnd,
  type SessionHostOptions,
  switchesForLineEnd,
} from './host-options';
export { setClockFromPc } from './pc-clock';
export { redraw } from './redraw';
export { BREAK_MILLISECONDS, Session, type SessionOptions, type TableInUse } from './session';
export { SYSTEM_TIMERS, Timer } from './timers';
export { declineOffer, watchForOffers } from './transfer-offers';
export { describeOutcome, describeProgress, progressLine } from './transfer-wording';

export { Display } from './display/display';
export { type Backdrop, backdropIn } from './display/edge';
export { type Appearance, RESTORE_TERMINAL } from './display/painter';

export { readLimited } from './files/read-limited';
export { loadTableFile } from './files/table-files';
export { tableFromTerminfoName, tableFromTerminfoSource } from './files/terminfo-files';
export { readTextFile } from './files/text-file';

export { KEY_MAP_NAMES, type KeyMap, MAPPABLE_KEY, MAX_MAPPED_LENGTH } from './keys/key-maps';
export { BRACKETED_PASTE_OFF, type Input } from './keys/key-reader';
export { keyForCharacter, sequenceFor } from './keys/key-sequences';
export { FULL_SPEED, LINE_ENDS, MAX_DELAY_MILLISECONDS } from './keys/text-sender';

export { switchesForLink } from './ports/link-switches';
export { requireSecondPort } from './ports/second-port';

export { AsciicastExporter } from './recording/asciicast';
export { Recorder, type RecorderOptions } from './recording/recorder';
export { trafficEsclog } from './recording/traffic-esclog';
export { TrafficLog } from './recording/traffic-log';

export {
  type KeptTab,
  type KeptTerminal,
  KeptTerminalWriter,
  readKeptTerminal,
} from './restore/kept-terminal';
export { sessionInState, startNewLine } from './restore/terminal-state';
export { readKeptFile, WindowStore } from './restore/window-store';

export {
  MAX_SETUP_SIZE,
  nameProblem,
  readSetupFile,
  type SetupFile,
  tooLarge,
  writeSetupFile,
} from './setups/setup-file';
export { SetupMemory } from './setups/setup-memory';
export { SetupStore } from './setups/setup-store';

export { loadSteps } from './steps/read-steps';
export { runSteps, StepError } from './steps/run-steps';
export { stepListSchema, STEPS_VERSION } from './steps/steps';
