import { Ascii, isControl } from '../../basics';
import type { Core } from '../core/core';
import { endInsertOnControl, writeText } from '../operations/text';
import { writeCharacter } from '../operations/unicode-text';
import { Arguments, NO_ARGUMENTS } from './arguments';
import { CodeNode, type StringKind } from './code-node';
import type { CodeTable } from './code-table';
import { ParameterReader, runControlSequence } from './control-sequence';
import { StringBuffer } from './control-string';
import { FastPath } from './fast-path';
import type { ControlRule } from './grammar';
import type { PendingSequence } from './pending';
import type { Tracer, UnitKind } from './tracer';
import { codePointOfBytes, continuesCharacter, lengthOfCharacter, REPLACEMENT_CHARACTER } from './utf8';

/** States that are no place in a table's tree. Their paths are no code's. */
const IN_UNKNOWN_SEQUENCE = new CodeNode('\x1b ');
const IN_UTF8_CHARACTER = new CodeNode('\xff');

const BACKSLASH = 0x5c;

/**
 * Turns bytes into operations by walking a code table, with one method for each state. Input may be
 * split anywhere. Each method returns the index at which to go on.
 */
export class Decoder {
  /** While there is one, the fast path is not taken. */
  tracer: Tracer | undefined;
  /** While this is a number, it counts the sequences that are unknown, cut off or out of range. */
  faults: number | undefined;
  /** How far the current sequence has come, or undefined between sequences. */
  private node: CodeNode | undefined;
  private readonly args = new Arguments();
  private readonly parameters = new ParameterReader(this.args);
  private readonly string = new StringBuffer();
  private fastPath: FastPath;

  constructor(
    private readonly core: Core,
    private codeTable: CodeTable,
  ) {
    this.fastPath = FastPath.of(codeTable);
  }

  get table(): CodeTable {
    return this.codeTable;
  }

  /** A sequence begun under another table is dropped. */
  set table(table: CodeTable) {
    if (table === this.codeTable) return;
    this.abandonSequence();
    this.codeTable = table;
    this.fastPath = FastPath.of(table);
    this.core.interrupted = true;
  }

  get isInSequence(): boolean {
    return this.node !== undefined;
  }

  get pending(): PendingSequence | undefined {
    const { node } = this;
    if (!node) return undefined;
    const pending = { path: node.path, values: this.args.list(), form: 0, parameter: -1 };
    const { form, parameter, isSubParameter } = this.parameters;
    if (node.introduces === 'CSI')
      return { ...pending, form, parameter, ...(isSubParameter && { isSubParameter }) };
    const { string } = this;
    return node.introduces
      ? { ...pending, content: string.content, isAfterEscape: string.isAfterEscape }
      : pending;
  }

  set pending(pending: PendingSequence | undefined) {
    this.abandonSequence();
    if (!pending) return;
    const { path, values, form, parameter, isSubParameter = false, content, isAfterEscape = false } = pending;
    const isCharacter = path === IN_UTF8_CHARACTER.path && this.table.upperHalf === 'utf8';
    const node = isCharacter ? IN_UTF8_CHARACTER : (this.table.find(path) ?? IN_UNKNOWN_SEQUENCE);
    if (node === this.table.root || (node.run && !node.takes)) return;
    if (isCharacter && values.length >= lengthOfCharacter(values[0] ?? 0)) return;
    this.node = node;
    this.args.length = 0;
    for (const value of values) {
      this.args.push(node.introduces === 'CSI' ? value : value & 0xff);
      if (node.takes?.isComplete(this.args)) this.abandonSequence();
    }
    Object.assign(this.parameters, { form, parameter, isSubParameter });
    this.string.start(content);
    this.string.isAfterEscape = isAfterEscape;
  }

  abandonSequence(): void {
    this.node = undefined;
  }

  /** Decodes until `end`, or until an operation interrupts. Returns the index that it reached. */
  feed(bytes: DataView, start: number, end: number): number {
    const { core } = this;
    let index = start;
    core.interrupted = false;
    do {
      const { node } = this;
      if (node === undefined) {
        index = this.betweenSequences(bytes, index, end);
        continue;
      }
      const code = this.codeTable.input[bytes.getUint8(index)] as number;
      if (node.introduces === 'CSI') index = this.inControlSequence(code, index);
      else if (node.introduces) index = this.inString(node.introduces, code, index);
      else if (node.takes) index = this.inArguments(node, code, index);
      else if (node === IN_UTF8_CHARACTER) index = this.inUtf8Character(code, index);
      else index = this.inCode(node, code, index);
    } while (index < end && !(core.interrupted as boolean));
    return index;
  }

  run(node: CodeNode, args: Arguments): void {
    if (this.tracer && node.operation) this.tracer.step(node.operation, args);
    this.check(node, args);
    node.run?.(this.core, args);
  }

  check(node: CodeNode, args: Arguments): void {
    if (this.faults !== undefined && node.check?.(args, this.core) !== undefined) this.faults++;
  }

  noteFault(): void {
    if (this.faults !== undefined) this.faults++;
  }

