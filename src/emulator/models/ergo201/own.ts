import type { Core } from '../../core/core';
import { ALL_ATTRIBUTES, Attribute } from '../../screen/cell';
import { COLUMNS } from '../../screen/geometry';
import { choice, toggle, type ValuesOfSwitches } from '../../setup/switch';
import { flag, integer, oneOf, record, text, type ValuesOf } from '../../state/fields';
import { DELIMITER, SEND_SWITCHES } from '../act-family/sending';
import { PAGE_SWITCHES } from '../ergo-family';
import { FLOW_SWITCHES, PRINTER_SWITCHES, stopBits, TO_PRINTER, UART_SWITCHES } from '../serial-switches';
import { LINE_DRAWING_SETS, type LineDrawingSet } from './line-drawing-sets';
import { PLOT_STATE } from './plot10/state';

const protects = (name: string, initial = false) =>
  toggle(name, `In protect mode, ${name.toLowerCase()} text cannot be changed.`, initial);

const KEY_OPERATIONS = { extent: 'Line or page', block: 'Block between markers' };
const EXTENTS = { line: 'Line', page: 'Page' };
const RANGES = { cursor: 'Up to the cursor', all: 'All of it' };
const SET_TITLES = Object.fromEntries(
  Object.entries(LINE_DRAWING_SETS).map(([name, [title]]) => [name, title]),
) as Record<LineDrawingSet, string>;

export const SWITCHES = {
  ...UART_SWITCHES,
  ...FLOW_SWITCHES,
  ...PRINTER_SWITCHES,
  ...PAGE_SWITCHES,
  ...SEND_SWITCHES,
  protocol: choice('Protocol', 'How a serial host is told to wait.', { 'xon-xoff': 'XON/XOFF', dtr: 'DTR' }),
  hostDownload: toggle(
    'Host download',
    'Let the host bind Custom Mode codes and choose what the function keys send. Turn it on only for a host that you trust.',
  ),
  printerStopBits: stopBits('Printer stop bits', `Stop bits after each character ${TO_PRINTER}`),
  printerEighthBit: toggle("Set the printer's 8th bit", `Send bit 7 as 1 ${TO_PRINTER}`),
  autoPage: toggle('Auto page', 'As a 925, move to the other page instead of scrolling.'),
  attributeExtent: choice('925 attributes', 'How far a 925 attribute cell reaches if no other follows.', {
    page: 'To the end of the page',
    line: 'To the end of the line',
  }),
  editKeys: choice('Edit keys', 'Whether the arrows and the other edit keys go to the host or act here.', {
    duplex: 'Sent to the host',
    local: 'Act locally',
  }),

  line25Shows: choice('25th line shows', "The terminal's status, or the text that the host has loaded.", {
    status: 'Status',
    user: 'User line',
  }),
  statusCursor: toggle('Cursor position', 'Show the page, row and column on the status line.', true),
  statusTime: toggle(
    'Time',
    'Show the clock on the status line. A live terminal starts it at the local time, and the host can set it.',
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

  protectDim: protects('Half intensity', true),
  protectBlink: protects('Blinking'),
  protectReverse: protects('Reverse'),
  protectUnderline: protects('Underlined'),
  protectBlank: protects('Blanked'),

  sendKey: choice('Send key', 'What ENTER sends in block mode.', KEY_OPERATIONS),
  sendExtent: choice('Send extent', 'Whether ENTER sends the line or the page.', EXTENTS),
  sendRange: choice('Send range', 'How much of a line or page is sent.', RANGES),
  printKey: choice('Print key', 'What PRINT prints.', KEY_OPERATIONS),
  printExtent: choice('Print extent', 'Whether PRINT prints the line or the page.', EXTENTS),
  printRange: choice('Print range', 'How much of a line or page is printed.', RANGES),

  plainErase: toggle('Plain erasing', 'Erasing, inserting and scrolling leave blanks without attributes.'),
  skipProtected: toggle(
    'Skip protected cells',
    'As a 925 in protect mode, never let the cursor rest on a protected cell.',
  ),
  blockGraphics: toggle('Block graphics', "Show a byte with bit 7 set as a Kaypro's block of pixels."),
  lineDrawing: choice('Line drawing', 'The shapes that Enter Line Drawing Mode shows.', SET_TITLES),
};

export const STATE = {
  userLine: text(COLUMNS),
  /** The host has written on the 25th line, which then takes the place of the status and the user line. */
  showsHostLine: flag(),
  keepsHostLine: flag(),
  /** In video mode, the next block's first byte is awaited, or it has said whether the eighth pixel is lit. */
  videoMode: oneOf('off', 'on', 'lit', 'dark'),
  taggedLook: integer(ALL_ATTRIBUTES, Attribute.underline),
  /** What goes between the parts of a send or a print. */
  delimiters: record({
    sendLine: DELIMITER,
    sendEnd: DELIMITER,
    skippedField: DELIMITER,
    protectedStart: DELIMITER,
    protectedEnd: DELIMITER,
    printLine: DELIMITER,
    printEnd: DELIMITER,
    printDone: DELIMITER,
  }),
  ...PLOT_STATE,
};

/** The switches and the state that only the ERGO 201 has. */
export type Own = ValuesOfSwitches<typeof SWITCHES> & ValuesOf<typeof STATE>;
export type Ergo201 = Core<Own>;
export type Delimiters = Own['delimiters'];
