import { isControl } from '../notation';
import { writeText } from '../operations/text';
import type { Terminal } from '../terminal';
import type { Arguments } from './arguments';
import type { CodeTable } from './code-table';

/** Only a sequence that starts this far from the end of a read is sure to fit in it. */
const LONGEST_SEQUENCE = 16;
/** One more digit could pass `MAX_PARAMETER`. */
const LARGE_PARAMETER = 1000;

/**
 * The decoder's short cut: runs text and well-formed short sequences straight from the table, with
 * no state kept between bytes. It returns the index of the first unit that needs the decoder proper.
 * It is one long loop because a call for each part would halve its speed.
 */
export function runWholeUnits(
  terminal: Terminal,
  table: CodeTable,
  args: Arguments,
  bytes: Uint8Array,
  view: DataView,
  start: number,
  end: number,
): number {
  const { input, text, controlSequences } = table;
  const firstBytes = table.root.next;
  const { values } = args;
  const lastStart = end - LONGEST_SEQUENCE;
  let index = start;
  while (index < lastStart && !terminal.interrupted) {
    const byte = bytes[index] as number;
    if (text[byte] !== 0) {
      index = writeText(terminal, view, index, end, table);
      continue;
    }
    let code = input[byte] as number;
    let node = firstBytes[code];
    let next = index + 1;
    let length = 0;
    if (node !== undefined && node.run === undefined) {
      code = input[bytes[next++] as number] as number;
      node = node.next[code];
    }
    if (node === undefined || terminal.modes.insert === 'until-control') break;
    args.code = code;

    if (node.isControlSequenceIntroducer) {
      let parameter = 0;
      do {
        code = input[bytes[next++] as number] as number;
        if (code >= 0x30 && code <= 0x39) parameter = parameter * 10 + code - 0x30;
        else if (code !== 0x3b) break;
        else {
          values[length++] = parameter;
          parameter = 0;
        }
      } while (next < index + LONGEST_SEQUENCE && parameter < LARGE_PARAMETER);
      const sequence = code >= 0x40 && code < 0x7f ? controlSequences[code] : undefined;
      if (sequence === undefined) break;
      if (sequence.numeric !== undefined && next > index + 3) values[length++] = parameter;
      node = sequence.numeric ?? (length === 0 ? sequence.selective[parameter] : undefined);
      if (node === undefined) break;
    } else if (node.takes !== undefined) {
      const { count, controls, isComplete } = node.takes;
      do {
        if (next === index + LONGEST_SEQUENCE) return index;
        code = values[length] = input[bytes[next++] as number] as number;
        if (controls !== undefined && isControl(code)) return index;
        args.length = ++length;
      } while (count === undefined ? !isComplete(args) : length < count);
    }

    if (node.run === undefined) break;
    args.length = length;
    node.run(terminal, args);
    index = next;
  }
  return index;
}
