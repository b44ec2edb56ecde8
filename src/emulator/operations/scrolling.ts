import { operation } from '../decoder/operation';
import { XON } from '../../basics';
import type { Core } from '../core/core';
import type { Scrollback } from '../screen/scrollback';
import { isAutoPaging, avoidProtected, showOtherPage } from './fields';

/** The 25th line is cut off from the other rows, unless it is part of the scroll region. */
const isOnStatusLine = ({ screen, modes }: Core): boolean =>
  screen.row === screen.rows && modes.bottom < screen.row;

/** The first and last row that movement and erasing can reach from the cursor. */
export const firstRow = (t: Core): number => (isOnStatusLine(t) ? t.screen.row : 0);
export const lastRow = (t: Core): number =>
  isOnStatusLine(t) ? t.screen.row : Math.max(t.screen.rows - 1, t.modes.bottom);

/** Where a line goes that leaves the top of the scroll region. */
export const scrollbackOf = (t: Core): Scrollback | undefined =>
  t.modes.top === 0 && !(t.behaviour.hasAlternateScreen && t.settings.page === 2) ? t.scrollback : undefined;

export function scrollRegionUp(t: Core): void {
  t.screen.scrollUp(t.modes.top, t.modes.bottom, t.blank, t.blankColours, scrollbackOf(t));
  t.scrollPosition++;
}

/** Whether CR LF only goes to the start of the next line, and scrolls at the bottom. */
export function startsLinesPlainly(t: Core): boolean {
  const { modes, settings } = t;
  if (settings.autoLineFeed || settings.smoothScroll || settings.protect) return false;
  if (!modes.scrolls || modes.holdScreen || modes.printMode === 'auto' || modes.insert !== 'off')
    return false;
  return t.screen.row <= modes.bottom && !isAutoPaging(t);
}

/** Moves down a line, scrolling at the bottom of the scroll region. */
export function index(t: Core): void {
  const { screen, modes } = t;
  if (modes.printMode === 'auto') t.print(t.model.autoPrint?.(t) ?? '');
  if (screen.row !== modes.bottom) {
    screen.moveTo(Math.min(screen.row + 1, lastRow(t)), screen.column);
  } else if (!modes.scrolls) {
    screen.moveTo(modes.top, screen.column);
  } else if (isAutoPaging(t)) {
    showOtherPage(t);
    t.screen.moveTo(0, screen.column);
  } else {
    scrollRegionUp(t);
    screen.pendingWrap = false;
    if (t.settings.smoothScroll) t.stallFor('smooth-scroll');
  }
}

function reverseIndex(t: Core): void {
  const { screen, modes } = t;
  if (screen.row !== modes.top) {
    screen.moveTo(Math.max(screen.row - 1, firstRow(t)), screen.column);
  } else if (!modes.scrolls) {
    screen.moveTo(modes.bottom, screen.column);
  } else if (isAutoPaging(t) && t.settings.page === 2) {
    showOtherPage(t);
    t.screen.moveTo(modes.bottom, screen.column);
  } else {
    screen.scrollDown(modes.top, modes.bottom, t.blank, t.blankColours);
    screen.pendingWrap = false;
    t.scrollPosition--;
    if (t.settings.smoothScroll && t.behaviour.smoothScrollsDown) t.stallFor('smooth-scroll');
  }
}

export function startNewLine(t: Core): void {
  index(t);
  t.screen.column = 0;
}

function feedLine(t: Core): void {
  if (t.settings.newLine || t.settings.autoReturn) startNewLine(t);
  else index(t);
  avoidProtected(t);
}

function feedLineBack(t: Core): void {
  reverseIndex(t);
  avoidProtected(t);
}

/** Whether Hold Screen makes a movement, which scrolls from the row `edge`, wait for the operator. */
function mustHold(t: Core, edge: number, move: (t: Core) => void): boolean {
  const { modes } = t;
  if (t.screen.row !== edge || !modes.scrolls) return false;
  if (modes.holdCredit > 0) {
    modes.holdCredit--;
    return false;
  }
  if (!t.stallFor('hold-screen')) return false;
  t.heldScroll = move;
  return true;
}

