import type { CalendarDate, TimeOfDay } from '../core/clock';
import { cureConditions } from '../core/conditions';
import { Core, type TerminalOptions } from '../core/core';
import type { Emulation, Model } from '../core/model';
import { type TerminalType, terminalType } from '../models';
import type { Size } from '../screen/geometry';
import { setSwitch } from '../setup/change-setup';
import { checkedSwitch, defaultSetup, type Setup } from '../setup/setup';
import type { SwitchValues } from '../setup/switch';
import { restoreSnapshot, type Snapshot, takeSnapshot } from '../state/snapshot';
import { Annotator, type Unit } from '../tracing/annotator';
import { CellTracer } from '../tracing/cell-tracer';
import { TextWatcher } from '../tracing/text-watcher';
import { Transcriber } from '../tracing/transcriber';
import { drawFrame, drawScrollback } from '../view/draw-frame';
import type { Frame, FrameRow } from '../view/frame';
import type { Spot } from '../view/plot';
import { HostPort } from './host-port';
import { SetupControls } from './setup-controls';
import { TerminalStatus } from './status';

/** One terminal: bytes and keys go in, and frames and bytes for the host come out. */
export class Terminal implements TerminalType {
  /** Its switches, tab stops, keys and Custom Mode codes. */
  readonly setup: SetupControls;
  /** Its end of the line to the host. */
  readonly port: HostPort;
  /** What can be read off it, besides the frame. */
  readonly status: TerminalStatus;
  protected readonly core: Core;

  constructor(model: Model, setup: Setup, options?: TerminalOptions) {
    this.core = new Core(model, setup, options);
    this.setup = new SetupControls(this.core);
    this.port = new HostPort(this.core);
    this.status = new TerminalStatus(this.core);
  }

  get model(): Model {
    return this.core.model;
  }

  get emulation(): Emulation {
    return this.core.emulation;
  }

  /** Takes bytes from the host, and returns the index that it reached: `end`, unless it has stalled. */
  write(bytes: Uint8Array, start?: number, end?: number): number {
    return this.core.receive(bytes, start, end);
  }

  /** Something to `write` to instead, which reports what the terminal made of each byte. */
  annotate(report: (unit: Unit) => void, offset?: number): Annotator {
    return new Annotator(this.core, report, offset);
  }

  /** Starts to count the codes that it cannot follow, without leaving the fast path. Returns the way to read the count. */
  countFaults(): () => number {
    const { decoder } = this.core;
    decoder.faults = 0;
    return () => decoder.faults ?? 0;
  }

  /** Presses a key by its name, such as `Up` or `Shift+F1`. */
  press(key: string): void {
    this.core.keyboard.press(key);
  }

  /** Types characters, control codes included. */
  type(text: string): void {
    this.core.keyboard.type(text);
  }

  /** Whether the repeat of a held key or character counts, under the auto repeat switches. */
  allowsRepeat(key: string): boolean {
    return this.core.keyboard.allowsRepeat(key);
  }

  /** Points a light pen at a cell, or a crosshair at a point, on a terminal that has one. */
  pointAt({ row, column, point }: Spot): void {
    if (point) this.emulation.plotter?.pointAt(this.core, point);
    this.model.lightPen?.(this.core, row, column);
  }

  /** What the screen shows now. A row that is as it was in `previous` is the same object. */
  frame(previous?: Frame): Frame {
    return drawFrame(this.core, previous);
  }

  /** How many vectors and characters the frame's plot has, at next to no cost. */
  get markCount(): number {
    return this.emulation.plotter?.markCount(this.core) ?? 0;
  }

  /** Of the lines that have scrolled off, the oldest `limit` among the newest `count`. */
  scrollback(count?: number, limit?: number): FrameRow[] {
    return drawScrollback(this.core, this.core.scrollback.newest(count).slice(0, limit));
  }

  /** Moves a switch, as the operator would. Throws a `RangeError` if the model has no such switch or position. */
  set(name: string, value: unknown): void {
    setSwitch(this.core, name, checkedSwitch(this.model, name, value));
  }

  /** Changes the size of the screen, on a model that takes any. It stays within `MAX_SIZE`. */
  resize(size: Size): void {
    this.core.resize(size);
  }

  /** Sets the clock and the calendar, which otherwise start at zero. */
  setClock(time: TimeOfDay, date: CalendarDate): void {
    this.core.clock.time = time;
    this.core.clock.date = date;
  }

  /** Switches the terminal off and on again. */
  reset(): void {
    this.core.reset();
  }

  /** Ends every condition in which it looks hung. */
  resume(): void {
    cureConditions(this.core);
  }

  /** Blanks the screen until the next byte or key, as a screen saver does. */
  sleep(): void {
    this.core.asleep = true;
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.core);
  }

  /** Takes a snapshot of the same model. Whatever is missing from it or makes no sense is as at power-up. */
  restore(snapshot: Partial<Snapshot>): void {
    restoreSnapshot(this.core, snapshot);
  }

  /** Starts to note where each cell's content comes from. Stop the tracer afterwards. */
  traceCells(): CellTracer {
    return new CellTracer(this.core);
  }

  /** From now on, reports each line of text as it leaves the screen. */
  transcribe(report: (line: string) => void): Transcriber {
    return new Transcriber(this.core, report);
  }

  /** Starts to look out for a text on the screen, in any letter case. Stop the watcher afterwards. */
  watchFor(text: string): TextWatcher {
    return new TextWatcher(this.core, text);
  }
}

export interface CreateOptions extends TerminalOptions {
  /** The switches that differ from their defaults. */
  switches?: SwitchValues;
}

/** A terminal that is ready to use. Throws a `RangeError` for an unknown id. */
export function createTerminal(id: string, options: CreateOptions = {}): Terminal {
  const { model, emulation } = terminalType(id);
  const setup = defaultSetup(model, emulation.name);
  return new Terminal(model, { ...setup, switches: { ...setup.switches, ...options.switches } }, options);
}
