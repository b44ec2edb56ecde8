import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeUtf8, toBytes } from '../../src/basics';
import { createTerminal } from '../../src/emulator';

/** What screen programs send, with the near misses of each kind, and the modes that change its effect. */

const number = fc.oneof(
  fc.nat(26).map(String),
  fc.constantFrom('', '0', '00', '07', '40', '41', '79', '80', '81', '99', '100', ':', '/', '?', '1:', ';'),
);
const address = fc.tuple(number, number).map(([row, column]) => `\x1b[${row};${column}H`);
const rendition = fc
  .array(
    fc.oneof(
      number,
      fc.constantFrom(...'0 1 4 7 31 39 44 49 107 108 38 48 38;5 38;5;9 48;5;255 38;5;256 58;5;1'.split(' ')),
      fc.constantFrom('38;2;1;2', '38;2;1;2;3', '48;2;0;0;255', '38;2;1;256;3', '38;1;4'),
    ),
    { maxLength: 3 },
  )
  .map((parameters) => `\x1b[${parameters.join(';')}m`);
const text = fc.oneof(
  fc.string({ maxLength: 90, size: 'max' }),
  fc.string({ maxLength: 5 }),
  fc.constantFrom('é', '─', '語', 'e\u0301', '\x9f', '\xa0', '\x7f').map(encodeUtf8),
);
const frequent = fc.constantFrom('\r\n', '\r\n\r\n', '\x1b[K', '\x1b[1K', '\x1b(B', '\x1b(0', '\x1b[24;78H');
const mode = fc.constantFrom(
  ...'[4h [4l [?6h [?6l [?7l [?7h [5;9r [r #6 [2J [?1049h [?5i [>1h [>8h [25;1H'
    .split(' ')
    .map((code) => `\x1b${code}`),
);
const stream = fc
  .array(
    fc.oneof(...[address, rendition, text, frequent].map((arbitrary) => ({ weight: 5, arbitrary })), mode),
    {
      minLength: 40,
    },
  )
  .map((pieces) => toBytes(pieces.join('')));

function outcome(id, reads) {
  const printed = [];
  const terminal = createTerminal(id, {
    peripherals: { now: () => 0, print: (bytes) => printed.push(...bytes) },
  });
  const faults = terminal.countFaults();
  for (const read of reads) terminal.write(read);
  const { scroll } = terminal.frame();
  return JSON.stringify(
    [terminal.snapshot(), terminal.scrollback(), scroll, printed, faults()],
    undefined,
    1,
  );
}

// A read of one byte is too short for the fast path.
test.each(['ergo301:ansi', 'super19:ansi', 'xterm'])('%s draws the same at once as byte by byte', (id) => {
  fc.assert(
    fc.property(stream, (bytes) => {
      expect(outcome(id, [bytes])).toBe(
        outcome(
          id,
          Array.from(bytes, (byte) => Uint8Array.of(byte)),
        ),
      );
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});
