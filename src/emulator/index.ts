/** The emulator's public face. Start with `Terminal`. */
export { type CreateOptions, createTerminal, Terminal } from './facade/terminal';
export { Probe } from './facade/probe';
export type { CodeGuide } from './facade/code-guide';
export type { TerminalOptions } from './core/core';
export type { Peripherals, PrinterRequest, SendSource, Signal } from './core/peripherals';
export type { Snapshot } from './state/snapshot';
export type { LineSnapshot, PageSnapshot, Run } from './state/page-snapshot';

// What it shows
export type { DotMatrix, Frame, FrameCursor, FrameRow } from './view/frame';
export {
  glyphAt,
  reportScreen,
  type ScreenReport,
  type StyleRun,
  styleRuns,
  visibleText,
} from './view/read-frame';
export type { StatusField } from './view/status-fields';
export { cellsShowing } from './view/find-text';
export {
  type Character,
  countMarks,
  type LineStyle,
  markNear,
  MAX_COORDINATE,
  PAGE_IS_FULL,
  type Plot,
  PLOT_AREA,
  type Point,
  readMarks,
  type Spot,
} from './view/plot';
export { squeezeBraille } from './view/braille';
export { FIRST_GRAPHIC } from './view/glyphs';
export { Attribute, type AttributeName, attributeNames } from './screen/cell';
export type { Colour } from './screen/colour';
export { COLUMNS, MAX_SIZE, MIN_SIZE, type Position, ROWS, type Size, WIDE_COLUMNS } from './screen/geometry';
export { LINE_SIZES } from './screen/line';

// What it made of the bytes
export type { Annotator, Step, Unit } from './tracing/annotator';
export { describeUnit, modernCodeMeaning, unitMeaning, unitName } from './tracing/describe-unit';
export type { CellAddress, CellTracer } from './tracing/cell-tracer';
export type { Transcriber } from './tracing/transcriber';
export type { UnitKind } from './decoder/tracer';
export type { Operation } from './decoder/operation';
export type { Bindings } from './decoder/code-table';
export { CodeMatcher } from './decoder/code-matcher';
export { describePosition } from './operations/addressing';

// The models and their set-ups
export * from './models';
export {
  type CustomMode,
  type Emulation,
  hasCustomMode,
  type Lamp,
  type LineFormat,
  type Model,
  type ProgrammableKey,
  sectionOf,
} from './core/model';
export * from './setup/setup';
export type { ModelSwitch, SetupPage } from './setup/setup-pages';
export {
  accepts,
  type Choice,
  describeValues,
  type Switch,
  type SwitchValue,
  type SwitchValues,
} from './setup/switch';
export { functionKeyNames } from './keyboard/keys';
