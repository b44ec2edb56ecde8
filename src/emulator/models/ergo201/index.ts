import { ESC, lazy } from '../../../basics';
import type { Core } from '../../core/core';
import { type Behaviour, defineModel, type Emulation } from '../../core/model';
import { type Bindings, CodeTable, lazyTable } from '../../decoder/code-table';
import { CARET_TRANSPARENCY, markEndOfTransparency } from '../../operations/transparency';
import { Attribute } from '../../screen/cell';
import { COLUMNS } from '../../screen/geometry';
import { tabsEvery } from '../../screen/tab-stops';
import { PLOT_PAGE } from '../../view/plot';
import { ACT_5A_TABS } from '../act-family/codes';
import { lamp, lineLamps, PLAIN_BEHAVIOUR } from '../common';
import {
  erasePages,
  ERGO_INPUT_BUFFER,
  flashingLineLamps,
  HOST_FLOW_CONTROL,
  keyboardLamp,
  LIMITED_RATE,
  showChosenPage,
} from '../ergo-family';
import { uartFormat } from '../serial-switches';
import { ACT_5A, ADM_3A, TELEVIDEO_925, TELEVIDEO_925_LOCAL, VT52 } from './codes';
import { DOWNLOAD_CODES } from './download';
import { CUSTOM_MODE } from './functions';
import { keysFor, PROGRAMMABLE_KEYS, SPECIAL_KEYS } from './keys';
import { GRAPHICS, withOwnGlyph } from './line-drawing';
import { withTaggedLook } from './other-attributes';
import { type Ergo201, type Own, STATE, SWITCHES } from './own';
import { blockCharacters, videoCodes } from './pixels';
import { PLOT_10, PLOT_CONDITIONS } from './plot10';
import { autoPrint, PRINTER_PORT } from './printing';
import { SECTIONS } from './sections';
import { SETUP_PAGES } from './setup-pages';
import { statusLine } from './status-line';
import { withProtectedLook } from './wyse';

const heedsXoff = ({ own }: Ergo201): boolean => own.hostXonXoff && own.protocol === 'xon-xoff';

function withEighthBit(bindings: Bindings<Own>): Emulation<Own>['codes'] {
  const stripping = lazyTable(bindings);
  const withBlocks = (more: Bindings<Own>) =>
    new CodeTable({ ...bindings, ...more }, { eighthBit: 'keep', upperHalf: blockCharacters() });
  const keeping = lazy(() => withBlocks({}));
  const video = lazy(() => withBlocks(videoCodes()));
  return ({ own }) => {
    if (!own.blockGraphics) return stripping();
    return own.videoMode === 'off' ? keeping() : video();
  };
}

/** XON and XOFF are codes only while the terminal heeds them. Otherwise they are data. */
function withFlowControl(bindings: Bindings<Own>): Emulation<Own>['codes'] {
  const plain = withEighthBit(bindings);
  const heedingHost = withEighthBit({ ...bindings, ...HOST_FLOW_CONTROL });
  return (t) => (heedsXoff(t) ? heedingHost : plain)(t);
}

function tables(bindings: Bindings<Own>): Emulation<Own>['codes'] {
  const fixed = withFlowControl(bindings);
  const downloadable = withFlowControl({ ...bindings, ...DOWNLOAD_CODES });
  return (t) => (t.own.hostDownload ? downloadable : fixed)(t);
}

/** A terminal that no longer heeds XON would otherwise wait for it for ever. */
function forgetXoff(t: Ergo201): void {
  t.modes.xoffReceived &&= heedsXoff(t);
}

const ACT_STYLE: Behaviour<Own> = {
  ...PLAIN_BEHAVIOUR,
  erasesWithAttributes: true,
  holdsEveryScroll: true,
  protectedAttributes: ({ own }) =>
    (own.protectBlank ? Attribute.blank : 0) |
    (own.protectDim ? Attribute.dim : 0) |
    (own.protectBlink ? Attribute.blink : 0) |
    (own.protectReverse ? Attribute.reverse : 0) |
    (own.protectUnderline ? Attribute.underline : 0),
};

const TELEVIDEO_STYLE: Behaviour<Own> = {
  ...PLAIN_BEHAVIOUR,
  erasesWithAttributes: true,
  holdsEveryScroll: true,
  cursorAvoidsProtected: false,
  attributeCells: true,
  autoPages: ({ own }) => own.autoPage && own.secondPage,
};

