import type { Core } from '../core/core';
import { bytesNamed } from '../decoder/arguments';
import { type Operation, operation } from '../decoder/operation';
import { Attribute, attributeNames, Font, withAttributes } from '../screen/cell';
import { avoidProtected, isProtected } from './fields';
import { penChange } from './pen';
import { advance } from './text';

/** Where attributes take a cell, only half intensity goes with the character. */
const settable = (t: Core, attributes: number): number =>
  t.behaviour.attributeCells ? attributes & Attribute.dim : attributes;

export const attributeOn = (name: string, attribute: number, look: string): Operation =>
  operation(
    name,
    `Shows the characters that follow ${look}.`,
    (t) => {
      t.modes.attributes |= settable(t, attribute);
    },
    { mnemonic: 'SGR', penChange: penChange({ on: attribute }) },
  );

export const attributeOff = (name: string, attribute: number, look: string): Operation =>
  operation(
    name,
    `Shows the characters that follow ${look}.`,
    (t) => {
      t.modes.attributes &= ~attribute;
    },
    { mnemonic: 'SGR', penChange: penChange({ off: attribute }) },
  );

export const backgroundFollows = attributeOn('Background Follows', Attribute.dim, 'in half intensity');
export const foregroundFollows = attributeOff('Foreground Follows', Attribute.dim, 'in full intensity');
export const startBlink = attributeOn('Start Blink Field', Attribute.blink, 'blinking');
export const endBlink = attributeOff('End Blink Field', Attribute.blink, 'steady');
export const startReverse = attributeOn('Start Reverse Video Field', Attribute.reverse, 'in reverse video');
export const endReverse = attributeOff('End Reverse Video Field', Attribute.reverse, 'in normal video');
export const startUnderline = attributeOn('Start Underline Field', Attribute.underline, 'underlined');
export const endUnderline = attributeOff('End Underline Field', Attribute.underline, 'without underline');
export const attributesOff = attributeOff('Attributes Off', ~0, 'with no attributes');

export const changeIntensity = operation(
  'Change Intensity',
  'Switches between full and half intensity.',
  (t) => {
    t.modes.attributes ^= Attribute.dim;
  },
);

export const describeAttributes = (attributes: number): string =>
  attributeNames(attributes).join(', ') || 'normal';

/** Takes the attributes from those bits of a byte that are in `mask`. */
export function setAttributes(mask: number): Operation {
  return operation(
    'Set Video Attributes',
    `Sets all attributes from the low bits of a byte: ${Object.entries(Attribute)
      .filter(([, bit]) => bit & mask)
      .map(([name, bit]) => `${bit} ${name}`)
      .join(', ')}.`,
    (t, args) => {
      if (!t.behaviour.attributeCells) t.modes.attributes = args.at(0) & mask;
    },
    {
      mnemonic: 'SGR',
      takes: bytesNamed('attributes'),
      explain: (args) => describeAttributes(args.at(0) & mask),
    },
  );
}

export const underlineCharacter = operation(
  'Underline the Character at Cursor',
  'Underlines the character at the cursor, and moves right.',
  (t) => {
    const { screen } = t;
    if (t.behaviour.attributeCells) return;
    if (!isProtected(t))
      screen.line().put(screen.column, withAttributes(screen.cursorCell, Attribute.underline));
    advance(t, false);
    avoidProtected(t);
  },
);

/** Makes a font both G0 and G1. */
export const selectFont = (name: string, summary: string, font: Font): Operation =>
  operation(name, summary, ({ modes }) => {
    modes.characterSets = { g0: font, g1: font, shifted: modes.characterSets.shifted };
  });

export const enterGraphics = selectFont(
  'Enter Graphics Mode',
  'Shows lower-case codes as graphics.',
  Font.graphics,
);
export const exitGraphics = selectFont('Exit Graphics Mode', 'Shows every code as ASCII.', Font.ascii);
