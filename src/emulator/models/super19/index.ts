import { lazyTable } from '../../decoder/code-table';
import { ANSI_GRAMMAR } from '../../decoder/grammar';
import type { Model } from '../../model';
import { doesNothing, setsSwitch } from '../../operations/modes';
import { bindRange } from '../../operations/transparency';
import { ROWS } from '../../screen/screen';
import { baudChoices } from '../../setup/line-switches';
import { group, type SetupPage, variant } from '../../setup/switches';
import { lamp, LINE_OR_LOCAL, PLAIN_BEHAVIOUR } from '../common';
import { ANSI, HEATH } from './codes';
import { eighthBitTables, lineFormat, restyle, transparencyCodes } from './eighth-bit';
import { HEATH_GRAMMAR } from './grammar';
import { keysFor, SPECIAL_KEYS } from './keys';
import { BAUD_RATES, FAST_BLINK, SLOW_BLINK } from './modes';
import { applyLine25Switch } from './screen';
import { intervalTabs } from './tabs';

const SETUP_PAGES: SetupPage[] = [
  {
    title: 'DIP switches',
    groups: [
      group(
        'Switch 402',
        variant('cursorShape', { default: 'underline' }),
        variant('limitRate', { label: 'Slow transmit', help: 'Send at most 50 characters a second.' }),
        variant('wrap', { factory: false }),
        'autoLineFeed',
        'autoReturn',
        'keypadShifted',
        variant('decKeypad', { factory: true }),
      ),
      group(
        'Switch 401',
        variant('baudRate', { choices: baudChoices(...BAUD_RATES) }),
        'eighthBitMode',
        variant('localEcho', { label: 'Half duplex' }),
      ),
    ],
  },
  {
    title: 'Modes',
    groups: [
      group(
        'Line',
        variant('lineMode', { choices: LINE_OR_LOCAL }),
        'offLineOverride',
        variant('autoProtocol', { label: 'Software handshake' }),
        variant('hostXonXoff', { help: 'In ANSI mode, XOFF locks the keyboard until XON.', factory: true }),
        variant('answerback', {
          label: 'Serial number',
          help: 'What the terminal answers to ENQ, before a CR.',
          default: '0001',
          maxLength: 4,
        }),
        'transparency',
      ),
      group(
        'Screen',
        'brightness',
        'line25',
        'lightBackground',
        'cursorVisible',
        variant('cursorBlinkRate', {
          choices: [
            { value: SLOW_BLINK, label: 'Slow' },
            { value: FAST_BLINK, label: 'Fast' },
            { value: 0, label: 'Steady' },
          ],
        }),
        'alternateFont',
        'interlace',
      ),
      group('Keyboard', variant('keyClick', { factory: true }), 'autoRepeat'),
    ],
  },
];

const OFF_LINE_CODES = lazyTable({
  ...bindRange(0, 0x7e, doesNothing('Ignored Off Line', 'Is ignored while the terminal is off line.')),
  'DEL DEL': setsSwitch(
    'Force Off-Line Override',
    'Puts the terminal on line although OFF LINE is down.',
    'offLineOverride',
    true,
  ),
});

export const super19: Model = {
  id: 'super19',
  name: 'Super19',
  description: 'Heath H19 with the Super19 ROM: a clock, a scroll region and 8-bit modes',
  emulations: [
    {
      name: 'heath',
      title: 'Heath',
      stockTerm: 'h19',
      codes: eighthBitTables(HEATH, HEATH_GRAMMAR, HEATH),
      key: keysFor('heath'),
      behaviour: PLAIN_BEHAVIOUR,
    },
    {
      name: 'ansi',
      title: 'ANSI',
      stockTerm: 'vt100',
      codes: eighthBitTables(ANSI, ANSI_GRAMMAR, HEATH),
      key: keysFor('ansi'),
      behaviour: PLAIN_BEHAVIOUR,
    },
  ],

  setupPages: SETUP_PAGES,
  memory: 'switches',
  effects: { line25: applyLine25Switch },
  powerUp: ({ modes, settings }) => {
    Object.assign(modes.saved, {
      blockCursor: settings.cursorShape === 'block',
      cursorBlinkRate: settings.cursorBlinkRate,
    });
  },
  restartsOnEmulationChange: false,
  tabs: intervalTabs(8),

  specialKeys: SPECIAL_KEYS,
  programmableKeys: [],
  unlockCharacter: '\x11',

  offLine: OFF_LINE_CODES,
  transparencyCodes,
  inputBuffer: {
    size: 128,
    stopAt: 112,
    resumeAt: 95,
    stopsOnHold: true,
    overflow: { at: 128, action: 'scroll' },
  },
  lineFormat,

  graphics: '●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶',
  restyle,
  statusLine: (t) => t.screen.line(ROWS).cells,
  lamps: (t) => [lamp('OFF LINE', t.isOffLine)],
};