/** Makes a movement that starts with a line feed, at once or when Hold Screen allows. */
export function feedOrHold(t: Core, move: (t: Core) => void): void {
  if (!t.modes.holdScreen || !mustHold(t, t.modes.bottom, move)) move(t);
}

const holdsEveryScroll = (t: Core): boolean => t.modes.holdScreen && t.behaviour.holdsEveryScroll;

/** A character that is typed while the wrap waits makes it first. */
function finishWrap(t: Core): void {
  if (!t.screen.pendingWrap) return;
  startNewLine(t);
  avoidProtected(t);
}

/** Goes on from the right margin, at once or when Hold Screen allows. */
export function wrapLine(t: Core): void {
  if (holdsEveryScroll(t) && mustHold(t, t.modes.bottom, finishWrap)) t.screen.pendingWrap = true;
  else startNewLine(t);
}

/** Lets `lines` more lines scroll under Hold Screen, starting with the one that is waiting. */
export function releaseLines(t: Core, lines: number): void {
  t.modes.holdCredit = lines;
  if (t.stall !== 'hold-screen') return;
  t.stall = 'none';
  t.modes.holdCredit--;
  t.heldScroll?.(t);
}

export const releasePage = (t: Core): void => releaseLines(t, t.modes.bottom - t.modes.top + 1);

export function stopHolding(t: Core): void {
  t.modes.holdScreen = false;
  releaseLines(t, 1);
}

export function startHolding(t: Core): void {
  t.modes.holdScreen = true;
  t.modes.holdCredit = 0;
}

export const lineFeed = operation(
  'Line Feed',
  'Moves down a line, scrolling at the bottom of the scroll region.',
  (t) => feedOrHold(t, feedLine),
  { mnemonic: 'LF' },
);

export const reverseLineFeed = operation(
  'Reverse Line Feed',
  'Moves up a line, scrolling at the top of the scroll region.',
  (t) => {
    if (!holdsEveryScroll(t) || !mustHold(t, t.modes.top, feedLineBack)) feedLineBack(t);
  },
  { mnemonic: 'RI' },
);

export const verticalIndex = operation(
  'Index',
  'Moves down in the same column, scrolling at the bottom of the scroll region.',
  index,
  { mnemonic: 'IND' },
);

export const nextLine = operation(
  'Next Line',
  'Moves to the start of the next line, scrolling if need be.',
  (t) => {
    startNewLine(t);
    avoidProtected(t);
  },
  { mnemonic: 'NEL' },
);

export const enterHoldScreen = operation(
  'Enter Hold Screen Mode',
  'Waits for the operator before each scroll.',
  startHolding,
);
export const exitHoldScreen = operation(
  'Exit Hold Screen Mode',
  'Scrolls without waiting for the operator.',
  stopHolding,
);

export const enableScroll = operation(
  'Enable Scroll',
  'Lets a line feed at the edge of the scroll region scroll it.',
  (t) => {
    t.modes.scrolls = true;
  },
);
export const disableScroll = operation(
  'Disable Scroll',
  'Makes a line feed at the edge of the scroll region go to the other edge.',
  (t) => {
    t.modes.scrolls = false;
  },
);

/** Sets the scroll region, unless it is under two lines or ends below `lowest`. Returns whether it did. */
export function setScrollRegion(t: Core, top: number, bottom: number, lowest = t.screen.rows - 1): boolean {
  if (scrollRegionProblem(top, bottom, lowest)) return false;
  t.modes.top = top;
  t.modes.bottom = bottom;
  return true;
}

export function scrollRegionProblem(top: number, bottom: number, lowest: number): string | undefined {
  if (top >= 0 && top < bottom && bottom <= lowest) return undefined;
  return `a window needs two or more of the rows 1 to ${lowest + 1}, so this one is ignored`;
}

export const describeScrollRegion = (top: number, bottom: number): string =>
  `rows ${top + 1} to ${bottom + 1}`;

/** Stops taking bytes from the host, or starts again. It also undoes Ctrl+S. */
export function toggleNoScroll(t: Core): void {
  if (t.modes.xoffSent && t.stall !== 'no-scroll') t.send(XON, 'keyboard');
  t.modes.xoffSent = !t.modes.xoffSent;
  t.stall = t.modes.xoffSent ? 'no-scroll' : 'none';
}
