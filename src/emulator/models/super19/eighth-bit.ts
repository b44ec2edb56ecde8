import { type Bindings, CodeTable, type EighthBit, lazyTable } from '../../decoder/code-table';
import type { Grammar } from '../../decoder/grammar';
import { operation } from '../../decoder/operation';
import type { Emulation, LineFormat } from '../../model';
import { formatCode, isControl, parseCode } from '../../notation';
import { putCell } from '../../operations/text';
import { bindRange, showsCode } from '../../operations/transparency';
import { Attribute, attributesOf, type Cell, codeOf, Font, makeCell } from '../../screen/cell';
import type { Settings } from '../../setup/switches';
import type { Terminal } from '../../terminal';

type Mode = Settings['eighthBitMode'];

export const isEscapeMode = ({ eighthBitMode }: Settings): boolean => eighthBitMode.startsWith('escape');
export const isDataMode = ({ eighthBitMode }: Settings): boolean => eighthBitMode.startsWith('data');
const isInverted = (mode: Mode): boolean => mode.endsWith('inverted');
const hasParity = (mode: Mode): mode is 'odd' | 'even' => mode === 'odd' || mode === 'even';

/** The character ROM keeps the graphics where the control codes would be. Bit 7 is reverse video. */
function cellOf(byte: number): Cell {
  const code = byte & 0x7f;
  const attributes = byte & 0x80 ? Attribute.reverse : 0;
  if (!isControl(code)) return makeCell(code, attributes);
  return makeCell(code < 0x1f ? code + 0x60 : code === 0x1f ? 0x5f : 0x5e, attributes, Font.graphics);
}

const HIGH_CHARACTERS = bindRange(
  0x80,
  0xff,
  operation(
    'Eight-Bit Character',
    'Shows its low seven bits in reverse video, or in the extended set.',
    (t, args) => putCell(t, cellOf(args.code)),
  ),
);

/** In the escape modes, a byte with bit 7 set stands for ESC and its other bits, as Heath mode reads them. */
function oneByteEscapes(heath: Bindings): Bindings {
  const escapes = Object.entries(heath).filter(([code]) => code.startsWith('ESC '));
  return Object.fromEntries(
    escapes.map(([code, bound]) => {
      const bytes = parseCode(code);
      return [formatCode(String.fromCharCode(bytes.charCodeAt(1) | 0x80) + bytes.slice(2)), bound];
    }),
  );
}

/** An emulation's table in each 8th-bit mode. */
export function eighthBitTables(bindings: Bindings, grammar: Grammar, heath: Bindings): Emulation['codes'] {
  const tables = new Map<Mode, CodeTable>();
  return (settings) => {
    const mode = settings.eighthBitMode;
    let table = tables.get(mode);
    if (!table) {
      const high = isEscapeMode(settings)
        ? oneByteEscapes(heath)
        : isDataMode(settings)
          ? HIGH_CHARACTERS
          : undefined;
      const eighthBit: EighthBit = isInverted(mode) ? 'invert' : high ? 'keep' : 'strip';
      table = new CodeTable({ ...bindings, ...high }, { grammar, eighthBit });
      tables.set(mode, table);
    }
    return table;
  };
}

const SHOW_EVERY_CODE = bindRange(
  0,
  0xff,
  showsCode((t, code) => putCell(t, cellOf(code), true)),
);
const TRANSPARENT_TABLES = {
  strip: lazyTable(SHOW_EVERY_CODE),
  keep: lazyTable(SHOW_EVERY_CODE, { eighthBit: 'keep' }),
  invert: lazyTable(SHOW_EVERY_CODE, { eighthBit: 'invert' }),
};

/** A line that sends bit 7 as 1 is taken to receive it so, and its plain text is shown plain. */
export function transparencyCodes({ eighthBitMode: mode }: Settings): CodeTable {
  return TRANSPARENT_TABLES[
    hasParity(mode) ? 'strip' : isInverted(mode) || mode === 'one' ? 'invert' : 'keep'
  ]();
}

/** With the 256-character set selected, bit 7 picks a glyph instead of reverse video, all over the screen. */
export function restyle({ modes }: Terminal, cell: Cell): Cell {
  const { extended, shifted } = modes.characterSets;
  const isUpperHalf = extended & (shifted ? 2 : 1) && attributesOf(cell) & Attribute.reverse;
  return isUpperHalf ? makeCell(codeOf(cell), 0, Font.extended) : cell;
}

const SLOW_TRANSMIT_RATE = 50;

export function lineFormat(settings: Settings): LineFormat {
  const mode = settings.eighthBitMode;
  return {
    baudRate: settings.baudRate,
    dataBits: hasParity(mode) ? 7 : 8,
    parity: hasParity(mode) ? mode : 'none',
    stopBits: settings.baudRate === 110 ? 2 : 1,
    eighthBit: mode === 'one' ? 'set' : isInverted(mode) ? 'invert' : 'keep',
    handshake: settings.autoProtocol ? 'xon-xoff' : 'none',
    rateLimit: settings.limitRate ? SLOW_TRANSMIT_RATE : Infinity,
  };
}
