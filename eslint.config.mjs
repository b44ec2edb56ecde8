import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each room may import besides itself and ordinary libraries. See docs/architecture.md. */
const ROOMS = {
  'src/emulator': [],
  'src/protocol': ['emulator', 'capture', 'tables'],
  'src/tables': ['emulator'],
  'src/capture': ['emulator', 'tables'],
  'src/link': ['node'],
  'src/session': ['node', 'emulator', 'capture', 'tables', 'link'],
  'src/server': ['node', 'emulator', 'capture', 'tables'],
  'src/cli': ['node', 'emulator', 'capture', 'tables', 'link', 'session'],
  'src/extension': ['node', 'vscode', 'emulator', 'capture', 'tables', 'link', 'session', 'protocol'],
  webview: ['emulator', 'capture', 'tables', 'protocol'],
};

const roomName = (folder) => folder.replace('src/', '');
const IMPORT_PATTERNS = {
  node: '^node:',
  vscode: '^vscode$',
  ...Object.fromEntries(
    Object.keys(ROOMS).map((folder) => [roomName(folder), `^(\\.\\./)+(src/)?${roomName(folder)}(/|$)`]),
  ),
};

function importRules([folder, allowed]) {
  const patterns = Object.entries(IMPORT_PATTERNS)
    .filter(([name]) => name !== roomName(folder) && !allowed.includes(name))
    .map(([name, regex]) => ({ regex, message: `${folder} may not import ${name}.` }));
  const platformGlobals = allowed.includes('node') ? [] : ['Buffer', 'process', 'require'];
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...platformGlobals],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', '.vscode-test', 'test-results']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'no-control-regex': 'off' } },
  { files: ['test/**/*.ts', '*.mts'], extends: [typescript.configs.recommended] },
  {
    files: ['{src,scripts,bench,webview}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  Object.entries(ROOMS).map(importRules),
  {
    files: ['src/emulator/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'setTimeout', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Time is injected.' },
      ],
    },
  },
);
