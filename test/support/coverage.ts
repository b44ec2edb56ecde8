import { beforeEach, expect, test } from 'vitest';
import { parseCode, toByteString } from '../../src/basics';
import { defaultSetup, idOf, switchesOf, terminalType } from '../../src/emulator';
import { Core } from '../../src/emulator/core/core';
import { BenchTerminal } from './terminal';

/** The codes and functions that the benches of this test file have run, as `untested` names them. */
const exercised = new Set();

const codeEntry = (owner, code, operation) => `${owner} ${code}: ${operation.name}`;
const functionEntry = (model, number, operation) => `${model.id} function ${number}: ${operation.name}`;

/**
 * Adds a test that fails unless the tests before it in the same file have run every code in every
 * table of the model, and every numbered function. It also fails any test that asserts nothing.
 * Call it last in `<model>.test.ts`, which imports the model's `*.cases.ts` files.
 */
export function requireCoverageOf(modelId) {
  beforeEach(() => expect.hasAssertions());
  if (!BenchTerminal.annotates) return;
  recordCoverage();
  test(`every code and function of ${modelId} has a behaviour test`, () => {
    expect(untested(modelId).join('\n')).toBe('');
  });
}

export function recordCoverage() {
  BenchTerminal.watch = (bench) => {
    watchHost(bench);
    watchKeyboard(bench.core);
  };
}

export function untested(modelId) {
  const { model } = terminalType(modelId);
  // A plotter has a table for each mode, and tests of its own.
  const codes = model.emulations
    .filter(({ plotter }) => !plotter)
    .flatMap((emulation) =>
      switchPositions(model, emulation).flatMap((settings) => codesOf(model, emulation, settings)),
    );
  const functions = [...(model.customMode?.functions ?? [])].map((entry) => functionEntry(model, ...entry));
  return [...new Set([...codes, ...functions])].filter((entry) => !exercised.has(entry));
}

/** The default settings, and those with any one switch moved. */
function switchPositions(model, emulation) {
  const defaults = defaultSetup(model, emulation.name).switches;
  const moved = switchesOf(model).flatMap(({ name, choices, default: initial }) => {
    const values = choices?.map(({ value }) => value) ?? (typeof initial === 'boolean' ? [true, false] : []);
    return values.map((value) => ({ ...defaults, [name]: value }));
  });
  return [defaults, ...moved];
}

/** An emulation's own tables need a test in that emulation. The model's need one in any. */
function codesOf(model, emulation, settings) {
  const id = idOf({ model, emulation });
  const core = new Core(model, { ...defaultSetup(model, emulation.name), switches: settings });
  const tables = [
    [id, emulation.codes(core).bindings],
    [id, emulation.localCodes?.(core) ?? {}],
    [model.id, model.transparencyCodes?.(core).bindings ?? {}],
    [model.id, typeof model.offLine === 'function' ? model.offLine().bindings : {}],
  ];
  return tables.flatMap(([owner, bindings]) =>
    Object.entries(bindings).map(([code, operation]) => codeEntry(owner, code, operation)),
  );
}

/** Of the codes that run `operation`, notes the only one, or else those that `isMeant`. */
function note({ model, emulation, table, operation }, isMeant) {
  const codes = Object.keys(table.bindings).filter((code) => table.bindings[code] === operation);
  for (const code of codes.length === 1 ? codes : codes.filter(isMeant)) {
    for (const owner of [model.id, idOf({ model, emulation })])
      exercised.add(codeEntry(owner, code, operation));
  }
  for (const [number, numbered] of model.customMode?.functions ?? []) {
    if (numbered === operation) exercised.add(functionEntry(model, number, operation));
  }
}

const stepOf = ({ model, emulation }, { table }, operation) => ({ model, emulation, table, operation });

function watchHost({ core, annotator, units }) {
  const own = { write: annotator.write, step: annotator.step, end: annotator.end };
  const received = [];
  let steps = [];
  annotator.write = (bytes) => {
    received.length = annotator.offset;
    for (const byte of bytes) received.push(byte);
    return own.write.call(annotator, bytes);
  };
  annotator.step = (operation, args) => {
    steps.push(stepOf(core, core.decoder, operation));
    own.step.call(annotator, operation, args);
  };
  annotator.end = (...ending) => {
    own.end.call(annotator, ...ending);
    const { offset = 0, length = 0 } = units.at(-1) ?? {};
    for (const step of steps) {
      const text = toByteString(
        received.slice(offset, offset + length).map((byte) => step.table.input[byte]),
      );
      note(step, (code) => spells(text, code));
    }
    steps = [];
  };
}

function watchKeyboard(core) {
  const { decoder } = core.keyboard;
  decoder.tracer = {
    step: (operation, args) =>
      note(stepOf(core, decoder, operation), (code) =>
        parseCode(code).endsWith(String.fromCharCode(args.code)),
      ),
    startArguments: () => undefined,
    end: () => undefined,
  };
}

/** Whether a unit's bytes hold a code, as the tables write it. */
function spells(text, code) {
  const [, prefix = '', selector, final] = /^CSI (?:([<=>?]?)(\d+) )?(.)$/.exec(code) ?? [];
  if (final === undefined) return text.includes(parseCode(code));
  if (!text.endsWith(final)) return false;
  if (selector === undefined) return true;
  const [, sentPrefix, parameters] = /\[([<=>?]?)([\d;]*)/.exec(text) ?? [];
  return sentPrefix === prefix && parameters.split(';').map(Number).includes(Number(selector));
}
