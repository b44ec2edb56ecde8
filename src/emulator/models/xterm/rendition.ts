import type { Core } from '../../core/core';
import type { Bindings } from '../../decoder/code-table';
import { type Details, type Operation, operation } from '../../decoder/operation';
import { attributeOff, attributeOn } from '../../operations/attributes';
import {
  changePen,
  chosenColour,
  type Layer,
  lengthOfColour,
  type PenChange,
  penChange,
} from '../../operations/pen';
import { ALL_ATTRIBUTES, Attribute } from '../../screen/cell';
import { DEFAULT_COLOUR, type PackedColour, paletteColour, unpackColour } from '../../screen/colour';
import { ignored } from './unperformed';

/** Select Graphic Rendition: `CSI ... m`. */

type Rendition = Omit<Operation, 'mnemonic'>;

const UNDERLINES = Attribute.underline | Attribute.doubleUnderline;

const turnsOn = (look: string, attributes: number): Rendition => attributeOn(`Set ${look}`, attributes, look);
const turnsOff = (look: string, attributes: number): Rendition =>
  attributeOff(`Reset ${look}`, attributes, `no longer ${look}`);

const UNDERLINE_STYLES = ['none', 'single', 'double', 'curly', 'dotted', 'dashed'];

const underline = operation(
  'Set underlined',
  'Underlines the characters that follow. A sub-parameter gives the style, of which curly, dotted and dashed show as single.',
  ({ modes }, args) => {
    const style = args.length > 0 ? args.at(0) : 1;
    modes.attributes &= ~UNDERLINES;
    if (style !== 0) modes.attributes |= style === 2 ? UNDERLINES : Attribute.underline;
  },
  {
    penChange: penChange({ off: UNDERLINES, on: Attribute.underline }),
    explain: (args) => (args.length > 0 ? (UNDERLINE_STYLES[args.at(0)] ?? '') : ''),
  },
);

const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

function changesPen(name: string, summary: string, parts: Partial<PenChange>): Rendition {
  const change = penChange(parts);
  return operation(name, summary, (t) => changePen(t.modes, change), { penChange: change });
}

const setsColour = (layer: Layer, title: string, colour: PackedColour): Rendition =>
  changesPen(`Set ${layer} ${title}`, `Makes the ${layer} of the characters that follow ${title}.`, {
    [layer]: colour,
  });

/** The eight colours of the palette from `first`, by their parameters from `parameter` on. */
const colourRow = (layer: Layer, parameter: number, first: 0 | 8): Record<number, Rendition> =>
  Object.fromEntries(
    COLOUR_NAMES.map((name, index) => [
      parameter + index,
      setsColour(layer, first === 0 ? name : `bright ${name}`, paletteColour(first + index)),
    ]),
  );

const CHOSEN_COLOUR: Details = {
  takesParameters: lengthOfColour,
  explain(args) {
    const colour = unpackColour(chosenColour(args) ?? DEFAULT_COLOUR);
    return typeof colour === 'number' ? `palette entry ${colour}` : (colour ?? '');
  },
  check: (args) =>
    chosenColour(args) === undefined
      ? 'expected 5 and an entry, or 2 and red, green and blue, each up to 255'
      : undefined,
};

const choosesColour = (layer: Layer): Rendition =>
  operation(
    `Set ${layer} colour`,
    `Takes the ${layer} from the palette of 256 colours, or as red, green and blue.`,
    ({ modes }, args) => {
      modes[layer] = chosenColour(args) ?? modes[layer];
    },
    { ...CHOSEN_COLOUR, penChange: penChange({ chooses: layer }) },
  );

const PLAIN_PEN = penChange({ off: ALL_ATTRIBUTES, foreground: DEFAULT_COLOUR, background: DEFAULT_COLOUR });

export const resetRendition = ({ modes }: Core): void => changePen(modes, PLAIN_PEN);

const unshown = (name: string): Rendition => ignored(name, 'Changes the look of the characters that follow');
const unshownFrom = (first: number, names: string[]): Record<number, Rendition> =>
  Object.fromEntries(names.map((name, index) => [first + index, unshown(name)]));

const renditions = (): Record<number, Rendition> => ({
  0: changesPen('Reset attributes and colours', 'Shows the characters that follow plainly.', PLAIN_PEN),
  1: turnsOn('bold', Attribute.bold),
  2: turnsOn('faint', Attribute.dim),
  3: turnsOn('italic', Attribute.italic),
  4: underline,
  5: turnsOn('blinking', Attribute.blink),
  6: turnsOn('blinking rapidly', Attribute.blink),
  7: turnsOn('reversed', Attribute.reverse),
  8: turnsOn('concealed', Attribute.blank),
  9: turnsOn('struck through', Attribute.strike),
  10: unshown('Set primary font'),
  ...unshownFrom(
    11,
    Array.from({ length: 9 }, (_, index) => `Set alternative font ${index + 1}`),
  ),
  20: unshown('Set Fraktur'),
  21: turnsOn('doubly underlined', UNDERLINES),
  22: turnsOff('bold or faint', Attribute.bold | Attribute.dim),
  23: turnsOff('italic', Attribute.italic),
  24: turnsOff('underlined', UNDERLINES),
  25: turnsOff('blinking', Attribute.blink),
  26: unshown('Set proportional spacing'),
  27: turnsOff('reversed', Attribute.reverse),
  28: turnsOff('concealed', Attribute.blank),
  29: turnsOff('struck through', Attribute.strike),
  ...colourRow('foreground', 30, 0),
  38: choosesColour('foreground'),
  39: setsColour('foreground', 'default', DEFAULT_COLOUR),
  ...colourRow('background', 40, 0),
  48: choosesColour('background'),
  49: setsColour('background', 'default', DEFAULT_COLOUR),
  ...unshownFrom(50, ['Reset proportional spacing', 'Set framed', 'Set encircled']),
  53: turnsOn('overlined', Attribute.overline),
  54: unshown('Reset framed or encircled'),
  55: turnsOff('overlined', Attribute.overline),
  58: ignored('Set underline colour', 'Gives underlines a colour of their own', CHOSEN_COLOUR),
  59: unshown('Set underline colour default'),
  ...unshownFrom(60, [
    'Set ideogram underline',
    'Set ideogram double underline',
    'Set ideogram overline',
    'Set ideogram double overline',
    'Set ideogram stress mark',
    'Reset ideogram marks',
  ]),
  ...unshownFrom(73, ['Set superscript', 'Set subscript', 'Reset superscript or subscript']),
  ...colourRow('foreground', 90, 8),
  ...colourRow('background', 100, 8),
});

export const renditionCodes = (): Bindings =>
  Object.fromEntries(
    Object.entries(renditions()).map(([number, rendition]) => [
      `CSI ${number} m`,
      { ...rendition, mnemonic: `SGR ${number}` },
    ]),
  );
