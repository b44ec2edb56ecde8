import { hexByte, printable } from '../../../basics';
import type { Arguments } from '../../decoder/arguments';
import type { Bindings } from '../../decoder/code-table';
import { operation } from '../../decoder/operation';
import { fixedReport } from '../../operations/reports';
import { MAX_TITLE_LENGTH, type Own } from './own';
import { deviceControlString } from './reports';
import { ignored, unsupported } from './unperformed';

/** The control strings. None reaches the clipboard or the desktop, and none has its content sent back. */

const MAX_QUOTED = 80;

/** A byte string as UTF-8 text, with no control codes. */
function asText(bytes: string): string {
  const escaped = bytes.replace(/[%\x80-\xff]/g, (byte) => `%${hexByte(byte.charCodeAt(0))}`);
  try {
    return printable(decodeURIComponent(escaped));
  } catch {
    return printable(bytes);
  }
}

/** What follows an OSC's number. */
const payloadOf = ({ string }: Arguments): string =>
  string.includes(';') ? string.slice(string.indexOf(';') + 1) : '';

function quoted(bytes: string): string {
  const text = asText(bytes);
  return text === '' ? '' : `"${text.slice(0, MAX_QUOTED)}${text.length > MAX_QUOTED ? '…' : ''}"`;
}
const quotePayload = (args: Arguments): string => quoted(payloadOf(args));

const setsTitle = (name: string, number: number) =>
  operation<Own>(
    name,
    `Gives the window a title, of up to ${MAX_TITLE_LENGTH} characters.`,
    (t, args) => {
      t.own.title = asText(payloadOf(args)).slice(0, MAX_TITLE_LENGTH);
    },
    { mnemonic: `OSC ${number}`, explain: quotePayload },
  );

function explainLink(args: Arguments): string {
  const payload = payloadOf(args);
  return quoted(payload.slice(payload.indexOf(';') + 1)) || 'end';
}

const explainClipboard = (args: Arguments): string => (payloadOf(args).endsWith(';?') ? 'read' : 'write');

const PROMPT_MARKS: Partial<Record<string, string>> = {
  A: 'the prompt starts',
  B: 'the command starts',
  C: 'its output starts',
  D: 'the command has finished',
  E: 'the command line',
  P: 'a property',
};

function explainMark(args: Arguments): string {
  const payload = payloadOf(args);
  return [PROMPT_MARKS[payload.charAt(0)], quoted(payload.slice(2))].filter(Boolean).join(', ');
}

/** Of the commands that are only named: the name, the effect, and how to put the content in words. */
// prettier-ignore
const COMMANDS: Record<number, [name: string, effect: string, explain?: (args: Arguments) => string]> = {
  1: ['Set Icon Name', 'Names the window while it is an icon'],
  3: ['Set X Property', 'Sets a property of the X window'],
  4: ['Set or Query Palette Colour', 'Changes an entry of the palette, or asks for it'],
  5: ['Set or Query Special Colour', 'Changes the colour that stands for an attribute, or asks for it'],
  7: ['Report Working Directory', "Tells the terminal the shell's folder"],
  8: ['Hyperlink', 'Makes the text that follows a link, or ends it', explainLink],
  9: ['Notification or Progress', 'Shows a message on the desktop, or with 4 the progress of a task'],
  10: ['Set or Query Foreground Colour', 'Changes the default foreground, or asks for it'],
  11: ['Set or Query Background Colour', 'Changes the default background, or asks for it'],
  12: ['Set or Query Cursor Colour', 'Changes the colour of the cursor, or asks for it'],
  17: ['Set or Query Selection Background', 'Changes the background of a selection, or asks for it'],
  19: ['Set or Query Selection Foreground', 'Changes the foreground of a selection, or asks for it'],
  21: ['Kitty Colour Control', "Changes the terminal's colours by name, or asks for them"],
  22: ['Set Pointer Shape', 'Changes the mouse pointer'],
  50: ['Set Font', "Changes the terminal's font"],
  52: ['Clipboard', 'Writes the clipboard, or reads it', explainClipboard],
  99: ['Kitty Notification', 'Shows a message on the desktop'],
  104: ['Reset Palette Colour', 'Returns entries of the palette to their defaults'],
  105: ['Reset Special Colour', 'Returns the colours of attributes to their defaults'],
  110: ['Reset Foreground Colour', 'Returns the default foreground to what it was'],
  111: ['Reset Background Colour', 'Returns the default background to what it was'],
  112: ['Reset Cursor Colour', 'Returns the colour of the cursor to what it was'],
  117: ['Reset Selection Background', 'Returns the background of a selection to what it was'],
  119: ['Reset Selection Foreground', 'Returns the foreground of a selection to what it was'],
  133: ['Shell Integration Mark', 'Marks where a prompt, a command and its output begin', explainMark],
  633: ['VS Code Shell Integration Mark', 'Marks where a prompt, a command and its output begin', explainMark],
  777: ['Rxvt Extension', 'Shows a message on the desktop, or marks a prompt'],
  3008: ['Context Signal', 'Tells the terminal which container, user or command is running'],
};

