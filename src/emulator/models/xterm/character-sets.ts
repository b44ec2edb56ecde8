import { Ascii, formatByte } from '../../../basics';
import { bytesNamed, quoteArguments } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import { decControls } from '../../decoder/grammar';
import { type Operation, operation } from '../../decoder/operation';
import { putCell } from '../../operations/text';
import { writeCharacter } from '../../operations/unicode-text';
import { Font, makeCell } from '../../screen/cell';
import type { Own, Xterm } from './own';
import { ignored } from './unperformed';

const SETS = ['g0', 'g1', 'g2', 'g3'] as const;

/** Puts designations in force. The shared modes hold only the font in use. */
export function useDesignations(t: Xterm, designations: Own['designations']): void {
  const font = designations[SETS[designations.invoked] ?? 'g0'];
  t.own.designations = designations;
  t.modes.characterSets = { g0: font, g1: font, shifted: false };
}

const FONTS: [final: string, title: string, font: Font][] = [
  ['A', 'United Kingdom', Font.british],
  ['B', 'ASCII', Font.ascii],
  ['0', 'Special Graphics', Font.graphics],
  ['1', 'Alternate ROM', Font.ascii],
  ['2', 'Alternate ROM Graphics', Font.graphics],
];

const designations = () =>
  SETS.flatMap((set, index) =>
    FONTS.map(([final, title, font]): [string, Operation<Own>] => [
      `ESC ${'()*+'.charAt(index)} ${final}`,
      operation(
        `Designate ${set.toUpperCase()}: ${title}`,
        `Makes it the character set ${set.toUpperCase()}.`,
        (t) => {
          if (t.own.designations[set] !== font) useDesignations(t, { ...t.own.designations, [set]: font });
        },
        { mnemonic: 'SCS' },
      ),
    ]),
  );

const lockingShift = (name: string, mnemonic: string, invoked: number) =>
  operation<Own>(
    name,
    `Selects the G${invoked} character set.`,
    (t) => {
      const { g0, g1, g2, g3 } = t.own.designations;
      useDesignations(t, { g0, g1, g2, g3, invoked });
    },
    { mnemonic },
  );

const singleShift = (number: 2 | 3) =>
  operation<Own>(
    `Single Shift ${number}`,
    `Shows the next character from the G${number} character set.`,
    (t, args) => {
      if (args.at(0) < Ascii.DEL)
        putCell(t, makeCell(args.at(0), t.modes.attributes, t.own.designations[SETS[number]]));
    },
    { mnemonic: `SS${number}`, takes: bytesNamed('character', decControls), explain: quoteArguments },
  );

export const characterSetCodes = (): Bindings<Own> => ({
  ...Object.fromEntries(designations()),
  '^N': lockingShift('Shift Out', 'SO', 1),
  '^O': lockingShift('Shift In', 'SI', 0),
  'ESC n': lockingShift('Locking Shift 2', 'LS2', 2),
  'ESC o': lockingShift('Locking Shift 3', 'LS3', 3),
  'ESC N': singleShift(2),
  'ESC O': singleShift(3),
  'ESC % G': ignored('Select UTF-8', 'Asks for UTF-8, which the character set switch decides', {
    mnemonic: 'DOCS',
  }),
  'ESC % @': ignored('Select ISO 2022', 'Asks to leave UTF-8, which the character set switch decides', {
    mnemonic: 'DOCS',
  }),
});

/** The characters of code page 437 from 80 on. */
export const CP437_UPPER_HALF = Array.from(
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  (character) => character.charCodeAt(0),
);

/** What a PC shows for each control code. A space stands for one that it obeys, or that is needed here. */
const CP437_CONTROLS = ' ☺☻♥♦♣♠    ♂  ♫☼►◄↕‼¶§▬↨↑↓  ∟↔▲▼';

const showsSymbol = operation(
  'CP437 Symbol',
  'Shows the symbol that a PC has for this control code.',
  (t, args) => writeCharacter(t, CP437_CONTROLS.charCodeAt(args.code)),
  { explain: (args) => CP437_CONTROLS.charAt(args.code) },
);

export const cp437ControlCodes = (): Bindings =>
  Object.fromEntries(
    Array.from(CP437_CONTROLS).flatMap((symbol, code) =>
      symbol === ' ' ? [] : [[formatByte(code), showsSymbol]],
    ),
  );
