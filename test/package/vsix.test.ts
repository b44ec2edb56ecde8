import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../../scripts/lib/processes';
import { MANIFEST } from '../../scripts/lib/project';
import { packageForTests } from '../../scripts/package';
import { RELEASES } from '../../scripts/vscode/releases';
import { HELP_PAGES } from '../../src/extension/contributions';
import { buildSelection } from '../../src/link/serial/driver';

const PTY = 'dist/node_modules/node-pty/prebuilds';
const SERIAL = 'dist/node_modules/@serialport/bindings-cpp/prebuilds';

const folder = mkdtempSync(join(tmpdir(), 'ergoterm-'));
const extension = join(folder, 'extension');
const read = (file: string) => readFileSync(join(extension, file), 'utf8');
let files: string[];

beforeAll(async () => {
  await run('unzip', ['-q', await packageForTests(), '-d', folder]);
  files = readdirSync(extension, { recursive: true, encoding: 'utf8' });
});
afterAll(() => rmSync(folder, { recursive: true }));

test('every file that the manifest names is there', () => {
  // The library is only in the npm package.
  const manifest = { ...JSON.parse(read('package.json')), exports: undefined, typesVersions: undefined };
  const paths = JSON.stringify(manifest).matchAll(
    /"((?:\.\/|(?:dist|docs|media|schemas|syntaxes)\/)[^"*]+\.\w+)"/g,
  );
  const named = [...paths].map(([, path]) => posix.normalize(path));
  expect(named).toContain('dist/extension.js');
  expect(files).toEqual(expect.arrayContaining(named));
});

test('the README and the licences are there', () => {
  expect(files).toEqual(
    expect.arrayContaining(['readme.md', 'LICENSE.txt', 'dist/node_modules/node-pty/LICENSE']),
  );
  expect(read('dist/THIRD-PARTY-NOTICES.txt')).toMatch(
    /^commander [\d.]+ \(MIT\)\n[^]*?Permission is hereby/m,
  );
});

/** Where the links and pictures of a page lead. */
function addressesIn(page: string) {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, 'code');
  return [...prose.matchAll(/(?:\]\(| (?:href|src|srcset)=")([^)"\s]+)/g)].map(([, address]) => address);
}

test('the manual is there, with all that its pages show and lead to', () => {
  const pages = files.filter((file) => /^(docs|examples)\/.*\.md$/.test(file));
  expect(pages).toEqual(expect.arrayContaining(['README', ...HELP_PAGES].map((name) => `docs/${name}.md`)));
  const targets = pages.flatMap((page) =>
    addressesIn(page)
      .filter((address) => !/^(#|https?:)/.test(address))
      .map((address) => posix.join(posix.dirname(page), address.replace(/#.*|\/$/, ''))),
  );
  expect(targets).toContain('docs/terminals/ergo201.md');
  expect(targets.filter((target) => !files.includes(target))).toEqual([]);
});

test("the extension's page has a picture in text, and no address that VS Code would strip", () => {
  expect(addressesIn('readme.md').filter((address) => !/^(#|https:)/.test(address))).toEqual([]);
  expect(read('readme.md')).toMatch(/<pre>[^]*<mark> PARTS COUNTER[^]*<\/pre>[^]*Ergoterm: Open Manual/);
});

test('sources, tests, source maps and debug symbols stay out', () => {
  const unwanted = /^(src|test|scripts|webview|bench)\/|\.(ts|map|pdb|cc|cpp|h|gyp)$/;
  expect(files.filter((file) => unwanted.test(file))).toEqual([]);
});

test.each([
  ['linux-x64', 'pty.node', 'linux-x64'],
  ['linux-arm64', 'pty.node', 'linux-arm64'],
  ['darwin-x64', 'pty.node', 'darwin-x64+arm64'],
  ['darwin-arm64', 'pty.node', 'darwin-x64+arm64'],
  ['win32-x64', 'conpty.node', 'win32-x64'],
  ['win32-arm64', 'conpty.node', 'win32-arm64'],
])('%s has both native modules', (platform, pty, serial) => {
  expect(files).toContain(`${PTY}/${platform}/${pty}`);
  expect(files.filter((file) => file.startsWith(`${SERIAL}/${serial}/`))).not.toEqual([]);
});

test.each([
  ['arm', false, 'armv7.glibc'],
  ['arm', true, 'armv7.musl'],
  ['arm64', true, 'armv8.musl'],
  ['x64', true, 'musl'],
] as const)(
  "on Linux for %s (musl: %s), serialport's loader finds its %s build",
  async (arch, musl, build) => {
    const env = {
      npm_config_platform: 'linux',
      npm_config_arch: arch,
      ...buildSelection({ platform: 'linux', arch, musl }),
    };
    const cwd = join(extension, SERIAL, '..');
    const found = await run(process.execPath, ['-p', "require('node-gyp-build').path('.')"], { cwd, env });
    expect(found).toContain(`${SERIAL}/linux-${arch}/@serialport+bindings-cpp.${build}.node`);
  },
);

test.each(['darwin-x64', 'darwin-arm64'])('spawn-helper is executable for %s', (platform) => {
  expect(statSync(join(extension, PTY, platform, 'spawn-helper')).mode & 0o111).toBe(0o111);
});

test('the oldest VS Code under test is the one that the manifest claims', () => {
  expect(MANIFEST.engines.vscode).toBe(`^${RELEASES.oldest.vscode.replace(/\d+$/, '0')}`);
});
