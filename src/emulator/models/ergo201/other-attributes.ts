import type { Core } from '../../core/core';
import { type Arguments, type ArgumentShape, bytesNamed } from '../../decoder/arguments';
import { type Operation, operation } from '../../decoder/operation';
import { describeAttributes } from '../../operations/attributes';
import { putCell } from '../../operations/text';
import {
  Attribute,
  type AttributeName,
  attributesOf,
  type Cell,
  codeOf,
  Font,
  fontOf,
  makeCell,
  withAttributes,
  withoutAttributes,
} from '../../screen/cell';
import { textEndingIn } from './other-addressing';
import type { Own } from './own';

/** Other makers' ways of setting attributes. */

/** How a maker writes all the attributes at once. */
interface Encoding {
  readonly legend: string;
  readonly takes: ArgumentShape;
  readonly read: (args: Arguments) => number;
}

/** An encoding in the bits of the last byte. */
function byBits(bits: Partial<Record<AttributeName, number>>): Encoding {
  const pairs = Object.entries(bits) as [AttributeName, number][];
  return {
    legend: pairs.map(([name, bit]) => `${bit} ${name}`).join(', '),
    takes: bytesNamed('attributes'),
    read: (args) =>
      pairs.reduce((all, [name, bit]) => (args.at(args.length - 1) & bit ? all | Attribute[name] : all), 0),
  };
}

const WYSE = byBits({ blank: 1, blink: 2, reverse: 4, underline: 8, dim: 64 });
const ADM = byBits({ underline: 1, blink: 2, reverse: 4 });
const ADDS = byBits({ dim: 1, blink: 2, blank: 4, reverse: 16, underline: 32 });
const IBM = byBits({ reverse: 1, underline: 2, blink: 4, bold: 8, blank: 16 });
const HP_BITS = byBits({ blink: 1, reverse: 2, underline: 4, dim: 8 });
const HP: Encoding = {
  legend: `${HP_BITS.legend}. S alone, or s before the byte, is blank`,
  takes: textEndingIn('attributes', /[^s]/, 2),
  read: (args) =>
    (args.text() === 'S' ? 0 : HP_BITS.read(args)) | (/^s/i.test(args.text()) ? Attribute.blank : 0),
};

function taking(
  { legend, takes, read }: Encoding,
  name: string,
  effect: string,
  use: (t: Core<Own>, attributes: number) => void,
): Operation<Own> {
  return operation<Own>(name, `${effect}: ${legend}.`, (t, args) => use(t, read(args)), {
    takes,
    explain: (args) => describeAttributes(read(args)),
  });
}

const setsPen = (name: string, encoding: Encoding) =>
  taking(encoding, name, 'Sets all attributes without taking a cell', (t, attributes) => {
    if (!t.behaviour.attributeCells) t.modes.attributes = attributes;
  });

export const setAddsAttributes = setsPen('Set ADDS Attributes', ADDS);
export const setHpAttributes = setsPen('Set HP Attributes', HP);
export const setIbmAttributes = setsPen('Set IBM Attributes', IBM);

export const togglesPen = (name: string, look: AttributeName): Operation =>
  operation(name, `Turns ${look} on if it is off, and off if it is on.`, (t) => {
    if (!t.behaviour.attributeCells) t.modes.attributes ^= Attribute[look];
  });

const attributeCell = (attributes: number): Cell => makeCell(attributes, Attribute.dim, Font.field);

const writesCell = (name: string, encoding: Encoding) =>
  taking(encoding, name, 'On any base, writes a cell that sets the attributes after it', (t, attributes) =>
    putCell(t, attributeCell(attributes)),
  );

export const writeAttributeCell = writesCell('Write Attribute Cell', WYSE);
export const writeAdmAttributeCell = writesCell('Write ADM Attribute Cell', ADM);
export const writeAddsAttributeCell = writesCell('Write ADDS Attribute Cell', ADDS);

/** The attributes that the cells to the left of the cursor have set. */
function fieldAtCursor({ screen }: Core): number {
  const line = screen.line();
  for (let column = screen.column - 1; column >= 0; column--)
    if (fontOf(line.at(column)) === Font.field) return codeOf(line.at(column));
  return 0;
}

export const cellThat = (action: 'Start' | 'End', title: string, ...looks: AttributeName[]): Operation =>
  operation(
    `${action} ${title} with a Cell`,
    `Writes a cell that ${action.toLowerCase()}s ${looks.join(' and ')}, and keeps the other attributes of its line.`,
    (t) => {
      const bits = looks.reduce((all, look) => all | Attribute[look], 0);
      const others = fieldAtCursor(t) & ~bits;
      putCell(t, attributeCell(action === 'Start' ? others | bits : others));
    },
  );

export const toggleReverseWithCell = operation(
  'Toggle Reverse with a Cell',
  'Writes an attribute cell. Along its line, such cells start and end reverse video by turns.',
  (t) => {
    const line = t.screen.line();
    putCell(t, attributeCell(0));
    let attributes = 0;
    for (let column = 0; column < line.width; column++)
      if (fontOf(line.at(column)) === Font.field)
        line.put(column, attributeCell((attributes ^= Attribute.reverse)));
  },
);

/** The ERGO 201 has no italics, which leaves that bit free for the tag. */
export const TAG = Attribute.italic;

export const setTaggedLook: Operation<Own> = {
  ...taking(
    ADDS,
    'Set Look of Tagged Text',
    'Sets how all tagged text on the screen looks, which at first is underlined',
    (t, attributes) => (t.own.taggedLook = attributes),
  ),
  role: 'chooses-look',
};

export function withTaggedLook(t: Core<Own>, cell: Cell): Cell {
  const attributes = attributesOf(cell);
  if (!(attributes & TAG)) return cell;
  return withAttributes(withoutAttributes(cell), (attributes & ~TAG) | t.own.taggedLook);
}
