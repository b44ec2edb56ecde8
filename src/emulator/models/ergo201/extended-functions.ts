import { Ascii, isControl } from '../../../basics';
import type { Core } from '../../core/core';
import {
  type ArgumentShape,
  bytesNamed,
  MAX_ARGUMENTS,
  NO_ARGUMENTS,
  quoteArguments,
} from '../../decoder/arguments';
import { type Operation, operation, renamed } from '../../decoder/operation';
import { addressing, OFFSET_32 } from '../../operations/addressing';
import { attributeOff, attributeOn, attributesOff } from '../../operations/attributes';
import { cursorUp } from '../../operations/cursor';
import { enterInsertMode, exitInsertMode, insertCharacter } from '../../operations/editing';
import { eraseFromLineStart } from '../../operations/erasing';
import { avoidProtected, isProtected } from '../../operations/fields';
import { editingEnd, putCell } from '../../operations/text';
import { Attribute, makeCell } from '../../screen/cell';
import { ROWS } from '../../screen/geometry';
import { clearUnprotected } from './erasing';
import { addressingWithLine25, keepLine25, releaseLine25, resetAndClear } from './host-line';
import { enterLineDrawing, selectDataGeneralSet, wyse50LineDrawing, wyseLineDrawing } from './line-drawing';
import * as addresses from './other-addressing';
import * as looks from './other-attributes';
import type { Own } from './own';
import { clearPixel, clearPixelLine, drawPixelLine, enterVideoMode, exitVideoMode, setPixel } from './pixels';
import { deleteLine } from './televideo-modes';
import { setWyseAttributes, setWyseFeature, unprotectAndClear, WYSE_KEY_OR_LABEL } from './wyse';

/** Functions that the hardware lacks and other terminals need. Only an extended table can bind them. */

function moveToBottomRow(t: Core, column: number): void {
  t.screen.moveTo(ROWS - 1, column);
  avoidProtected(t);
}

const bottomLeft = operation('Cursor to Bottom Left', 'Moves to the bottom left corner.', (t) =>
  moveToBottomRow(t, 0),
);

const upWithWrap = operation(
  'Cursor Up with Wrap',
  'Moves up, and from the top row to the bottom row.',
  (t, args) => {
    if (t.screen.row === 0) moveToBottomRow(t, t.screen.column);
    else cursorUp.run(t, args);
  },
);

const deleteWithAttributes = operation(
  'Delete Character and Attributes',
  'Deletes the character at the cursor. The blank that enters at the end of the line or field has no attributes.',
  (t) => {
    if (!isProtected(t))
      t.screen.line().delete(t.screen.column, 1, editingEnd(t), makeCell(t.modes.clearCode));
  },
);

const alongAxis = (name: string, axis: 'row' | 'column'): Operation =>
  addressing({
    name,
    summary: `Moves to a ${axis}, counted from 0 and sent plus 32.`,
    takes: bytesNamed(axis),
    [axis]: OFFSET_32,
  });

const deleteLineAndReturn = operation(
  'Delete Line and Return',
  "Deletes the cursor's line, and moves to the left margin. In protect mode it does nothing.",
  (t, args) => {
    deleteLine.run(t, args);
    if (!t.settings.protect) t.screen.moveTo(t.screen.row, 0);
  },
  { mnemonic: 'DL' },
);

const rememberPosition = operation('Remember Cursor Position', "Notes the cursor's row and column.", (t) => {
  t.modes.saved = { ...t.modes.saved, row: t.screen.row, column: t.screen.column };
});

const returnToPosition = operation(
  'Return to Remembered Position',
  'Moves to the place that was last noted, or else home.',
  (t) => {
    t.screen.moveTo(t.modes.saved.row, t.modes.saved.column);
    avoidProtected(t);
  },
);

const toggleInsert = operation('Toggle Insert Mode', 'Enters the lasting insert mode, or leaves it.', (t) => {
  t.modes.insert = t.modes.insert === 'off' ? 'on' : 'off';
});

const isPrintable = (byte: number): boolean => byte < 0x80 && !isControl(byte);

const repeatCharacter = operation(
  'Repeat Character',
  'Writes a character a number of times, which is sent plus 32.',
  (t, args) => {
    if (!isPrintable(args.at(0))) return;
    for (let left = args.at(1) - 32; left > 0; left--) putCell(t, args.at(0) | t.pen);
  },
  { takes: bytesNamed('character count'), explain: quoteArguments },
);

const insertFollowing = operation(
  'Insert Following Character',
  'Inserts the character after the code, pushing the rest of the line or field right.',
  (t, args) => {
    if (!isPrintable(args.at(0))) return;
    insertCharacter.run(t, NO_ARGUMENTS);
    putCell(t, args.at(0) | t.pen);
  },
  { takes: bytesNamed('character'), explain: quoteArguments },
);

