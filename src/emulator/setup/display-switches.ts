import { choice, numberChoices, type Switch, toggle } from './switch';

const brightness: Switch<number> = {
  label: 'Brightness',
  help: 'How bright the picture is in the Screen view.',
  default: 26,
  range: { min: 1, max: 32 },
};
const columns: Switch<number> = {
  label: 'Columns',
  help: 'Changing the width erases both pages.',
  default: 80,
  choices: numberChoices([80, 132]),
};
const page: Switch<number> = {
  label: 'Page',
  help: 'The page on show. It needs the second page, and 80 columns.',
  default: 1,
  choices: numberChoices([1, 2]),
  unsaved: true,
};
const cursorBlinkRate: Switch<number> = {
  label: 'Cursor blink',
  help: 'Whether the cursor blinks.',
  default: 2,
  choices: [
    { value: 2, label: 'Blinking' },
    { value: 0, label: 'Steady' },
  ],
};
const fieldBlinkRate: Switch<number> = {
  label: 'Field blink rate',
  help: 'How fast blinking text blinks.',
  default: 1,
  choices: numberChoices([1, 2, 4], 'Hz'),
};
const scrollSpeed: Switch<number> = {
  label: 'Smooth scroll speed',
  help: 'The most lines that smooth scroll shows in a second.',
  default: 6,
  choices: numberChoices([6, 12], 'lines a second'),
};
const power: Switch<number> = {
  label: 'Power',
  help: 'The mains frequency that the tube refreshes at. It has no effect here.',
  default: 60,
  choices: numberChoices([60, 50], 'Hz'),
};

export const DISPLAY_SWITCHES = {
  brightness,
  columns,
  page,
  secondPage: toggle(
    'Second page',
    'A second page of display memory. Changing this erases both pages.',
    true,
  ),
  autoPage: toggle('Auto page', 'As a 925, move to the other page instead of scrolling.'),
  cursorVisible: toggle('Cursor', 'Show the cursor.', true),
  cursorShape: choice('Cursor shape', 'How the cursor is drawn.', { block: 'Block', underline: 'Underline' }),
  cursorBlinkRate,
  fieldBlinkRate,
  doubleUnderline: toggle('Double underline', 'Draw two lines under underlined text.'),
  lightBackground: toggle('Light background', 'Show dark characters on a light screen.'),
  smoothScroll: toggle('Smooth scroll', 'Scroll slowly enough to read. The host is held back meanwhile.'),
  scrollSpeed,
  screenSaver: toggle(
    'Screen saver',
    'Blank the screen after 9 idle minutes. The key that wakes it is not sent.',
  ),
  wrap: toggle(
    'Wrap around',
    'Go on to the next line at the right margin, instead of overwriting there.',
    true,
  ),
  newLine: toggle('New line', 'RETURN sends CR LF, and a received LF also returns the cursor.'),
  autoLineFeed: toggle('Line feed after return', 'A received CR also moves down a line.'),
  autoReturn: toggle('Return after line feed', 'A received LF also moves to the left margin.'),
  transparency: { ...toggle('Transparency', 'Show control codes instead of obeying them.'), unsaved: true },
  showNull: toggle('Show NUL', 'Show NUL too while control codes are displayed.', true),
  poundSign: toggle('British pound sign', 'Show £ in place of #.'),
  alternateFont: toggle(
    'Alternate font',
    'Select the second half of a dual font ROM. Both halves look alike here.',
  ),
  interlace: toggle('Interlace', 'Interlace the scan of the tube. It has no effect here.'),
  power,
  attributeExtent: choice('925 attributes', 'How far a 925 attribute cell reaches if no other follows.', {
    page: 'To the end of the page',
    line: 'To the end of the line',
  }),
  line25: toggle('25th line', 'Show the line below the screen.'),
  line25Shows: choice('25th line shows', "The terminal's status, or the text that the host has loaded.", {
    status: 'Status',
    user: 'User line',
  }),
  statusCursor: toggle('Cursor position', 'Show the page, row and column on the status line.', true),
  statusTime: toggle(
    'Time',
    'Show the clock on the status line. It counts from power-up until the host sets it.',
    true,
  ),
  statusPrinter: toggle('Printer', 'Show the print operation on the status line.', true),
  statusSend: toggle('Send', 'Show the send operation on the status line.', true),
  statusInterface: toggle(
    'Interface',
    'Show the state of XON/XOFF and the printer on the status line.',
    true,
  ),
  statusBuffer: toggle('Buffer', 'Show on the status line how full the input buffer is.', true),
};
