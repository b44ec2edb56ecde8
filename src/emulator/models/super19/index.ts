import { defineModel } from '../../core/model';
import { lazyTable } from '../../decoder/code-table';
import { ANSI_GRAMMAR } from '../../decoder/grammar';
import { doesNothing, switchSetter } from '../../operations/modes';
import { bindRange } from '../../operations/transparency';
import { lamp, PLAIN_BEHAVIOUR } from '../common';
import { ansiCodes, heathCodes } from './codes';
import { eighthBitTables, lineFormat, restyle, transparencyCodes } from './eighth-bit';
import { HEATH_GRAMMAR } from './grammar';
import { encodeTyped, keysFor, SPECIAL_KEYS } from './keys';
import { type Own, STATE, SWITCHES } from './own';
import { applyLine25Switch } from './screen';
import { SECTIONS } from './sections';
import { SETUP_PAGES } from './setup-pages';
import { intervalTabs } from './tabs';

const OFF_LINE_CODES = lazyTable({
  ...bindRange(0, 0x7e, doesNothing('Ignored Off Line', 'Is ignored while the terminal is off line.')),
  'DEL DEL': switchSetter<Own>()(
    'Force Off-Line Override',
    'Puts the terminal on line although OFF LINE is down.',
    'offLineOverride',
    true,
  ),
});

export const super19 = defineModel<Own>({
  id: 'super19',
  name: 'Super19',
  description: 'Heath H19 with the Super19 ROM: a clock, a scroll region and 8-bit modes',
  emulations: [
    {
      name: 'heath',
      title: 'Heath',
      stockTerm: 'h19',
      codes: eighthBitTables(heathCodes, HEATH_GRAMMAR, heathCodes),
      key: keysFor('heath'),
      sections: SECTIONS,
      behaviour: PLAIN_BEHAVIOUR,
    },
    {
      name: 'ansi',
      title: 'ANSI',
      stockTerm: 'vt100',
      codes: eighthBitTables(ansiCodes, ANSI_GRAMMAR, heathCodes),
      key: keysFor('ansi'),
      sections: SECTIONS,
      behaviour: PLAIN_BEHAVIOUR,
    },
  ],

  switches: SWITCHES,
  state: STATE,
  copyOwn: (own) => ({ ...own }),
  setupPages: SETUP_PAGES,
  memory: 'switches',
  effects: {
    line25: applyLine25Switch,
    transparency: ({ own, settings }) => {
      own.invertsTransparency &&= settings.transparency;
    },
  },
  powerUp: ({ own, settings: { cursorShape, cursorBlinkRate } }) => {
    // A spread would halve the speed of a reset.
    const { extendedSets, insert, cursorVisible } = own.saved;
    own.saved = {
      extendedSets,
      insert,
      cursorVisible,
      blockCursor: cursorShape === 'block',
      cursorBlinkRate,
    };
  },
  restartsOnEmulationChange: false,
  tabs: intervalTabs(8),

  specialKeys: SPECIAL_KEYS,
  programmableKeys: [],
  unlockCharacter: '\x11',
  encodeTyped,
  lightPen: ({ own }, row, column) => {
    own.lightPen = { row, column };
  },

  offLine: OFF_LINE_CODES,
  overridesLocal: ({ own }) => own.offLineOverride,
  transparencyCodes,
  inputBuffer: {
    size: 128,
    stopAt: 112,
    resumeAt: 95,
    stopsOnHold: true,
    overflow: { at: 128, action: 'scroll' },
  },
  lineFormat,

  matrix: '7x9',
  graphics: '●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶',
  restyle,
  statusLine: 'addressable',
  lamps: (t) => [lamp('OFF LINE', t.isOffLine)],
});
