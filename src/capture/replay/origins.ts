import { type CellAddress, markNear, type Spot } from '../../emulator';
import type { Work } from '../turns';
import type { Replay } from './replay';

/** Finds the slot that wrote a cell, however it has scrolled or shifted since, or that drew at a point. Undefined if none did. */
export function* findOrigin(replay: Replay, position: number, cell: Spot): Work<number | undefined> {
  const { plot } = replay.seek(position).frame();
  if (plot && cell.point) {
    const index = markNear(plot, cell.point);
    return index === undefined ? undefined : yield* findMark(replay, position, index);
  }
  let address = replay.player.terminal.status.addressShownAt(cell);
  for (let end = position; address && end > 0; end = replay.checkpointBefore(end)) {
    // Most blocks at most move the cell, which playing them at full speed shows.
    const origin = traceBlock(replay, end, address, Infinity);
    if (typeof origin === 'number') return traceBlock(replay, end, address, 1) as number;
    address = origin;
    yield;
  }
  return undefined;
}

/** Marks are only ever added until the page is erased, so the last slot that takes their count past `index` drew it. */
function* findMark(replay: Replay, position: number, index: number): Work<number | undefined> {
  const { terminal } = replay.player;
  for (let end = position; end > 0; end = replay.checkpointBefore(end)) {
    let found: number | undefined;
    for (let slot = replay.rewindBefore(end); slot < end; slot++) {
      const wasMissing = terminal.markCount <= index;
      replay.play(slot, slot + 1);
      if (wasMissing && terminal.markCount > index) found = slot;
    }
    if (found !== undefined) return found;
    yield;
  }
  return undefined;
}

/**
 * Plays the block that leads up to `end`, `stride` slots at a time. Gives the first slot of the stride
 * that wrote a cell, or else the address that its content had at the start of the block.
 */
function traceBlock(replay: Replay, end: number, address: CellAddress, stride: number): number | CellAddress {
  const { tape, player } = replay;
  const start = replay.rewindBefore(end);
  const tracer = player.terminal.traceCells();
  for (const piece of tape.pieces(start, end)) {
    const event = tape.eventOf(piece);
    tracer.stamp = piece.start;
    if (event.kind === 'state') tracer.across(() => player.play(event));
    else if (event.kind === 'resize') player.play(event);
    for (let at = 0; event.kind === 'received' && at < event.bytes.length; at += stride) {
      tracer.stamp = piece.start + at;
      player.play({ ...event, bytes: event.bytes.subarray(at, at + stride) });
    }
  }
  const origin = tracer.originOf(address);
  tracer.stop();
  return origin;
}
