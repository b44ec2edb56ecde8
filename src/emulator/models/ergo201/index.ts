import { type Bindings, lazyTable } from '../../decoder/code-table';
import type { Behaviour, Emulation, Model } from '../../model';
import { ESC } from '../../notation';
import { ACT_5A_TABS } from '../../operations/act-codes';
import { HOST_FLOW_CONTROL } from '../../operations/modes';
import { CARET_TRANSPARENCY, markEndOfTransparency } from '../../operations/transparency';
import { Attribute } from '../../screen/cell';
import { COLUMNS } from '../../screen/screen';
import { tabsEvery } from '../../screen/tab-stops';
import type { Settings } from '../../setup/switches';
import type { Terminal } from '../../terminal';
import {
  ERGO_INPUT_BUFFER,
  keyboardLamp,
  lamp,
  lineLamps,
  PAGE_EFFECTS,
  PLAIN_BEHAVIOUR,
  switchedLineFormat,
} from '../common';
import { ACT_5A, ADM_3A, TELEVIDEO_925, TELEVIDEO_925_LOCAL, VT52 } from './codes';
import { DOWNLOAD_CODES } from './download';
import { ALL_FUNCTIONS } from './functions';
import { keysFor, PROGRAMMABLE_KEYS, SPECIAL_KEYS } from './keys';
import { GRAPHICS, withOwnGlyph } from './line-drawing';
import { autoPrint } from './printing';
import { SETUP_PAGES } from './setup-pages';
import { statusLine } from './status-line';
import { withProtectedLook } from './wyse';

const heedsXoff = (settings: Settings): boolean => settings.hostXonXoff && settings.protocol === 'xon-xoff';

/** XON and XOFF are codes only while the terminal heeds them. Otherwise they are data. */
function withFlowControl(bindings: Bindings): Emulation['codes'] {
  const plain = lazyTable(bindings);
  const heedingHost = lazyTable({ ...bindings, ...HOST_FLOW_CONTROL });
  return (settings) => (heedsXoff(settings) ? heedingHost() : plain());
}

function tables(bindings: Bindings): Emulation['codes'] {
  const fixed = withFlowControl(bindings);
  const downloadable = withFlowControl({ ...bindings, ...DOWNLOAD_CODES });
  return (settings) => (settings.hostDownload ? downloadable : fixed)(settings);
}

/** A terminal that no longer heeds XON would otherwise wait for it for ever. */
function forgetXoff(t: Terminal): void {
  t.modes.stoppedByHost &&= heedsXoff(t.settings);
}

const ACT_STYLE: Behaviour = {
  ...PLAIN_BEHAVIOUR,
  erasesWithAttributes: true,
  protectedAttributes: (settings) =>
    (settings.protectBlank ? Attribute.blank : 0) |
    (settings.protectDim ? Attribute.dim : 0) |
    (settings.protectBlink ? Attribute.blink : 0) |
    (settings.protectReverse ? Attribute.reverse : 0) |
    (settings.protectUnderline ? Attribute.underline : 0),
};

const TELEVIDEO_STYLE: Behaviour = {
  ...PLAIN_BEHAVIOUR,
  erasesWithAttributes: true,
  cursorAvoidsProtected: false,
  attributeCells: true,
  autoPages: true,
};

const PRINT_DELIMITERS = { printLine: '\r\n', printEnd: '\r\n' };
const actStyle = { behaviour: ACT_STYLE, delimiters: { ...PRINT_DELIMITERS, sendLine: '\r', sendEnd: '\r' } };

function applyProtectSwitch(t: Terminal): void {
  if (t.behaviour.attributeCells) t.modes.scrolls = !t.settings.protect;
}

export const ergo201: Model = {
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
      delimiters: {
        ...PRINT_DELIMITERS,
        sendLine: '\x1f',
        sendEnd: '\r',
        skippedField: '\x1c',
        protectedStart: `${ESC})`,
        protectedEnd: `${ESC}(`,
      },
    },
  ],
  functions: ALL_FUNCTIONS,

  setupPages: SETUP_PAGES,
  memory: 'earom',
  effects: {
    ...PAGE_EFFECTS,
    transparency: markEndOfTransparency,
    protect: applyProtectSwitch,
    protocol: forgetXoff,
    hostXonXoff: forgetXoff,
  },
  powerUp: applyProtectSwitch,
  restartsOnEmulationChange: true,
  tabs: tabsEvery(8, COLUMNS),
  factoryTabs: ACT_5A_TABS,

  specialKeys: SPECIAL_KEYS,
  programmableKeys: PROGRAMMABLE_KEYS,

  offLine: 'waits',
  transparencyCodes: lazyTable(CARET_TRANSPARENCY),
  inputBuffer: { ...ERGO_INPUT_BUFFER, overflow: { at: 238, action: 'exit-hold' } },
  lineFormat: switchedLineFormat,
  autoPrint,

  graphics: GRAPHICS,
  restyle: (t, cell) => withProtectedLook(t, withOwnGlyph(cell)),
  statusLine,
  lamps: (t) => [
    ...lineLamps(t),
    keyboardLamp(t),
    lamp('BLOCK', t.settings.lineMode === 'block'),
    lamp('PRINTER', t.modes.printMode !== 'off'),
    lamp('PROTECT', t.settings.protect),
    lamp('INSERT', t.modes.insert !== 'off'),
  ],
};
