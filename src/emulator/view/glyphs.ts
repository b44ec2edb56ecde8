import { isControl } from '../notation';
import { BLOCK_MARK, type Cell, codeOf, Font, fontOf } from '../screen/cell';

export const FIRST_GRAPHIC = 0x5e;
const CONTROL_PICTURES = 0x2400;
const NO_GLYPH = '\ufffd';

/** The Unicode character, one UTF-16 unit and never a control code, that a cell shows. */
export function glyphOf(cell: Cell, graphics: string): string {
  const code = codeOf(cell);
  switch (fontOf(cell)) {
    case Font.graphics:
      return graphics[code - FIRST_GRAPHIC] ?? ascii(code);
    case Font.british:
      return code === 0x23 ? '£' : ascii(code);
    case Font.pictures:
      return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '␡';
    case Font.marks:
      return code === codeOf(BLOCK_MARK) ? '■' : '▒';
    case Font.extended:
      return latin1(code);
    case Font.missing:
    case Font.field:
      return ' ';
    default:
      return ascii(code);
  }
}

const ascii = (code: number): string => (isControl(code) ? ' ' : String.fromCharCode(code));

/** Latin-1 stands in for the upper half of a 256-character ROM. The soft hyphen would take no cell. */
function latin1(code: number): string {
  if (code < 0x20) return NO_GLYPH;
  return code === 0x2d ? '-' : String.fromCharCode(code | 0x80);
}
