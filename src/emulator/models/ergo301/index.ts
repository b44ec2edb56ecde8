import { type Condition, PRINTING } from '../../core/conditions';
import { type Behaviour, defineModel, type LineFormat } from '../../core/model';
import { lazyTable } from '../../decoder/code-table';
import { ANSI_GRAMMAR, decControls } from '../../decoder/grammar';
import { CARET_TRANSPARENCY, markEndOfTransparency } from '../../operations/transparency';
import { VT100_GRAPHICS } from '../../operations/vt100';
import { ROWS, WIDE_COLUMNS } from '../../screen/geometry';
import { tabsEvery } from '../../screen/tab-stops';
import * as common from '../common';
import { erasePages, ERGO_INPUT_BUFFER, LIMITED_RATE } from '../ergo-family';
import { uartFormat } from '../serial-switches';
import { resetCharacterSets } from './character-sets';
import { ANSI, VT52 } from './codes';
import { diagnosticLine } from './diagnostic-line';
import { ansiKey, PROGRAMMABLE_KEYS, SPECIAL_KEYS, vt52Key } from './keys';
import { lamps } from './lamps';
import { type Ergo301, type Own, STATE, SWITCHES } from './own';
import { turnPage } from './pages';
import { autoPrint, PRINTER_PORT } from './printing';
import { ANSI_SECTIONS, VT52_SECTIONS } from './sections';
import { SETUP_PAGES } from './setup-pages';

const PRINTER_TEST: Condition<Own> = {
  ...PRINTING,
  holds: (t) => t.own.printerTest && !PRINTING.holds(t),
  cure: (t) => t.set('printerTest', false),
};

function lineFormat({ own }: Ergo301): LineFormat {
  const uart = { ...own, stopBits: 1, eighthBit: !own.parity && own.paritySense === 'even' } as const;
  return uartFormat(uart, own.autoProtocol ? 'xon-xoff' : 'none', own.limitRate ? LIMITED_RATE : Infinity);
}

const behaviour: Behaviour = { ...common.PLAIN_BEHAVIOUR, defersWrap: (_, wraps) => wraps };

export const ergo301 = defineModel<Own>({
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
      sections: ANSI_SECTIONS,
      behaviour,
    },
    {
      name: 'vt52',
      title: 'VT52',
      stockTerm: 'vt52',
      codes: lazyTable(VT52, { grammar: { controls: decControls } }),
      key: vt52Key,
      sections: VT52_SECTIONS,
      behaviour,
      defaults: { wrap: false },
    },
  ],

  switches: SWITCHES,
  state: STATE,
  copyOwn: (own) => ({ ...own }),
  setupPages: SETUP_PAGES,
  memory: 'earom',
  hasSetupMode: true,
  effects: {
    secondPage: erasePages,
    page: turnPage,
    columns: erasePages,
    poundSign: resetCharacterSets,
    transparency: markEndOfTransparency,
  },
  powerUp: resetCharacterSets,
  restartsOnEmulationChange: false,
  tabs: tabsEvery(8, WIDE_COLUMNS),
  conditions: [PRINTER_TEST],

  specialKeys: SPECIAL_KEYS,
  programmableKeys: PROGRAMMABLE_KEYS,
  keysGoToPrinter: (t) => t.own.printerTest,

  offLine: 'waits',
  transparencyCodes: lazyTable(CARET_TRANSPARENCY),
  inputBuffer: ERGO_INPUT_BUFFER,
  lineFormat,
  printerPort: PRINTER_PORT,
  autoPrint,

  pageFormat: ({ own }) => ({ rows: ROWS, columns: own.columns }),
  matrix: '7x9',
  graphics: VT100_GRAPHICS,
  statusLine: diagnosticLine,
  lamps,
});
