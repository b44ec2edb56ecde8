import { describe, expect, test } from 'vitest';
import { editTable } from '../../src/tables/editing/edit-table';

const table = (body) => `{\n  "version": 1,\n  "base": "ergo201:adm3a",\n${body}\n}\n`;
const codes = (...lines) => table(['  "codes": {', ...lines.map((line) => `    ${line}`), '  }'].join('\n'));
const edited = (text, ...edits) => editTable(text, edits).text;
const bind = (code, number, insteadOf?) => ({ kind: 'code' as const, code, number, insteadOf });
const unbind = (code) => ({ kind: 'code' as const, code });

describe('binding', () => {
  test('opens an empty section onto lines of its own', () => {
    expect(edited(table('  "codes": {}'), bind('^A', 47))).toBe(codes('"^A": "Insert Line"'));
  });

  test('adds the section if there is none', () => {
    const bare = '{\n  "version": 1,\n  "base": "ergo201:adm3a"\n}\n';
    expect(edited(bare, bind('^A', 47))).toBe(codes('"^A": "Insert Line"'));
  });

  test('leaves a comment on the line that it was written for', () => {
    expect(edited(codes('"^A": "Bell" // for dBASE'), bind('ESC R', 13))).toBe(
      codes('"^A": "Bell", // for dBASE', '"ESC R": "Delete Line"'),
    );
  });

  test('follows a file that uses numbers and trailing commas', () => {
    expect(edited(codes('"^A": 4,'), bind('ESC R', 13))).toBe(codes('"^A": 4,', '"ESC R": 13,'));
  });

  test('follows a file that uses tabs and CR LF', () => {
    const windows = (text) => text.replaceAll('  ', '\t').replaceAll('\n', '\r\n');
    expect(edited(windows(table('  "codes": {}')), bind('^G', 4))).toBe(windows(codes('"^G": "Bell"')));
  });

  test('keeps a table of one line on one line', () => {
    expect(edited('{ "version": 1, "base": "ergo201", "codes": {} }', bind('^A', 4), bind('^B', 4))).toBe(
      '{ "version": 1, "base": "ergo201", "codes": { "^A": "Bell", "^B": "Bell" } }',
    );
  });

  test.each(['^a', '0x01', 'SOH'])('changes the function of %s and keeps its spelling', (spelling) => {
    expect(edited(codes(`"${spelling}": 4`), bind('^A', 47))).toBe(codes(`"${spelling}": 47`));
  });

  test('moves a function to another code in place', () => {
    expect(edited(codes('"^A": 4, // beep', '"^B": 5'), bind('^B', 4, '^A'))).toBe(codes('"^B": 4 // beep'));
  });
});

describe('unbinding', () => {
  test('takes the line and the comma before it', () => {
    expect(edited(codes('"^A": 4,', '"esc T": 37'), unbind('ESC T'))).toBe(codes('"^A": 4'));
  });

  test('keeps the comments above, inside and after the entry', () => {
    expect(edited(codes('// above', '"^A": /* inside */ 4, // after', '"^B": 5'), unbind('^A'))).toBe(
      codes('// above', '/* inside */  // after', '"^B": 5'),
    );
  });

  test('closes up an empty section', () => {
    expect(edited(codes('"^A": 4'), unbind('^A'))).toBe(table('  "codes": {}'));
  });
});

describe('keys, switches and fields', () => {
  const start = table('  "codes": {}');

  test('are written as a person would write them', () => {
    const result = edited(
      start,
      { kind: 'key', key: 'Up', value: { text: '\x1bA' } },
      { kind: 'key', key: 'F1', value: { text: '\x1a', local: true } },
      { kind: 'switch', name: 'wrap', value: false },
    );
    expect(result).toBe(
      table(`  "codes": {},
  "keys": {
    "Up": "ESC A",
    "F1": { "text": "^Z", "local": true }
  },
  "switches": {
    "wrap": false
  }`),
    );
  });

  test('leave no trace when they are set and then reset', () => {
    const set = edited(
      start,
      { kind: 'switch', name: 'wrap', value: false },
      { kind: 'field', name: 'name', value: 'X' },
    );
    expect(edited(set, { kind: 'switch', name: 'wrap' }, { kind: 'field', name: 'name' })).toBe(start);
  });
});

describe("the manual's rules", () => {
  const five = (number) => codes(...[...'ABCDE'].map((letter) => `"^${letter}": ${number},`));

  test.each([
    ['a sixth code for a function', five(4), bind('^F', 4), /already has five codes/],
    ['a control code after ESC', codes(), bind('ESC ^A', 4), /not allowed after ESC/],
    ['any edit of a broken file', codes('"^A" 4'), unbind('^A'), /colon is missing/],
  ])('refuse %s', (_, text, edit, message) => {
    expect(editTable(text, [edit])).toEqual({
      problems: [expect.objectContaining({ severity: 'error', message: expect.stringMatching(message) })],
    });
  });

  test('allow a sixth code for No Operation', () => {
    expect(edited(five(1), bind('^F', 1))).toContain('"^F": 1,');
  });

  test('give only the warnings that the edit adds', () => {
    const { text, problems } = editTable(codes('"^A": 136'), [bind('^B', 30)]);
    expect(text).toContain('"^B": 30');
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/no way to end this mode/),
    ]);
  });
});
