import { expect, test } from 'vitest';
import { recordCoverage, untested } from '../support/coverage';
import { terminal } from '../support/terminal';

recordCoverage();

/** The entries that `act` takes off the model's list. */
function coveredBy(model, act) {
  const before = untested(model);
  act();
  const after = untested(model);
  return before.filter((entry) => !after.includes(entry));
}

test('a code counts for its own emulation and function only', () => {
  expect(coveredBy('ergo201', () => terminal('ergo201:adm3a').receive('\x07'))).toEqual([
    'ergo201:adm3a ^G: Bell',
    'ergo201 function 4: Bell',
  ]);
});

test('two codes for one function are told apart, even when split between reads', () => {
  expect(coveredBy('mime', () => terminal('mime:vt52').receive('\x1b', 'D'))).toEqual([
    'mime:vt52 ESC D: Cursor Left',
  ]);
});

test('a byte that is an argument does not count as a code', () => {
  expect(coveredBy('act5a', () => terminal('act5a').receive('\x14\x07\x08'))).toEqual([
    'act5a ^T: ACT-5A Cursor Addressing',
  ]);
});

test('a local code counts only when it is typed off line', () => {
  expect(coveredBy('act5a', () => terminal('act5a').receive('\x1bP'))).toEqual([]);
  expect(coveredBy('act5a', () => terminal('act5a', { lineMode: 'local' }).type('\x1bP'))).toEqual([
    'act5a ESC P: Enter Split Screen Mode',
  ]);
});

test('each selective parameter counts for itself', () => {
  const covered = coveredBy('ergo301', () => terminal('ergo301:ansi').receive('\x1b[1;4m'));
  expect(covered.map((entry) => entry.split(': ')[0])).toEqual([
    'ergo301:ansi CSI 1 m',
    'ergo301:ansi CSI 4 m',
  ]);
});

test('the codes that a switch adds are required too', () => {
  expect(untested('ergo201')).toContain('ergo201:vt52 ^S: XOFF');
});
