import { parseCode, toByteString } from '../../basics';
import { type CodeNode, STRING_KINDS, type StringKind } from './code-node';

/** A control string is OSC, DCS, APC, PM or SOS, any content, and ST. An OSC may end with BEL instead. */

/** Of a longer string, such as an image, only the start is kept. */
export const MAX_STRING_LENGTH = 4096;

export const isStringCode = (code: string): boolean =>
  STRING_KINDS.some((kind) => code === kind || code.startsWith(`${kind} `));

/** A DCS starts as a control sequence does. Its parameters are not part of the code. */
const DCS_START = /^([<=>?]?)[\d;]*([ -/]*[@-~])/;

/** The part of a string's content that says what it is. */
function selectorOf(kind: StringKind, content: string): string | number {
  if (kind === 'OSC') return parseInt(content, 10);
  if (kind !== 'DCS') return content.charAt(0);
  const [, prefix = '', rest = ''] = DCS_START.exec(content) ?? [];
  return prefix + rest;
}

/** What the control strings of a table do. */
export class StringCodes {
  private readonly kinds = new Map(STRING_KINDS.map((kind) => [kind, new Map<string | number, CodeNode>()]));

  /** Takes a code such as `OSC 52` or `DCS $ q`. A kind alone stands for its other strings. */
  bind(code: string, node: CodeNode): void {
    const [kind, ...selector] = code.split(' ') as [StringKind, ...string[]];
    const isNumber = kind === 'OSC' && selector.length > 0;
    this.kinds.get(kind)?.set(isNumber ? Number(selector[0]) : selector.map(parseCode).join(''), node);
  }

  find(kind: StringKind, content: string): CodeNode | undefined {
    const codes = this.kinds.get(kind);
    return codes?.get(selectorOf(kind, content)) ?? codes?.get('');
  }
}

/** The content of the string that is arriving. */
export class StringBuffer {
  /** The last byte was ESC, with which ST starts. */
  isAfterEscape = false;
  private readonly bytes: number[] = [];
  private length = 0;

  get content(): string {
    return this.length === 0 ? '' : toByteString(this.bytes.slice(0, this.length));
  }

  start(content = ''): void {
    this.length = 0;
    this.isAfterEscape = false;
    for (let i = 0; i < content.length; i++) this.add(content.charCodeAt(i));
  }

  add(byte: number): void {
    if (this.length < MAX_STRING_LENGTH) this.bytes[this.length++] = byte;
  }
}
