import { closeSync, fstatSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import {
  type Direction,
  type StateEvent,
  versionFor,
  writeComment,
  writeEvent,
  writeHeader,
  writeVersion,
} from '../../capture';
import { idOf } from '../../emulator';
import type { Session } from '../session';
import { Timer } from '../timers';

/** A crash loses no more than this much of a recording. */
export const FLUSH_MILLISECONDS = 100;
export const MAX_UNWRITTEN_LENGTH = 64 * 1024;

const CURES: Record<string, string> = {
  ENOSPC: 'The disk is full. Make room, or record to another disk.',
  EDQUOT: 'Your disk quota is used up. Make room, or record to another disk.',
  EFBIG: 'The file cannot grow any larger. Record to a new file.',
  ENOENT: 'Its folder does not exist. Check the path.',
  EISDIR: 'It is a folder. Name a file in it.',
  EEXIST: 'The file exists already. Choose another name.',
  EACCES: 'You may not write there. Choose another folder.',
  EROFS: 'The disk is read-only. Choose another folder.',
};

export interface RecorderOptions {
  path: string;
  /** Whether a file of that name may be replaced. */
  overwrites: boolean;
  /** Whether what the terminal sends is recorded too, typed passwords included. */
  includesSent: boolean;
  /** Called once: after `stop`, when the terminal closes, or with the error that ended the recording. */
  onEnd: (error?: Error) => void;
}

/**
 * Writes a session's traffic to an `.esclog` file. The writes are synchronous, so a flood waits for
 * the disk instead of piling up in memory.
 */
export class Recorder {
  /** The size of the file so far. */
  size = 0;
  private file: number | undefined;
  private unwritten = '';
  /** The version that the file names, and whether a state since then has needed a later one. */
  private version: number;
  private isOutgrown = false;
  /** Of several states with no received bytes between them, only the last is written. */
  private unwrittenState: StateEvent | undefined;
  private wasStalled = false;
  private wasInSequence = false;
  private readonly startTime: number;
  private readonly nextFlush: Timer;

  /** Throws if the file cannot be written. */
  constructor(
    private readonly session: Session,
    private readonly options: RecorderOptions,
  ) {
    const { terminal, timers, table, link } = session;
    this.startTime = timers.now();
    this.nextFlush = new Timer(timers, () => this.flush());
    try {
      // Only its owner may read a file that can hold passwords.
      this.file = openSync(options.path, options.overwrites ? 'w' : 'wx', 0o600);
      this.noteState();
      const header = { terminal: idOf(terminal), table: table?.content };
      this.version = versionFor(header, [this.state]);
      this.unwritten =
        writeHeader(header, this.version) +
        writeComment(`${options.includesSent ? 'Both directions' : 'Host output'} on ${link.label}.`);
      this.write();
    } catch (error) {
      this.close();
      throw explained(`Cannot record to ${options.path}.`, error);
    }
    this.listen('on');
  }

  readonly stop = (): void => {
    this.flush();
    this.end();
  };

  private listen(method: 'on' | 'off'): void {
    this.session[method]('traffic', this.noteTraffic);
    this.session[method]('changedLocally', this.noteState);
    this.session[method]('changed', this.noteSilentChange);
    this.session[method]('linkState', this.noteSilentChange);
    this.session[method]('disposed', this.stop);
  }

  private get time(): number {
    return this.session.timers.now() - this.startTime;
  }

  /** A live terminal stops short here, where one that replays goes on. */
  private get isStalled(): boolean {
    const { port, status, model } = this.session.terminal;
    return port.stall === 'hold-screen' || (status.isOffLine && model.offLine === 'waits');
  }

  private get isInSequence(): boolean {
    return this.session.terminal.status.isInSequence;
  }

  private readonly noteTraffic = (kind: Direction, bytes: Uint8Array): void => {
    if (kind === 'sent' && !this.options.includesSent) return;
    if (kind === 'received') this.addState();
    else if (this.unwrittenState) this.unwrittenState.time = this.time;
    this.unwritten += writeEvent({ kind, bytes, time: this.time });
    if (kind === 'received') {
      this.wasInSequence = this.isInSequence;
      if (this.wasStalled || this.isStalled) this.noteState();
    }
    if (this.unwritten.length >= MAX_UNWRITTEN_LENGTH) this.flush();
    else this.nextFlush.set(FLUSH_MILLISECONDS);
  };

  private get state(): StateEvent {
    const { terminal } = this.session;
    return { kind: 'state', model: terminal.model.id, snapshot: terminal.snapshot(), time: this.time };
  }

  private readonly noteState = (): void => {
    this.unwrittenState = this.state;
    this.wasStalled = this.isStalled;
    this.wasInSequence = this.isInSequence;
    this.nextFlush.set(FLUSH_MILLISECONDS);
  };

  /** An overflow ends Hold Screen, and connecting drops a sequence, without the operator's doing. */
  private readonly noteSilentChange = (): void => {
    if (this.wasStalled !== this.isStalled || this.wasInSequence !== this.isInSequence) this.noteState();
  };

  private addState(): void {
    const state = this.unwrittenState;
    if (!state) return;
    this.unwritten += writeEvent(state);
    this.unwrittenState = undefined;
    const needed = versionFor({}, [state]);
    this.isOutgrown ||= needed > this.version;
    this.version = Math.max(this.version, needed);
  }

  private flush(): void {
    try {
      this.write();
    } catch (error) {
      this.end(
        explained(`Recording to ${this.options.path} has stopped, and what came before is kept.`, error),
      );
    }
  }

  /** Leaves only whole lines, so that the log stays readable when the disk fills up. */
  private write(): void {
    const { file } = this;
    if (file === undefined) return;
    this.addState();
    // A pipe has no start to go back to.
    if (this.isOutgrown && fstatSync(file).isFile()) writeSync(file, writeVersion(this.version), 0);
    this.isOutgrown = false;
    const bytes = Buffer.from(this.unwritten);
    this.unwritten = '';
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(file, bytes, written);
    } finally {
      this.size += bytes.subarray(0, written).lastIndexOf('\n') + 1;
      if (written > 0 && written < bytes.length) ftruncateSync(file, this.size);
    }
  }

  private end(error?: Error): void {
    if (this.file === undefined) return;
    this.listen('off');
    let failure = error;
    try {
      this.close();
    } catch (cause) {
      failure ??= explained(`The end of ${this.options.path} may be missing.`, cause);
    }
    this.options.onEnd(failure);
  }

  private close(): void {
    const { file } = this;
    this.file = undefined;
    this.nextFlush.clear();
    if (file !== undefined) closeSync(file);
  }
}

function explained(what: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`${what} ${CURES[code] ?? message}`, { cause });
}
