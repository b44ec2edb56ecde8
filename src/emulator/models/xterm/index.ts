import { lazy } from '../../../basics';
import { defineModel } from '../../core/model';
import { type Bindings, CodeTable, type TableOptions } from '../../decoder/code-table';
import { ANSI_GRAMMAR, type Grammar } from '../../decoder/grammar';
import { BREAK_KEY, LINE_FEED_KEY } from '../../keyboard/keys';
import { VT100_GRAPHICS } from '../../operations/vt100';
import { MAX_SIZE } from '../../screen/geometry';
import { tabsEvery } from '../../screen/tab-stops';
import { pageLayout, type SetupPage } from '../../setup/setup-pages';
import { SHARED_SWITCHES } from '../../setup/shared-switches';
import { PLAIN_BEHAVIOUR } from '../common';
import { baudChoices, uartFormat } from '../serial-switches';
import { cp437ControlCodes, CP437_UPPER_HALF } from './character-sets';
import { codes } from './codes';
import { encodeTyped, key } from './keys';
import { type Own, STATE, SWITCHES } from './own';

const GRAMMAR: Grammar = { ...ANSI_GRAMMAR, subParameters: true, strings: true };

const table = (bindings: Bindings<Own>, upperHalf: TableOptions['upperHalf']) =>
  new CodeTable(bindings, { grammar: GRAMMAR, eighthBit: 'keep', upperHalf });

const TABLES = {
  'utf-8': lazy(() => table(codes(), 'utf8')),
  cp437: lazy(() => table({ ...codes(), ...cp437ControlCodes() }, CP437_UPPER_HALF)),
};

const { group, variant } = pageLayout(SWITCHES);

const SETUP_PAGES: SetupPage[] = [
  {
    title: 'Options',
    groups: [
      group('Text', 'charset', 'ansiSys', 'wrap', 'newLine'),
      group(
        'Screen',
        'lightBackground',
        variant('cursorShape', {
          choices: [...(SHARED_SWITCHES.cursorShape.choices ?? []), { value: 'bar', label: 'Bar' }],
        }),
        'cursorBlinkRate',
      ),
      group('Host', 'localEcho', 'answerback', 'autoProtocol'),
      group(
        'Serial line',
        variant('baudRate', {
          choices: baudChoices(300, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400),
        }),
        'dataBits',
        'stopBits',
        'parity',
        'paritySense',
      ),
    ],
  },
];

export const xterm = defineModel<Own>({
  id: 'xterm',
  name: 'xterm',
  description: "The terminal of today's programs and boards: colour, Unicode and any size",
  emulations: [
    {
      name: 'xterm',
      title: 'xterm',
      stockTerm: 'xterm-256color',
      codes: ({ own }) => TABLES[own.charset](),
      key,
      behaviour: { ...PLAIN_BEHAVIOUR, defersWrap: ({ own }) => !own.ansiSys, hasAlternateScreen: true },
    },
  ],

  switches: SWITCHES,
  state: STATE,
  copyOwn: (own) => ({ ...own }),
  setupPages: SETUP_PAGES,
  memory: 'switches',
  restartsOnEmulationChange: true,
  tabs: tabsEvery(8, MAX_SIZE.columns),

  specialKeys: [BREAK_KEY, LINE_FEED_KEY],
  programmableKeys: [],
  repeatsEveryKey: true,
  encodeTyped,

  offLine: 'listens',
  inputBuffer: { size: 4096, stopAt: 2048, resumeAt: 512, stopsOnHold: false },
  lineFormat: ({ own }) => uartFormat(own, own.autoProtocol ? 'xon-xoff' : 'none'),

  isModern: true,
  isResizable: true,
  graphics: VT100_GRAPHICS,
  title: ({ own }) => own.title,
  bracketsPastes: ({ own }) => own.bracketedPaste,
  lamps: () => [],
});