const ignores = (what: string, takes: ArgumentShape): Operation =>
  operation(
    `Ignore ${what}`,
    'Does nothing, for a code whose arguments would otherwise show as text.',
    () => undefined,
    { takes, explain: quoteArguments },
  );

const CTRL_Y = 0x19;

const textUpTo = (syntax: string, last: number): ArgumentShape => ({
  syntax,
  isComplete: (args) => args.length === MAX_ARGUMENTS || args.at(args.length - 1) === last,
});

const clearForeground = operation(
  'Clear Foreground',
  'Erases all but half-intensity text, even outside protect mode, and moves home.',
  (t, args) => {
    const { protect } = t.settings;
    t.settings.protect = true;
    clearUnprotected.run(t, args);
    t.settings.protect = protect;
    t.screen.moveTo(0, 0);
  },
);

/** Table files hold these numbers, so none may change. They start well clear of the manual's. */
export const EXTENDED_CATALOGUE: Record<number, Operation<Own>> = {
  201: bottomLeft,
  202: upWithWrap,
  203: renamed(enterInsertMode, 'Enter Lasting Insert Mode'),
  204: renamed(exitInsertMode, 'Exit Lasting Insert Mode'),
  205: deleteWithAttributes,
  206: renamed(attributesOff, 'All Attributes Off'),
  207: attributeOn('Start Bold Field', Attribute.bold, 'in bold'),
  208: attributeOff('End Bold Field', Attribute.bold, 'without bold'),
  209: attributeOn('Start Blank Field', Attribute.blank, 'as blanks'),
  210: attributeOff('End Blank Field', Attribute.blank, 'as they are, and not as blanks'),
  211: enterLineDrawing,
  212: wyseLineDrawing,
  213: setWyseAttributes,
  214: setWyseFeature,
  215: alongAxis('Column Addressing Plus 32', 'column'),
  216: alongAxis('Row Addressing Plus 32', 'row'),
  217: addresses.decimalAddressing,
  218: addresses.hpAddressing,
  219: addresses.hexAddressing,
  220: addresses.binaryAddressing,
  221: addresses.columnFirstAddressing,
  222: addressingWithLine25,
  223: keepLine25,
  224: releaseLine25,
  225: resetAndClear,
  226: rememberPosition,
  227: returnToPosition,
  228: deleteLineAndReturn,
  229: renamed(eraseFromLineStart, 'Erase to Start of Line'),
  230: toggleInsert,
  231: repeatCharacter,
  232: setPixel,
  233: clearPixel,
  234: drawPixelLine,
  235: clearPixelLine,
  236: looks.writeAttributeCell,
  237: looks.writeAddsAttributeCell,
  238: looks.cellThat('Start', 'Reverse', 'reverse'),
  239: looks.cellThat('End', 'Reverse', 'reverse'),
  240: looks.cellThat('Start', 'Underline', 'underline'),
  241: looks.cellThat('End', 'Underline', 'underline'),
  242: looks.cellThat('Start', 'Blink', 'blink'),
  243: looks.cellThat('End', 'Blink', 'blink'),
  244: looks.toggleReverseWithCell,
  245: looks.setAddsAttributes,
  246: looks.setHpAttributes,
  247: looks.setIbmAttributes,
  248: looks.togglesPen('Toggle Reverse Video', 'reverse'),
  249: looks.togglesPen('Toggle Underline', 'underline'),
  250: attributeOn('Start Tagged Text', looks.TAG, 'in the look of tagged text'),
  251: attributeOff('End Tagged Text', looks.TAG, 'without a tag'),
  252: looks.setTaggedLook,
  253: selectDataGeneralSet,
  254: ignores('One Character', bytesNamed('character')),
  255: ignores('Two Characters', bytesNamed('character character')),
  256: ignores('Text to Return', addresses.textEndingIn('text CR', /\r/, MAX_ARGUMENTS)),
  257: ignores('Text to Capital', addresses.textEndingIn('text capital', /[^ -?`-~]/)),
  258: insertFollowing,
  259: ignores('Three Characters', bytesNamed('character character character')),
  260: ignores('Four Characters', bytesNamed('character character character character')),
  261: ignores('Text to Delete', textUpTo('text DEL', Ascii.DEL)),
  262: ignores('Text to Ctrl+Y', textUpTo('text EM', CTRL_Y)),
  263: ignores('Wyse Key or Label', WYSE_KEY_OR_LABEL),
  264: wyse50LineDrawing,
  265: unprotectAndClear,
  266: clearForeground,
  267: looks.writeAdmAttributeCell,
  268: looks.cellThat('Start', 'Blank', 'blank'),
  269: looks.cellThat('End', 'Blink and Blank', 'blink', 'blank'),
  270: enterVideoMode,
  271: exitVideoMode,
};
