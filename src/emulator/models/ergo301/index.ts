import { lazyTable } from '../../decoder/code-table';
import { ANSI_GRAMMAR, decControls } from '../../decoder/grammar';
import type { Model } from '../../model';
import { initialCharacterSets } from '../../modes';
import { CARET_TRANSPARENCY, markEndOfTransparency } from '../../operations/transparency';
import { type Cell, Font } from '../../screen/cell';
import { WIDE_COLUMNS } from '../../screen/screen';
import { tabsEvery } from '../../screen/tab-stops';
import { group, type SetupPage, variant } from '../../setup/switches';
import type { Terminal } from '../../terminal';
import * as common from '../common';
import { ANSI, VT52 } from './codes';
import { ansiKey, PROGRAMMABLE_KEYS, SPECIAL_KEYS, vt52Key } from './keys';
import { lamps } from './lamps';
import { turnPage } from './pages';
import { autoPrint } from './printing';

const SETUP_PAGES: SetupPage[] = [
  {
    title: 'SET-UP A',
    groups: [
      group(
        'Terminal',
        variant('lineMode', { choices: common.LINE_OR_LOCAL }),
        'brightness',
        'columns',
        'page',
      ),
    ],
  },
  {
    title: 'SET-UP B',
    groups: [
      group('Screen', 'smoothScroll', 'autoRepeat', 'lightBackground', 'cursorShape'),
      group(
        'Sounds and flow control',
        'marginBell',
        'keyClick',
        variant('autoProtocol', { label: 'Auto XON/XOFF' }),
      ),
      group('Text', 'poundSign', 'wrap', 'newLine'),
      group(
        'Host line',
        variant('baudRate', { label: 'Transmit speed' }),
        'receiveBaudRate',
        variant('paritySense', {
          help: 'The kind of parity. With 8 data bits and no parity, Even sends bit 7 as 1.',
        }),
        'parity',
        'dataBits',
        'power',
        'answerback',
      ),
    ],
  },
  {
    title: 'SET-UP C',
    groups: [
      group('Printing', 'printerToHost', 'printerTest', 'printFormFeed', 'printFullScreen'),
      group('Printer line', 'printerBaudRate', 'printerParitySense', 'printerParity', 'printerDataBits'),
      group(
        'Screen',
        'screenSaver',
        variant('line25', {
          label: 'Diagnostic mode',
          help: 'Show the control lines and the input buffer on the 25th line.',
          unsaved: true,
        }),
        variant('secondPage', { label: 'Two page operation' }),
        'scrollSpeed',
      ),
      group(
        'Host',
        'localEcho',
        'transparency',
        variant('hostXonXoff', { factory: true }),
        'limitRate',
        'deviceReport',
      ),
    ],
  },
];

function diagnosticLine(t: Terminal): Cell[] {
  const level = (isHigh: boolean) => (isHigh ? 'HIGH' : 'LOW ');
  const host = `I/O: DSR ${level(t.line.dsr)}  CTS ${level(t.line.cts)}  ${t.modes.stoppedByHost ? 'XOFF' : 'XON '}`;
  return [...common.textCells(`${host}     PRINTER: DTR HIGH  XON`.padEnd(67)), ...common.bufferGraph(t)];
}

function applyPoundSwitch({ modes, settings }: Terminal): void {
  const font = settings.poundSign ? Font.british : Font.ascii;
  modes.characterSets = initialCharacterSets(font);
  modes.otherPageCharacterSets = initialCharacterSets(font);
}

const behaviour = { ...common.PLAIN_BEHAVIOUR, deferredWrap: true };

export const ergo301: Model = {
  id: 'ergo301',
  name: 'ERGO 301',
  description: 'Micro-Term, 1983: a VT100 with editing, two pages and a printer port',
  emulations: [
    {
      name: 'ansi',
      title: 'ANSI',
      stockTerm: 'vt102',
      codes: lazyTable(ANSI, { grammar: ANSI_GRAMMAR }),
      key: ansiKey,
      behaviour,
    },
    {
      name: 'vt52',
      title: 'VT52',
      stockTerm: 'vt52',
      codes: lazyTable(VT52, { grammar: { controls: decControls } }),
      key: vt52Key,
      behaviour,
      defaults: { wrap: false },
    },
  ],

  setupPages: SETUP_PAGES,
  memory: 'earom',
  effects: {
    ...common.PAGE_EFFECTS,
    page: turnPage,
    columns: common.erasePages,
    poundSign: applyPoundSwitch,
    transparency: markEndOfTransparency,
  },
  powerUp: applyPoundSwitch,
  restartsOnEmulationChange: false,
  tabs: tabsEvery(8, WIDE_COLUMNS),

  specialKeys: SPECIAL_KEYS,
  programmableKeys: PROGRAMMABLE_KEYS,

  offLine: 'waits',
  transparencyCodes: lazyTable(CARET_TRANSPARENCY),
  inputBuffer: common.ERGO_INPUT_BUFFER,
  lineFormat: (settings) =>
    common.switchedLineFormat({
      ...settings,
      eighthBit: !settings.parity && settings.paritySense === 'even',
    }),
  autoPrint,

  graphics: '^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·',
  statusLine: diagnosticLine,
  lamps,
};
