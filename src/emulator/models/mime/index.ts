import type { Core } from '../../core/core';
import { defineModel, type Emulation } from '../../core/model';
import { NO_ARGUMENTS } from '../../decoder/arguments';
import { type Bindings, lazyTable } from '../../decoder/code-table';
import type { Operation } from '../../decoder/operation';
import { BREAK_KEY, COMMON_KEYS, type Keymap, LINE_FEED_KEY, specialKey } from '../../keyboard/keys';
import { releaseLines, releasePage } from '../../operations/scrolling';
import { bindRange, showAsSymbol, showsCode, toggleControlDisplay } from '../../operations/transparency';
import { COLUMNS } from '../../screen/geometry';
import { tabsEvery } from '../../screen/tab-stops';
import { pageLayout } from '../../setup/setup-pages';
import { numberChoices } from '../../setup/switch';
import * as common from '../common';
import { baudChoices, sharedPrinterFormat, uartFormat } from '../serial-switches';
import { ACT_IV, ADM_3A, HAZELTINE, type Imitation, VT52 } from './codes';
import { printLine, printScreen, sendLine, sendScreen } from './operations';
import { type Own, SWITCHES } from './own';
import { SECTIONS } from './sections';

/** A key can do only what the selected imitation has a code for. */
const ifAvailable = (wanted: Operation) => (t: Core) => {
  if (Object.values(t.codes.bindings).includes(wanted)) wanted.run(t, NO_ARGUMENTS);
};

const KEYS: Keymap = {
  ...COMMON_KEYS,
  ...common.ACT_KEYS,
  Send: (t) => (t.modes.holdScreen ? releaseLines(t, 1) : ifAvailable(sendLine)(t)),
  'Shift+Send': (t) => (t.modes.holdScreen ? releasePage(t) : ifAvailable(sendScreen)(t)),
  Print: ifAvailable(printLine),
  'Shift+Print': ifAvailable(printScreen),
};

const LOCAL_CODES: Bindings = { '^Q': toggleControlDisplay };

function imitate(
  name: string,
  title: string,
  stockTerm: string,
  { standard, enhanced, grammar }: Imitation,
): Emulation<Own> {
  const standardTable = lazyTable(standard, { grammar });
  const enhancedTable = lazyTable({ ...standard, ...enhanced }, { grammar });
  return {
    name,
    title,
    stockTerm,
    codes: ({ own }) => (own.enhanced ? enhancedTable() : standardTable()),
    localCodes: ({ own }) => (own.enhanced ? LOCAL_CODES : undefined),
    key: (key) => KEYS[key],
    sections: SECTIONS,
    behaviour: { ...common.PLAIN_BEHAVIOUR, alwaysWrapsForms: true },
  };
}

const { group, variant } = pageLayout(SWITCHES);
const RATES = baudChoices(110, 300, 600, 1200, 2400, 4800, 9600);

export const mime = defineModel<Own>({
  id: 'mime',
  name: 'MIME',
  description: 'Micro-Term MIME I and II, 1979: four terminals in one',
  emulations: [
    { ...imitate('act4', 'ACT-IV', 'mime', ACT_IV), localCodes: () => LOCAL_CODES },
    imitate('adm3a', 'ADM-3A', 'adm3a', ADM_3A),
    { ...imitate('vt52', 'VT-52', 'vt52', VT52), defaults: { wrap: false } },
    imitate('h1500', 'Hazeltine 1500', 'hz1500', HAZELTINE),
  ],

  switches: SWITCHES,
  state: {},
  copyOwn: (own) => ({ ...own }),
  setupPages: [
    {
      title: 'Switches',
      groups: [
        group(
          'Terminal',
          variant('lineMode', { choices: common.LINE_OR_LOCAL }),
          'enhanced',
          variant('localEcho', { label: 'Half duplex' }),
          'wrap',
          variant('transparency', { label: 'Display control codes' }),
          'brightness',
          variant('cursorShape', { default: 'underline' }),
          variant('repeatRate', { choices: numberChoices([15, 30], 'a second'), factory: 15 }),
        ),
        group(
          'Data rates',
          variant('baudRate', { choices: RATES }),
          variant('printerBaudRate', { choices: RATES }),
        ),
        common.UART_GROUP,
        group('Connectors', 'auxPort'),
      ],
    },
  ],
  memory: 'switches',
  restartsOnEmulationChange: true,
  tabs: tabsEvery(8, COLUMNS),
  tabsAreFixed: true,

  specialKeys: [
    specialKey('Send', 'SEND', "Send the cursor's line. Under Hold Screen, let one line through."),
    specialKey(
      'Shift+Send',
      'SEND SCREEN',
      "Send from the cursor's line down. Under Hold Screen, let a screenful through.",
    ),
    specialKey('Print', 'PRINT', "Print the cursor's line."),
    specialKey('Shift+Print', 'PRINT SCREEN', "Print from the cursor's line down."),
    BREAK_KEY,
    LINE_FEED_KEY,
  ],
  programmableKeys: [],
  repeatsEveryKey: true,

  offLine: 'listens',
  transparencyCodes: lazyTable(bindRange(0, 0x7f, showsCode(showAsSymbol))),
  inputBuffer: {
    size: 256,
    stopAt: 128,
    resumeAt: 0,
    stopsOnHold: true,
    overflow: { at: 256, action: 'scroll-with-xoff' },
  },
  lineFormat: ({ own }) => uartFormat(own, 'xon-xoff'),
  printerPort: {
    format: ({ own }) => sharedPrinterFormat(own),
    whilePrinting: 'waits',
    isAux: ({ own }) => own.auxPort,
  },
  terminfoSuffix: ({ own }) => (own.enhanced ? '' : '-std'),

  // Its set runs from 60 to 7F. The checkerboard stands in for the last, which the VT52 lacks.
  matrix: '7x9',
  graphics: `^_${common.VT52_GRAPHICS.slice(2)}▒`,
  lamps: common.lineLamps,
});
