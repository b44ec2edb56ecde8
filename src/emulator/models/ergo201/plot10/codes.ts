import { Ascii, formatCode } from '../../../../basics';
import { type Bindings, CodeTable } from '../../../decoder/code-table';
import type { Grammar } from '../../../decoder/grammar';
import { type Operation, operation } from '../../../decoder/operation';
import { FILL_CODES } from '../../../operations/modes';
import { CHARACTER_SIZES, LINE_STYLES } from '../../../view/plot';
import * as alpha from './alpha';
import { addressed, POINT, setBeam, step, VECTOR } from './graph';
import { bypass, reportStatus, showCrosshair } from './reports';
import type { Plot10, PlotState } from './state';

type Mode = PlotState['plotMode'];
type Codes = Bindings<PlotState>;

/** ESC waits through fill characters and line ends. */
const GRAMMAR: Grammar = {
  controls(code) {
    if (code === Ascii.ESC) return 'restart';
    return [Ascii.NUL, Ascii.DEL, Ascii.CR, Ascii.LF].some((each) => each === code) ? 'skip' : 'cancel';
  },
};

const enter = (mode: Mode, name: string, summary: string) =>
  operation<PlotState>(`Enter ${name} Mode`, summary, (t) => alpha.enterMode(t, mode));

const ignored = (name: string, summary: string) => operation(name, summary, () => undefined);

/** Binds the bytes from `first` to `last`, after a lead-in. */
const range = (leadIn: string, first: number, last: number, bind: (byte: number) => Operation<PlotState>) =>
  Object.fromEntries(
    Array.from({ length: last - first + 1 }, (_, index) => [
      formatCode(leadIn + String.fromCharCode(first + index)),
      bind(first + index),
    ]),
  );

/** The codes come in three rows of eight: normal, defocused and write-through. All three draw alike here. */
function selectStyle(code: number): Operation<PlotState> {
  const index = (code & 7) < LINE_STYLES.length ? code & 7 : 0;
  const style = LINE_STYLES[index] as string;
  return operation<PlotState>(
    'Select Line Style',
    `Makes vectors ${style}.`,
    (t) => (t.own.lineStyle = index),
    {
      explain: () => style,
    },
  );
}

function bell(t: Plot10): void {
  const { own } = t;
  own.isBypassed = own.showsCrosshair;
  if (own.plotMode === 'vector' && !own.isBeamOn) own.isBeamOn = true;
  else t.peripherals.signal('bell');
}

function commonCodes(): Codes {
  const withOrWithoutEscape = {
    '^G': operation(
      'Bell',
      'Rings the bell. Straight after Enter Vector Mode, makes the first vector draw.',
      bell,
      {
        mnemonic: 'BEL',
      },
    ),
    '^H': alpha.backspace,
    '^I': alpha.tab,
    '^K': alpha.lineUp,
    '^]': enter('vector', 'Vector', 'Takes what follows as addresses, and joins them with lines.'),
    '^^': enter('incremental', 'Incremental', 'Takes what follows as steps of one unit.'),
    '^_': enter('alpha', 'Alpha', 'Takes what follows as text, which starts at the beam.'),
  };
  const otherWindow = 'Does nothing. Programs send it to terminals that have a text screen too.';
  const leave = ignored('Leave Tektronix Mode', otherWindow);
  const characterSet = ignored('Select Character Set', 'Does nothing, since there is only ASCII.');
  return {
    ...FILL_CODES,
    ...withOrWithoutEscape,
    ...Object.fromEntries(Object.entries(withOrWithoutEscape).map(([code, each]) => [`ESC ${code}`, each])),
    '^J': alpha.lineFeed,
    '^M': alpha.carriageReturn,
    '^V': ignored('Synchronous Idle', 'Does nothing. Programs send it while the page is being erased.'),
    '^\\': enter('point', 'Point', 'Takes what follows as addresses, and draws a point at each.'),
    'ESC ^\\': enter(
      'special-point',
      'Special Point',
      'As point mode, with a brightness before each address.',
    ),
    'ESC ^E': reportStatus,
    'ESC ^L': alpha.erasePage,
    'ESC ^N': characterSet,
    'ESC ^O': characterSet,
    'ESC ^W': operation('Make Copy', 'Ends the bypass. There is no hard copy unit.', ({ own }: Plot10) => {
      own.isBypassed = own.showsCrosshair;
    }),
    'ESC ^X': bypass,
    'ESC ^Z': showCrosshair,
    ...range('\x1b', 0x38, 0x37 + CHARACTER_SIZES.length, (code) => alpha.selectSize(code - 0x38)),
    ...range('\x1b', 0x60, 0x77, selectStyle),
    'CSI ?38 h': ignored('Enter Tektronix Mode', otherWindow),
    'CSI ?38 l': leave,
    'ESC ^C': leave,
    '^X': leave,
  };
}

const addresses = (use: typeof VECTOR): Codes => ({
  ...range('', Ascii.SPACE, Ascii.DEL, (byte) => addressed(use, byte)),
  'ESC ?': addressed(use, Ascii.DEL),
});

function specialPoints(): Codes {
  const point = addressed(POINT, 0);
  return range('', Ascii.SPACE, Ascii.DEL, () => point);
}

function steps(): Codes {
  const noStep = { ...ignored('No Step', 'Does nothing.'), check: () => 'it names no direction' };
  return {
    ...range('', Ascii.SPACE, Ascii.DEL - 1, () => noStep),
    SP: setBeam(false),
    P: setBeam(true),
    D: step('north', 0, 1),
    E: step('north-east', 1, 1),
    A: step('east', 1, 0),
    I: step('south-east', 1, -1),
    H: step('south', 0, -1),
    J: step('south-west', -1, -1),
    B: step('west', -1, 0),
    F: step('north-west', -1, 1),
  };
}

const MODE_CODES: Record<Mode, () => Codes> = {
  alpha: () => ({}),
  vector: () => addresses(VECTOR),
  point: () => addresses(POINT),
  'special-point': specialPoints,
  incremental: steps,
};

const tables: Partial<Record<Mode, CodeTable<PlotState>>> = {};

/** Each mode has a table, which is built when it is first needed. */
export const plotCodes = ({ own: { plotMode } }: Plot10): CodeTable<PlotState> =>
  (tables[plotMode] ??= new CodeTable(
    { ...commonCodes(), ...MODE_CODES[plotMode]() },
    { grammar: GRAMMAR, writeText: alpha.writeAlpha },
  ));