const NO_IMAGES = 'images are not drawn, so the screen may differ';
const image = (name: string, mnemonic: string) =>
  unsupported(name, 'Draws an image', { mnemonic, check: () => NO_IMAGES });

const kittyControls = ({ string }: Arguments): string => string.slice(1).split(';', 1)[0] ?? '';

const requestSetting = operation(
  'Request Setting',
  'Replies with the scroll region if that is asked for, and otherwise that the setting is unknown.',
  (t, { string }) => {
    const answer = string === '$qr' ? `1$r${t.modes.top + 1};${t.modes.bottom + 1}r` : '0$r';
    t.send(deviceControlString(answer), 'report');
  },
  { mnemonic: 'DECRQSS', explain: ({ string }) => quoted(string.slice(2)) },
);

const capabilityNames = ({ string }: Arguments): string =>
  quoted(string.slice(2).replace(/[\da-f]{2}/gi, (hex) => String.fromCharCode(parseInt(hex, 16))));

const passesThrough = (name: string, effect: string) =>
  ignored(name, effect, { explain: ({ string }) => quoted(string) });

export const stringCodes = (): Bindings<Own> => ({
  'OSC 0': setsTitle('Set Title and Icon Name', 0),
  'OSC 2': setsTitle('Set Title', 2),
  ...Object.fromEntries(
    Object.entries(COMMANDS).map(([number, [name, effect, explain = quotePayload]]) => [
      `OSC ${number}`,
      ignored(name, effect, { mnemonic: `OSC ${number}`, explain }),
    ]),
  ),
  'OSC 66': unsupported('Kitty Sized Text', 'Shows text at another size', {
    mnemonic: 'OSC 66',
    explain: quotePayload,
  }),
  'OSC 1337': ignored('iTerm2 Command', 'Draws an image, or sets a property of the session', {
    mnemonic: 'OSC 1337',
    explain: quotePayload,
    check: (args) => (/^(Multipart)?File=/.test(payloadOf(args)) ? NO_IMAGES : undefined),
  }),

  'DCS q': image('Sixel Image', 'DECSIXEL'),
  'DCS p': image('ReGIS Graphics', 'DECREGIS'),
  'DCS $ q': requestSetting,
  'DCS + q': {
    ...fixedReport('Request Terminfo Capability', 'Replies that it is unknown.', deviceControlString('0+r')),
    mnemonic: 'XTGETTCAP',
    explain: capabilityNames,
  },
  'DCS + p': ignored('Set Terminfo Name', 'Chooses the entry from which the keys take their codes', {
    mnemonic: 'XTSETTCAP',
  }),
  'DCS |': ignored('Define Keys', 'Gives the function keys texts of their own', { mnemonic: 'DECUDK' }),
  'DCS {': unsupported('Load Soft Font', 'Defines the shapes of characters', { mnemonic: 'DECDLD' }),
  'DCS = s': ignored('Synchronised Update', 'Holds the picture back with 1, and shows it with 2', {
    explain: ({ string }) => (string === '=1s' ? 'begin' : 'end'),
  }),
  'DCS t': passesThrough('Tmux Pass-Through', 'Asks tmux to hand a sequence to the terminal outside it'),
  'DCS z': passesThrough(
    'String Probe',
    'Is sent by vim, to see whether the terminal swallows unknown strings',
  ),

  'APC G': ignored('Kitty Graphics', 'Sends, draws, deletes or asks about an image', {
    mnemonic: 'APC G',
    explain: (args) => quoted(kittyControls(args)),
    check: (args) => (/(^|,)a=[Tp]/.test(kittyControls(args)) ? NO_IMAGES : undefined),
  }),
  APC: {
    ...passesThrough('Application Program Command', 'Carries text for a program in the terminal'),
    mnemonic: 'APC',
  },
  PM: { ...passesThrough('Privacy Message', 'Carries text that is not to be shown'), mnemonic: 'PM' },
  SOS: {
    ...passesThrough('Character String', 'Carries text whose meaning is agreed elsewhere'),
    mnemonic: 'SOS',
  },
  'ESC \\': ignored('String Terminator', 'Ends a control string', { mnemonic: 'ST' }),
});
