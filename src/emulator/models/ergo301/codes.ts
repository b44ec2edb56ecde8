import { ESC } from '../../../basics';
import { bytesNamed } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import { decControls } from '../../decoder/grammar';
import { operation, withMnemonic } from '../../decoder/operation';
import { addressing, OFFSET_32, PLUS_32_SUMMARY } from '../../operations/addressing';
import * as ansi from '../../operations/ansi';
import { attributeOn, startBlink, startUnderline } from '../../operations/attributes';
import { TELETYPE_CODES, VT52_CODES } from '../../operations/common-codes';
import { eraseFromScreenStart, eraseScreen, eraseToScreenEnd } from '../../operations/erasing';
import * as modes from '../../operations/modes';
import * as printModes from '../../operations/printing';
import { fixedReport } from '../../operations/reports';
import { LINE_SIZE_CODES, VT100_CONTROLS } from '../../operations/vt100';
import { Attribute, Font } from '../../screen/cell';
import { COLUMNS, ROWS, WIDE_COLUMNS } from '../../screen/geometry';
import { HOST_FLOW_CONTROL, sendAnswerback } from '../ergo-family';
import { resetCharacterSets } from './character-sets';
import { deleteLine, insertLine } from './editing';
import { LAMP_CODES } from './lamps';
import type { Own } from './own';
import { selectColumns, selectPage } from './pages';
import { printLine, printPage } from './printing';

const CONTROL_CODES: Bindings<Own> = {
  ...TELETYPE_CODES,
  ...ansi.SHIFT_CODES,
  ...HOST_FLOW_CONTROL,
  ...VT100_CONTROLS,
  '^E': operation('Answerback', 'Replies with the answerback message.', (t) => sendAnswerback(t, 'report'), {
    mnemonic: 'ENQ',
  }),
};

const entersMode = (emulation: 'ansi' | 'vt52', effect: string) =>
  operation<Own>(
    `Enter ${emulation.toUpperCase()} Mode`,
    `${effect}, and ends graphics.`,
    (t) => {
      t.setEmulation(emulation);
      resetCharacterSets(t);
    },
    { mnemonic: 'DECANM' },
  );

const deviceAttributes = operation<Own>(
  'Device Attributes',
  'Replies CSI ?1;11 c or CSI ?1;2 c, as set up.',
  (t) => t.send(`${ansi.CSI}?1;${t.own.deviceReport === 'full' ? 11 : 2}c`, 'report'),
  { mnemonic: 'DA' },
);

/** Two page operation is Micro-Term's own. */
const MODE_MNEMONICS = {
  newLine: 'LNM',
  secondPage: undefined,
  printFormFeed: 'DECPFF',
  printFullScreen: 'DECPEX',
};

const setsSwitch = modes.switchSetter<Own>();

/** Binds the set and the reset of a mode that is a set-up switch, under each of its numbers. */
function switchMode(
  target: keyof typeof MODE_MNEMONICS,
  title: string,
  [whenSet, whenReset]: [string, string],
  ...numbers: string[]
): Bindings<Own> {
  const mnemonic = MODE_MNEMONICS[target];
  const set = { ...setsSwitch(`Set ${title}`, whenSet, target, true), mnemonic };
  const reset = { ...setsSwitch(`Reset ${title}`, whenReset, target, false), mnemonic };
  return Object.fromEntries(
    numbers.flatMap((number) => [
      [`CSI ${number} h`, set],
      [`CSI ${number} l`, reset],
    ]),
  );
}

const lowestRow = () => ROWS - 1;
const cursorPosition = ansi.cursorPosition(lowestRow);

