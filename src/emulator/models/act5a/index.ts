import { lazyTable } from '../../decoder/code-table';
import type { Model } from '../../model';
import { ACT_5A_TABS } from '../../operations/act-codes';
import { SYMBOL_TRANSPARENCY } from '../../operations/transparency';
import { Attribute } from '../../screen/cell';
import { baudChoices } from '../../setup/line-switches';
import { numberChoices } from '../../setup/switch';
import { group, type SetupPage, variant } from '../../setup/switches';
import * as common from '../common';
import { CODES, LOCAL_CODES, LOCAL_TRANSPARENCY_CODES } from './codes';
import { key, SPECIAL_KEYS } from './keys';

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
      common.UART_SWITCHES,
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

export const act5a: Model = {
  id: 'act5a',
  name: 'ACT-5A',
  description: 'Micro-Term, 1981: forms, smooth scroll and a 48-line split screen',
  emulations: [
    {
      name: 'act5a',
      title: 'ACT-5A',
      stockTerm: 'act5',
      codes: lazyTable(CODES),
      localCodes: (settings) => (settings.transparency ? LOCAL_TRANSPARENCY_CODES : LOCAL_CODES),
      key,
      behaviour: {
        ...common.PLAIN_BEHAVIOUR,
        erasesWithAttributes: true,
        smoothScrollsDown: false,
        ringsAfterInsert: true,
        protectedAttributes: (settings) => Attribute[settings.protectedAttribute],
      },
      delimiters: { sendEnd: '\r' },
    },
  ],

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
  transparencyCodes: lazyTable(SYMBOL_TRANSPARENCY),
  inputBuffer: { size: 40, stopAt: 24, resumeAt: 0, stopsOnHold: false },
  // Only smooth scroll makes it send XOFF.
  lineFormat: (settings) => common.switchedLineFormat({ ...settings, autoProtocol: settings.smoothScroll }),

  graphics: common.VT52_GRAPHICS,
  lamps: (t) => [common.lamp('ON LINE', !t.isOffLine), common.lamp('LOCAL', t.isOffLine)],
};
