import type { Core } from '../core/core';
import { type Cell, SPACE } from '../screen/cell';
import { fromShown, shownSize, toShown } from '../screen/geometry';
import { Line } from '../screen/line';
import type { Screen } from '../screen/screen';
import { RowDrawer } from './draw-row';
import type { Frame, FrameRow } from './frame';

const MAX_BRIGHTNESS = 32;
const USUAL_LOOK = { blinkRate: 1, doubleUnderline: false };

/** What the screen shows now. A row that is as it was in `previous` is the same object. */
export function drawFrame(t: Core, previous?: Frame): Frame {
  const { screen, settings, modes } = t;
  const isDark = t.asleep || modes.screenBlanked;
  const { rows, columns } = shownSize(screen);
  const drawer = new RowDrawer(t);
  const lineAt = (row: number): Line => {
    if (isDark) return new Line(columns);
    return screen.panes === 1 ? screen.line(row) : acrossPanes(screen, row);
  };
  return {
    columns,
    matrix: t.model.matrix,
    rows: Array.from({ length: rows }, (_, row) => drawer.draw(lineAt(row), previous?.rows[row])),
    statusRow: settings.line25 && !t.asleep ? drawStatusRow(t) : null,
    cursor: {
      ...toShown(screen, screen),
      visible: settings.cursorVisible && !isDark && (screen.row < screen.rows || settings.line25),
      shape: settings.cursorShape,
      blinkRate: settings.cursorBlinkRate,
    },
    lightBackground: settings.lightBackground && !t.asleep,
    brightness: settings.brightness / MAX_BRIGHTNESS,
    ...(t.model.look?.(t) ?? USUAL_LOOK),
    scroll: {
      position: t.scrollPosition,
      top: modes.top,
      bottom: Math.min(modes.bottom, rows - 1),
      linesPerSecond: settings.smoothScroll ? settings.scrollSpeed : 0,
    },
    // Transparency shows its codes in the cells alone.
    ...(t.emulation.plotter && !isDark && !settings.transparency && { plot: t.emulation.plotter.plot(t) }),
  };
}

/** The 25th line, whether or not it is switched on. Null on a model that has none. */
export function drawStatusRow(t: Core): FrameRow | null {
  const { screen, model } = t;
  if (!model.statusLine) return null;
  const line =
    model.statusLine === 'addressable'
      ? screen.line(screen.rows)
      : lineOf(
          model.statusLine(t).flatMap(({ cells }) => cells),
          screen.columns,
        );
  return new RowDrawer(t).draw(line);
}

/** Lines that have scrolled off, oldest first. */
export function drawScrollback(t: Core, lines = t.scrollback.newest()): FrameRow[] {
  const drawer = new RowDrawer(t);
  return lines.map((line) => drawer.draw(line));
}

function lineOf(cells: Cell[], columns: number): Line {
  const line = new Line(columns);
  cells.slice(0, columns).forEach((cell, column) => line.put(column, cell));
  return line;
}

function acrossPanes(screen: Screen, row: number): Line {
  const { columns } = shownSize(screen);
  const cells = Array.from({ length: columns }, (_, column) => {
    const source = fromShown(screen, { row, column });
    return source ? screen.line(source.row).at(source.column) : SPACE;
  });
  return lineOf(cells, columns);
}