  private betweenSequences(bytes: DataView, start: number, end: number): number {
    const { core, codeTable } = this;
    if (this.tracer === undefined) {
      const reached = this.fastPath.run(core, this.args, bytes, start, end);
      if (reached > start) return reached;
    }
    const byte = bytes.getUint8(start);
    if (codeTable.text[byte] !== 0)
      return this.finish('text', (codeTable.writeText ?? writeText)(core, bytes, start, end, codeTable));
    if (core.modes.insert === 'until-control') endInsertOnControl(core);
    const code = codeTable.input[byte] as number;
    const node = codeTable.root.next[code];
    if (node) return this.enter(node, code, start + 1);
    const { upperHalf } = codeTable;
    if (code < 0x80 || upperHalf === undefined) return this.finish('unknown', start + 1);
    if (upperHalf !== 'utf8') return this.character(upperHalf[code - 0x80] as number, start + 1);
    if (lengthOfCharacter(code) === 0) return this.character(REPLACEMENT_CHARACTER, start + 1);
    this.enter(IN_UTF8_CHARACTER, code, start);
    this.args.push(code);
    return start + 1;
  }

  private inCode(node: CodeNode, code: number, index: number): number {
    const next = node.next[code];
    if (next) return this.enter(next, code, index + 1);
    const { grammar } = this.codeTable;
    const resumeAt = this.embeddedControl(grammar.controls, code, index);
    if (resumeAt !== undefined) return resumeAt;
    if (grammar.intermediates && code < 0x30) return this.enter(IN_UNKNOWN_SEQUENCE, code, index + 1);
    return this.finish('unknown', grammar.rereadsUnknownAfter?.test(node.path) ? index : index + 1);
  }

  private inArguments(node: CodeNode, code: number, index: number): number {
    const controls = node.takes?.controls;
    const resumeAt = controls && this.embeddedControl(controls, code, index);
    if (resumeAt !== undefined) return resumeAt;
    this.args.push(code);
    if (!node.takes?.isComplete(this.args)) return index + 1;
    this.run(node, this.args);
    return this.finish('operation', index + 1);
  }

  private inControlSequence(code: number, index: number): number {
    const { grammar, controlSequences } = this.codeTable;
    if (isControl(code)) return this.embeddedControl(grammar.controls, code, index) ?? index + 1;
    if (code < 0x40) {
      this.parameters.add(code, grammar.subParameters === true);
      return index + 1;
    }
    const sequence = controlSequences.get(this.parameters.finish(code));
    const isKnown = sequence !== undefined && runControlSequence(sequence, this.args, this);
    return this.finish(isKnown ? 'operation' : 'unknown', index + 1, 1);
  }

  private inString(kind: StringKind, code: number, index: number): number {
    const { string } = this;
    if (string.isAfterEscape) {
      if (code === BACKSLASH) return this.endString(kind, index + 1);
      // The ESC has broken the string off, and starts a new sequence.
      this.finish('cancelled', index - 1);
      return this.enter(this.codeTable.root.next[Ascii.ESC] as CodeNode, Ascii.ESC, index);
    }
    if (code === Ascii.BEL && kind === 'OSC') return this.endString(kind, index + 1);
    if (code === Ascii.CAN || code === Ascii.SUB) return this.finish('cancelled', index + 1);
    if (code === Ascii.ESC) string.isAfterEscape = true;
    else if (!isControl(code)) string.add(code);
    return index + 1;
  }

  private endString(kind: StringKind, index: number): number {
    const { args } = this;
    args.string = this.string.content;
    const node = this.codeTable.strings.find(kind, args.string);
    if (node) this.run(node, args);
    return this.finish(node ? 'operation' : 'unknown', index, this.string.isAfterEscape ? 2 : 1);
  }

  private inUtf8Character(code: number, index: number): number {
    const { args } = this;
    const lead = args.at(0);
    if (!continuesCharacter(lead, args.length, code)) return this.character(REPLACEMENT_CHARACTER, index);
    args.push(code);
    if (args.length < lengthOfCharacter(lead)) return index + 1;
    return this.character(codePointOfBytes(args.values, args.length), index + 1);
  }

  private character(codePoint: number, index: number): number {
    return this.finish(writeCharacter(this.core, codePoint) ? 'text' : 'unknown', index);
  }

  /** Undefined if the code is part of the sequence. */
  private embeddedControl(rule: ControlRule, code: number, index: number): number | undefined {
    switch (isControl(code) ? rule(code) : 'data') {
      case 'data':
        return undefined;
      case 'skip':
        return index + 1;
      case 'cancel':
        return this.finish('cancelled', index + 1);
      case 'restart':
        return this.finish('cancelled', index);
      case 'execute': {
        const control = this.codeTable.root.next[code];
        if (control && !control.takes) this.run(control, NO_ARGUMENTS);
        return index + 1;
      }
    }
  }

  private enter(node: CodeNode, code: number, index: number): number {
    const { args } = this;
    args.length = 0;
    args.code = code;
    if (node.run !== undefined && node.takes === undefined) {
      this.run(node, args);
      return this.finish('operation', index);
    }
    this.node = node;
    if (node.takes ?? node.introduces) this.tracer?.startArguments(index);
    if (node.introduces === 'CSI') this.parameters.start();
    else if (node.introduces) this.string.start();
    return index;
  }

  private finish(kind: UnitKind, index: number, terminatorLength = 0): number {
    this.node = undefined;
    if (kind === 'unknown' || kind === 'cancelled') this.noteFault();
    this.tracer?.end(kind, index, terminatorLength);
    return index;
  }
}
