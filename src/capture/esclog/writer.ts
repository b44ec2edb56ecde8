import { Ascii, printable, toBytes } from '../../basics';
import { terminalType } from '../../emulator';
import { writeTable } from '../../tables';
import type { BytesEvent, CaptureEvent, CaptureHeader, ScreenSize } from '../capture';
import { terminalIdOf } from '../player';
import { formatSize, isUsualSize, namedSize, possibleSize } from '../screen-size';
import { formatAssignment } from '../switch-assignment';
import { SPELLINGS } from './notation';
import { encodeState } from './state';
import { versionFor } from './version';

/** Each function gives whole lines, so a log that is written piece by piece is valid after every piece. */

const { ESC, LF, SPACE } = Ascii;
/** A line ends after LF, before an ESC once it is this long, and in any case at `LONG_LINE`. */
const FULL_LINE = 72;
const LONG_LINE = 100;

/** How every log starts. Each version is as long, so a later one can be written over it. */
export const writeVersion = (version: number): string => `%esclog ${version}`;

export function writeHeader(header: CaptureHeader, version = versionFor(header)): string {
  const { terminal, table, tablePath, switches = {} } = header;
  const hasSize = !isUsualSize(header) && terminalType(terminalIdOf(header)).model.isResizable;
  const tableValue = table ? asciiJson(JSON.parse(writeTable(table))) : tablePath && printable(tablePath);
  const lines = [
    writeVersion(version),
    terminal && `%terminal ${terminal}`,
    tableValue && `%table ${tableValue}`,
    hasSize && sizeLine(namedSize(header)),
    ...Object.entries(switches).map(([name, value]) => `%set ${formatAssignment(name, value)}`),
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

const sizeLine = (size: ScreenSize): string => `%size ${formatSize(possibleSize(size))}`;

export const writeComment = (text: string): string => `# ${printable(text)}\n`;

export function writeEvent(event: CaptureEvent): string {
  const time = event.time === undefined ? '' : `@${(Math.max(event.time, 0) / 1000).toFixed(3)} `;
  if (event.kind === 'resize') return `${time}${sizeLine(event)}\n`;
  return event.kind === 'state' ? `${time}%state ${asciiJson(encodeState(event))}\n` : writeData(event, time);
}

/** JSON that survives any encoding, and that is safe to show in a terminal. */
function asciiJson(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

const SPELLED = SPELLINGS.map(toBytes);
const EDGE_SPACE = toBytes('<SP>');
/** At the start of a line, these would be read as a comment, a directive, a time or a direction. */
const NEEDS_MARK = toBytes('#%@>');
const ascii = new TextDecoder();
/** Lines are built as bytes, which is several times faster than joining strings. */
const page = new Uint8Array(64 * 1024);

function put(text: Uint8Array, at: number): number {
  for (let i = 0; i < text.length; i++) page[at + i] = text[i] as number;
  return at + text.length;
}

function writeData({ kind, bytes }: BytesEvent, time: string): string {
  const mark = toBytes(kind === 'sent' ? '> ' : '< ');
  let text = bytes.length > 0 ? time : '';
  let at = 0;
  for (let index = 0; index < bytes.length;) {
    if (kind === 'sent' || time !== '' || NEEDS_MARK.includes(bytes[index] as number)) at = put(mark, at);
    const start = at;
    for (let isLast = false; !isLast;) {
      const byte = bytes[index++] as number;
      const length = at - start;
      isLast =
        index === bytes.length || byte === LF || length >= (bytes[index] === ESC ? FULL_LINE : LONG_LINE);
      at = put(byte === SPACE && (length === 0 || isLast) ? EDGE_SPACE : (SPELLED[byte] as Uint8Array), at);
    }
    page[at++] = LF;
    if (at > page.length - 2 * LONG_LINE) {
      text += ascii.decode(page.subarray(0, at));
      at = 0;
    }
  }
  return text + ascii.decode(page.subarray(0, at));
}
