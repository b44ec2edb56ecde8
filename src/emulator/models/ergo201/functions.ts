import type { CustomMode } from '../../core/model';
import { type Operation, operation, renamed } from '../../decoder/operation';
import { actAddressing, hazeltineAddressing } from '../../operations/addressing';
import * as attributes from '../../operations/attributes';
import { backspace, carriageReturn, cursorDown, cursorRight, cursorUp, home } from '../../operations/cursor';
import * as editing from '../../operations/editing';
import * as modes from '../../operations/modes';
import * as printModes from '../../operations/printing';
import * as reports from '../../operations/reports';
import * as scrolling from '../../operations/scrolling';
import { clearAllTabs, clearTab, tabOrNextField } from '../../operations/tabs';
import { attributesOf, Font } from '../../screen/cell';
import {
  attributeByte,
  reply,
  reportCharacter,
  reportCursorInBinary,
  sendAll,
  sendUnprotectedOnly,
  setEndOfBlock,
} from '../act-family/sending';
import * as cursor from './cursor';
import * as erasing from './erasing';
import { EXTENDED_CATALOGUE } from './extended-functions';
import type { Own } from './own';
import { printLine, printPage, setPrintDone } from './printing';
import { selectDelimiter, sends, setsDelimiter } from './sending';
import { displayUserLine, loadOrReportTime, loadUserLine } from './status-line';
import * as televideo from './televideo-cursor';
import * as televideoModes from './televideo-modes';

const { setsMode } = modes;
const setsSwitch = modes.switchSetter<Own>();

export const NO_OPERATION = 1;
/** How many custom codes a function can have. No Operation can have any number. */
export const MAX_CODES_PER_FUNCTION = 5;

/** The functions that set an attribute without using a cell cannot work on the 925 base. */
const WITHOUT_ATTRIBUTE_CELLS = [
  24, 25, 26, 60, 61, 62, 63, 65, 207, 208, 209, 210, 213, 245, 246, 247, 248, 249, 250, 251, 252,
];
const WITH_ATTRIBUTE_CELLS = [136, 214];

const reportAttributes = operation<Own>(
  'Report Video Attributes',
  'Replies with the attributes at the cursor, as a character from @ to _, and the end-of-block character.',
  (t) => reply(t, attributeByte(attributesOf(t.screen.cursorCell))),
);

