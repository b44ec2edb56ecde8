import type { Core } from '../../../core/core';
import { flag, integer, list, oneOf, text, type ValuesOf } from '../../../state/fields';
import {
  CHARACTER_SIZES,
  LINE_STYLES,
  MARK_LENGTH,
  MARKS_PER_CHUNK,
  MAX_COORDINATE,
  MAX_MARKS,
  PLOT_AREA,
} from '../../../view/plot';

const coordinate = (initial = 0) => integer(MAX_COORDINATE, initial);
export const CHUNK_LENGTH = MARKS_PER_CHUNK * MARK_LENGTH;
export const MAX_CHUNKS = MAX_MARKS / MARKS_PER_CHUNK;
const [LARGEST] = CHARACTER_SIZES;

export const PLOT_STATE = {
  plotMode: oneOf('alpha', 'vector', 'point', 'special-point', 'incremental'),
  beamX: coordinate(),
  beamY: coordinate((LARGEST.rows - 1) * LARGEST.height),
  /** The last address, from which a short one takes what it leaves out. Text does not move it. */
  addressX: coordinate(),
  addressY: coordinate(),
  isBeamOn: flag(),
  lineStyle: integer(LINE_STYLES.length - 1),
  characterSize: integer(CHARACTER_SIZES.length - 1),
  /** Lines start in the middle of the page. */
  isAtMargin2: flag(),
  /** Nothing is drawn, so that the host's echo of a report does no harm. */
  isBypassed: flag(),
  showsCrosshair: flag(),
  crosshairX: coordinate((MAX_COORDINATE + 1) / 2),
  crosshairY: coordinate(PLOT_AREA.height / 2),
  /** The page: whole chunks of packed marks, and the one that is being filled. */
  marks: list(text(CHUNK_LENGTH), MAX_CHUNKS),
  lastMarks: text(CHUNK_LENGTH),
  droppedMarks: integer(Number.MAX_SAFE_INTEGER),
};

export type PlotState = ValuesOf<typeof PLOT_STATE>;
export type Plot10 = Core<PlotState>;
