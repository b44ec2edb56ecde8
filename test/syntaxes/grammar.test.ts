import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index';
import { parseGrammarTestCase, runGrammarTestCase } from 'vscode-tmgrammar-test/dist/unit/index';
import { HEADER_DIRECTIVES } from '../../src/capture/esclog/directives';
import { MNEMONICS, SPELLINGS } from '../../src/capture/esclog/notation';

const registry = createRegistry([{ path: 'syntaxes/esclog.tmLanguage.json', scopeName: 'source.esclog' }]);

function failuresOf(source) {
  const testCase = parseGrammarTestCase(source);
  expect(testCase.assertions.length).toBeGreaterThan(0);
  return runGrammarTestCase(registry, testCase);
}

/** A test file which says that each line has one scope from end to end. */
const eachWhollyIn = (scope, lines) =>
  [
    '// SYNTAX TEST "source.esclog"',
    ...lines.map((line) => `${line}\n// <${'-'.repeat(line.length)} ${scope}`),
  ].join('\n');

test('each kind of line has its scopes', async () => {
  expect(await failuresOf(readFileSync('test/syntaxes/lines.esclog-test', 'utf8'))).toEqual([]);
});

test('the grammar knows every name of a byte that the reader knows', async () => {
  const names = [...MNEMONICS.keys()].flatMap((name) => [`<${name}>`, `<${name.toLowerCase()}>`]);
  const written = SPELLINGS.filter((spelling) => spelling.length > 1);
  expect(await failuresOf(eachWhollyIn('constant.character.byte.esclog', [...names, ...written]))).toEqual(
    [],
  );
});

test('the grammar knows every directive that the reader knows', async () => {
  const directives = [...HEADER_DIRECTIVES.keys()].map((name) => `%${name}`);
  expect(await failuresOf(eachWhollyIn('keyword.control.directive.esclog', directives))).toEqual([]);
});
