/** A cell is 16 bits: a 7-bit code, 3 bits of font and 6 bits of attributes. */
export type Cell = number;

/** The low five bits are in the order of the ACT-5A's attribute byte. */
export const Attribute = { underline: 1, reverse: 2, blink: 4, dim: 8, blank: 16, bold: 32 } as const;
export type AttributeName = keyof typeof Attribute;

export const Font = {
  ascii: 0,
  /** The model's own line-drawing and symbol set. */
  graphics: 1,
  british: 2,
  /** Control codes shown as symbols. */
  pictures: 3,
  /** A character ROM that is not fitted, which shows blanks. */
  missing: 4,
  /** A TeleVideo attribute cell, whose code holds the attributes of the field that it starts. */
  field: 5,
  /** The marker that delimits a block to send or print, and the checkerboard. */
  marks: 6,
  /** The upper half of a 256-character ROM. */
  extended: 7,
} as const;
export type Font = (typeof Font)[keyof typeof Font];

const FONT_SHIFT = 7;
const ATTRIBUTE_SHIFT = 10;

export function makeCell(code: number, attributes = 0, font: number = Font.ascii): Cell {
  return code | (font << FONT_SHIFT) | (attributes << ATTRIBUTE_SHIFT);
}

export const codeOf = (cell: Cell): number => cell & 0x7f;
export const fontOf = (cell: Cell): number => (cell >> FONT_SHIFT) & 7;
export const attributesOf = (cell: Cell): number => cell >> ATTRIBUTE_SHIFT;
export const withAttributes = (cell: Cell, attributes: number): Cell =>
  cell | (attributes << ATTRIBUTE_SHIFT);
export const withoutAttributes = (cell: Cell): Cell => cell & ((1 << ATTRIBUTE_SHIFT) - 1);

export const SPACE = makeCell(0x20);
export const BLOCK_MARK = makeCell(0x03, 0, Font.marks);
export const CHECKERBOARD = makeCell(0x7f, 0, Font.marks);

const NAMES_IN_ORDER: AttributeName[] = ['reverse', 'underline', 'blink', 'dim', 'bold', 'blank'];

export function attributeNames(attributes: number): AttributeName[] {
  return NAMES_IN_ORDER.filter((name) => attributes & Attribute[name]);
}
