import { terminalType } from '../../emulator';
import type { CaptureEvent, CaptureHeader } from '../capture';
import { terminalIdOf } from '../player';
import { isObject, type Json } from './json-paths';
import { encodeState } from './state';

/**
 * A log gets the oldest version that holds all of it, so that older releases read what they can.
 * The lists say what version 1 has. They never grow: whatever is added later is outside them.
 */

export const ESCLOG_VERSION = 2;

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const TERMINALS = words(`
  ergo201:act5a ergo201:adm3a ergo201:vt52 ergo201:tvi925 ergo301:ansi ergo301:vt52
  mime:act4 mime:adm3a mime:vt52 mime:h1500 super19:heath super19:ansi act5a`);
const SWITCHES = words(`
  alternateFont answerback attributeExtent autoPage autoProtocol autoRepeat baudRate brightness columns
  cursorBlinkRate cursorShape cursorVisible dataBits decKeypad deviceReport doubleUnderline editKeys eighthBit
  eighthBitMode enhanced fieldBlinkRate hostDownload hostXonXoff interlace keyClick keypadShifted
  lightBackground limitRate line25 line25Shows lineMode localEcho marginBell newLine offLineOverride page parity
  paritySense poundSign power printExtent printFormFeed printFullScreen printKey printRange printerBaudRate
  printerDataBits printerEighthBit printerParity printerParitySense printerStopBits printerTest printerToHost
  protect protectBlank protectBlink protectDim protectReverse protectUnderline protectedAttribute protocol
  receiveBaudRate repeatRate screenSaver scrollSpeed secondPage sendExtent sendKey sendProtected sendRange
  showNull smoothScroll statusBuffer statusCursor statusInterface statusPrinter statusSend statusTime stopBits
  transparency wrap`);
const SUPER19_SWITCHES = words('autoLineFeed autoReturn');
const LAST_FUNCTION = 216;

const STATE_MEMBERS = words('model setup savedSetup settings modes split pages time date lightPen pending');
const MODES = words(`
  alternateKeypad applicationCursorKeys attributes characterSets clearCode bottom delimiters holdCredit holdScreen
  hostStopped insert keyboardLocked lamps metaPending origin otherPageCharacterSets printExitMatched printMode
  saved screenBlanked scrolls stoppedByHost top userLine`);
const SAVED_MODES = words(
  'attributes blockCursor characterSets column cursorBlinkRate cursorVisible insert origin row',
);
const PENDING_MEMBERS = words('parameter path prefix values');
const MAX_ATTRIBUTES = 0x3f;
const MAX_STYLE = 0x1ff;

const membersOf = (value: unknown): Json => (isObject(value) ? value : {});
const hasOnly = (value: unknown, names: ReadonlySet<string>): boolean =>
  Object.entries(membersOf(value)).every(([name, member]) => member === undefined || names.has(name));

const holdsSwitches = (model: string, switches: unknown): boolean =>
  Object.keys(membersOf(switches)).every(
    (name) => SWITCHES.has(name) || (model === 'super19' && SUPER19_SWITCHES.has(name)),
  );

const holdsSetup = (model: string, { switches, codes }: { switches?: unknown; codes?: unknown }) =>
  holdsSwitches(model, switches) &&
  Object.values(membersOf(codes)).every((number) => Number(number) <= LAST_FUNCTION);

const holdsRun = (run: unknown): boolean =>
  typeof run === 'number' ? run <= MAX_STYLE : typeof run === 'string' && /^[\0-\x7f]*$/.test(run);

function holdsState(model: string, stored: Json): boolean {
  const modes = membersOf(stored.modes);
  const pages = stored.pages as { lines?: unknown[][] }[];
  return (
    hasOnly(stored, STATE_MEMBERS) &&
    [stored.setup, stored.savedSetup].every((setup) => holdsSetup(model, membersOf(setup))) &&
    holdsSwitches(model, stored.settings) &&
    hasOnly(modes, MODES) &&
    hasOnly(modes.saved, SAVED_MODES) &&
    Number(modes.attributes ?? 0) <= MAX_ATTRIBUTES &&
    hasOnly(stored.pending, PENDING_MEMBERS) &&
    pages.every(({ lines = [] }) => lines.every((line) => line.every(holdsRun)))
  );
}

/** The version that an event needs, in a log whose header needs no more than version 1. */
function versionForEvent(event: CaptureEvent): number {
  if (event.kind !== 'state') return 1;
  const { model, snapshot } = event;
  const isOld = TERMINALS.has(model) || TERMINALS.has(`${model}:${snapshot.setup.emulation}`);
  return isOld && holdsState(model, encodeState(event)) ? 1 : ESCLOG_VERSION;
}

/** The version of a log with this header and these events. */
export function versionFor(header: CaptureHeader, events: readonly CaptureEvent[] = []): number {
  const id = terminalIdOf(header);
  const { model } = terminalType(id);
  const isOld =
    TERMINALS.has(id) &&
    holdsSwitches(model.id, header.switches) &&
    holdsSetup(model.id, header.table ?? {}) &&
    events.every((event) => versionForEvent(event) === 1);
  return isOld ? 1 : ESCLOG_VERSION;
}
