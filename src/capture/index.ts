/** Captures: their formats, detection and replay. */
export {
  CaptureError,
  type CaptureEvent,
  type CaptureHeader,
  type Direction,
  REFERENCE_TERMINAL,
  type ResizeEvent,
  type ScreenSize,
  type StateEvent,
  inSlices,
} from './capture';
export { charactersOf } from './characters';
export { FORMAT_NAMES, type FormatGuess, type FormatName, FORMATS, sniffFormat } from './formats';
export { isFault } from './is-fault';
export { CapturePlayer, changesTerminal, overriddenHeader, type Overrides, terminalIdOf } from './player';
export { type CaptureStream, chooseFormat, refuseOversize, streamCapture, unpack } from './read-capture';
export { namedSize, parseSize, sizeWarning } from './screen-size';
export { parseAssignment } from './switch-assignment';
export type { Checkpoint, TrafficBatch, TrafficChunk, TrafficEntry } from './traffic-entry';
export { atOnce, inTurns, type Work } from './turns';

export { bestTerminal } from './detect/best-terminal';
export { EMULATIONS } from './detect/candidates';
export { percent, SURE } from './detect/confidence';
export { detectedHeader, type Detection, detectTerminal, isDefault, rankTerminals } from './detect/detect';
export { FitCheck, type Misfit } from './detect/fit-check';
export { likelyFunctions } from './detect/likely-functions';
export { type Reading, readingsOf } from './detect/readings';
export { DetectionSample } from './detect/sample';
export { MismatchWatcher } from './detect/watcher';

export { HEADER_DIRECTIVES } from './esclog/directives';
export { EsclogDocument } from './esclog/document';
export { MNEMONICS, spellBytes, spellText } from './esclog/notation';
export type { Range } from './esclog/places';
export { type EsclogProblem, EsclogReader, type EsclogRecord } from './esclog/reader';
export { decodeState, encodeState } from './esclog/state';
export { ESCLOG_VERSION, versionFor } from './esclog/version';
export { writeComment, writeEvent, writeHeader, writeVersion } from './esclog/writer';

export type { Exporter } from './export/exporter';
export { screenAsHtml } from './export/html';
export { BEAM_WIDTH, DASHES, fontSizeOf, PLOT_MARGIN, PLOT_PICTURE, shapesOf } from './export/plot-picture';
export { encodePng, rasterize } from './export/plot-png';
export { screenAsSvg } from './export/svg';
export { TranscriptExporter } from './export/transcript';

export { MAX_TIMING_SIZE, type ReadReport, type StreamChoice } from './formats/format';
export { MAX_LINE_LENGTH } from './formats/line-reader';

export { Detector } from './replay/detector';
export { type FileTape, readFileTape } from './replay/file-tape';
export { findText, SEARCH_DIRECTIONS, type SearchDirection } from './replay/find-text';
export { LogTape } from './replay/log-tape';
export { destination, isSequence, type Move, MOVES, settle } from './replay/moves';
export { findOrigin } from './replay/origins';
export { Playback, type Speed } from './replay/playback';
export { Replay } from './replay/replay';
export { sceneAt } from './replay/scene';
export type { Step } from './replay/steps';
export { type Stretch, Tape } from './replay/tape';
export { writeLog } from './replay/write-log';