export const ANSI: Bindings<Own> = {
  ...CONTROL_CODES,
  ...ansi.ANSI_CODES,
  'ESC 7': ansi.saveCursor,
  'ESC 8': ansi.restoreCursor,
  'ESC <': ansi.stayInAnsiMode,
  'ESC Z': withMnemonic('DECID', deviceAttributes),
  'ESC c': modes.reset,
  ...LINE_SIZE_CODES,
  ...ansi.designations('A', 'United Kingdom', Font.british),
  ...ansi.designations('B', 'ASCII', Font.ascii),
  ...ansi.designations('0', 'Special Graphics', Font.graphics),
  ...ansi.designations('1', 'Alternate ROM', Font.ascii),
  ...ansi.designations('2', 'Alternate ROM Graphics', Font.graphics),

  'CSI H': cursorPosition,
  'CSI f': withMnemonic('HVP', cursorPosition),
  'CSI r': ansi.setMargins(lowestRow, 'ignored'),
  'CSI 0 J': eraseToScreenEnd,
  'CSI 1 J': eraseFromScreenStart,
  'CSI 2 J': eraseScreen,
  'CSI L': insertLine,
  'CSI M': deleteLine,
  'CSI U': selectPage(2),
  'CSI V': selectPage(1),
  'CSI 0 c': deviceAttributes,
  'CSI 1 m': attributeOn('Start Bold', Attribute.bold, 'in bold'),
  'CSI 4 m': startUnderline,
  'CSI 5 m': startBlink,
  ...LAMP_CODES,
  'CSI y': operation(
    'Invoke Tests',
    'With a first parameter of 2, passes the self-test and resets.',
    (t, args) => {
      if (args.at(0) === 2) t.reset();
    },
    { mnemonic: 'DECTST' },
  ),

  'CSI ?2 l': entersMode('vt52', 'Reads what follows as a VT52 does'),
  'CSI ?3 h': selectColumns(WIDE_COLUMNS),
  'CSI ?3 l': selectColumns(COLUMNS),
  'CSI ?4 h': modes.enableSmoothScroll,
  'CSI ?4 l': modes.disableSmoothScroll,
  ...switchMode(
    'newLine',
    'New Line Mode',
    ['LF also returns the cursor, and RETURN sends CR LF.', 'LF only moves down, and RETURN sends CR.'],
    '20',
  ),
  ...switchMode(
    'secondPage',
    'Two Page Operation',
    [
      'Allows page selection. A change erases both pages.',
      'Ignores page selection. A change erases both pages.',
    ],
    '?31',
  ),

  'CSI 0 i': printPage,
  'CSI ?1 i': printLine,
  'CSI 5 i': printModes.enterPrinterController,
  'CSI 4 i': printModes.exitPrinterController,
  'CSI ?5 i': printModes.enterAutoPrint,
  'CSI ?4 i': printModes.exitAutoPrint,
  'CSI ?15 n': printModes.reportPrinterStatus,
  // The manual leaves out the ? that DEC's printer software sends.
  ...switchMode(
    'printFormFeed',
    'Print Termination',
    ['Ends a printed page with a form feed.', 'Adds nothing to a printed page.'],
    '18',
    '?18',
  ),
  ...switchMode(
    'printFullScreen',
    'Print Extent',
    ['Prints the whole page.', 'Prints only the scroll region.'],
    '19',
    '?19',
  ),
};

export const VT52: Bindings<Own> = {
  ...CONTROL_CODES,
  ...VT52_CODES,
  'ESC Y': addressing({
    name: 'Direct Cursor Address',
    summary: PLUS_32_SUMMARY,
    takes: bytesNamed('row column', decControls),
    row: OFFSET_32,
    column: OFFSET_32,
  }),
  'ESC Z': withMnemonic(
    'DECID',
    fixedReport('Identify Terminal', 'Replies ESC / Z, as a VT100 in VT52 mode does.', `${ESC}/Z`),
  ),
  'ESC <': entersMode('ansi', 'Reads what follows as ANSI sequences'),
  'ESC =': modes.enterAlternateKeypad,
  'ESC >': modes.exitAlternateKeypad,
  'ESC V': printLine,
  'ESC ]': printPage,
  'ESC W': printModes.enterPrinterController,
  'ESC X': printModes.exitPrinterController,
  'ESC ^': printModes.enterAutoPrint,
  'ESC _': printModes.exitAutoPrint,
};
