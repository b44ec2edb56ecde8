import * as z from 'zod/mini';
import { Ascii, ESC } from '../../basics';
import {
  defaultSetup,
  type Model,
  MODELS,
  type Setup,
  type Snapshot,
  Terminal,
  terminalType,
} from '../../emulator';
import { quote, setupSchema } from '../../tables';
import { CaptureError, type StateEvent } from '../capture';
import { changes, firstLoss, type Json, withMoved } from './json-paths';
import { decodePage, encodePage, PAGE_SCHEMA } from './state-pages';

/**
 * The JSON of a `%state` line is a snapshot without whatever a new terminal has too. The format is
 * released, so when a snapshot's shape changes, this table must keep the stored one as it is.
 */
const STORED_AS: [inSnapshot: string, stored: string][] = [
  ['modes.xoffReceived', 'modes.stoppedByHost'],
  ['modes.xoffSent', 'modes.hostStopped'],
  ['own.isSplit', 'split'],
  ['own.lightPen', 'lightPen'],
  ['own.delimiters', 'modes.delimiters'],
  ['own.userLine', 'modes.userLine'],
  ['own.lamps', 'modes.lamps'],
  ['own.otherPageCharacterSets', 'modes.otherPageCharacterSets'],
  ['own.metaPending', 'modes.metaPending'],
  ['own.extendedSets', 'modes.characterSets.extended'],
  ['own.saved.extendedSets', 'modes.saved.characterSets.extended'],
  ['own.saved.insert', 'modes.saved.insert'],
  ['own.saved.cursorVisible', 'modes.saved.cursorVisible'],
  ['own.saved.blockCursor', 'modes.saved.blockCursor'],
  ['own.saved.cursorBlinkRate', 'modes.saved.cursorBlinkRate'],
  ['pending.form', 'pending.prefix'],
];
const READ_AS = STORED_AS.map(([inSnapshot, stored]) => [stored, inSnapshot] as const);

/** A terminal of each model, on which a state is tried. */
const scratchTerminals = new Map<Model, Terminal>();

/** The whole snapshot that a part of one stands for. */
function completed(model: Model, part: Partial<Snapshot>): Snapshot {
  const terminal =
    scratchTerminals.get(model) ?? new Terminal(model, defaultSetup(model), { scrollbackLines: 1 });
  scratchTerminals.set(model, terminal);
  terminal.restore(part);
  return terminal.snapshot();
}

export function encodeState({ model: id, snapshot }: StateEvent): Json {
  const { model } = terminalType(id);
  const { setup, savedSetup, pages, ...rest } = snapshot;
  return {
    model: id,
    setup: compactSetup(model, setup),
    savedSetup: compactSetup(model, savedSetup),
    ...withMoved(changes(rest, completed(model, { setup })) ?? {}, STORED_AS),
    pages: pages.map(encodePage),
  };
}

function compactSetup(model: Model, setup: Setup): object {
  return { emulation: setup.emulation, ...changes(setup, defaultSetup(model, setup.emulation)) };
}

/** Checks the parts that have an encoding of their own. Restoring checks the others. */
function stateSchema(model: Model) {
  const setup = setupSchema(model);
  const members = z.optional(z.record(z.string(), z.unknown()));
  return z.looseObject({
    setup,
    savedSetup: z.optional(setup),
    settings: members,
    modes: members,
    pages: z.optional(z.array(PAGE_SCHEMA).check(z.maxLength(2))),
  });
}

const schemas = new Map<Model, ReturnType<typeof stateSchema>>();

const damaged = (what: string): CaptureError =>
  new CaptureError(`This state is damaged: ${what}. Delete the line to play the log without it.`);

function parseJson(json: string): { model?: unknown } | null {
  try {
    return JSON.parse(json) as { model?: unknown } | null;
  } catch {
    throw damaged('it is not JSON, or it is cut off');
  }
}

/** Throws a `CaptureError`. */
export function decodeState(json: string): StateEvent {
  const stored = parseJson(json);
  const model = MODELS.find(({ id }) => id === stored?.model);
  if (!model) throw damaged('it names no known model');
  const schema = schemas.get(model) ?? stateSchema(model);
  schemas.set(model, schema);
  const { data, error } = schema.safeParse(stored);
  if (!data) throw damaged(`${quote(error.issues[0]?.path.join('.') ?? '')} is wrong`);

  const { setup, savedSetup = setup, pages = [], ...rest } = data;
  const given = withMoved(rest, READ_AS);
  const snapshot = completed(model, {
    ...given,
    ...transparencyExit(given),
    setup,
    savedSetup,
    pages: pages.map(decodePage),
  });
  // A switch or a mode that makes no sense takes its default, as it always has.
  const lost = firstLoss({ ...given, settings: undefined, modes: undefined, own: undefined }, snapshot);
  if (lost !== undefined) throw damaged(`${quote(lost)} is wrong`);
  return { kind: 'state', model: model.id, snapshot };
}

/** A log may have `lastShown`, the last byte that transparency showed. ESC there starts the code that ends the mode. */
function transparencyExit({ modes }: Json): Json {
  const stored = modes as Json | undefined;
  return stored?.lastShown === Ascii.ESC ? { modes: { ...stored, transparencyExitMatched: ESC } } : {};
}
