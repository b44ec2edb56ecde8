import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { CapturePlayer, versionFor } from '../../src/capture';
import { TERMINAL_TYPES, idOf } from '../../src/emulator';
import { resolveTable } from '../../src/tables';

function stateAfter(header, text) {
  const { terminal } = new CapturePlayer(header);
  terminal.write(toBytes(text));
  return { kind: 'state', model: terminal.model.id, snapshot: terminal.snapshot() } as const;
}

const tableWith = (codes) => ({ base: 'ergo201:adm3a', extended: true, codes, keys: {}, switches: {} });

test('the first 13 terminals stay version 1, in the middle of a sequence too', () => {
  const ids = TERMINAL_TYPES.map(idOf).filter(
    (terminal) => versionFor({ terminal }, [stateAfter({ terminal }, 'a\x1b7\x1b[7mb\r\n\x1b')]) === 1,
  );
  expect(ids).toHaveLength(13);
});

test.each([
  [1, 'a line-end switch of the Super19', { terminal: 'super19', switches: { autoReturn: true } }],
  [2, 'the same on an ERGO 301', { terminal: 'ergo301', switches: { autoReturn: true } }],
  [2, 'a switch beyond the hardware', { switches: { plainErase: true } }],
  [1, 'function 216', { table: tableWith({ '^A': 216 }) }],
  [2, 'function 217', { table: tableWith({ '^A': 217 }) }],
  [2, "the Kaypro's table", { table: resolveTable('kaypro') }],
])('version %i holds %s, in the header or in a state', (version, _, header) => {
  expect([versionFor(header), versionFor({}, [stateAfter(header, '')])]).toEqual([version, version]);
});

test.each([
  ['a pixel', 232, '\x01  '],
  ['tagged text', 250, '\x01a'],
  ['a kept 25th line', 223, '\x01'],
])('%s needs version 2 even when its table is gone', (_, number, text) => {
  const state = stateAfter({ table: tableWith({ '^A': number }) }, text);
  const setup = { ...state.snapshot.setup, codes: {} };
  expect(versionFor({}, [{ ...state, snapshot: { ...state.snapshot, setup, savedSetup: setup } }])).toBe(2);
});
