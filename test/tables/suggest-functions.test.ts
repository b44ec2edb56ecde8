import { expect, test } from 'vitest';
import { toBytes } from '../../src/basics';
import { likelyFunctions } from '../../src/capture';
import { atOnce } from '../../src/capture/turns';
import { bindableCode, numbered } from '../../src/tables';

const suggested = (code, sample) =>
  atOnce(likelyFunctions(code, toBytes(sample))).map(({ number, terminals }) => [
    numbered(number).name,
    terminals.join(),
  ]);

test("ESC E is likeliest to insert a line among TeleVideo codes, and to clear among a Heath's", () => {
  expect(suggested('ESC E', '\x1a\x1b=!!\x1bT\x1bE\x1bR\x1b)\x1b(')[0]).toEqual([
    expect.stringMatching(/Insert Line/),
    expect.stringContaining('TeleVideo'),
  ]);
  expect(suggested('ESC E', '\x1bE\x1bY!!\x1bp\x1bq\x1bK\x1bx5\x1by5\x1bl\x1bo')[0]).toEqual([
    expect.stringMatching(/Clear/),
    expect.stringContaining('Heath'),
  ]);
});

test('a code that only a table has is suggested from it', () => {
  expect(suggested('^W', '\x1b=!!\x17\x18\x1bB0')[0]).toEqual([
    expect.stringMatching(/End of (Page|Screen)/i),
    expect.stringContaining('Kaypro'),
  ]);
});

test.each([
  ['\x1bT', 'ESC T'],
  ['\x9b\xd4', 'ESC T'],
  ['\x17', '^W'],
  ['\x1b[5z', undefined],
  ['a', undefined],
])('the unknown bytes %j can be bound as %s', (bytes, code) => {
  expect(bindableCode(toBytes(bytes))).toBe(code);
});
