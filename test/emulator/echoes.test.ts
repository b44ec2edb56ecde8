import { expect, test } from 'vitest';
import { TERMINAL_IDS } from '../../src/emulator/models';
import { FUNCTIONS } from '../../src/emulator/models/ergo201/functions';
import { parseCode } from '../../src/emulator/notation';
import { NO_DELIMITERS } from '../../src/emulator/modes';
import { terminal } from '../support/terminal';

/** A shell is not given echoes. Every other reply must be one whose bytes the host cannot choose. */

const FIXED_REPLIES = /^(B|\x1b\/K|\x1b\[\?10n|[AP]\d{4})?$/;

/** What `code` sends other than as an echo, once the host has chosen everything that it can. */
function reportTo(t, code) {
  t.receive('touch x').at(1, 7);
  for (const delimiter of Object.keys(NO_DELIMITERS)) t.core.modes.delimiters[delimiter] = ';\r';
  t.receive(code, '222222');
  return t.sent === t.echoed ? '' : t.sent;
}

test.each(TERMINAL_IDS.filter((id) => /^(ergo201|act5a|mime)/.test(id)))(
  '%s reports only in fixed forms',
  (id) => {
    const codes = Object.keys(terminal(id).core.codes.bindings);
    expect(codes.filter((code) => !FIXED_REPLIES.test(reportTo(terminal(id), parseCode(code))))).toEqual([]);
  },
);

test.each(['ergo201:act5a', 'ergo201:tvi925'])('of the 153 functions on %s, four report', (id) => {
  const reports = [...FUNCTIONS.keys()]
    .map((number) => [number, reportTo(terminal(id, {}, { codes: { '^A': number } }), '\x01')])
    .filter(([, report]) => report !== '');
  expect(reports).toEqual([
    [53, 'B'],
    [73, '\x1b/K'],
    [118, 'A1200'],
    [139, '\x1b[?10n'],
  ]);
});
