import { choice, numberChoices, type Switch, toggle } from './switch';

const protects = (name: string, initial = false) =>
  toggle(name, `In protect mode, ${name.toLowerCase()} text cannot be changed.`, initial);

const repeatRate: Switch<number> = {
  label: 'Repeat rate',
  help: 'The fastest that a held key repeats in the Screen view.',
  default: 30,
  choices: numberChoices([7.5, 15, 30], 'a second'),
};

const KEY_OPERATIONS = { extent: 'Line or page', block: 'Block between markers' };
const EXTENTS = { line: 'Line', page: 'Page' };
const RANGES = { cursor: 'Up to the cursor', all: 'All of it' };

/** The keyboard, protected fields, and what SEND and PRINT do. */
export const EDITING_SWITCHES = {
  keyClick: toggle('Key click', 'Click on each key.'),
  marginBell: toggle('Margin bell', 'Ring when typing passes eight columns from the right margin.'),
  autoRepeat: toggle('Auto repeat', 'Let a held key repeat in the Screen view.', true),
  repeatRate,
  editKeys: choice('Edit keys', 'Whether the arrows and the other edit keys go to the host or act here.', {
    duplex: 'Sent to the host',
    local: 'Act locally',
  }),
  keypadShifted: toggle('Shifted keypad', 'The keypad moves and edits, and gives digits with Shift.'),
  decKeypad: toggle(
    'DEC keypad',
    "In ANSI mode, the alternate keypad sends the codes that DEC's EDT expects.",
  ),

  protect: toggle('Protect mode', 'Keep the cursor and the editing functions out of protected fields.'),
  protectDim: protects('Half intensity', true),
  protectBlink: protects('Blinking'),
  protectReverse: protects('Reverse'),
  protectUnderline: protects('Underlined'),
  protectBlank: protects('Blanked'),
  protectedAttribute: choice('Protected attribute', 'The attribute that marks a protected field.', {
    dim: 'Half intensity',
    blink: 'Blink',
    reverse: 'Reverse',
    underline: 'Underline',
  }),

  sendKey: choice('Send key', 'What ENTER sends in block mode.', KEY_OPERATIONS),
  sendExtent: choice('Send extent', 'Whether ENTER sends the line or the page.', EXTENTS),
  sendRange: choice('Send range', 'How much of a line or page is sent.', RANGES),
  sendProtected: toggle('Send protected fields', 'The send key sends protected text too.'),
  printKey: choice('Print key', 'What PRINT prints.', KEY_OPERATIONS),
  printExtent: choice('Print extent', 'Whether PRINT prints the line or the page.', EXTENTS),
  printRange: choice('Print range', 'How much of a line or page is printed.', RANGES),
  printFormFeed: toggle('Print termination', 'End each printed page with a form feed.'),
  printFullScreen: toggle('Print full screen', 'Print the whole page, not only the scrolling window.', true),
};