function behaviour({ emulation, own }: Ergo201): Behaviour {
  const usual = emulation.behaviour;
  if (!own.plainErase && !own.skipProtected) return usual;
  return {
    ...usual,
    erasesWithAttributes: !own.plainErase,
    cursorAvoidsProtected: usual.cursorAvoidsProtected || own.skipProtected,
  };
}

const PRINT_DELIMITERS = { ...STATE.delimiters.initial, printLine: '\r\n', printEnd: '\r\n' };
const actStyle = {
  behaviour: ACT_STYLE,
  sections: SECTIONS,
  state: { delimiters: { ...PRINT_DELIMITERS, sendLine: '\r', sendEnd: '\r' } },
};

function applyProtectSwitch(t: Core): void {
  if (t.behaviour.attributeCells) t.modes.scrolls = !t.settings.protect;
}

export const ergo201 = defineModel<Own>({
  id: 'ergo201',
  name: 'ERGO 201',
  description: 'Micro-Term, 1983: a block-mode terminal whose codes can be redefined',
  emulations: [
    {
      ...actStyle,
      name: 'act5a',
      title: 'ACT-5A',
      stockTerm: 'act5',
      codes: tables(ACT_5A),
      key: keysFor('act5a'),
    },
    {
      ...actStyle,
      name: 'adm3a',
      title: 'ADM 3A',
      stockTerm: 'adm3a',
      codes: tables(ADM_3A),
      key: keysFor('adm3a'),
    },
    {
      ...actStyle,
      name: 'vt52',
      title: 'VT52',
      stockTerm: 'vt52',
      codes: tables(VT52),
      key: keysFor('vt52'),
      defaults: { wrap: false },
    },
    {
      name: 'tvi925',
      title: 'TeleVideo 925',
      stockTerm: 'tvi925',
      codes: tables(TELEVIDEO_925),
      localCodes: () => TELEVIDEO_925_LOCAL,
      key: keysFor('tvi925'),
      behaviour: TELEVIDEO_STYLE,
      sections: SECTIONS,
      state: {
        delimiters: {
          ...PRINT_DELIMITERS,
          sendLine: '\x1f',
          sendEnd: '\r',
          skippedField: '\x1c',
          protectedStart: `${ESC})`,
          protectedEnd: `${ESC}(`,
        },
      },
    },
    PLOT_10,
  ],
  customMode: CUSTOM_MODE,

  switches: SWITCHES,
  state: STATE,
  copyOwn: (own) => ({ ...own }),
  setupPages: SETUP_PAGES,
  memory: 'earom',
  hasSetupMode: true,
  effects: {
    // A plot has one page, whatever these two say.
    secondPage: (t) => (t.emulation.plotter ? t.showPage(1) : erasePages(t)),
    page: (t) => (t.emulation.plotter ? t.showPage(1) : showChosenPage(t)),
    transparency: markEndOfTransparency,
    protect: applyProtectSwitch,
    protocol: forgetXoff,
    hostXonXoff: forgetXoff,
  },
  powerUp: applyProtectSwitch,
  behaviour,
  restartsOnEmulationChange: true,
  tabs: tabsEvery(8, COLUMNS),
  factoryTabs: ACT_5A_TABS,
  conditions: PLOT_CONDITIONS,

  specialKeys: SPECIAL_KEYS,
  programmableKeys: PROGRAMMABLE_KEYS,

  offLine: 'waits',
  transparencyCodes: lazyTable(CARET_TRANSPARENCY),
  inputBuffer: { ...ERGO_INPUT_BUFFER, overflow: { at: 238, action: 'exit-hold' } },
  lineFormat: ({ own }) =>
    uartFormat(own, own.autoProtocol ? own.protocol : 'none', own.limitRate ? LIMITED_RATE : Infinity),
  printerPort: PRINTER_PORT,
  autoPrint,

  matrix: '7x9',
  pageFormat: (t) => (t.emulation.plotter ? PLOT_PAGE : t.size),
  graphics: GRAPHICS,
  restyle: (t, cell) => withTaggedLook(t, withProtectedLook(t, withOwnGlyph(t, cell))),
  endsFieldsAtMargin: ({ own }) => own.attributeExtent === 'line',
  statusLine,
  lamps: (t) => [
    ...(t.own.protocol === 'xon-xoff' ? flashingLineLamps(t) : lineLamps(t)),
    keyboardLamp(t),
    lamp('BLOCK', t.settings.lineMode === 'block'),
    lamp('PRINTER', t.modes.printMode !== 'off'),
    lamp('PROTECT', t.settings.protect),
    lamp('INSERT', t.modes.insert !== 'off'),
  ],
});
