import type { Operation } from '../../emulator/decoder/operation';
import { createTerminal } from '../../emulator/models';
import { setAttributeCell } from '../../emulator/models/ergo201/televideo-modes';
import { parseCode, toByteString } from '../../emulator/notation';
import { primaryCode } from '../../emulator/setup/custom-codes';
import { numberOf } from '../catalogue';
import { compareCodes } from '../code-spelling';
import { type CustomTable, terminalWithTable } from '../table';

/** What a table and its base amount to together, found by asking a terminal that uses them. */

export interface CodeInForce {
  code: string;
  bytes: string;
  operation: Operation;
  /** Missing for the few codes of a base that are not in the manual's catalogue. */
  number: number | undefined;
  isCustom: boolean;
  /** What the base does with this code. */
  standard: Operation | undefined;
  /** What sets a primary code apart from its function's other codes. */
  privilege: string | undefined;
}

const PRIVILEGES: [matches: (operation: Operation) => boolean, privilege: string][] = [
  [
    ({ ends }) => ends?.includes('controller') ?? false,
    'Only this code ends the non-monitored printer mode.',
  ],
  [({ ends }) => ends?.includes('monitored') ?? false, 'Only this exit code is kept from the printer.'],
  [(operation) => operation === setAttributeCell, 'A send reports each attribute with this code.'],
];

export const emptyTable = (base: string): CustomTable => ({ base, codes: {}, keys: {}, switches: {} });

/** Every code that the terminal obeys, in the manual's order. */
export function codesInForce(table: CustomTable): CodeInForce[] {
  const terminal = terminalWithTable(table);
  const standard = terminal.emulation.codes(terminal.settings).bindings;
  const primaries = PRIVILEGES.map(([matches, text]) => ({ bytes: primaryCode(terminal, matches), text }));
  return Object.entries(terminal.codes.bindings)
    .map(([code, operation]) => {
      const bytes = parseCode(code);
      const privileges = primaries.filter((primary) => primary.bytes === bytes).map(({ text }) => text);
      return {
        code,
        bytes,
        operation,
        number: table.codes[code] ?? numberOf(operation),
        isCustom: code in table.codes,
        standard: standard[code],
        privilege: privileges.join(' ') || undefined,
      };
    })
    .sort((a, b) => compareCodes(a.bytes, b.bytes));
}

/** The byte string that a key sends on a base with no table. */
export function standardKeyText(base: string, key: string): string {
  let sent = '';
  const send = (bytes: Uint8Array) => void (sent += toByteString(bytes));
  createTerminal(base, { peripherals: { send } }).keyboard.press(key);
  return sent;
}
