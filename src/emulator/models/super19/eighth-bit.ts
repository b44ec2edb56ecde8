import { formatCode, isControl, parseCode } from '../../../basics';
import type { Emulation, LineFormat } from '../../core/model';
import { type Bindings, CodeTable, type EighthBit, lazyTable } from '../../decoder/code-table';
import type { Grammar } from '../../decoder/grammar';
import { operation } from '../../decoder/operation';
import { putCell } from '../../operations/text';
import { bindRange, showsCode } from '../../operations/transparency';
import { Attribute, attributesOf, type Cell, codeOf, Font, makeCell } from '../../screen/cell';
import { EXTENDED_SET, type Own, type Super19 } from './own';

type Mode = Own['eighthBitMode'];

export const isEscapeMode = ({ own }: Super19): boolean => own.eighthBitMode.startsWith('escape');
export const isDataMode = ({ own }: Super19): boolean => own.eighthBitMode.startsWith('data');
const isInverted = (mode: Mode): boolean => mode.endsWith('inverted');
export const hasParity = (mode: Mode): mode is 'odd' | 'even' => mode === 'odd' || mode === 'even';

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
function oneByteEscapes(heath: Bindings<Own>): Bindings<Own> {
  const escapes = Object.entries(heath).filter(([code]) => code.startsWith('ESC '));
  return Object.fromEntries(
    escapes.map(([code, bound]) => {
      const bytes = parseCode(code);
      return [formatCode(String.fromCharCode(bytes.charCodeAt(1) | 0x80) + bytes.slice(2)), bound];
    }),
  );
}

/** An emulation's table in each 8th-bit mode. */
export function eighthBitTables(
  bindings: () => Bindings<Own>,
  grammar: Grammar,
  heath: () => Bindings<Own>,
): Emulation<Own>['codes'] {
  const tables = new Map<Mode, CodeTable<Own>>();
  return (t) => {
    const mode = t.own.eighthBitMode;
    let table = tables.get(mode);
    if (!table) {
      const high = isEscapeMode(t) ? oneByteEscapes(heath()) : isDataMode(t) ? HIGH_CHARACTERS : undefined;
      const eighthBit: EighthBit = isInverted(mode) ? 'invert' : high ? 'keep' : 'strip';
      table = new CodeTable({ ...bindings(), ...high }, { grammar, eighthBit });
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

/** Reverse video shows that bit 7 is on, after any inversion. A parity bit is no data. */
export function transparencyCodes({ own }: Super19): CodeTable {
  const mode = own.eighthBitMode;
  return TRANSPARENT_TABLES[
    hasParity(mode) ? 'strip' : isInverted(mode) || own.invertsTransparency ? 'invert' : 'keep'
  ]();
}

/** With the 256-character set selected, bit 7 picks a glyph instead of reverse video, all over the screen. */
export function restyle({ modes, own }: Super19, cell: Cell): Cell {
  const isExtended = own.extendedSets & EXTENDED_SET[modes.characterSets.shifted ? 'g1' : 'g0'];
  const isUpperHalf = isExtended && attributesOf(cell) & Attribute.reverse;
  return isUpperHalf ? makeCell(codeOf(cell), 0, Font.extended) : cell;
}

const SLOW_TRANSMIT_RATE = 50;

export function lineFormat({ own }: Super19): LineFormat {
  const mode = own.eighthBitMode;
  return {
    baudRate: own.baudRate,
    dataBits: hasParity(mode) ? 7 : 8,
    parity: hasParity(mode) ? mode : 'none',
    stopBits: own.baudRate === 110 ? 2 : 1,
    eighthBit: mode === 'one' ? 'set' : isInverted(mode) ? 'invert' : 'keep',
    handshake: own.autoProtocol ? 'xon-xoff' : 'none',
    rateLimit: own.limitRate ? SLOW_TRANSMIT_RATE : Infinity,
  };
}
