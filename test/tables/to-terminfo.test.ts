import { expect, onTestFinished, test } from 'vitest';
import { BASE_IDS } from '../../src/tables/catalogue';
import { toTerminfo } from '../../src/tables/terminfo/to-terminfo';
import { compileTerminfo, stringCapabilities, tput } from '../support/oracle/terminfo';
import { disagreementWithOwnEntry } from './oracle';

const table = (fields) => ({ base: 'ergo201:adm3a', codes: {}, keys: {}, switches: {}, ...fields });

function compiled(fields) {
  const { name, source } = toTerminfo(table(fields));
  const { directory, remove } = compileTerminfo(source);
  onTestFinished(remove);
  return { names: stringCapabilities(name, directory), tput: (...args) => tput(name, directory, ...args) };
}

test.each([
  ...BASE_IDS.map((base) => [`the bare ${base}`, { base }]),
  ['Hazeltine addressing behind ~', { extended: true, codes: { 'ESC =': 1, '~ ^Q': 153 } }],
  ['one code for the row and one for the column', { codes: { 'ESC =': 1, '^A': 152, '^B': 151 } }],
  ['page addressing', { codes: { 'ESC =': 84 } }],
  ['a scrolling window', { codes: { '^A': 147, '^B': 55 } }],
  [
    'graphics and separate attributes',
    { codes: { '^A': 27, '^B': 38, '^C': 63, '^E': 26, '^F': 2, '^P': 42 } },
  ],
  [
    'codes that terminfo has to escape',
    { codes: { 'ESC =': 1, 'ESC %': 74, 'ESC ,': 37, 'ESC ^': 47, '^\\': 13 } },
  ],
  ["a Teletype's codes put to other uses", { codes: { '^H': 44, '^J': 11, '^M': 43, '^A': 48 } }],
  [
    "Ergoterm's own functions",
    {
      codes: {
        '^A': 201,
        '^K': 202,
        '^B': 203,
        '^C': 204,
        '^E': 205,
        '^F': 206,
        '^P': 62,
        '^R': 63,
        '^T': 209,
      },
    },
  ],
  ['new line on and wrap off', { switches: { newLine: true, wrap: false } }],
  ['auto page', { base: 'ergo201:tvi925', switches: { autoPage: true } }],
])('ncurses draws rightly with the entry for %s', async (_, fields) => {
  expect(await disagreementWithOwnEntry(table(fields))).toBeUndefined();
});

test('a capability goes when its code is taken away, or its function cannot work', () => {
  expect(compiled({}).names).toContain('cuu1');
  expect(compiled({ codes: { '^K': 1 } }).names).not.toContain('cuu1');
  expect(compiled({ base: 'ergo201:tvi925', codes: { '^A': 62, '^B': 25 } }).names).not.toContain('rev');
});

test('an attribute that cannot be turned off is not offered', () => {
  expect(compiled({ codes: { '^A': 63 } }).names).not.toContain('smul');
});

test('the printer is turned off by the primary code', () => {
  expect(compiled({ base: 'ergo201:vt52', codes: { 'ESC 0': 40, '^B': 40 } }).tput('mc4')).toBe('\x02');
});

test('keys are as programmed, but for those that type text or act locally', () => {
  const entry = compiled({
    keys: { Up: { text: '\x05' }, F1: { text: 'DIR\r' }, F2: { text: '\x01', local: true } },
  });
  expect(entry.tput('kcuu1')).toBe('\x05');
  expect(entry.names.filter((name) => /^kf[123]$/.test(name))).toEqual(['kf3']);
});

test('a local key is left out, even if it makes the terminal send something', () => {
  const { source } = toTerminfo(
    table({ codes: { '^A': 129, '^B': 125 }, keys: { F7: { text: '\x02\x01', local: true } } }),
  );
  expect(source).toContain('kf6=');
  expect(source).not.toContain('kf7=');
});

test('the name follows the content', () => {
  const nameOf = (codes) => toTerminfo(table({ name: 'My board', codes })).name;
  expect(nameOf({ '^A': 47 })).toMatch(/^ergo201-myboard-/);
  expect(nameOf({ '^A': 47 })).toBe(nameOf({ '^A': 47 }));
  expect(nameOf({ '^A': 47 })).not.toBe(nameOf({ '^B': 47 }));
});
