import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Model } from '../../emulator';
import { createPrinter, errorText, parsePrinterTarget, type Printer } from '../../link';
import { requireSecondPort, type Session } from '../../session';
import { UsageError } from '../errors';

/** The printer that `--printer` names, not open yet. */
export function readPrinter(
  { printer: text, allowScreenSend }: { printer?: string; allowScreenSend?: boolean },
  model: Model,
  stateDirectory: string,
): Printer | undefined {
  if (text === undefined) return undefined;
  try {
    requireSecondPort(model, 'Leave --printer out, or choose another terminal.');
    const printer = createPrinter(parsePrinterTarget(text), { stateDirectory, cwd: process.cwd() });
    if (!printer.link.leadsToShell || allowScreenSend) return printer;
    throw new Error(
      `A shell at ${printer.link.label} would run what is printed. If that account has a forced command ` +
        'instead, add --allow-screen-send.',
    );
  } catch (cause) {
    throw new UsageError(errorText(cause), { cause });
  }
}

/** Stands in for VS Code's document: a temporary file takes whatever the printer does not. */
export class Unprinted {
  private path: string | undefined;
  private fault: string | undefined;

  constructor(session: Session) {
    session.on('printed', (bytes) => {
      try {
        this.path ??= join(mkdtempSync(join(tmpdir(), 'ergoterm-')), 'unprinted.txt');
        appendFileSync(this.path, bytes);
      } catch (error) {
        this.fault = `Some output did not reach the printer, and could not be kept (${errorText(error)}). Set TMPDIR to a folder with room.`;
      }
    });
  }

  /** What to tell the user, if anything did not reach the printer. */
  get message(): string | undefined {
    return this.fault ?? (this.path && `What may not have reached the printer is in ${this.path}.`);
  }
}

/**
 * Returns the way to wait until all is printed. A printer that is down when nobody is there to mend
 * it, or at the end, is unplugged, so that the rest goes to `Unprinted`.
 */
export function followPrinter(session: Session, isUnattended: () => boolean): () => Promise<void> {
  const { secondPort, terminal } = session;
  const waiting: (() => void)[] = [];
  const check = (): void => {
    const isStuck = secondPort.problem !== undefined && !secondPort.isIdle;
    if (isStuck && (isUnattended() || waiting.length > 0)) secondPort.attach(undefined);
    // The host's bytes that wait may be for the printer too, unless they wait for the operator.
    const mayPrintMore =
      terminal.port.lineStatus.buffered > 0 && terminal.port.stall === 'none' && !terminal.status.isOffLine;
    if (secondPort.isIdle && !mayPrintMore) for (const resolve of waiting.splice(0)) resolve();
  };
  session.on('changed', check);
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve);
      check();
    });
}
