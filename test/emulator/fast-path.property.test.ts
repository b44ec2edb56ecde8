import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { Attribute, createTerminal, TERMINAL_IDS } from '../../src/emulator';
import { makeCell } from '../../src/emulator/screen/cell';
import { takeSnapshot } from '../../src/emulator/state/snapshot';
import { terminal } from '../support/terminal';
import { benchFor, scenarios } from '../support/traffic';

const outcome = (t) => [takeSnapshot(t.core), t.scrollback, t.sent, t.printed, t.signals];
const prose = fc
  .string({ unit: 'binary-ascii', maxLength: 12 })
  .chain((rare) => fc.string({ maxLength: 100, size: 'max' }).map((plain) => `${plain}${rare}\xe1${plain}`));
/** Lines of every length up to and past the margin, most of them plain. */
const lines = fc
  .array(fc.oneof({ weight: 4, arbitrary: fc.string({ maxLength: 90, size: 'max' }) }, prose), {
    maxLength: 30,
    size: 'max',
  })
  .map((all) => all.join('\r\n'));

// An annotator, which a bench has, turns the fast path off.
test.each(TERMINAL_IDS)('%s ends the same with the fast path as byte by byte without it', (id) => {
  fc.assert(
    fc.property(scenarios(id), fc.oneof(prose, lines), (chosen, text) => {
      const stream = chosen.events.map(({ bytes = text }) => bytes).join('');
      const quick = benchFor(chosen);
      quick.core.receive(toBytes(stream));
      expect(outcome(quick)).toEqual(outcome(benchFor(chosen).receive(...stream)));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});

const parameter = fc.oneof(
  fc.stringMatching(/^\d{0,5}$/),
  fc.constantFrom('38;5', '38;2', '4:3', '?25', '/'),
);
const controlSequence = fc
  .tuple(fc.array(parameter, { maxLength: 4 }), fc.constantFrom(...'HmKhr@\xc8'))
  .map(([parameters, final]) => `\x1b[${parameters.join(';')}${final}`);
/** The first and last byte of each range in Unicode's table of well-formed UTF-8. */
const edgeOfUtf8 = fc
  .tuple(
    fc.constantFrom(...'\xc1\xc2\xdf\xe0\xe1\xed\xef\xf0'),
    fc.stringMatching(/^[x\x80\x9f\xa0\xbf\xc0]{1,3}$/),
  )
  .map((parts) => parts.join(''));

test('the fast path reads parameters of any length, and malformed UTF-8, as the decoder does', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(controlSequence, edgeOfUtf8), { minLength: 20 }), (pieces) => {
      const [quick, slow] = [createTerminal('xterm'), createTerminal('xterm')];
      const bytes = toBytes(pieces.join(''));
      quick.write(bytes);
      for (const byte of bytes) slow.write(Uint8Array.of(byte));
      expect(quick.snapshot()).toEqual(slow.snapshot());
    }),
  );
});

test('smooth scroll stops the fast path after each line that it scrolls', () => {
  const t = createTerminal('ergo301', { switches: { smoothScroll: true }, peripherals: { paced: true } });
  const line = 'a line of text\r\n';
  expect(t.write(toBytes(line.repeat(100)))).toBe(24 * line.length);
  expect(t.port.stall).toBe('smooth-scroll');
});

test('the fast path writes no line over protected blanks', () => {
  const t = terminal('ergo201:act5a').core;
  const protectedBlank = makeCell(0x20, Attribute.dim);
  t.screen.fill(0, t.screen.end, protectedBlank);
  t.set('protect', true);
  t.receive(toBytes(`\r\ntext${'\r'.repeat(100)}`));
  expect(new Set(t.screen.lines.slice(0, 24).flatMap((line) => line.slice()))).toEqual(
    new Set([protectedBlank]),
  );
});
