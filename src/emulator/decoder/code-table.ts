import { isControl, lazy, parseCode } from '../../basics';
import type { Core } from '../core/core';
import type { TextCodes } from '../screen/copy-text';
import { CodeNode, STRING_KINDS } from './code-node';
import { type ControlSequence, readControlSequenceCode } from './control-sequence';
import { isStringCode, StringCodes } from './control-string';
import { type Grammar, PLAIN_GRAMMAR } from './grammar';
import type { Operation } from './operation';

/**
 * Codes, written as `parseCode` reads them, and what each does.
 *
 * - `CSI A`, `CSI > c` and `CSI ! p` hand their parameters to the operation.
 * - `CSI 2 J`, `CSI ?7 h` and `CSI 2 SP q` bind one value of a selective parameter.
 * - `OSC 52`, `DCS $ q` and `APC G` bind the strings that start so, and `OSC` alone binds the others.
 */
export type Bindings<Own = unknown> = Readonly<Record<string, Operation<Own>>>;

/** What happens to bit 7 of each received byte. */
export type EighthBit = 'strip' | 'keep' | 'invert';

/** Writes plain text from `start`, up to the end of a line at most, and returns the index reached. */
export type TextWriter<Own = unknown> = (
  terminal: Core<Own>,
  bytes: DataView,
  start: number,
  end: number,
  codes: TextCodes,
) => number;

export interface TableOptions<Own = unknown> {
  readonly grammar?: Grammar;
  readonly eighthBit?: EighthBit;
  /** With the 8th bit kept, the bytes from 80 on are text: UTF-8, or the 128 characters given. */
  readonly upperHalf?: 'utf8' | readonly number[];
  /** For a terminal whose text does not simply go into cells. */
  readonly writeText?: TextWriter<Own>;
}

/** Bindings, compiled for the decoder. */
export class CodeTable<Own = unknown> implements TextCodes {
  readonly grammar: Grammar;
  readonly upperHalf: TableOptions['upperHalf'];
  readonly writeText: TextWriter | undefined;
  readonly root = new CodeNode('');
  /** By `controlSequenceKey`. */
  readonly controlSequences = new Map<number, ControlSequence>();
  readonly strings = new StringCodes();
  /** Each byte as the terminal sees it. */
  readonly input = new Uint8Array(256);
  readonly text = new Uint8Array(256);
  readonly asciiEnd: number;
  private readonly overlaid = new WeakMap<object, CodeTable<never>>();

  /** Throws if a code could never arrive. */
  constructor(
    readonly bindings: Bindings<Own>,
    private readonly options: TableOptions<Own> = {},
  ) {
    this.grammar = options.grammar ?? PLAIN_GRAMMAR;
    this.upperHalf = options.upperHalf;
    this.writeText = options.writeText as TextWriter | undefined;
    if (this.grammar.strings) for (const kind of STRING_KINDS) this.branch(parseCode(kind)).introduces = kind;
    // A table is only ever used by the model that it was made for.
    for (const [code, operation] of Object.entries(bindings as Bindings)) this.bind(code, operation);
    const { eighthBit = 'strip' } = options;
    for (let byte = 0; byte < 256; byte++) {
      const code = eighthBit === 'strip' ? byte & 0x7f : eighthBit === 'invert' ? byte ^ 0x80 : byte;
      this.input[byte] = code;
      if (code < 0x80 && !isControl(code) && !this.root.next[code]) this.text[byte] = code;
    }
    // The fast path writes only into cells.
    this.asciiEnd = this.writeText
      ? 0x20
      : this.text.findIndex((character, byte) => byte >= 0x20 && character !== byte);
  }

  /** The table in which `overlay` replaces or adds to the bindings. */
  with(overlay: Bindings<Own>): CodeTable<Own> {
    let table = this.overlaid.get(overlay) as CodeTable<Own> | undefined;
    if (!table) {
      const isEmpty = Object.keys(overlay).length === 0;
      table = isEmpty ? this : new CodeTable({ ...this.bindings, ...overlay }, this.options);
      this.overlaid.set(overlay, table);
    }
    return table;
  }

  /** The node that a byte string leads to. */
  find(path: string): CodeNode | undefined {
    let node: CodeNode | undefined = this.root;
    for (let i = 0; node && i < path.length; i++) node = node.next[path.charCodeAt(i)];
    return node;
  }

  private bind(code: string, operation: Operation): void {
    const leaf = new CodeNode(parseCode(code), operation);
    if (code.startsWith('CSI ')) this.bindControlSequence(code, leaf);
    else if (!isStringCode(code))
      this.branch(leaf.path.slice(0, -1)).next[leaf.path.charCodeAt(leaf.path.length - 1)] = leaf;
    else if (this.grammar.strings) this.strings.bind(code, leaf);
    else throw new RangeError(`${code} can never arrive, because the grammar has no control strings.`);
  }

  private bindControlSequence(code: string, leaf: CodeNode): void {
    const { key, selector } = readControlSequenceCode(code);
    this.branch(parseCode('CSI')).introduces = 'CSI';
    const sequence = this.controlSequences.get(key) ?? { numeric: undefined, selective: [] };
    this.controlSequences.set(key, sequence);
    if (selector === undefined) sequence.numeric = leaf;
    else sequence.selective[selector] = leaf;
  }

  private branch(path: string): CodeNode {
    let node = this.root;
    for (let i = 0; i < path.length; i++)
      node = node.next[path.charCodeAt(i)] ??= new CodeNode(path.slice(0, i + 1));
    return node;
  }
}

/** Builds a table when it is first needed, so that unused terminals cost nothing. */
export const lazyTable = <Own>(bindings: Bindings<Own>, options?: TableOptions): (() => CodeTable<Own>) =>
  lazy(() => new CodeTable(bindings, options));
