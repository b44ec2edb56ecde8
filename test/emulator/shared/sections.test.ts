import { describe, expect, test } from 'vitest';
import { defaultSetup, sectionOf, switchesOf, terminalType } from '../../../src/emulator';
import { Core } from '../../../src/emulator/core/core';
import { terminal } from '../../support/terminal';

/** The operations that each manual lacks, by name or by mnemonic. */
const NOT_IN_MANUAL = {
  act5a: [],
  mime: [],
  ergo301: ['DEL'],
  ergo201: [
    ...['NUL', 'DEL', 'Mark Start of Block', 'Mark End of Block'],
    ...['Download Code', 'Download Function Key', 'Remove Custom Codes and Keys'],
  ],
  // It leaves the H19's control codes to Heath's manual, and its chart has lost the rows of ESC Y and ESC Z.
  super19: ['NUL', 'DEL', 'BEL', 'BS', 'LF', 'CR', 'CAN', 'Cursor Addressing', 'DECID', 'Ignored Off Line'],
};

/** All that an emulation can run, whichever way any one switch is put, but for Ergoterm's own functions. */
function operationsOf(model, emulation) {
  const setup = defaultSetup(model, emulation.name);
  const tables = switchesOf(model).flatMap(({ name, choices, default: initial }) => {
    const values = choices?.map(({ value }) => value) ?? (typeof initial === 'boolean' ? [true, false] : []);
    return values.flatMap((value) => {
      const core = new Core(model, { ...setup, switches: { ...setup.switches, [name]: value } });
      return [core.decoder.table.bindings, core.keyboard.decoder.table.bindings];
    });
  });
  const { functions = [], lastInManual = 0 } = model.customMode ?? {};
  const numbered = [...functions].flatMap(([number, each]) => (number <= lastInManual ? [each] : []));
  return [...new Set([...tables.flatMap((table) => Object.values(table)), ...numbered])];
}

describe.each(Object.entries(NOT_IN_MANUAL))('the sections of %s', (id, lacking) => {
  const { model } = terminalType(id);
  // The manual only names Plot 10.
  const runs = model.emulations
    .filter(({ plotter }) => !plotter)
    .flatMap((emulation) => operationsOf(model, emulation).map((operation) => ({ emulation, operation })));

  test('have no key that leads to no operation', () => {
    for (const sections of model.emulations.map((emulation) => emulation.sections?.() ?? {})) {
      const used = runs
        .filter(({ emulation }) => emulation.sections?.() === sections)
        .map(({ operation: { name, mnemonic } }) => (name in sections ? name : mnemonic));
      expect(Object.keys(sections).filter((key) => !used.includes(key))).toEqual([]);
    }
  });

  test('cover every operation but those that the manual lacks', () => {
    const without = runs
      .filter((run) => !sectionOf(run, run.operation))
      .map(({ operation: { name, mnemonic } }) => (lacking.includes(mnemonic) ? mnemonic : name));
    expect(new Set(without)).toEqual(new Set(lacking));
  });
});

test.each([
  ['ergo301', '\b', 'BS', '§2.5'],
  ['ergo301', '\x1b[D', 'CUB', '§2.7.2'],
  ['ergo301:vt52', '\x1bD', 'CUB', '§2.8.4'],
  ['ergo301', '\x1b[c', 'DA', '§2.7.7'],
  ['ergo301', '\x1bZ', 'DECID', '§2.7.24'],
  ['ergo201:act5a', '\x1bA', undefined, '§4.2 (65)'],
  ['ergo201:vt52', '\x1bY  ', 'CUP', '§4.3 (66)'],
  ['ergo201:adm3a', '\x1b=  ', 'CUP', '§4.4 (74)'],
  ['ergo201:tvi925', '\x1bK', 'NP', '§4.5 (77)'],
  ['ergo201:tvi925', '\t', 'HT', '§4.5 (137)'],
  ['act5a', '\x12', 'CBT', '§4 Reverse Tab'],
  ['mime:h1500', '~\x13', 'DL', '§3 Delete Line'],
  ['super19:heath', '\x1bm $', 'DECSTBM', 'Scroll Region Margins'],
  ['super19:ansi', '\x1b[1x', 'DECREQTPARM', 'VT100 Compatibility'],
])('on %s, %j is %s in %s', (id, bytes, mnemonic, section) => {
  const [step] = terminal(id).receive(bytes).units[0].steps;
  expect([step.operation.mnemonic, step.section]).toEqual([mnemonic, section]);
});
