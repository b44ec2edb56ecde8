import { defineModel } from '../../core/model';
import { printerStatus } from '../../core/peripherals';
import { lazyTable } from '../../decoder/code-table';
import { isPassingThrough } from '../../operations/printing';
import { bindRange, showAsSymbol, showsCode } from '../../operations/transparency';
import { Attribute } from '../../screen/cell';
import { pageLayout, type SetupPage } from '../../setup/setup-pages';
import { numberChoices } from '../../setup/switch';
import { ACT_5A_TABS } from '../act-family/codes';
import * as common from '../common';
import { baudChoices, sharedPrinterFormat, uartFormat } from '../serial-switches';
import { CODES, LOCAL_CODES, LOCAL_TRANSPARENCY_CODES } from './codes';
import { key, SPECIAL_KEYS } from './keys';
import { pageFormat } from './operations';
import { type Own, STATE, SWITCHES } from './own';
import { SECTIONS } from './sections';

const { group, variant } = pageLayout(SWITCHES);
const RATES = baudChoices(110, 300, 600, 1200, 2400, 4800, 9600, 19200);

const SETUP_PAGES: SetupPage[] = [
  {
    title: 'Switches',
    groups: [
      group(
        'Terminal',
        variant('lineMode', { choices: common.LINE_OR_LOCAL }),
        variant('localEcho', { label: 'Half duplex' }),
        variant('transparency', { label: 'Display control codes' }),
        'showNull',
        variant('keyClick', { factory: true }),
        'smoothScroll',
        'brightness',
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
  {
    title: 'Jumpers',
    groups: [
      group(
        'Jumpers W1 to W5',
        'doubleUnderline',
        variant('cursorBlinkRate', {
          help: 'How fast the cursor blinks. At 0 it is steady.',
          choices: numberChoices([0, 1, 2, 4], 'Hz'),
        }),
        'fieldBlinkRate',
        'protectedAttribute',
        'repeatRate',
      ),
    ],
  },
];

const TRANSPARENCY_CODES = bindRange(
  0,
  0x7f,
  showsCode<Own>((t, code) => {
    if (code !== 0 || t.own.showNull) showAsSymbol(t, code);
  }),
);

export const act5a = defineModel<Own>({
  id: 'act5a',
  name: 'ACT-5A',
  description: 'Micro-Term, 1981: forms, smooth scroll and a 48-line split screen',
  emulations: [
    {
      name: 'act5a',
      title: 'ACT-5A',
      stockTerm: 'act5',
      codes: lazyTable(CODES),
      localCodes: ({ settings }) => (settings.transparency ? LOCAL_TRANSPARENCY_CODES : LOCAL_CODES),
      key,
      sections: SECTIONS,
      behaviour: {
        ...common.PLAIN_BEHAVIOUR,
        erasesWithAttributes: true,
        smoothScrollsDown: false,
        ringsAfterInsert: true,
        protectedAttributes: ({ own }) => Attribute[own.protectedAttribute],
      },
      state: { delimiters: { sendEnd: '\r' } },
    },
  ],

  switches: SWITCHES,
  state: STATE,
  copyOwn: (own) => ({ ...own }),
  setupPages: SETUP_PAGES,
  memory: 'switches',
  powerUp: (t) => {
    t.settings.scrollSpeed = 5;
  },
  restartsOnEmulationChange: true,
  tabs: ACT_5A_TABS,
  tabsAreFixed: true,

  specialKeys: SPECIAL_KEYS,
  programmableKeys: [],
  locksKeyboardWhilePrinting: true,
  repeatsEveryKey: true,

  offLine: 'listens',
  transparencyCodes: lazyTable(TRANSPARENCY_CODES),
  inputBuffer: {
    size: 40,
    stopAt: 24,
    resumeAt: 0,
    stopsOnHold: false,
    overflow: { at: 40, action: 'jump-scroll' },
  },
  // Only smooth scroll makes it send an XOFF of its own, but the printer's is passed on.
  lineFormat: (t) =>
    uartFormat(t.own, t.settings.smoothScroll || printerStatus(t).xoff ? 'xon-xoff' : 'none'),
  printerPort: {
    format: ({ own }) => sharedPrinterFormat(own),
    whilePrinting: 'stops-host',
    passesToHost: isPassingThrough,
    isAux: ({ own }) => own.auxPort,
  },

  pageFormat,
  matrix: '7x9',
  graphics: common.VT52_GRAPHICS,
  look: ({ own }) => ({ blinkRate: own.fieldBlinkRate, doubleUnderline: own.doubleUnderline }),
  lamps: common.lineLamps,
});