/** The 153 functions of the manual's section 4, by number. */
const CATALOGUE: Record<number, Operation<Own>> = {
  1: modes.doesNothing('No Operation', 'Does nothing. Bind a code to it to take away its standard meaning.'),
  2: attributes.backgroundFollows,
  3: backspace,
  4: modes.bell,
  5: carriageReturn,
  6: attributes.changeIntensity,
  7: erasing.clearUnprotected,
  8: actAddressing,
  9: cursorDown,
  10: cursorRight,
  11: cursorUp,
  12: editing.deleteCharacter,
  13: editing.deleteLine,
  14: modes.disableCursor,
  15: modes.disableKeyClick,
  16: scrolling.disableScroll,
  17: modes.disableSmoothScroll,
  18: modes.disableWrap,
  19: modes.enableCursor,
  20: modes.enableKeyClick,
  21: scrolling.enableScroll,
  22: modes.enableSmoothScroll,
  23: modes.enableWrap,
  24: attributes.endBlink,
  25: attributes.endReverse,
  26: attributes.endUnderline,
  27: attributes.enterGraphics,
  28: editing.insertUntilControl,
  29: printModes.enterMonitoredPrint,
  30: printModes.enterPrinterController,
  31: modes.enterProtectMode,
  32: erasing.screenToProtected,
  33: erasing.screenToUnprotected,
  34: erasing.screenToCurrent,
  35: erasing.lineToProtected,
  36: erasing.lineToUnprotected,
  37: erasing.lineToCurrent,
  38: attributes.exitGraphics,
  39: printModes.exitMonitoredPrint,
  40: printModes.exitPrinterController,
  41: modes.exitProtectMode,
  42: attributes.foregroundFollows,
  43: home,
  44: erasing.clearToCurrent,
  45: erasing.clearToProtected,
  46: erasing.clearToUnprotected,
  47: editing.insertLine,
  48: scrolling.lineFeed,
  49: printLine,
  50: printPage,
  51: reportCharacter,
  52: reportCursorInBinary,
  53: reports.fixedReport('Report Product Code', 'Replies B, for an ERGO 201.', 'B'),
  54: reportAttributes,
  55: scrolling.reverseLineFeed,
  56: cursor.reverseTab,
  57: sendAll,
  58: sendUnprotectedOnly,
  59: setEndOfBlock,
  60: attributes.setAttributes(0x1f),
  61: attributes.startBlink,
  62: attributes.startReverse,
  63: attributes.startUnderline,
  64: tabOrNextField,
  65: attributes.underlineCharacter,

  66: cursor.vt52Addressing,
  67: modes.enterAlternateKeypad,
  68: printModes.enterAutoPrint,
  69: scrolling.enterHoldScreen,
  70: modes.exitAlternateKeypad,
  71: printModes.exitAutoPrint,
  72: scrolling.exitHoldScreen,
  73: reports.identifyAsVt52,

  74: cursor.adm3aAddressing,
  75: modes.lockKeyboard,
  76: modes.unlockKeyboard,

  77: televideo.advancePage,
  78: televideo.backPage,
  79: televideo.backTab,
  80: setsMode('Blank Screen', 'Hides the screen, keeping what is on it.', 'screenBlanked', true),
  81: televideo.carriageReturn,
  82: clearAllTabs,
  83: clearTab,
  84: cursor.pageAddressing,
  85: cursor.televideoAddressing,
  86: televideo.left,
  87: televideo.right,
  88: televideoModes.deleteLine,
  89: setsSwitch('Disable 25th Line', 'Hides the 25th line.', 'line25', false),
  90: setsSwitch('Disable Auto Page', 'Scrolls at the end of a page.', 'autoPage', false),
  91: setsSwitch('Disable Printer => Host', "Ignores the printer's keyboard.", 'printerToHost', false),
  92: renamed(attributes.foregroundFollows, 'Disable Write Protect'),
  93: televideoModes.disableXonXoff,
  94: displayUserLine,
  95: setsSwitch('Enable 25th Line', 'Shows the 25th line.', 'line25', true),
  96: setsSwitch('Enable Auto Page', 'Moves to the other page instead of scrolling.', 'autoPage', true),
  97: setsSwitch(
    'Enable Printer => Host',
    "Passes what the printer's keyboard types to the host.",
    'printerToHost',
    true,
  ),
  98: renamed(attributes.backgroundFollows, 'Enable Write Protect'),
  99: televideoModes.enableXonXoff,
  100: setsSwitch('Enter Block Mode', 'Keeps typing on the screen until it is sent.', 'lineMode', 'block'),
  101: setsSwitch('Enter Conversational Mode', 'Sends each key to the host.', 'lineMode', 'line'),
  102: setsSwitch('Enter Duplex Edit Mode', 'Sends the edit keys to the host.', 'editKeys', 'duplex'),
  103: setsSwitch('Enter Local Edit Mode', 'Makes the edit keys act on the screen.', 'editKeys', 'local'),
  104: televideoModes.enterProtect,
  105: televideoModes.enterTransparency,
  106: erasing.lineToNulls,
  107: erasing.lineToSpaces,
  108: erasing.pageToNulls,
  109: erasing.pageToSpaces,
  110: televideoModes.exitProtect,
  111: televideoModes.exitTransparency,
  112: televideo.fieldTab,
  113: televideo.home,
  114: erasing.clearAllToNulls,
  115: erasing.clearUnprotectedToNulls,
  116: renamed(editing.insertCharacter, '925 Insert Character'),
  117: televideoModes.insertLine,
  118: loadOrReportTime,
  119: loadUserLine,
  120: televideo.newLine,
  121: setsMode('Normal Screen', 'Shows a blanked screen again.', 'screenBlanked', false),
  122: televideo.reportPageAndPosition,
  123: televideo.reportPosition,
  124: selectDelimiter,
  125: sends('Send Block All', 'block', 'all'),
  126: sends('Send Block Unprotected', 'block', 'unprotected'),
  127: sends('Send Line All', 'line', 'all'),
  128: sends('Send Line Unprotected', 'line', 'unprotected'),
  129: sends('Send Page All', 'page', 'all'),
  130: sends('Send Page Unprotected', 'page', 'unprotected'),
  131: televideo.setColumnTab,
  132: televideoModes.setCursorStyle,
  133: setPrintDone,
  134: modes.darkScreen,
  135: modes.lightScreen,
  136: televideoModes.setAttributeCell,
  137: televideo.tab,

  138: erasing.toFieldEnd,
  139: printModes.reportPrinterStatus,
  140: attributes.selectFont(
    'Select Alternate Character Set',
    'Shows blanks, because that ROM is not fitted.',
    Font.missing,
  ),
  141: attributes.selectFont('Select Normal Character Set', 'Shows every code as ASCII.', Font.ascii),
  142: setsDelimiter(
    'Set End Protected Field Delimiter',
    'follow a protected field in a send',
    'protectedEnd',
  ),
  143: setsDelimiter('Set Field Delimiter', 'stand for a skipped field in a send', 'skippedField'),
  144: setsDelimiter('Set Print Line EOT Character', 'end each printed line', 'printLine'),
  145: setsDelimiter('Set Print EOT Character', 'end a print', 'printEnd'),
  146: setsDelimiter(
    'Set Start Protected Field Delimiter',
    'precede a protected field in a send',
    'protectedStart',
  ),
  147: cursor.setWindow,
  148: modes.doesNothing('Reserved', 'Does nothing.'),
  149: erasing.setClearCharacter,
  150: cursor.addsAddressing,
  151: cursor.horizontalAddressing,
  152: cursor.verticalAddressing,
  153: hazeltineAddressing,
};

const byNumber = (catalogue: Record<number, Operation<Own>>): ReadonlyMap<number, Operation<Own>> =>
  new Map(Object.entries(catalogue).map(([number, declared]) => [Number(number), declared]));

/** The manual's functions: all that the hardware, a plain table or a download can bind. */
export const FUNCTIONS = byNumber(CATALOGUE);
/** The manual's functions and Ergoterm's own. */
const ALL_FUNCTIONS = byNumber({ ...CATALOGUE, ...EXTENDED_CATALOGUE });

export const CUSTOM_MODE: CustomMode<Own> = {
  functions: ALL_FUNCTIONS,
  lastInManual: FUNCTIONS.size,
  noOperation: NO_OPERATION,
  maxCodesPerFunction: MAX_CODES_PER_FUNCTION,
  aliases: { 'Back Space': 3, 'Select Send EOT Character': 124 },
  worksOn: (number, hasAttributeCells) =>
    !(hasAttributeCells ? WITHOUT_ATTRIBUTE_CELLS : WITH_ATTRIBUTE_CELLS).includes(number),
};

export function numbered(number: number): Operation<Own> {
  const found = ALL_FUNCTIONS.get(number);
  if (!found) throw new RangeError(`The ERGO 201 has no function ${number}.`);
  return found;
}
